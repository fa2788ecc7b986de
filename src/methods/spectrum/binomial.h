/* From anchors to unreliabilities: with anchor r, the network fails when r or more links are down.
 */
#ifndef NETREL_METHODS_SPECTRUM_BINOMIAL_H
#define NETREL_METHODS_SPECTRUM_BINOMIAL_H

#include "methods/setup.h"
#include "methods/spectrum/anchors.h"

/* ln of the number of sets of `size` among `count`. */
double binomial_log_sets(int count, int size);

/* tails[r] = P[r or more of `count` links are down], for r from 0 to `count`, raised to DBL_MIN.
 * `down` and `up` are above 0 and sum to 1. */
void binomial_tails(int count, double down, double up, double *tails);

/* What is known beforehand of samples that are `tails` at the plan's anchors. */
void binomial_claim(const struct anchor_plan *plan, const double *tails, struct claim *claim);

#endif
