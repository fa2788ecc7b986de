/* A study's progress bar, shown when stderr is a terminal, and its warnings. */
#ifndef NETREL_BENCH_PROGRESS_H
#define NETREL_BENCH_PROGRESS_H

#include <netrel/bench.h>

struct progress_bar {
    netrel_bench_observer observer; /* first, so that the callbacks find the rest */
    double started;
    double drawn_at;
    bool visible;
    /* The pace is taken from the first fraction seen, since a resumed study does not start at 0. */
    double first_fraction;
    double first_seen;
};

void progress_start(struct progress_bar *bar);
/* Wipes the bar off its line. */
void progress_clear(struct progress_bar *bar);

#endif
