#include "graph/monitor.h"
#include <string.h>

enum {
    OUTSIDE = -1,
    ROOT = -2
};

static bool in_tree(const struct monitor *monitor, int node) {
    return monitor->entry[node] != OUTSIDE;
}

static void grow_tree(struct monitor *monitor, int start, int entry) {
    const struct graph *graph = monitor->graph;
    int end = 0;
    monitor->entry[start] = entry;
    monitor->queue[end++] = start;
    for (int i = 0; i < end; i++) {
        const int node = monitor->queue[i];
        monitor->missing -= monitor->terminal[node];
        for (int k = graph->first[node]; k < graph->first[node + 1]; k++) {
            const struct neighbour to = graph->out[k];
            if (!in_tree(monitor, to.node) && monitor->capacity[to.arc >> 1] > 0 &&
                graph_passes(graph, to.arc)) {
                monitor->entry[to.node] = to.arc;
                monitor->queue[end++] = to.node;
            }
        }
    }
}

void monitor_solve(struct monitor *monitor) {
    if (monitor->flow) {
        flow_solve(monitor->flow);
        return;
    }
    memset(monitor->entry, 0xff, monitor->graph->node_count * sizeof *monitor->entry);
    monitor->missing = monitor->model->terminal_count;
    grow_tree(monitor, monitor->model->terminals[0], ROOT);
}

struct monitor *monitor_new(netrel_arena *arena, const struct graph *graph,
                            const netrel_model *model) {
    struct monitor *monitor = ARENA_NEW(arena, struct monitor, 1);
    if (!monitor || !graph) {
        return NULL;
    }
    monitor->model = model;
    monitor->graph = graph;
    if (model->is_flow) {
        monitor->flow = flow_of_model(arena, graph, model, model->demand);
        if (!monitor->flow) {
            return NULL;
        }
        monitor->capacity = monitor->flow->capacity;
    } else {
        monitor->capacity = ARENA_NEW(arena, flow_units, model->link_count);
        monitor->entry = ARENA_NEW(arena, int, graph->node_count);
        monitor->queue = ARENA_NEW(arena, int, graph->node_count);
        monitor->terminal = ARENA_NEW(arena, bool, graph->node_count);
        if (arena->failed) {
            return NULL;
        }
        for (int i = 0; i < model->terminal_count; i++) {
            monitor->terminal[model->terminals[i]] = true;
        }
    }
    for (int i = 0; i < model->link_count; i++) {
        monitor->capacity[i] = link_top(&model->links[i]);
    }
    monitor_solve(monitor);
    return monitor;
}

void monitor_copy(struct monitor *to, const struct monitor *from) {
    if (from->flow) {
        flow_copy(to->flow, from->flow);
        return;
    }
    memcpy(to->capacity, from->capacity, from->model->link_count * sizeof *to->capacity);
    memcpy(to->entry, from->entry, from->graph->node_count * sizeof *to->entry);
    to->missing = from->missing;
}

flow_units monitor_need(const struct monitor *monitor, int link) {
    if (monitor->flow) {
        const flow_units carried = flow_on(monitor->flow, link);
        return carried < 0 ? -carried : carried;
    }
    const int *ends = &monitor->graph->head[2 * link];
    return monitor->entry[ends[0]] == 2 * link || monitor->entry[ends[1]] == 2 * link + 1;
}

/* The link's arc that leads out of the tree, or -1. */
static int arc_leaving(const struct monitor *monitor, int link) {
    const int *head = monitor->graph->head;
    const int arc = 2 * link + in_tree(monitor, head[2 * link]);
    const bool leaves = in_tree(monitor, head[arc ^ 1]) && !in_tree(monitor, head[arc]);
    return leaves && graph_passes(monitor->graph, arc) ? arc : -1;
}

bool monitor_blocks(const struct monitor *monitor, int link) {
    return monitor->flow ? flow_crosses_cut(monitor->flow, link) : arc_leaving(monitor, link) >= 0;
}

void monitor_set(struct monitor *monitor, int link, flow_units capacity) {
    if (monitor->flow) {
        flow_set(monitor->flow, link, capacity);
        return;
    }
    monitor->capacity[link] = capacity;
    if (capacity > 0) {
        const int arc = arc_leaving(monitor, link);
        if (arc >= 0) {
            grow_tree(monitor, monitor->graph->head[arc], arc);
        }
    } else if (monitor_need(monitor, link)) {
        monitor_solve(monitor);
    }
}

void monitor_set_all(struct monitor *monitor, const flow_units *capacities) {
    const int link_count = monitor->model->link_count;
    if (!monitor->flow) {
        memcpy(monitor->capacity, capacities, link_count * sizeof *capacities);
        monitor_solve(monitor);
        return;
    }
    /* Gains first, so that the losses find a way round. */
    for (int i = 0; i < link_count; i++) {
        if (capacities[i] > monitor->capacity[i]) {
            flow_raise(monitor->flow, i, capacities[i]);
        }
    }
    for (int i = 0; i < link_count; i++) {
        if (capacities[i] < monitor->capacity[i]) {
            flow_lower(monitor->flow, i, capacities[i]);
        }
    }
}
