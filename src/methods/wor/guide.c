/* Cuts by maximum flow. The lightest cut between several terminals is the least over each of them
 * in turn, against the hub and those before it. */
#include "methods/wor/guide.h"
#include <stdlib.h>
#include <string.h>

enum {
    NONE = -1,
    HEAVIEST_CUT = 1020 * WEIGHT_OF_A_HALF, /* keeps its probability a normal double */
    MEMO_BITS = 16,
    HUB_TEST_ARCS = 4096, /* a node whose test needs more stays out, which only costs time */
    HUB_SEEDS = 4         /* neighbours of each end of a new link that are tested */
};

struct trace {
    uint64_t seen; /* by the search of this number */
    uint64_t sunk; /* a sink in the evaluation of this number */
    int from;
    int arc; /* NONE within a group of the frontier */
};

struct memo {
    uint64_t key;
    int cut;
};

struct scout {
    const struct guide *guide;
    int time;
    int heaviest;
    int seated[MOST_SLOTS];          /* the node in each slot, or NONE */
    label_chunk in_hub[MOST_CHUNKS]; /* all ones for those of the hub */
    int *strays;                     /* terminals that are ahead and outside the hub */
    int stray_count;
    int next_terminal;

    const uint8_t *labels;           /* of the state in hand; NULL when nothing is joined */
    uint8_t next_member[MOST_SLOTS]; /* each group as a ring of slots */
    struct trace *traces;
    int *queue;
    int *flow; /* along each edge */
    bool *is_used;
    int *used; /* the edges that may have flow */
    int used_count;
    uint64_t search;
    uint64_t evaluation;
    int64_t arcs_left;
    struct memo *memos;
};

struct scout *scout_new(netrel_arena *arena, const struct guide *guide) {
    const struct order *order = guide->order;
    struct scout *scout = ARENA_NEW(arena, struct scout, 1);
    if (scout) {
        *scout = (struct scout){.guide = guide,
                                .strays = ARENA_NEW(arena, int, order->node_count),
                                .traces = ARENA_NEW(arena, struct trace, order->node_count),
                                .queue = ARENA_NEW(arena, int, order->node_count),
                                .flow = ARENA_NEW(arena, int, order->step_count),
                                .is_used = ARENA_NEW(arena, bool, order->step_count),
                                .used = ARENA_NEW(arena, int, order->step_count),
                                .memos = ARENA_NEW(arena, struct memo, 1 << MEMO_BITS)};
        scout_rewind(scout);
    }
    return arena->failed ? NULL : scout;
}

void scout_rewind(struct scout *scout) {
    scout->time = scout->stray_count = scout->next_terminal = 0;
    for (int slot = 0; slot < MOST_SLOTS; slot++) {
        scout->seated[slot] = NONE;
    }
}

static bool is_in_hub(const struct scout *scout, int node) {
    return scout->guide->nodes[node].in_hub_until >= scout->time;
}

static bool is_sink(const struct scout *scout, int node) {
    return is_in_hub(scout, node) || scout->traces[node].sunk == scout->evaluation;
}

/* Brings what depends on the hub up to the scout's time. */
static void take_stock(struct scout *scout) {
    const struct guide *guide = scout->guide;
    int kept = 0;
    for (int i = 0; i < scout->stray_count; i++) {
        const int node = scout->strays[i];
        scout->strays[kept] = node;
        kept += guide->nodes[node].first_step >= scout->time && !is_in_hub(scout, node);
    }
    scout->stray_count = kept;
    for (int slot = 0; slot < guide->order->slot_count; slot++) {
        const int node = scout->seated[slot];
        ((uint8_t *)scout->in_hub)[slot] = node != NONE && is_in_hub(scout, node) ? UINT8_MAX : 0;
    }
}

void scout_advance(struct scout *scout, int time) {
    const struct guide *guide = scout->guide;
    for (; scout->time < time; scout->time++) {
        for (int side = 0; side < 2; side++) {
            const struct step_end *end = &guide->order->steps[scout->time].end[side];
            scout->seated[end->slot] = end->leaves ? NONE : end->node;
        }
    }
    while (scout->next_terminal < guide->terminal_count &&
           !is_in_hub(scout, guide->terminals[scout->next_terminal])) {
        scout->strays[scout->stray_count++] = guide->terminals[scout->next_terminal++];
    }
    scout->heaviest = guide->heaviest[time];
    take_stock(scout);
}

static int residual(const struct scout *scout, int arc) {
    const int flow = scout->flow[arc >> 1];
    return scout->guide->weight[arc >> 1] + (arc & 1 ? flow : -flow);
}

/* Queues a node that was just reached, and the rest of its group. Returns the queue's length. */
static int reach(struct scout *scout, int node, int from, int arc, int count) {
    const struct guide_node *place = &scout->guide->nodes[node];
    scout->traces[node] = (struct trace){scout->search, scout->traces[node].sunk, from, arc};
    scout->queue[count++] = node;
    if (scout->labels && place->first_step < scout->time && !is_sink(scout, node)) {
        for (int slot = scout->next_member[place->slot]; slot != place->slot;
             slot = scout->next_member[slot]) {
            scout->traces[scout->seated[slot]] = (struct trace){scout->search, 0, node, NONE};
            scout->queue[count++] = scout->seated[slot];
        }
    }
    return count;
}

/* The sink at the end of a shortest path with room, or NONE. */
static int find_path(struct scout *scout, int source) {
    const struct graph *graph = scout->guide->graph;
    scout->search++;
    int count = reach(scout, source, NONE, NONE, 0);
    for (int next = 0; next < count && scout->arcs_left > 0; next++) {
        const int node = scout->queue[next];
        for (int i = graph->first[node]; i < graph->first[node + 1]; i++, scout->arcs_left--) {
            const struct neighbour out = graph->out[i];
            if (out.arc >> 1 >= scout->time && scout->traces[out.node].seen != scout->search &&
                residual(scout, out.arc) > 0) {
                count = reach(scout, out.node, node, out.arc, count);
                if (is_sink(scout, out.node)) {
                    return out.node;
                }
            }
        }
    }
    return NONE;
}

/* The flow from `source` to the sinks, up to `limit`. What earlier sources sent may stay, as they
 * are sinks by now. */
static int send(struct scout *scout, int source, int limit) {
    const struct trace *traces = scout->traces;
    int sent = 0;
    while (sent < limit) {
        const int sink = find_path(scout, source);
        if (sink == NONE) {
            break;
        }
        int amount = limit - sent;
        for (int node = sink; node != source; node = traces[node].from) {
            if (traces[node].arc != NONE && residual(scout, traces[node].arc) < amount) {
                amount = residual(scout, traces[node].arc);
            }
        }
        for (int node = sink; node != source; node = traces[node].from) {
            const int arc = traces[node].arc;
            if (arc != NONE) {
                scout->flow[arc >> 1] += arc & 1 ? -amount : amount;
                if (!scout->is_used[arc >> 1]) {
                    scout->is_used[arc >> 1] = true;
                    scout->used[scout->used_count++] = arc >> 1;
                }
            }
        }
        sent += amount;
    }
    return sent;
}

static void start_evaluation(struct scout *scout, const uint8_t *labels, int64_t most_arcs) {
    while (scout->used_count > 0) {
        const int edge = scout->used[--scout->used_count];
        scout->flow[edge] = 0;
        scout->is_used[edge] = false;
    }
    scout->evaluation++;
    scout->labels = labels;
    scout->arcs_left = most_arcs;
}

static void sink_group(struct scout *scout, int first) {
    int slot = first;
    do {
        scout->traces[scout->seated[slot]].sunk = scout->evaluation;
        slot = scout->next_member[slot];
    } while (slot != first);
}

static int solve_cut(struct scout *scout, const uint8_t *labels) {
    const struct order *order = scout->guide->order;
    const int slots = order->slot_count;
    start_evaluation(scout, labels, INT64_MAX);
    for (int slot = 0; slot < slots; slot++) {
        scout->next_member[slot] = (uint8_t)slot;
    }
    for (int slot = 0; slot < slots; slot++) {
        const int leader = labels[slot] & LABEL_SLOT;
        if (leader != slot) {
            scout->next_member[slot] = scout->next_member[leader];
            scout->next_member[leader] = (uint8_t)slot;
        }
    }
    for (int slot = 0; slot < slots; slot++) {
        if (((const uint8_t *)scout->in_hub)[slot] &&
            scout->traces[scout->seated[slot]].sunk != scout->evaluation) {
            sink_group(scout, slot);
        }
    }
    int cut = scout->heaviest;
    bool has_sink = !order->steps[scout->time - 1].all_inside;
    for (int slot = 0; slot < slots; slot++) {
        if (labels[slot] == (slot | LABEL_TERMINAL) && !is_sink(scout, scout->seated[slot])) {
            cut = has_sink ? send(scout, scout->seated[slot], cut) : cut;
            sink_group(scout, slot);
            has_sink = true;
        }
    }
    for (int i = 0; i < scout->stray_count; i++) {
        cut = send(scout, scout->strays[i], cut);
        scout->traces[scout->strays[i]].sunk = scout->evaluation;
    }
    return cut;
}

int scout_cut(struct scout *scout, const label_chunk *state) {
    const int chunks = order_chunks(scout->guide->order);
    /* Sweeps meet the same states again and again. Keys that collide, once in 2^64, only misguide.
     */
    const uint64_t key = mix_words(state_hash(state, chunks), (uint64_t)scout->time) | 1;
    struct memo *memo = &scout->memos[key >> (64 - MEMO_BITS)];
    if (memo->key != key) {
        *memo = (struct memo){key, solve_cut(scout, (const uint8_t *)state)};
    }
    return memo->cut;
}

/* Adds `seed` to the hub if it belongs there, and then its neighbours in turn. */
static void grow_hub(struct scout *scout, struct guide *guide, const int *weight_ahead, int seed,
                     int *stack) {
    const struct graph *graph = guide->graph;
    int height = 0;
    stack[height++] = seed;
    while (height > 0) {
        const int node = stack[--height];
        if (is_in_hub(scout, node) || weight_ahead[node] < scout->heaviest) {
            continue;
        }
        start_evaluation(scout, NULL, HUB_TEST_ARCS);
        if (send(scout, node, scout->heaviest) == scout->heaviest) {
            guide->nodes[node].in_hub_until = scout->time;
            for (int i = graph->first[node]; i < graph->first[node + 1]; i++) {
                if (graph->out[i].arc >> 1 >= scout->time) {
                    stack[height++] = graph->out[i].node;
                }
            }
        }
    }
}

/* The cut of the state that has the whole frontier joined. */
static int joined_cut(struct scout *scout, bool holds_terminal) {
    uint8_t labels[MOST_SLOTS];
    int leader = NONE;
    for (int slot = 0; slot < MOST_SLOTS; slot++) {
        labels[slot] = (uint8_t)slot;
        if (scout->seated[slot] != NONE) {
            leader = leader == NONE ? slot : leader;
            labels[slot] = (uint8_t)(leader | (holds_terminal ? LABEL_TERMINAL : 0));
        }
    }
    return solve_cut(scout, labels);
}

/* Backward in time the graph ahead grows and the heaviest cut falls, so the hub only grows. */
static bool look_back(struct scout *scout, struct guide *guide, const netrel_setup *setup,
                      int *weight_ahead, int *stack) {
    const struct order *order = guide->order;
    const struct graph *graph = guide->graph;
    int behind = guide->terminal_count;
    scout->heaviest = guide->heaviest[order->step_count] = HEAVIEST_CUT;
    for (int time = order->step_count - 1; time > 0; time--) {
        const struct step *step = &order->steps[time];
        scout->time = time;
        for (int side = 0; side < 2; side++) {
            const struct step_end *end = &step->end[side];
            const int weight = weight_ahead[end->node] + guide->weight[time];
            weight_ahead[end->node] = weight < HEAVIEST_CUT ? weight : HEAVIEST_CUT;
            scout->seated[end->slot] = end->enters ? NONE : end->node;
            if (end->enters && end->terminal && behind-- == guide->terminal_count) {
                guide->nodes[end->node].in_hub_until = time;
            } else if (end->enters && end->terminal) {
                scout->strays[scout->stray_count++] = end->node;
            }
        }
        take_stock(scout);
        guide->heaviest[time] = scout->heaviest = joined_cut(scout, behind > 0);
        for (int side = 0; side < 2 && behind < guide->terminal_count; side++) {
            const int node = step->end[side].node;
            grow_hub(scout, guide, weight_ahead, node, stack);
            for (int i = graph->first[node], seeds = 0;
                 i < graph->first[node + 1] && seeds < HUB_SEEDS; i++) {
                if (graph->out[i].arc >> 1 >= time) {
                    grow_hub(scout, guide, weight_ahead, graph->out[i].node, stack);
                    seeds++;
                }
            }
        }
        if (time % 16 == 0 && netrel_setup_cancelled(setup)) {
            return false;
        }
    }
    return true;
}

static int by_hub_time(const void *one, const void *other, void *nodes) {
    const struct guide_node *all = nodes;
    return all[*(const int *)one].in_hub_until - all[*(const int *)other].in_hub_until;
}

static void describe(struct guide *guide, struct edge *edges) {
    const struct order *order = guide->order;
    for (int time = 0; time < order->step_count; time++) {
        const struct step *step = &order->steps[time];
        const double weight = -log2(step->odds.down) * WEIGHT_OF_A_HALF;
        guide->weight[time] = (int)lround(fmin(fmax(weight, 1), HEAVIEST_CUT));
        edges[time] = (struct edge){step->end[0].node, step->end[1].node};
        for (int side = 0; side < 2; side++) {
            const struct step_end *end = &step->end[side];
            if (end->enters) {
                guide->nodes[end->node] = (struct guide_node){time, end->slot, NONE};
            }
            if (end->enters && end->terminal) {
                guide->terminals[guide->terminal_count++] = end->node;
            }
        }
    }
}

netrel_status guide_make(struct guide *guide, netrel_arena *arena, const struct order *order,
                         const netrel_setup *setup, netrel_error *error) {
    netrel_arena scratch = {0};
    const int steps = order->step_count;
    *guide = (struct guide){.order = order,
                            .weight = ARENA_NEW(arena, int, steps),
                            .heaviest = ARENA_NEW(arena, int, (size_t)steps + 1),
                            .nodes = ARENA_NEW(arena, struct guide_node, order->node_count),
                            .terminals = ARENA_NEW(arena, int, order->node_count)};
    struct edge *edges = ARENA_NEW(&scratch, struct edge, steps);
    int *weight_ahead = ARENA_NEW(&scratch, int, order->node_count);
    int *stack = ARENA_NEW(&scratch, int, 2 * (size_t)steps + 1);
    struct scout *scout = scout_new(&scratch, guide);
    if (scout && !arena->failed) {
        describe(guide, edges);
        guide->graph = graph_new(arena, order->node_count, steps, steps, edges);
    }
    netrel_status status = NETREL_OK;
    if (!guide->graph) {
        status = error_no_memory(error);
    } else if (!look_back(scout, guide, setup, weight_ahead, stack)) {
        status = netrel_fail(error, NETREL_INTERRUPTED, "interrupted");
    } else {
        qsort_r(guide->terminals, guide->terminal_count, sizeof(int), by_hub_time, guide->nodes);
    }
    arena_clear(&scratch);
    return status;
}
