/* Comparing two small samples by their ranks. */
#ifndef NETREL_REPORT_RANK_TEST_H
#define NETREL_REPORT_RANK_TEST_H

#include "base/arena.h"

/* How far the second sample lies above the first. NaN throughout when either is empty. */
struct shift {
    double size; /* Hodges and Lehmann's: the median of all differences */
    double low;  /* a 95% interval; NaN when the samples are too small to have one */
    double high;
    double p;       /* Mann and Whitney's, one-sided, for "the second is larger" */
    double least_p; /* that samples of these sizes can give */
};

struct shift rank_shift(netrel_arena *arena, const double *first, size_t first_count,
                        const double *second, size_t second_count);

/* Holm's adjustment for testing all of `p` at once, in place. NaN is no test. */
void holm_adjust(netrel_arena *arena, double *p, size_t count);

#endif
