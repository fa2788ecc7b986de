#include "base/parallel.h"
#include "base/watch.h"
#include <omp.h>

static _Thread_local double helpers_seconds;

void parallel_for(int threads, size_t count, void (*task)(void *state, size_t index, int thread),
                  void *state) {
    if (count < 2 || threads < 2) {
        for (size_t index = 0; index < count; index++) {
            task(state, index, 0);
        }
        return;
    }
    double seconds = 0;
#pragma omp parallel num_threads(threads) reduction(+ : seconds)
    {
        const int thread = omp_get_thread_num();
        const double start = clock_thread_seconds();
#pragma omp for schedule(dynamic) nowait
        for (size_t index = 0; index < count; index++) {
            task(state, index, thread);
        }
        seconds += thread == 0 ? 0 : clock_thread_seconds() - start;
    }
    helpers_seconds += seconds;
}

double clock_cpu_seconds(void) {
    return clock_thread_seconds() + helpers_seconds;
}
