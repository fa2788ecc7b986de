/* One way down the tree of samples: which link comes next, and with what odds it is down.
 *
 * The links of each path come first, in turn, until one of them is down; then all that are left,
 * in file order. The way ends once failure is certain. */
#ifndef NETREL_METHODS_ZVA_WALKER_H
#define NETREL_METHODS_ZVA_WALKER_H

#include "methods/cmc/paths.h"
#include "methods/zva/cutter.h"
#include "methods/zva/fingerprint.h"

/* What all walkers share. */
struct zva_plan {
    const netrel_model *model;
    const struct graph *graph;
    const cost_units *costs;    /* of each link being down, as a cutter takes them */
    const cost_units *up_costs; /* of its being up */
    struct path_set paths;      /* none for plain zva */
};

/* A node of the tree. All of it follows from the fingerprint, to the last bit.
 * A sample's value is e^-cost, where cost is the first cut's less the gains on the way. */
struct fork {
    cost_units hazard; /* -ln P[the likelier branch] */
    cost_units gain;
    bool likely_down;
    bool forced; /* the other branch never fails, or leads to the same problem */
};

struct walker;

/* False without memory. Links that are sure to be up or down get no fork. */
bool zva_plan_make(struct zva_plan *plan, netrel_arena *arena, const netrel_model *model);

/* At the root. NULL without memory. */
struct walker *walker_new(netrel_arena *arena, const struct zva_plan *plan);
cost_units walker_first_cut(const struct walker *walker);
void walker_reset(struct walker *walker);
/* Lets it give up a long look along a path, and return any fork, once `block` is cancelled. */
void walker_serve(struct walker *walker, netrel_block *block);
bool walker_gave_up(const struct walker *walker);

/* Whether failure is certain. */
bool walker_done(struct walker *walker);
/* These two only before it is done. */
struct fork walker_fork(struct walker *walker);
struct fingerprint walker_fingerprint(const struct walker *walker);

/* Takes a branch. It is cheap, and needs no call to walker_fork before it. */
void walker_take(struct walker *walker, bool down);

#endif
