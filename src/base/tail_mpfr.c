/* The last resort: the closed form of tail_closed.c, in twice as many digits each time it cancels.
 * What comes here is a few close rates far below all the others, so the sum is short. */
#include "base/tail_forms.h"
#include <mpfr.h>

enum {
    FIRST_BITS = 256,
    SPREAD_BITS = 110 /* equal rates are moved apart by multiples of this negative power of 2 */
};

#define LOG_OF_NOTHING (-750.0) /* below the least double */

struct numbers {
    mpfr_t product, node, other, term, sum, sizes;
};

static void spread_rate(mpfr_t node, const double *rates, int count, int index) {
    mpfr_set_si_2exp(node, count - index, -SPREAD_BITS, MPFR_RNDN);
    mpfr_add_ui(node, node, 1, MPFR_RNDN);
    mpfr_mul_d(node, node, rates[index], MPFR_RNDN);
}

/* ln of a bound on the terms of rates[0] to rates[next] together: twice the size that a term would
 * have at a point between them and the smaller rates. Unlike the next term, it stays small when
 * the larger rates are equal. */
static double log_omitted(const double *rates, int count, int next) {
    const double point = rates[next] / 2 + rates[next + 1] / 2;
    double sum = M_LN2 - point;
    for (int k = 0; k < count; k++) {
        sum += log(rates[k]) - log(fabs(rates[k] - point));
    }
    return sum;
}

static double log_size(const mpfr_t number) {
    return mpfr_zero_p(number) ? LOG_OF_NOTHING : (double)(mpfr_get_exp(number) - 1) * M_LN2;
}

static void set_term(struct numbers *n, const double *rates, int count, int index) {
    spread_rate(n->node, rates, count, index);
    mpfr_set(n->product, n->node, MPFR_RNDN);
    mpfr_set(n->term, n->node, MPFR_RNDN);
    for (int k = 0; k < count; k++) {
        if (k != index) {
            spread_rate(n->other, rates, count, k);
            mpfr_mul(n->product, n->product, n->other, MPFR_RNDN);
            mpfr_sub(n->other, n->other, n->node, MPFR_RNDN);
            mpfr_mul(n->term, n->term, n->other, MPFR_RNDN);
        }
    }
    mpfr_div(n->term, n->product, n->term, MPFR_RNDN);
    mpfr_neg(n->node, n->node, MPFR_RNDN);
    mpfr_exp(n->other, n->node, MPFR_RNDN);
    mpfr_mul(n->term, n->term, n->other, MPFR_RNDN);
}

/* Whether `bits` were enough. */
static bool sum_terms(enum tail_side side, const double *rates, int count, mpfr_prec_t bits,
                      double *value) {
    struct numbers n;
    mpfr_inits2(bits, n.product, n.node, n.other, n.term, n.sum, n.sizes, (mpfr_ptr)NULL);
    mpfr_set_si(n.sum, side == TAIL_LOWER ? -1 : 0, MPFR_RNDN);
    mpfr_abs(n.sizes, n.sum, MPFR_RNDN);
    double negligible = LOG_OF_NOTHING;
    for (int index = count - 1; index >= 0; index--) {
        set_term(&n, rates, count, index);
        mpfr_add(n.sum, n.sum, n.term, MPFR_RNDN);
        mpfr_abs(n.term, n.term, MPFR_RNDN);
        mpfr_add(n.sizes, n.sizes, n.term, MPFR_RNDN);
        negligible = fmax(log_size(n.sum) + log(TAIL_CUTOFF), LOG_OF_NOTHING);
        if (index > 0 && log_omitted(rates, count, index - 1) <= negligible) {
            break;
        }
    }
    const double log_rounding = log_size(n.sizes) + log(16.0 * (count + 1)) - (double)bits * M_LN2;
    *value = fabs(mpfr_get_d(n.sum, MPFR_RNDN));
    mpfr_clears(n.product, n.node, n.other, n.term, n.sum, n.sizes, (mpfr_ptr)NULL);
    return log_rounding <= negligible;
}

struct tail_value tail_by_mpfr(enum tail_side side, const double *rates, int count) {
    double value = 0;
    mpfr_prec_t bits = FIRST_BITS;
    while (!sum_terms(side, rates, count, bits, &value)) {
        bits *= 2;
    }
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return (struct tail_value){value, 3 * TAIL_CUTOFF * value, TAIL_BY_MPFR};
}
