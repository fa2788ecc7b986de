#include "ranks.h"

#include "base/number.h"
#include <dlfcn.h>
#include <limits.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const struct ranks_module *module;

/* By what Open MPI's mpirun and Slurm's srun put in the environment. */
static bool has_company(void) {
    const char *choice = getenv("NETREL_MPI");
    const char *size = getenv("OMPI_COMM_WORLD_SIZE");
    size = size ? size : getenv("PMI_SIZE");
    size = size || !getenv("PMIX_RANK") ? size : getenv("SLURM_STEP_NUM_TASKS");
    return size && strtol(size, NULL, 10) > 1 && !(choice && strcmp(choice, "0") == 0);
}

/* Beside the program in a build folder, or where it is installed. */
static const struct ranks_module *load_module(void) {
    char folder[PATH_MAX] = "";
    char *slash =
        readlink("/proc/self/exe", folder, sizeof folder - 1) > 0 ? strrchr(folder, '/') : NULL;
    if (!slash) {
        return NULL;
    }
    *slash = '\0';
    char path[2 * PATH_MAX];
    format_text(path, sizeof path, "%s/libnetrel_mpi.so", folder);
    if (access(path, F_OK) != 0) {
        format_text(path, sizeof path, "%s/%s/libnetrel_mpi.so", folder, NETREL_MODULE_FOLDER);
    }
    /* Global, since MPI's own plug-ins look its symbols up. */
    return dlopen(path, RTLD_NOW | RTLD_GLOBAL) ? dlsym(RTLD_DEFAULT, "netrel_mpi_module") : NULL;
}

netrel_team *ranks_start(void) {
    if (!has_company()) {
        return NULL;
    }
    module = load_module();
    if (!module) {
        const char *cause = dlerror();
        fprintf(stderr,
                "netrel: started as one of several ranks, but MPI could not be loaded (%s).\n"
                "Install Open MPI and build netrel again, or set NETREL_MPI=0 to run alone.\n",
                cause ? cause : "no module");
        exit(NETREL_SYSTEM);
    }
    int neighbours = 1;
    netrel_team *team = module->start(&neighbours);
    /* Unless they are bound to cores, the ranks of a machine would each take all of it. */
    const long share = sysconf(_SC_NPROCESSORS_ONLN) / neighbours;
    if (!getenv("OMP_NUM_THREADS") && share < omp_get_max_threads()) {
        omp_set_num_threads(share > 1 ? (int)share : 1);
    }
    return team;
}

void ranks_finish(netrel_team *team) {
    if (team) {
        module->finish();
    }
}
