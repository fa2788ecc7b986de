/* A model: a network with its parameters fixed, so that every probability is a number.
 * It is immutable, may be shared between threads, and outlives its network. */
#ifndef NETREL_MODEL_H
#define NETREL_MODEL_H

#include <netrel/network.h>

typedef struct netrel_model netrel_model;

/* Takes the network's current parameters and demand. Fails with NETREL_BAD_INPUT, and the place,
 * for a law that does not sum to 1, an unknown parameter, or a network without terminals.
 * Linear time. The caller frees the model; freeing NULL does nothing. */
NETREL_API netrel_status netrel_model_new(const netrel_network *network, netrel_model **model,
                                          netrel_error *error);
NETREL_API void netrel_model_free(netrel_model *model);

/* Links keep the network's numbers. */
NETREL_API int netrel_model_link_count(const netrel_model *model);
NETREL_API int netrel_model_link_tail(const netrel_model *model, int link);
NETREL_API int netrel_model_link_head(const netrel_model *model, int link);
NETREL_API bool netrel_model_is_directed(const netrel_model *model);

/* A link's levels have rising capacities and positive probabilities. Where the network has
 * terminals, the capacities are 0 and 1. */
NETREL_API int netrel_model_level_count(const netrel_model *model, int link);
NETREL_API double netrel_model_level_capacity(const netrel_model *model, int link, int level);
NETREL_API double netrel_model_level_probability(const netrel_model *model, int link, int level);

/* Only shocks that may or may not strike: certain ones are folded into the links' levels. */
NETREL_API int netrel_model_shock_count(const netrel_model *model);
NETREL_API double netrel_model_shock_probability(const netrel_model *model, int shock);

NETREL_API bool netrel_model_has_noise(const netrel_model *model);

#endif
