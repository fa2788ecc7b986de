#include "methods/zva/proof.h"
#include "methods/zva/store.h"

enum {
    MOST_FORKS = 2048,
    MOST_WORK = 1 << 20, /* a probe may cost a flow over all links for each terminal */
    ROUNDING = 64        /* in cost units: 2e-13 */
};

/* Over the samples below a fork. */
struct gains {
    cost_units least;
    cost_units most;
};

struct proof {
    struct walker *walker;
    struct store store;
    struct gains below[MOST_FORKS];
    bool downs[MOST_FORKS]; /* the branches taken */
};

static bool walk(struct proof *proof, int depth, struct gains *gains);

static bool walk_branch(struct proof *proof, int depth, bool down, struct gains *gains) {
    proof->downs[depth] = down;
    walker_take(proof->walker, down);
    return walk(proof, depth + 1, gains);
}

static void go_back(struct proof *proof, int depth) {
    walker_reset(proof->walker);
    for (int i = 0; i < depth; i++) {
        walker_take(proof->walker, proof->downs[i]);
    }
}

/* Down first: failure then comes soon, and so do two samples that differ. */
static bool walk(struct proof *proof, int depth, struct gains *gains) {
    *gains = (struct gains){0, 0};
    if (walker_done(proof->walker)) {
        return true;
    }
    const struct fingerprint print = walker_fingerprint(proof->walker);
    int number = store_find(&proof->store, print);
    if (number >= 0) {
        *gains = proof->below[number];
        return true;
    }
    number = store_add(&proof->store, print);
    if (number < 0) {
        return false;
    }
    const struct fork fork = walker_fork(proof->walker);
    if (!walk_branch(proof, depth, fork.likely_down || !fork.forced, gains)) {
        return false;
    }
    struct gains up = *gains;
    if (!fork.forced) {
        go_back(proof, depth);
        if (!walk_branch(proof, depth, false, &up)) {
            return false;
        }
    }
    gains->least = cost_min(gains->least, up.least) + fork.gain;
    gains->most = (gains->most > up.most ? gains->most : up.most) + fork.gain;
    proof->below[number] = *gains;
    return gains->most - gains->least <= ROUNDING;
}

double proof_of_constant(netrel_arena *arena, const struct zva_plan *plan, struct walker *walker) {
    struct proof *proof = ARENA_NEW(arena, struct proof, 1);
    int probes = 1; /* not a double: GCC 12 for ARM64 crashes on this loop with fmax */
    for (int j = 0; j < plan->paths.count; j++) {
        const int length = plan->paths.list[j].link_count;
        probes = length > probes ? length : probes;
    }
    const double fork_work =
        (double)probes * plan->model->link_count * (plan->model->terminal_count - 1);
    if (!proof ||
        !store_start(&proof->store, arena, (int)fmin(MOST_WORK / fork_work, MOST_FORKS))) {
        return 0;
    }
    proof->walker = walker;
    struct gains gains;
    return walk(proof, 0, &gains) ? cost_probability(walker_first_cut(walker) - gains.least) : 0;
}
