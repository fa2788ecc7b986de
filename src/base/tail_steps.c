/* Two forms whose terms are all positive. Both take a number of passes over the rates that grows
 * with the largest rate, L. */
#include "base/tail_forms.h"
#include <string.h>

/* P[T <= 1] = e^-L prod (rate_k / k) * sum_n h_n count! / (n + count)!, where h_n is the complete
 * symmetric polynomial of degree n in L and the L - rate_k. Each term is at most L / n of the one
 * before. L must be below 600. */
struct tail_value tail_by_series(const struct tail *tail, const double *rates, int count) {
    const double largest = rates[0];
    double *partial = tail->scratch; /* the term over the first k + 1 rates only */
    struct scaled product = {1, 0};
    for (int k = 0; k < count; k++) {
        scaled_multiply(&product, rates[k] / (k + 1));
        partial[k] = 1;
    }
    double of_largest = 1;
    double sum = 1;
    double term = 1;
    int degree = 0;
    while (degree + 1 < 2 * largest || 2 * term * largest > TAIL_CUTOFF * sum * (degree + 1)) {
        degree++;
        const double shrink = 1.0 / (degree + count);
        of_largest *= largest * shrink;
        term = of_largest;
        for (int k = 0; k < count; k++) {
            term += (largest - rates[k]) * shrink * partial[k];
            partial[k] = term;
        }
        sum += term;
    }
    product.mantissa *= sum;
    const double value = scaled_times_exp(product, -largest);
    const double rounding = (count + 5.0) * (degree + 2) * TAIL_ROUNDING + SCALED_EXP_ERROR;
    return (struct tail_value){value, value * (TAIL_CUTOFF + rounding), TAIL_BY_SERIES};
}

/* Uniformization: at each event of a Poisson process of rate L, a chain in state k moves on with
 * probability rate_k / L. */
struct tail_value tail_by_steps(const struct tail *tail, enum tail_side side, const double *rates,
                                int count) {
    const double largest = rates[0];
    const double inverse = 1 / largest;
    double *state = tail->scratch;
    memset(state, 0, (size_t)count * sizeof *state);
    state[0] = 1;
    double finished = 0;
    double weight = 1; /* L^n / n!, in the unit of `sum` */
    struct scaled sum = {side == TAIL_UPPER, 0};
    int steps = 0;
    double omitted = INFINITY;
    while (omitted > TAIL_CUTOFF * sum.mantissa) {
        steps++;
        double arriving = 0;
        double running = 0;
        for (int k = 0; k < count; k++) {
            const double mass = state[k];
            state[k] = mass * ((largest - rates[k]) * inverse) + arriving;
            arriving = mass * (rates[k] * inverse);
            running += state[k];
        }
        finished += arriving;
        weight *= largest / steps;
        if (weight > 0x1p500) {
            weight *= 0x1p-500;
            sum = (struct scaled){sum.mantissa * 0x1p-500, sum.exponent + 500};
        }
        sum.mantissa += weight * (side == TAIL_UPPER ? running : finished);
        if (steps + 1 > largest) {
            omitted = weight * (side == TAIL_UPPER ? running : 1) * largest / (steps + 1 - largest);
        }
    }
    const double value = sum.mantissa > 0 ? scaled_times_exp(sum, -largest) : 0;
    const double rounding = (9.0 * steps + count) * TAIL_ROUNDING + SCALED_EXP_ERROR;
    return (struct tail_value){value, value * (TAIL_CUTOFF + rounding), TAIL_BY_STEPS};
}
