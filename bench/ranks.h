/* Joining the other ranks when a launcher such as mpirun started this process. */
#ifndef NETREL_BENCH_RANKS_H
#define NETREL_BENCH_RANKS_H

#include <netrel/run.h>

/* NULL for a process on its own. Exits if there are other ranks that it cannot join. */
netrel_team *ranks_start(void);
void ranks_finish(netrel_team *team);

/* MPI lives in a module, so that a run on its own neither loads nor needs it. */
struct ranks_module {
    netrel_team *(*start)(int *ranks_on_this_machine);
    void (*finish)(void);
};
extern const struct ranks_module netrel_mpi_module __attribute__((visibility("default")));

#endif
