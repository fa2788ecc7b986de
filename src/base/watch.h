/* Clocks, the deadline and the interrupt flag. */
#ifndef NETREL_BASE_WATCH_H
#define NETREL_BASE_WATCH_H

#include <netrel/run.h>

double clock_wall_seconds(void);
double clock_thread_seconds(void);

struct watch {
    double start; /* by the wall clock */
    double limit; /* seconds after the start; 0 for none */
};

static inline double watch_elapsed(const struct watch *watch) {
    return clock_wall_seconds() - watch->start;
}

static inline bool watch_expired(const struct watch *watch) {
    return netrel_interrupted() || (watch->limit > 0 && watch_elapsed(watch) >= watch->limit);
}

#endif
