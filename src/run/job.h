/* One run of one method, as it passes from preparing through sampling to rows. */
#ifndef NETREL_RUN_JOB_H
#define NETREL_RUN_JOB_H

#include "base/parallel.h"
#include "run/ledger.h"
#include "run/verdict.h"
#include <netrel/run.h>

/* A method that is ready to sample. */
struct plan {
    netrel_arena arena;
    netrel_setup setup;
    void *shared;
};

/* What two runs must share for their blocks to belong together. */
struct identity {
    uint64_t model;
    uint64_t method;
    uint64_t seed;
    uint64_t rule; /* the stopping rules */
    uint64_t kernel;
    uint64_t plan; /* what the set-up concluded */
    uint64_t shard;
    uint64_t shards;
};

enum ending {
    ENDING_NOT_YET,
    ENDING_DONE,
    ENDING_TIME,
    ENDING_TIME_IN_LONG_BLOCK, /* the blocks that finished may not be typical */
    ENDING_GAVE_UP,
    ENDING_INTERRUPTED
};

struct job {
    netrel_run_options options; /* with the defaults filled in */
    bool default_rule;
    const netrel_model *const *models; /* those that may work or fail */
    int model_count;
    const netrel_method *method;
    double method_options[SETUP_MAX_OPTIONS];
    enum kernel kernel;

    netrel_arena arena;
    struct watch watch;
    double cpu_start;
    double other_cpu; /* of other ranks */
    double setup_seconds;
    size_t peak_bytes;

    struct plan plan;
    struct identity identity;
    int sampling_ranks;
    struct ledger *ledgers; /* one for each model */
    uint64_t last_block;    /* one past the last that this run may draw */
    enum ending ending;
};

static inline double job_cpu_seconds(const struct job *job) {
    return clock_cpu_seconds() - job->cpu_start + job->other_cpu;
}

static inline int job_rank(const struct job *job) {
    return job->options.team ? job->options.team->rank : 0;
}

static inline int job_ranks(const struct job *job) {
    return job->options.team ? job->options.team->ranks : 1;
}

/* Gives every rank all ranks' bytes; without a team, a copy. */
void job_share(const struct job *job, const void *mine, void *all, size_t length);

/* Prepares `method` for the job's models, on this rank. The caller clears the plan's arena. */
netrel_status plan_prepare(struct job *job, const netrel_method *method, const double *options,
                           struct plan *plan, netrel_error *error);

/* Fills job->plan, and has the ranks agree on how that went. */
netrel_status job_prepare(struct job *job, netrel_error *error);

/* Prepares what `auto` chooses. */
netrel_status plan_choose(struct job *job, struct plan *plan, netrel_error *error);

/* Draws blocks into the ledgers until a stopping rule holds, and sets `ending`. */
netrel_status job_sample(struct job *job, netrel_error *error);

/* The blocks of one shard, from 1, among `blocks`: from shard_start(shard) up to that of the next.
 */
static inline uint64_t shard_start(uint64_t blocks, uint64_t shard, uint64_t shards) {
    return (uint64_t)((__uint128_t)blocks * (shard - 1) / shards);
}

#endif
