#include "report/rank_test.h"
#include <math.h>
#include <stdlib.h>

enum {
    MOST_EXACT_PAIRS = 900 /* beyond, the counts would lose digits, and the normal law is close */
};

static int by_value(const void *first, const void *second) {
    const double a = *(const double *)first;
    const double b = *(const double *)second;
    return (a > b) - (a < b);
}

/* at_most[u] = P[U <= u] when the two samples have one law. The counts of orders with each U are
 * the coefficients of the Gaussian binomial, the product of (1 - q^(m + i)) / (1 - q^i). */
static void null_law(size_t n, size_t m, double *at_most) {
    const size_t pairs = n * m;
    if (pairs > MOST_EXACT_PAIRS) {
        const double deviation = sqrt((double)pairs * (double)(n + m + 1) / 12);
        for (size_t u = 0; u <= pairs; u++) {
            at_most[u] = erfc(((double)pairs / 2 - (double)u - 0.5) / deviation / M_SQRT2) / 2;
        }
        return;
    }
    at_most[0] = 1;
    for (size_t i = 1; i <= n; i++) {
        for (size_t u = pairs; u >= m + i; u--) {
            at_most[u] -= at_most[u - m - i];
        }
        for (size_t u = i; u <= pairs; u++) {
            at_most[u] += at_most[u - i];
        }
    }
    for (size_t u = 1; u <= pairs; u++) {
        at_most[u] += at_most[u - 1];
    }
    for (size_t u = 0; u <= pairs; u++) {
        at_most[u] /= at_most[pairs];
    }
}

struct shift rank_shift(netrel_arena *arena, const double *first, size_t first_count,
                        const double *second, size_t second_count) {
    struct shift shift = {NAN, NAN, NAN, NAN, NAN};
    const size_t pairs = first_count * second_count;
    double *differences = ARENA_NEW(arena, double, pairs);
    double *at_most = ARENA_NEW(arena, double, pairs + 1);
    if (pairs > 0 && differences && at_most) {
        /* Ties count against a shift, so equal builds never differ. */
        size_t against = 0;
        for (size_t i = 0; i < pairs; i++) {
            differences[i] = second[i / first_count] - first[i % first_count];
            against += differences[i] <= 0;
        }
        qsort(differences, pairs, sizeof *differences, by_value);
        null_law(first_count, second_count, at_most);
        shift.size = (differences[(pairs - 1) / 2] + differences[pairs / 2]) / 2;
        shift.p = at_most[against];
        shift.least_p = at_most[0];
        for (size_t k = 0; at_most[k] <= 0.025; k++) {
            shift.low = differences[k];
            shift.high = differences[pairs - 1 - k];
        }
    }
    arena_release(arena, differences);
    arena_release(arena, at_most);
    return shift;
}

struct ranked {
    double p; /* first, for by_value */
    size_t index;
};

void holm_adjust(netrel_arena *arena, double *p, size_t count) {
    struct ranked *order = ARENA_NEW(arena, struct ranked, count);
    if (!order) {
        return;
    }
    size_t tests = 0;
    for (size_t i = 0; i < count; i++) {
        if (!isnan(p[i])) {
            order[tests++] = (struct ranked){p[i], i};
        }
    }
    qsort(order, tests, sizeof *order, by_value);
    double adjusted = 0;
    for (size_t i = 0; i < tests; i++) {
        adjusted = fmin(fmax(adjusted, order[i].p * (double)(tests - i)), 1);
        p[order[i].index] = adjusted;
    }
    arena_release(arena, order);
}
