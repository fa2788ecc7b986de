/* Whether a model works, kept up to date as link capacities change: a flow for a flow model or two
 * terminals, and a tree from the first terminal for more. Nothing allocates after monitor_new. */
#ifndef NETREL_GRAPH_MONITOR_H
#define NETREL_GRAPH_MONITOR_H

#include "graph/flow.h"

struct monitor {
    const netrel_model *model;
    const struct graph *graph;
    flow_units *capacity; /* of each link */
    struct flow *flow;    /* NULL unless model->is_flow */

    /* Otherwise: */
    int *entry; /* the arc by which the tree enters a node; negative for the root and outside it */
    int *queue;
    bool *terminal;
    int missing; /* terminals outside the tree */
};

/* Every link at its top level. NULL without memory. */
struct monitor *monitor_new(netrel_arena *arena, const struct graph *graph,
                            const netrel_model *model);
void monitor_copy(struct monitor *to, const struct monitor *from);

/* Starts again after the caller wrote `capacity`. */
void monitor_solve(struct monitor *monitor);
void monitor_set(struct monitor *monitor, int link, flow_units capacity);
/* The same for every link at once. */
void monitor_set_all(struct monitor *monitor, const flow_units *capacities);

static inline bool monitor_works(const struct monitor *monitor) {
    return monitor->flow ? flow_meets_goal(monitor->flow) : monitor->missing == 0;
}

/* While it works: it does so with any capacities that are at least these needs. */
flow_units monitor_need(const struct monitor *monitor, int link);
/* While it fails: it does so until a link for which this is true gains capacity. */
bool monitor_blocks(const struct monitor *monitor, int link);

#endif
