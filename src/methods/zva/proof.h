/* Proves that all samples are equal, by walking the whole of a small tree. */
#ifndef NETREL_METHODS_ZVA_PROOF_H
#define NETREL_METHODS_ZVA_PROOF_H

#include "methods/zva/walker.h"

/* The value of every sample, but for rounding. It is 0 as soon as two differ or a budget of a few
 * milliseconds is spent, and when the arena fails. `walker` is at the root, and ends anywhere. */
double proof_of_constant(netrel_arena *arena, const struct zva_plan *plan, struct walker *walker);

#endif
