#include "base/watch.h"
#include <stdatomic.h>
#include <time.h>

static atomic_bool interrupted;

void netrel_interrupt(bool stop) {
    atomic_store_explicit(&interrupted, stop, memory_order_relaxed);
}

bool netrel_interrupted(void) {
    return atomic_load_explicit(&interrupted, memory_order_relaxed);
}

static double seconds_on(clockid_t clock) {
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double clock_wall_seconds(void) {
    return seconds_on(CLOCK_MONOTONIC);
}

double clock_thread_seconds(void) {
    return seconds_on(CLOCK_THREAD_CPUTIME_ID);
}
