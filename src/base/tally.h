/* Central moments of samples, in units of a power of two so that they never underflow.
 * Tallies are merged by the formulas of Pebay (2008). */
#ifndef NETREL_BASE_TALLY_H
#define NETREL_BASE_TALLY_H

#include <stddef.h>
#include <stdint.h>

/* Starts as {0}. A NaN mean records a sample that was negative or not finite. */
struct tally {
    uint64_t count;
    uint64_t hits;    /* samples above 0 */
    int64_t exponent; /* the unit is 2^exponent, near the largest sample */
    double mean;
    double squares; /* sums of the powers of the deviations from the mean */
    double cubes;
    double fourths;
};

struct tally tally_of_values(const double *values, size_t count);
struct tally tally_of_copies(double value, uint64_t count);
struct tally tally_merge(struct tally first, struct tally second);

double tally_mean(const struct tally *tally);
/* Of the mean; NaN below two samples. */
double tally_std_error(const struct tally *tally);
/* How many samples carry the variance: the count, if that many deviate equally. 0 without any. */
double tally_carriers(const struct tally *tally);

#endif
