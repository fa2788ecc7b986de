/* Splitting in time over a creation process: what gs and split-cp share. */
#ifndef NETREL_METHODS_SPLITTING_IN_TIME_H
#define NETREL_METHODS_SPLITTING_IN_TIME_H

#include "methods/setup.h"

struct in_time_request {
    bool jumps_once;
    double factor;
    double population; /* of the pilot */
    double thresholds; /* evenly spaced; NaN has the pilot place them */
};

netrel_status in_time_prepare(netrel_setup *setup, struct in_time_request request,
                              netrel_arena *arena, void **shared, netrel_error *error);
netrel_status in_time_open(const void *shared, netrel_arena *arena, void **state,
                           netrel_error *error);
void in_time_sample(const void *shared, void *state, netrel_block *block);
const char *in_time_rejects(const netrel_model *model);

/* NETREL_BAD_INPUT when a clone's weight would leave the range of doubles. */
netrel_status splitting_check_clones(double thresholds, double factor, netrel_error *error);

#endif
