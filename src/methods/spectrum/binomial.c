#include "methods/spectrum/binomial.h"
#include <float.h>
#include <mpfr.h>

enum {
    PRECISION = 120
};

double binomial_log_sets(int count, int size) {
    double sum = 0;
    for (int i = 0; i < size && i < count - size; i++) {
        sum += log((double)(count - i) / (i + 1));
    }
    return sum;
}

/* Sums from the top, so nothing cancels. MPFR is for the range of its exponents. */
void binomial_tails(int count, double down, double up, double *tails) {
    MPFR_DECL_INIT(odds, PRECISION);
    MPFR_DECL_INIT(term, PRECISION);
    MPFR_DECL_INIT(sum, PRECISION);
    mpfr_set_d(term, down, MPFR_RNDN);
    mpfr_set_d(odds, up, MPFR_RNDN);
    /* The smaller of the two has all its digits. */
    mpfr_ui_sub(down < up ? odds : term, 1, down < up ? term : odds, MPFR_RNDN);
    mpfr_div(odds, odds, term, MPFR_RNDN);

    const mpfr_exp_t least_exponent = mpfr_get_emin();
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_pow_ui(term, term, count, MPFR_RNDN);
    mpfr_set_zero(sum, 1);
    for (int size = count; size >= 0; size--) {
        mpfr_add(sum, sum, term, MPFR_RNDN);
        tails[size] = fmax(mpfr_get_d(sum, MPFR_RNDN), DBL_MIN);
        mpfr_mul(term, term, odds, MPFR_RNDN);
        mpfr_mul_ui(term, term, size, MPFR_RNDN);
        mpfr_div_ui(term, term, count - size + 1, MPFR_RNDN);
    }
    mpfr_set_emin(least_exponent);
}

void binomial_claim(const struct anchor_plan *plan, const double *tails, struct claim *claim) {
    const int anchor = plan->small_anchor;
    claim->kind = plan->constant ? CLAIM_CONSTANT : CLAIM_SAMPLED;
    claim->largest = tails[plan->model->is_connectivity ? anchor : 1];
    /* At least one of the sets of that size fails. */
    claim->rare_value = tails[anchor];
    claim->rare_mass = tails[anchor] * exp(-binomial_log_sets(plan->link_count, anchor));
}
