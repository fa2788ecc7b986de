/* lattice:RxC, complete:N and erdos-renyi:N,P,SEED. Nodes are named from 1, and the first and the
 * last are the terminals. */
#ifndef NETREL_MODEL_GENERATORS_H
#define NETREL_MODEL_GENERATORS_H

#include <netrel/network.h>

/* Whether `text` starts with a generator's name and a colon. */
bool generator_named(const char *text);

netrel_status generator_build(const char *text, netrel_network **network, netrel_error *error);

#endif
