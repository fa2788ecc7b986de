#include "methods/pmc/turnip.h"
#include "methods/pmc/classes.h"
#include <string.h>

struct forest {
    struct clocks *clocks;
    struct classes *classes;
    bool *has_terminal; /* of each class */
    int parts;          /* classes that have one */
};

struct turnip_plan {
    const netrel_model *model;
    struct forest start; /* with the links that never fail */
};

struct turnip {
    const struct turnip_plan *plan;
    struct forest forest;
};

static struct forest forest_new(netrel_arena *arena, const netrel_model *model,
                                const struct clocks *like) {
    return (struct forest){.clocks = clocks_like(arena, like),
                           .classes = classes_new(arena, model),
                           .has_terminal = ARENA_NEW(arena, bool, model->node_count)};
}

static inline void join_ends(struct forest *forest, int link) {
    struct classes *classes = forest->classes;
    const int tail = classes_tail(classes, link);
    const int head = classes_head(classes, link);
    const int terminals = forest->has_terminal[tail] + forest->has_terminal[head];
    forest->parts -= terminals / 2;
    forest->has_terminal[classes_merge(classes, tail, head)] = terminals > 0;
    for (int i = 0; i < classes->inner_count; i++) {
        if (clocks_running(forest->clocks, classes->inner[i])) {
            clocks_stop(forest->clocks, classes->inner[i]);
        }
    }
}

const struct turnip_plan *turnip_plan_new(netrel_arena *arena, const netrel_model *model,
                                          const struct clocks *start) {
    struct turnip_plan *plan = ARENA_NEW(arena, struct turnip_plan, 1);
    struct forest forest = forest_new(arena, model, start);
    if (!plan || arena->failed) {
        return NULL;
    }
    clocks_copy(forest.clocks, start);
    forest.parts = model->terminal_count;
    for (int i = 0; i < model->terminal_count; i++) {
        forest.has_terminal[model->terminals[i]] = true;
    }
    for (int i = 0; i < model->link_count; i++) {
        if (link_bottom(&model->links[i]) > 0 &&
            classes_tail(forest.classes, i) != classes_head(forest.classes, i)) {
            join_ends(&forest, i);
        }
    }
    *plan = (struct turnip_plan){model, forest};
    return plan;
}

struct turnip *turnip_new(netrel_arena *arena, const struct turnip_plan *plan, enum kernel kernel) {
    (void)kernel;
    struct turnip *turnip = ARENA_NEW(arena, struct turnip, 1);
    const struct forest forest = forest_new(arena, plan->model, plan->start.clocks);
    if (!turnip || arena->failed) {
        return NULL;
    }
    *turnip = (struct turnip){plan, forest};
    return turnip;
}

int turnip_draw(struct turnip *turnip, netrel_stream *stream, double *rates) {
    const struct forest *start = &turnip->plan->start;
    struct forest *forest = &turnip->forest;
    clocks_copy(forest->clocks, start->clocks);
    classes_copy(forest->classes, start->classes);
    memcpy(forest->has_terminal, start->has_terminal, start->classes->node_count * sizeof(bool));
    forest->parts = start->parts;
    int count = 0;
    while (forest->parts > 1) {
        rates[count++] = clocks_rate(forest->clocks);
        join_ends(forest, clocks_draw(forest->clocks, stream).clock);
    }
    return count;
}
