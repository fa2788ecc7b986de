/* What must hold for any bytes given to a network reader. The fuzzers use it too. */
#ifndef NETREL_TESTS_ROUND_TRIP_H
#define NETREL_TESTS_ROUND_TRIP_H

#include <netrel/load.h>

/* The network as .topo text, which the caller frees. NULL without memory. */
char *topo_text(const netrel_network *network);

/* Either the bytes are refused as bad input, with a message, or their network is written as a
 * .topo file that reads back as the same model. Returns what went wrong, or NULL. */
const char *round_trip_fault(const char *name, const char *bytes, size_t length,
                             const netrel_load_options *options, bool *loaded);

#endif
