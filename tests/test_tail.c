/* The hypoexponential tail against plain sums in MPFR. */
#include "base/tail_forms.h"
#include "support/check.h"
#include <mpfr.h>

enum {
    MOST = 20000
};

static double rates[MOST];
static netrel_arena arena;
static struct tail *tails[KERNEL_COUNT];
static int uses[TAIL_FORM_COUNT];

struct truth {
    double side[2];
};

static double uniform(uint64_t *seed) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (double)(*seed >> 11 | 1) * 0x1p-53;
}

/* The whole closed form, with equal rates moved apart by a relative 2^-100. */
static struct truth closed_truth(int count, mpfr_prec_t bits) {
    static mpfr_t node[MOST];
    mpfr_t sum, term, below, gap;
    mpfr_inits2(bits, sum, term, below, (mpfr_ptr)NULL);
    mpfr_init2(gap, 1300);
    for (int k = 0; k < count; k++) {
        mpfr_init2(node[k], 180);
        mpfr_set_si_2exp(node[k], -k, -100, MPFR_RNDN);
        mpfr_add_ui(node[k], node[k], 1, MPFR_RNDN);
        mpfr_mul_d(node[k], node[k], rates[k], MPFR_RNDN);
    }
    mpfr_set_ui(sum, 0, MPFR_RNDN);
    for (int i = 0; i < count; i++) {
        mpfr_neg(term, node[i], MPFR_RNDN);
        mpfr_exp(term, term, MPFR_RNDN);
        mpfr_set_ui(below, 1, MPFR_RNDN);
        for (int k = 0; k < count; k++) {
            if (k != i) {
                mpfr_sub(gap, node[k], node[i], MPFR_RNDN);
                mpfr_mul(term, term, node[k], MPFR_RNDN);
                mpfr_mul(below, below, gap, MPFR_RNDN);
            }
        }
        mpfr_div(term, term, below, MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
    }
    struct truth truth = {{mpfr_get_d(sum, MPFR_RNDN), 0}};
    mpfr_ui_sub(sum, 1, sum, MPFR_RNDN);
    truth.side[TAIL_LOWER] = mpfr_get_d(sum, MPFR_RNDN);
    for (int k = 0; k < count; k++) {
        mpfr_clear(node[k]);
    }
    mpfr_clears(sum, term, below, gap, (mpfr_ptr)NULL);
    return truth;
}

/* With bits enough for a result of 1e-330 under the largest term there can be. */
static struct truth oracle(int count) {
    double worst = 0;
    for (int i = 0; i < count; i++) {
        double size = 0;
        for (int k = 0; k < count; k++) {
            size += k == i                 ? 0
                    : rates[k] == rates[i] ? 100
                                           : log2(rates[k]) - log2(fabs(rates[k] - rates[i]));
        }
        worst = fmax(worst, size);
    }
    return closed_truth(count, 1200 + (mpfr_prec_t)worst);
}

/* Fewer than `count` events, or at least that many: of a Poisson process when `clocks` is 0, and
 * else among that many clocks. */
static struct truth counting_truth(int count, int clocks, double rate) {
    mpfr_t term, odds, sums[2];
    mpfr_inits2(128, term, odds, sums[0], sums[1], (mpfr_ptr)NULL);
    mpfr_set_d(odds, rate, MPFR_RNDN);
    mpfr_mul_si(term, odds, clocks ? -clocks : -1, MPFR_RNDN);
    mpfr_exp(term, term, MPFR_RNDN);
    if (clocks) {
        mpfr_expm1(odds, odds, MPFR_RNDN);
    }
    mpfr_set_ui(sums[0], 0, MPFR_RNDN);
    mpfr_set_ui(sums[1], 0, MPFR_RNDN);
    const int last = clocks ? clocks : count + (int)(rate + 20 * sqrt(rate)) + 50;
    for (int k = 0; k <= last; k++) {
        mpfr_add(sums[k >= count], sums[k >= count], term, MPFR_RNDN);
        mpfr_mul(term, term, odds, MPFR_RNDN);
        mpfr_mul_si(term, term, clocks ? clocks - k : 1, MPFR_RNDN);
        mpfr_div_si(term, term, k + 1, MPFR_RNDN);
    }
    const struct truth truth = {{mpfr_get_d(sums[0], MPFR_RNDN), mpfr_get_d(sums[1], MPFR_RNDN)}};
    mpfr_clears(term, odds, sums[0], sums[1], (mpfr_ptr)NULL);
    return truth;
}

static void check_bound(struct tail_value got, double truth, int count) {
    if (fabs(got.value - truth) > got.error + 1e-15 * truth + 1e-312) {
        fail_msg("form %d on %d rates from %g to %g: %.15g +- %g, but the truth is %.15g",
                 (int)got.form, count, rates[0], rates[count - 1], got.value, got.error, truth);
    }
}

static void check_tails(int count, struct truth truth) {
    for (enum tail_side side = TAIL_UPPER; side <= TAIL_LOWER; side++) {
        const struct tail_value got = tail_evaluate(tails[KERNEL_PORTABLE], side, rates, count);
        check_bound(got, truth.side[side], count);
        assert_true(got.error <= 1e-9 * got.value && got.value <= 1);
        uses[got.form]++;
        for (enum kernel kernel = KERNEL_AVX2; kernel < KERNEL_COUNT; kernel++) {
            if (kernel_available(kernel)) {
                assert_true(tail_evaluate(tails[kernel], side, rates, count).value == got.value);
            }
        }
    }
}

/* Each form keeps within its bound also where it would not be chosen. */
static void check_forms(int count, struct truth truth) {
    const struct tail *tail = tails[kernel_best()];
    for (enum tail_side side = TAIL_UPPER; side <= TAIL_LOWER; side++) {
        check_bound(tail_by_closed(tail, side, rates, count), truth.side[side], count);
        check_bound(tail_by_contour(tail, side, rates, count, 512), truth.side[side], count);
        if (rates[0] < 2000) {
            check_bound(tail_by_steps(tail, side, rates, count), truth.side[side], count);
        }
        if (count <= 6) {
            check_bound(tail_by_mpfr(side, rates, count), truth.side[side], count);
        }
    }
    if (rates[0] < 300) {
        check_bound(tail_by_series(tail, rates, count), truth.side[TAIL_LOWER], count);
    }
}

static int forget_uses(UNUSED void **state) {
    memset(uses, 0, sizeof uses);
    return 0;
}

static void no_rate_and_one_rate(UNUSED void **state) {
    assert_true(tail_evaluate(tails[0], TAIL_UPPER, rates, 0).value == 0);
    assert_true(tail_evaluate(tails[0], TAIL_LOWER, rates, 0).value == 1);
    const double cases[] = {1e-300, 1e-18, 1e-3, 1, 5, 41.5, 690, 2000, 1e300};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        rates[0] = cases[i];
        check_tails(1, (struct truth){{exp(-cases[i]), -expm1(-cases[i])}});
    }
}

/* As the samplers make them: each rate is the next one plus a gap of up to `link_rate`. */
static void sampled_rates_need_no_mpfr(UNUSED void **state) {
    const double link_rates[] = {41.4, 13.8, 6.9, 4.6, 2.3, 0.69, 0.1, 1e-3, 1e-9, 1e-18};
    uint64_t seed = 1;
    for (int round = 0; round < 300; round++) {
        const double link_rate = link_rates[round % 10];
        const int count = 1 + (int)(pow(uniform(&seed), 2) * (round < 20 ? 250 : 60));
        double rate = link_rate * 30 * pow(uniform(&seed), 3);
        for (int k = count - 1; k >= 0; k--) {
            rate += link_rate * (uniform(&seed) < 0.5 ? 1 : uniform(&seed));
            rates[k] = rate;
        }
        const struct truth truth = oracle(count);
        check_tails(count, truth);
        check_forms(count, truth);
    }
    assert_int_equal(uses[TAIL_BY_MPFR], 0);
    assert_true(uses[TAIL_BY_CLOSED] && uses[TAIL_BY_CONTOUR] && uses[TAIL_BY_SERIES]);
}

static void clusters_at_any_scale(UNUSED void **state) {
    uint64_t seed = 2;
    for (int round = 0; round < 500; round++) {
        const int count = 2 + (int)(pow(uniform(&seed), 2) * 24);
        double rate = round % 5 ? pow(10, 5 * uniform(&seed) - 2) : pow(10, -100 * uniform(&seed));
        for (int k = count - 1; k >= 0; k--) {
            rates[k] = rate;
            const double kind = uniform(&seed);
            rate *= kind < 0.3 ? 1 : 1 + pow(10, -16 * uniform(&seed));
            rate += kind < 0.8 ? 0 : pow(10, 10 * uniform(&seed) - 1);
        }
        const struct truth truth = oracle(count);
        check_tails(count, truth);
        check_forms(count, truth);
    }
    assert_true(uses[TAIL_BY_STEPS] && uses[TAIL_BY_MPFR]);
}

static void thousands_of_equal_rates(UNUSED void **state) {
    const int counts[] = {2, 3, 7, 40, 1000, MOST};
    const double deviations[] = {-36, -20, -5, -1, 0, 0.3, 4, 20, 38, 100, 400};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        for (size_t j = 0; j < sizeof deviations / sizeof *deviations; j++) {
            const double shift = deviations[j] * sqrt(counts[i]);
            const double rate = shift > 0 ? counts[i] + shift : counts[i] * exp(shift / counts[i]);
            for (int k = 0; k < counts[i]; k++) {
                rates[k] = rate;
            }
            check_tails(counts[i], counting_truth(counts[i], 0, rate));
        }
    }
    assert_int_equal(uses[TAIL_BY_MPFR], 0);
}

static void thousands_of_equal_links(UNUSED void **state) {
    static double table[2][MOST + 1];
    const int sizes[] = {1, 30, 1500, MOST};
    const double link_rates[] = {0x1p-60, 0x1p-10, 0.125, 0.6875, 2.25, 4.5, 7, 9.25, 41.5, 690};
    const double deviations[] = {-100, -35, -8, -2, 0, 3, 12, 35};
    for (int round = 0; round < 40; round++) {
        const int clocks = sizes[round / 10];
        const double rate = link_rates[round % 10];
        tail_tabulate(TAIL_UPPER, clocks, rate, table[TAIL_UPPER]);
        tail_tabulate(TAIL_LOWER, clocks, rate, table[TAIL_LOWER]);
        for (int k = 0; k < clocks; k++) {
            rates[k] = (clocks - k) * rate;
        }
        const double mean = -expm1(-rate) * clocks;
        for (int j = 0; j < 8; j++) {
            const double place = mean + deviations[j] * sqrt(mean * exp(-rate) + 0.1);
            const int count = (int)fmin(fmax(place, 1), clocks);
            const struct truth truth = counting_truth(count, clocks, rate);
            check_tails(count, truth);
            for (int side = 0; side < 2; side++) {
                assert_true(fabs(table[side][count] - truth.side[side]) <=
                            1e-10 * truth.side[side] + 1e-312);
            }
        }
    }
    assert_int_equal(uses[TAIL_BY_MPFR], 0);
}

/* Two slow stages of rate a after a fast time S: the tail is e^-a E[e^(aS) (1 + a - aS)]. */
static void a_slow_pair_below_thousands(UNUSED void **state) {
    const double slow = 30;
    const double fast_rates[] = {3e4, 1e5, 1e7};
    for (int i = 0; i < 3; i++) {
        const double fast = fast_rates[i];
        const int stages = MOST - 2;
        for (int k = 0; k < MOST; k++) {
            rates[k] = k < stages ? fast : slow;
        }
        const double truth =
            exp(-slow - stages * log1p(-slow / fast)) * (1 + slow - slow * stages / (fast - slow));
        assert_close(tail_evaluate(tails[kernel_best()], TAIL_UPPER, rates, MOST).value, truth,
                     1e-9);
    }
}

int main(void) {
    for (enum kernel kernel = KERNEL_PORTABLE; kernel < KERNEL_COUNT; kernel++) {
        tails[kernel] = tail_new(&arena, MOST, kernel);
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_rate_and_one_rate),
        cmocka_unit_test_setup(sampled_rates_need_no_mpfr, forget_uses),
        cmocka_unit_test_setup(clusters_at_any_scale, forget_uses),
        cmocka_unit_test_setup(thousands_of_equal_rates, forget_uses),
        cmocka_unit_test_setup(thousands_of_equal_links, forget_uses),
        cmocka_unit_test(a_slow_pair_below_thousands),
    };
    const int failed = arena.failed || cmocka_run_group_tests(tests, NULL, NULL);
    arena_clear(&arena);
    mpfr_free_cache();
    return failed;
}
