/* The exact sweep of one part. */
#ifndef NETREL_METHODS_EXACT_SWEEP_H
#define NETREL_METHODS_EXACT_SWEEP_H

#include "methods/exact/budget.h"
#include "methods/exact/reduce.h"

/* Adds the failure of a connected part to *total, which is left alone on any error. Runs on the
 * threads of the budget's setup, with the same bits for any number of them. */
netrel_status sweep_part(const struct part *part, struct budget *budget, struct total *total,
                         netrel_error *error);

#endif
