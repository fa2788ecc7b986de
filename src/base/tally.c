#include "base/tally.h"
#include <float.h>
#include <math.h>
#include <stdbool.h>

enum {
    LANES = 4 /* independent sums, which keep the adders busy */
};

/* Both 2^exponent and its inverse are finite. */
static int unit_exponent(double largest) {
    return ilogb(fmax(largest, DBL_MIN));
}

static bool is_sample(double value) {
    return value >= 0 && value <= DBL_MAX;
}

struct tally tally_of_copies(double value, uint64_t count) {
    struct tally tally = {.count = count};
    if (!is_sample(value)) {
        tally.mean = NAN;
    } else if (value > 0) {
        tally.hits = count;
        tally.exponent = unit_exponent(value);
        tally.mean = ldexp(value, (int)-tally.exponent);
    }
    return tally;
}

static double sum_of(const double lanes[LANES]) {
    return (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]);
}

struct tally tally_of_values(const double *values, size_t count) {
    struct tally tally = {.count = count};
    double largest = 0;
    bool valid = true;
    for (size_t i = 0; i < count; i++) {
        largest = values[i] > largest ? values[i] : largest;
        tally.hits += values[i] > 0;
        valid &= is_sample(values[i]);
    }
    if (!valid || tally.hits == 0) {
        return tally_of_copies(valid ? 0 : (double)NAN, count);
    }
    tally.exponent = unit_exponent(largest);
    const double scale = ldexp(1, (int)-tally.exponent);

    /* Measured from the first value, equal samples have no spread at all. */
    const double origin = values[0] * scale;
    double sums[LANES] = {0};
    for (size_t i = 0; i < count; i++) {
        sums[i % LANES] += values[i] * scale - origin;
    }
    tally.mean = origin + sum_of(sums) / (double)count;

    double squares = 0;
    double cubes = 0;
    double fourths = 0;
    for (size_t i = 0; i < count; i++) {
        const double deviation = values[i] * scale - tally.mean;
        const double square = deviation * deviation;
        squares += square;
        cubes += square * deviation;
        fourths += square * square;
    }
    tally.squares = squares;
    tally.cubes = cubes;
    tally.fourths = fourths;
    return tally;
}

static struct tally in_unit(struct tally tally, int64_t exponent) {
    const int shift = (int)(tally.exponent - exponent);
    if (shift != 0) {
        tally.exponent = exponent;
        tally.mean = ldexp(tally.mean, shift);
        tally.squares = ldexp(tally.squares, 2 * shift);
        tally.cubes = ldexp(tally.cubes, 3 * shift);
        tally.fourths = ldexp(tally.fourths, 4 * shift);
    }
    return tally;
}

struct tally tally_merge(struct tally first, struct tally second) {
    if (first.count == 0 || second.count == 0) {
        return first.count == 0 ? second : first;
    }
    const bool first_leads =
        second.hits == 0 || (first.hits > 0 && first.exponent > second.exponent);
    const int64_t exponent = first_leads ? first.exponent : second.exponent;
    const struct tally a = in_unit(first, exponent);
    const struct tally b = in_unit(second, exponent);

    const double count = (double)(a.count + b.count);
    const double a_share = (double)a.count / count;
    const double b_share = (double)b.count / count;
    const double gap = b.mean - a.mean;
    const double between = gap * gap * count * a_share * b_share;
    return (struct tally){
        .count = a.count + b.count,
        .hits = a.hits + b.hits,
        .exponent = exponent,
        /* From the larger part, or a few hits among very many zeros would cancel. */
        .mean = a.count >= b.count ? a.mean + gap * b_share : b.mean - gap * a_share,
        .squares = a.squares + b.squares + between,
        .cubes = a.cubes + b.cubes + between * gap * (a_share - b_share) +
                 3 * gap * (a_share * b.squares - b_share * a.squares),
        .fourths = a.fourths + b.fourths + between * gap * gap * (1 - 3 * a_share * b_share) +
                   6 * gap * gap * (a_share * a_share * b.squares + b_share * b_share * a.squares) +
                   4 * gap * (a_share * b.cubes - b_share * a.cubes)};
}

double tally_mean(const struct tally *tally) {
    return ldexp(tally->mean, (int)tally->exponent);
}

double tally_std_error(const struct tally *tally) {
    if (tally->count < 2) {
        return NAN;
    }
    const double count = (double)tally->count;
    return ldexp(sqrt(tally->squares / (count - 1) / count), (int)tally->exponent);
}

double tally_carriers(const struct tally *tally) {
    return tally->fourths > 0 ? tally->squares * tally->squares / tally->fourths : 0;
}
