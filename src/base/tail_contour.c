/* Laplace inversion along the vertical line through the saddle point c. With d_k = rate_k + c,
 *
 *     tail = e^c prod (rate_k / d_k) / (pi |c|) * integral over y > 0 of Re f(y),
 *     f(y) = e^(iy) / ((1 + iy / c) prod (1 + iy / d_k)),
 *
 * is the lower tail for c > 0 and the upper for -(least rate) < c < 0. Near the saddle f is like a
 * Gaussian bell, so nothing cancels. The trapezoid rule's error is known: with step 2 pi / P it
 * adds the tilted tails at times 1 + nP (Poisson summation), and Chernoff's inequality bounds
 * those. A few dozen nodes do where many rates are close, which is where the closed form fails.
 */
#include "base/tail_forms.h"

enum {
    LANES = 8,
    NODES = 16, /* at a time */
    MOST_ITERATIONS = 60
};

struct saddle {
    double point;   /* c */
    double mean;    /* sum of 1 / d_k */
    double squares; /* sum of 1 / d_k^2 */
};

/* Leaves each 1 / d_k in `inverses`, and zeros up to a whole number of lanes. */
KERNEL_BODY struct saddle tilt(const double *restrict rates, int count, double point,
                               double *restrict inverses) {
#pragma omp simd
    for (int k = 0; k < count; k++) {
        inverses[k] = 1 / (rates[k] + point);
    }
    double mean[LANES] = {0};
    double squares[LANES] = {0};
    for (int lane = 0; lane < LANES; lane++) {
        inverses[count + lane] = 0;
    }
    for (int k = 0; k < count; k += LANES) {
#pragma omp simd
        for (int lane = 0; lane < LANES; lane++) {
            mean[lane] += inverses[k + lane];
            squares[lane] += inverses[k + lane] * inverses[k + lane];
        }
    }
    struct saddle saddle = {point, 0, 0};
    for (int lane = 0; lane < LANES; lane++) {
        saddle.mean += mean[lane];
        saddle.squares += squares[lane];
    }
    return saddle;
}

/* Solves mean + 1 / c = 1 roughly, on the side of the smaller tail. Any c gives a right answer. */
KERNEL_BODY struct saddle find_saddle(const double *rates, int count, double *inverses) {
    const double least = rates[count - 1];
    const bool lower = tilt(rates, count, 0, inverses).mean > 1;
    double low = lower ? 1 : -least;
    double high = lower ? count + 1 : (count < least ? count - least : 0);
    double point = (low + high) / 2;
    for (int iteration = 0;; iteration++) {
        const struct saddle saddle = tilt(rates, count, point, inverses);
        const double excess = saddle.mean + 1 / point - 1;
        const double variance = saddle.squares + 1 / (point * point);
        if (excess * excess <= 0.1 * variance || iteration == MOST_ITERATIONS) {
            return saddle;
        }
        low = excess > 0 ? point : low;
        high = excess > 0 ? high : point;
        /* Newton's step for the reciprocal of the sum, which is nearly linear. */
        point += excess / variance * (lower ? excess + 1 : saddle.mean / (1 - 1 / point));
        point = point > low && point < high ? point : (low + high) / 2;
    }
}

/* A period at which the aliases on each side sum to less than 2 e^-depth of Chernoff's bound at c.
 * Those on one side are bounded by Chernoff's bound at c + ahead, the others at c - back. */
static double choose_period(struct saddle saddle, double least_rate, double depth) {
    const double reach = 7 / sqrt(saddle.squares);
    const double to_pole = least_rate + saddle.point;
    const double ahead = saddle.point < 0 ? fmin(reach, -saddle.point) : reach;
    const double free_back = 1 / (1 / reach + 1 / to_pole);
    const double back = saddle.point > 0 ? fmin(free_back, saddle.point) : free_back;

    const double share = back / to_pole;
    const double curvature = share < 0.01 ? 0.51 : (-log1p(-share) - share) / (share * share);
    const double log_ahead = ahead * (1 - saddle.mean + ahead * saddle.squares / 2);
    const double log_back = back * (saddle.mean - 1 + back * saddle.squares * curvature);
    return fmax(fmax(depth + log_ahead, 1) / ahead, fmax(depth + log_back, 1) / back);
}

/* The product of 1 + iy * inverse at y = (first + lane) * step, two factors at a time. */
KERNEL_BODY void multiply_factors(const double *restrict inverses, int count, int first,
                                  double step, double *restrict real, double *restrict imaginary) {
    double y[NODES];
    double y2[NODES];
#pragma omp simd
    for (int lane = 0; lane < NODES; lane++) {
        y[lane] = (first + lane) * step;
        y2[lane] = y[lane] * y[lane];
        real[lane] = 1;
        imaginary[lane] = 0;
    }
    for (int k = 0; k < count; k += 2) {
        const double sum = inverses[k] + inverses[k + 1];
        const double product = inverses[k] * inverses[k + 1];
#pragma omp simd
        for (int lane = 0; lane < NODES; lane++) {
            const double a = 1 - y2[lane] * product;
            const double b = y[lane] * sum;
            const double next = real[lane] * a - imaginary[lane] * b;
            imaginary[lane] = real[lane] * b + imaginary[lane] * a;
            real[lane] = next;
        }
    }
}

/* The trapezoid sum of Re f, without the factor `step`. */
KERNEL_BODY struct tail_value sum_nodes(const double *inverses, int count, double step,
                                        int most_nodes) {
    const double turn_cosine = cos(step);
    const double turn_sine = sin(step);
    double cosine = 1;
    double sine = 0;
    double sum = 0.5;
    double sizes = 0.5;
    for (int first = 1; first <= most_nodes; first += NODES) {
        double real[NODES];
        double imaginary[NODES];
        double size2[NODES];
        multiply_factors(inverses, count, first, step, real, imaginary);
        for (int lane = 0; lane < NODES; lane++) {
            const double next = cosine * turn_cosine - sine * turn_sine;
            sine = sine * turn_cosine + cosine * turn_sine;
            cosine = next;
            size2[lane] = 1 / (real[lane] * real[lane] + imaginary[lane] * imaginary[lane]);
            sum += (cosine * real[lane] + sine * imaginary[lane]) * size2[lane];
            sizes += (fabs(real[lane]) + fabs(imaginary[lane])) * size2[lane];
        }
        /* ln |f| is concave in ln y, so |f| falls at least as fast as this power from here on. */
        const double last = first + NODES - 1;
        const double power = log(size2[NODES - 2] / size2[NODES - 1]) / 2 * (last - 1);
        const double omitted = sqrt(size2[NODES - 1]) * last / (power - 1);
        if (power > 1 && omitted <= 5 * TAIL_CUTOFF * sum) {
            const double rounding = (8.0 * count + 6 * last + 20) * TAIL_ROUNDING;
            return (struct tail_value){sum, omitted + sizes * rounding, TAIL_BY_CONTOUR};
        }
    }
    return tail_unknown(TAIL_BY_CONTOUR);
}

KERNEL_BODY struct tail_value contour_body(enum tail_side side, const double *rates, int count,
                                           int most_nodes, double *inverses) {
    const struct saddle saddle = find_saddle(rates, count, inverses);
    struct scaled transform = {1, 0};
    for (int k = 0; k < count; k++) {
        scaled_multiply(&transform, rates[k] * inverses[k]);
    }
    const double chernoff = scaled_times_exp(transform, saddle.point);
    struct tail_value result = {0, 0, TAIL_BY_CONTOUR};
    if (chernoff != 0) {
        /* The saddle-point approximation of tail / chernoff sets the scale of the errors. */
        const double spread = saddle.squares * saddle.point * saddle.point + 1;
        const double alias = TAIL_CUTOFF / sqrt(2 * M_PI * spread);
        const double step = 2 * M_PI / choose_period(saddle, rates[count - 1], -log(alias));
        inverses[count] = 1 / saddle.point;
        result = sum_nodes(inverses, count + 1, step, most_nodes);
        const double weight = step / (M_PI * fabs(saddle.point));
        result.error += result.value * (4.0 * count * TAIL_ROUNDING + SCALED_EXP_ERROR);
        result.value = result.value * weight * chernoff;
        result.error = (result.error * weight + 4 * alias) * chernoff;
    }
    return (saddle.point > 0) == (side == TAIL_LOWER) ? result : tail_complement(result);
}

KERNEL_FOR_AVX512 static struct tail_value contour_avx512(enum tail_side side, const double *rates,
                                                          int count, int nodes, double *scratch) {
    return contour_body(side, rates, count, nodes, scratch);
}

KERNEL_FOR_AVX2 static struct tail_value contour_avx2(enum tail_side side, const double *rates,
                                                      int count, int nodes, double *scratch) {
    return contour_body(side, rates, count, nodes, scratch);
}

static struct tail_value contour_portable(enum tail_side side, const double *rates, int count,
                                          int nodes, double *scratch) {
    return contour_body(side, rates, count, nodes, scratch);
}

struct tail_value tail_by_contour(const struct tail *tail, enum tail_side side, const double *rates,
                                  int count, int most_nodes) {
    static struct tail_value (*const contour[KERNEL_COUNT])(
        enum tail_side, const double *, int, int, double *) = {contour_portable, contour_avx2,
                                                               contour_avx512};
    return contour[tail->kernel](side, rates, count, most_nodes, tail->scratch);
}
