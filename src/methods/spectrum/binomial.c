#include "methods/spectrum/binomial.h"
#include "base/tail.h"
#include <float.h>

double binomial_log_sets(int count, int size) {
    double sum = 0;
    for (int i = 0; i < size && i < count - size; i++) {
        sum += log((double)(count - i) / (i + 1));
    }
    return sum;
}

void binomial_tails(int count, double down, double up, double *tails) {
    tail_tabulate(TAIL_LOWER, count, log1p(down / up), tails);
    for (int size = 0; size <= count; size++) {
        tails[size] = fmax(tails[size], DBL_MIN);
    }
}

void binomial_claim(const struct anchor_plan *plan, const double *tails, struct claim *claim) {
    const int anchor = plan->small_anchor;
    claim->kind = plan->constant ? CLAIM_CONSTANT : CLAIM_SAMPLED;
    claim->largest = tails[plan->model->is_connectivity ? anchor : 1];
    /* At least one of the sets of that size fails. */
    claim->rare_value = tails[anchor];
    claim->rare_mass = tails[anchor] * exp(-binomial_log_sets(plan->link_count, anchor));
}
