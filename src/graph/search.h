/* The two ways a flow searches its residual graph. Only flow.c uses them. */
#ifndef NETREL_GRAPH_SEARCH_H
#define NETREL_GRAPH_SEARCH_H

#include "graph/flow.h"

/* Scratch for searches on lists. */
struct flow_search {
    uint32_t *mark; /* `round` when reached from the start, `round + 1` when from the end */
    uint32_t round;
    int *via; /* the arc by which a marked node was reached */
    int *queue[2];
};

/* As flow_push. */
flow_units masks_push(struct flow *flow, int from, int to, flow_units limit);
flow_units lists_push(struct flow *flow, int from, int to, flow_units limit);

/* Add to `side` all that `node` reaches, or enough of it to show that the sink is among it. */
void masks_extend(struct flow *flow, int node);
void lists_extend(struct flow *flow, int node);

/* Makes the arc's bit in `open` agree with its residual and its twins'. */
static inline void masks_refresh(struct flow *flow, int arc) {
    const struct graph *graph = flow->graph;
    bool open = flow->residual[arc] > 0;
    if (graph->twin) {
        for (int twin = graph->twin[arc]; twin != arc && !open; twin = graph->twin[twin]) {
            open = flow->residual[twin] > 0;
        }
    }
    const int head = graph->head[arc];
    uint64_t *mask = &flow->open[graph->head[arc ^ 1]];
    *mask = (*mask & ~(UINT64_C(1) << head)) | (uint64_t)open << head;
}

#endif
