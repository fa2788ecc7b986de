#include "graph/graph.h"
#include <string.h>

static void index_pairs(netrel_arena *arena, struct graph *graph) {
    const size_t pairs = (size_t)graph->node_count * GRAPH_MASK_NODES;
    graph->between = ARENA_NEW(arena, int, pairs);
    int *twin = ARENA_NEW(arena, int, 2 * (size_t)graph->edge_count);
    if (!graph->between || !twin) {
        return;
    }
    memset(graph->between, 0xff, pairs * sizeof *graph->between);
    for (int arc = 0; arc < 2 * graph->edge_count; arc++) {
        const int tail = graph->head[arc ^ 1];
        int *first = &graph->between[tail * GRAPH_MASK_NODES + graph->head[arc]];
        twin[arc] = arc;
        if (tail == graph->head[arc]) {
            continue;
        }
        if (*first < 0) {
            *first = arc;
        } else {
            twin[arc] = twin[*first];
            twin[*first] = arc;
            graph->twin = twin;
        }
    }
    if (!graph->twin) {
        arena_release(arena, twin);
    }
}

struct graph *graph_new(netrel_arena *arena, int node_count, int edge_count, int two_way_count,
                        const struct edge *edges) {
    struct graph *graph = ARENA_NEW(arena, struct graph, 1);
    int *first = ARENA_NEW(arena, int, node_count + 2);
    struct neighbour *out = ARENA_NEW(arena, struct neighbour, 2 * (size_t)edge_count);
    int *head = ARENA_NEW(arena, int, 2 * (size_t)edge_count);
    if (!graph || !first || !out || !head) {
        return NULL;
    }
    *graph = (struct graph){node_count, edge_count, two_way_count, first, out, head, NULL, NULL};
    for (int edge = 0; edge < edge_count; edge++) {
        head[2 * edge] = edges[edge].head;
        head[2 * edge + 1] = edges[edge].tail;
    }
    for (int arc = 0; arc < 2 * edge_count; arc++) {
        first[head[arc ^ 1] + 2] += head[arc] != head[arc ^ 1];
    }
    for (int node = 0; node < node_count; node++) {
        first[node + 2] += first[node + 1];
    }
    for (int arc = 0; arc < 2 * edge_count; arc++) {
        if (head[arc] != head[arc ^ 1]) {
            out[first[head[arc ^ 1] + 1]++] = (struct neighbour){head[arc], arc};
        }
    }
    if (node_count <= GRAPH_MASK_NODES) {
        index_pairs(arena, graph);
    }
    return arena->failed ? NULL : graph;
}

struct graph *graph_of_model(netrel_arena *arena, const netrel_model *model) {
    const int edge_count = model->link_count + model->feeder_count;
    struct edge *edges = ARENA_NEW(arena, struct edge, edge_count);
    if (!edges) {
        return NULL;
    }
    for (int i = 0; i < model->link_count; i++) {
        edges[i] = (struct edge){model->links[i].tail, model->links[i].head};
    }
    for (int i = 0; i < model->feeder_count; i++) {
        edges[model->link_count + i] =
            (struct edge){model->feeders[i].tail, model->feeders[i].head};
    }
    struct graph *graph = graph_new(arena, model->node_count, edge_count,
                                    model->directed ? 0 : model->link_count, edges);
    arena_release(arena, edges);
    return graph;
}
