/* Finding the nodes that a user names. */
#ifndef NETREL_IO_TERMINALS_H
#define NETREL_IO_TERMINALS_H

#include "model/network.h"

/* An unknown id is an error that suggests the nearest. */
netrel_status node_with_id(const netrel_network *network, const char *id, int *node,
                           netrel_error *error);

/* Replaces the network's terminals, sources, sinks and paths by `list`: "all", or ids and labels
 * parted by commas. */
netrel_status terminals_replace(netrel_arena *scratch, netrel_network *network, const char *list,
                                netrel_error *error);

#endif
