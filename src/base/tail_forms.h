/* The forms among which tail_evaluate chooses. Each takes at least one rate. A form that does not
 * suit its input says so by a wide error, which may be infinite or NaN. */
#ifndef NETREL_BASE_TAIL_FORMS_H
#define NETREL_BASE_TAIL_FORMS_H

#include "base/tail.h"
#include <math.h>

/* The relative error of one rounding. */
#define TAIL_ROUNDING 0x1p-53
/* The share of the value at which sums are cut off. */
#define TAIL_CUTOFF 2e-11

/* ln 2 in two parts. The first has 24 bits, so its multiples are exact up to 2^29. */
#define TAIL_LN2_HIGH 0x1.62e42ep-1
#define TAIL_LN2_LOW 0x1.efa39ef35793cp-25

enum {
    TAIL_PADDING = 16 /* the scratch space is two arrays of count + TAIL_PADDING */
};

struct tail_value tail_by_series(const struct tail *tail, const double *rates, int count);
struct tail_value tail_by_closed(const struct tail *tail, enum tail_side side, const double *rates,
                                 int count);
struct tail_value tail_by_contour(const struct tail *tail, enum tail_side side, const double *rates,
                                  int count, int most_nodes);
struct tail_value tail_by_steps(const struct tail *tail, enum tail_side side, const double *rates,
                                int count);
struct tail_value tail_by_mpfr(enum tail_side side, const double *rates, int count);

static inline struct tail_value tail_unknown(enum tail_form form) {
    return (struct tail_value){0, INFINITY, form};
}

static inline struct tail_value tail_complement(struct tail_value other) {
    return (struct tail_value){1 - other.value, other.error + TAIL_ROUNDING, other.form};
}

/* mantissa * 2^exponent, for products that leave the range of a double on the way. */
struct scaled {
    double mantissa;
    int64_t exponent;
};

/* By a positive factor. */
static inline void scaled_multiply(struct scaled *number, double factor) {
    const double product = number->mantissa * factor;
    if (__builtin_expect(product > 0x1p-500 && product < 0x1p500, 1)) {
        number->mantissa = product;
        return;
    }
    int first = 0;
    int second = 0;
    number->mantissa = frexp(number->mantissa, &first) * frexp(factor, &second);
    number->exponent += first + second;
}

/* number * e^power, to a relative 2e-13 at worst. */
static inline double scaled_times_exp(struct scaled number, double power) {
    int shift = 0;
    const double mantissa = frexp(number.mantissa, &shift);
    const double exponent = (double)(number.exponent + shift);
    return mantissa * exp((exponent * TAIL_LN2_HIGH + power) + exponent * TAIL_LN2_LOW);
}

#define SCALED_EXP_ERROR 2e-13

#endif
