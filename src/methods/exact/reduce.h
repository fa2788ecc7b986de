/* Reductions that keep the unreliability, and the sum over what they leave. */
#ifndef NETREL_METHODS_EXACT_REDUCE_H
#define NETREL_METHODS_EXACT_REDUCE_H

#include "methods/exact/part.h"
#include "methods/setup.h"

/* A probability that is made of sums and products of positive terms, so that its relative error
 * is bounded by the number of roundings along any one term. */
struct total {
    double failure;
    double roundings;
};

/* Takes in an independent way to fail. */
static inline void total_add(struct total *total, struct total other) {
    total->failure += (1 - total->failure) * other.failure;
    total->roundings += other.roundings + 3;
}

/* Makes `total` the claim's offset, with an error and bounds that cover its rounding. The truth
 * may be greater by up to `undecided`. */
void total_claim(struct total total, double undecided, struct claim *claim);

/* A sweepable model fails by *total, or by any of `parts`, all independently. Each part is
 * biconnected. Linear time. False without memory. */
bool reduce_model(const netrel_model *model, netrel_arena *arena, struct total *total,
                  struct parts *parts);

#endif
