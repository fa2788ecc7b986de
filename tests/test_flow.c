/* Incremental flow. A feasible flow that fills a cut is maximal, so each state proves itself. */
#include "base/stream.h"
#include "graph/flow.h"
#include "support/check.h"

enum {
    MOST_NODES = 150
};

static void assert_proved(const struct flow *flow) {
    const struct graph *graph = flow->graph;
    flow_units sent[MOST_NODES] = {0};
    flow_units cut = 0;
    for (int edge = 0; edge < graph->edge_count; edge++) {
        const flow_units carried = flow_on(flow, edge);
        assert_true(carried <= flow->capacity[edge]);
        assert_true(carried >= (edge < graph->two_way_count ? -flow->capacity[edge] : 0));
        sent[graph->head[2 * edge + 1]] += carried;
        sent[graph->head[2 * edge]] -= carried;
        cut += flow_crosses_cut(flow, edge) ? flow->capacity[edge] : 0;
    }
    sent[flow->source] -= flow->value;
    sent[flow->sink] += flow->value;
    for (int node = 0; node < graph->node_count; node++) {
        assert_int_equal(sent[node], 0);
    }
    assert_true(flow->value <= flow->goal);
    if (!flow_meets_goal(flow)) {
        assert_true(flow_on_source_side(flow, flow->source));
        assert_false(flow_on_source_side(flow, flow->sink));
        assert_int_equal(cut, flow->value);
    }
}

static void no_links_carry_nothing_and_one_its_capacity(void **state UNUSED) {
    netrel_arena arena = {0};
    const struct edge edge = {1, 0};
    struct flow *flow = flow_new(&arena, graph_new(&arena, 2, 0, 0, &edge), 0, 1, 5);
    flow_solve(flow);
    assert_int_equal(flow->value, 0);
    for (int two_way = 0; two_way < 2; two_way++) {
        flow = flow_new(&arena, graph_new(&arena, 2, 1, two_way, &edge), 0, 1, 5);
        flow_set(flow, 0, 3);
        assert_int_equal(flow->value, 3 * two_way);
    }
    arena_clear(&arena);
}

static void stays_maximal_through_random_changes(void **state UNUSED) {
    static const int sizes[] = {2, 5, 12, 64, 65, MOST_NODES};
    for (int trial = 0; trial < 72; trial++) {
        netrel_stream stream;
        stream_start(&stream, kernel_best(), trial, STREAM_SAMPLES, 0);
        const int nodes = sizes[trial % 6];
        const int edge_count = 3 * nodes;
        struct edge edges[3 * MOST_NODES];
        for (int i = 0; i < edge_count; i++) {
            /* A path and its chords have no parallel arcs; random pairs do. */
            edges[i] = trial / 6 % 2 ? (struct edge){i / 3, (i / 3 + 1 + i % 3) % nodes}
                                     : (struct edge){(int)stream_below(&stream, nodes),
                                                     (int)stream_below(&stream, nodes)};
        }
        netrel_arena arena = {0};
        const struct graph *graph =
            graph_new(&arena, nodes, edge_count, edge_count * (trial / 12 % 3) / 2, edges);
        struct flow *flow = flow_new(&arena, graph, 0, nodes / 2, trial < 36 ? 6 : FLOW_UNLIMITED);
        struct flow *other = flow_new(&arena, graph, 0, 1, 1);
        for (int step = 0; step < 1500; step++) {
            flow_set(flow, (int)stream_below(&stream, edge_count), (int)stream_below(&stream, 5));
            assert_proved(flow);
            if (step % 100 == 0) {
                struct flow *former = flow;
                flow_copy(other, flow);
                flow = other;
                other = former;
                flow_solve(other);
                assert_proved(other);
                assert_int_equal(other->value, flow->value);
            }
        }
        arena_clear(&arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_links_carry_nothing_and_one_its_capacity),
        cmocka_unit_test(stays_maximal_through_random_changes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
