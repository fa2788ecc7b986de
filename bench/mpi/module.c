/* A team over MPI. Any failure of MPI, a lost rank included, ends the whole job. */
#include "../ranks.h"

#include <limits.h>
#include <mpi.h>

static void share(netrel_team *self, const unsigned char *mine, unsigned char *all, size_t length) {
    (void)self;
    if (length > INT_MAX) {
        MPI_Abort(MPI_COMM_WORLD, NETREL_SYSTEM);
    }
    MPI_Allgather(mine, (int)length, MPI_BYTE, all, (int)length, MPI_BYTE, MPI_COMM_WORLD);
}

static netrel_team *start(int *ranks_on_this_machine) {
    static netrel_team team = {.size = sizeof team, .share = share};
    int granted = 0;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &granted);
    MPI_Comm_rank(MPI_COMM_WORLD, &team.rank);
    MPI_Comm_size(MPI_COMM_WORLD, &team.ranks);

    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, ranks_on_this_machine);
    MPI_Comm_free(&machine);
    return &team;
}

static void finish(void) {
    MPI_Finalize();
}

const struct ranks_module netrel_mpi_module = {start, finish};
