/* Lists of parameter values and demands, and the models of all their combinations. */
#ifndef NETREL_STUDY_SWEEP_H
#define NETREL_STUDY_SWEEP_H

#include "base/arena.h"
#include <netrel/model.h>

enum {
    SWEEP_MAX_AXES = 16,
    SWEEP_MAX_POINTS = 10000,
    SWEEP_QUANTILE_SAMPLES = 50000
};
#define SWEEP_QUANTILE 0.05

struct threshold_cache;

struct sweep_axis {
    const char *name;
    double *values;
    int count;
    size_t room;
};

/* Starts as {0}: one point, the network's own values. Its memory is the caller's arena's. */
struct sweep {
    struct sweep_axis axes[SWEEP_MAX_AXES]; /* the last varies fastest */
    int axis_count;
    struct sweep_axis demands; /* faster still */
    bool adaptive;             /* each point's demand is a quantile of its maximum flow */
    double quantile;           /* 0: SWEEP_QUANTILE */
    uint64_t seed;             /* for the adaptive demand */
    struct threshold_cache *thresholds;
};

/* `list` is numbers and ranges between commas: A..B is each decade, and A..B:STEP has equal steps.
 * `name` must be a parameter of `network`. */
netrel_status sweep_add(struct sweep *sweep, netrel_arena *arena, const netrel_network *network,
                        const char *name, const char *list, netrel_error *error);
/* The same for "NAME=LIST". */
netrel_status sweep_add_setting(struct sweep *sweep, netrel_arena *arena,
                                const netrel_network *network, const char *setting,
                                netrel_error *error);
/* "adaptive", or a list in which A..B has steps of 1. */
netrel_status sweep_add_demands(struct sweep *sweep, netrel_arena *arena, const char *list,
                                netrel_error *error);
netrel_status sweep_set_quantile(struct sweep *sweep, const char *text, netrel_error *error);

/* NULL when the parameter has no axis. */
const struct sweep_axis *sweep_find(const struct sweep *sweep, const char *name);
int sweep_count(const struct sweep *sweep);

/* Gives `network` the parameters and the demand of a point. */
netrel_status sweep_apply(const struct sweep *sweep, int point, netrel_network *network,
                          netrel_error *error);
/* The same, and makes the model. The caller frees it. */
netrel_status sweep_model(const struct sweep *sweep, int point, netrel_network *network,
                          netrel_model **model, netrel_error *error);

#endif
