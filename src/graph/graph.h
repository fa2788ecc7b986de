/* A model's adjacency, read-only once built and shared by threads.
 * Edges are the links and then the feeders. Edge e is arc 2e from tail to head and arc 2e + 1 back;
 * both are listed whatever the direction. Self-loops are in no list. */
#ifndef NETREL_GRAPH_GRAPH_H
#define NETREL_GRAPH_GRAPH_H

#include "model/model.h"

enum {
    GRAPH_MASK_NODES = 64 /* up to here a set of nodes is one word */
};

struct neighbour {
    int node;
    int arc;
};

struct graph {
    int node_count;
    int edge_count;
    int two_way_count; /* edges below this number carry flow either way */
    int *first;        /* node v's arcs are out[first[v]] up to out[first[v + 1]] */
    struct neighbour *out;
    int *head; /* of each arc; its tail is head[arc ^ 1] */

    /* Only up to GRAPH_MASK_NODES nodes; NULL beyond. */
    int *between; /* an arc from u to v at [u * GRAPH_MASK_NODES + v], or -1 */
    int *twin;    /* the next arc with the same ends, in a ring; NULL when no arc has a twin */
};

struct edge {
    int tail;
    int head;
};

/* NULL without memory. */
struct graph *graph_new(netrel_arena *arena, int node_count, int edge_count, int two_way_count,
                        const struct edge *edges);
struct graph *graph_of_model(netrel_arena *arena, const netrel_model *model);

/* Whether flow may leave along `arc` when its edge has capacity. */
static inline bool graph_passes(const struct graph *graph, int arc) {
    return (arc & 1) == 0 || arc >> 1 < graph->two_way_count;
}

#endif
