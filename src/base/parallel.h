/* The one parallel loop, and the CPU time that it takes. */
#ifndef NETREL_BASE_PARALLEL_H
#define NETREL_BASE_PARALLEL_H

#include <stddef.h>

/* Calls task(state, index, thread) for each index below `count`, in any order; `thread` is below
 * `threads`. */
void parallel_for(int threads, size_t count, void (*task)(void *state, size_t index, int thread),
                  void *state);

/* Of the calling thread and of all that worked in its loops. The process's own clock will not do:
 * it hears of other threads only every few milliseconds, and counts those that idle or that belong
 * to the host program. */
double clock_cpu_seconds(void);

#endif
