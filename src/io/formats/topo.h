#ifndef NETREL_IO_FORMATS_TOPO_H
#define NETREL_IO_FORMATS_TOPO_H

#include "io/lines.h"
#include "model/network.h"

/* Whether the current line starts with a statement's keyword. */
bool topo_is_statement(const struct lines *lines);

/* Fills an empty network. Messages name the file and the line. */
netrel_status topo_read(netrel_arena *scratch, const struct text *text, netrel_network *network,
                        netrel_error *error);

#endif
