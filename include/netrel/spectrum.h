/* The D-spectrum of a network whose two-state links all fail with one probability: F(x) is the
 * share of the sets of x links whose failure makes the network fail. It does not depend on that
 * probability, and gives the unreliability for every value of it. Links with one state are left
 * out of the sets. */
#ifndef NETREL_SPECTRUM_H
#define NETREL_SPECTRUM_H

#include <netrel/run.h>

typedef struct netrel_spectrum netrel_spectrum;

/* Only the library makes points, so later releases can append members. */
typedef struct netrel_spectrum_point {
    double share;     /* F(x) */
    double std_error; /* 0 where it is exact; NaN where all samples or none failed */
    double ci_low;    /* 95% */
    double ci_high;
    const char *failing_sets; /* their number in decimal; "" unless the method is exact */
} netrel_spectrum_point;

/* `method` is "spectrum" (or NULL), which samples, or "exact" with its options, which counts and
 * takes exponential time. Of `options`, which may be NULL, it uses the stopping rules, the seed,
 * the threads and the kernel. `re` is that of this model's unreliability; with no rule it draws a
 * million samples, or stops after 10 seconds.
 *
 * NETREL_UNSUPPORTED for other models and past a budget; NETREL_INTERRUPTED when it is stopped with
 * nothing to show. The model must outlive the spectrum. The caller frees it; freeing NULL does
 * nothing. */
NETREL_API netrel_status netrel_spectrum_new(const netrel_model *model, const char *method,
                                             const netrel_run_options *options,
                                             netrel_spectrum **spectrum, netrel_error *error);
NETREL_API void netrel_spectrum_free(netrel_spectrum *spectrum);

/* For x from 0 to the number of two-state links; NULL beyond. It lives as long as the spectrum. */
NETREL_API const netrel_spectrum_point *netrel_spectrum_at(const netrel_spectrum *spectrum, int x);

/* Appends a row with the unreliability of `model`, in linear time. NETREL_BAD_INPUT unless it
 * differs from the spectrum's model only in the links' failure probability. */
NETREL_API netrel_status netrel_spectrum_evaluate(const netrel_spectrum *spectrum,
                                                  const netrel_model *model,
                                                  netrel_results *results, netrel_error *error);

#endif
