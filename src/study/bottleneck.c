#include "study/bottleneck.h"

#include "graph/flow.h"
#include <math.h>

static void solve_for(struct flow *flow, int sink, flow_units goal) {
    flow->sink = sink;
    flow->goal = goal;
    flow_solve(flow);
}

/* A flow to one terminal can be pushed on to the next exactly when that one can take as much, and
 * pushing on is a local search. So only a terminal with a smaller cut needs a flow of its own. */
static void find_weakest_terminal(const netrel_model *model, struct flow *flow) {
    int weakest = model->terminals[1];
    solve_for(flow, weakest, FLOW_UNLIMITED);
    flow_units least = flow->value;
    for (int i = 2; i < model->terminal_count && least > 0; i++) {
        if (flow_push(flow, model->terminals[i - 1], model->terminals[i], least) < least) {
            weakest = model->terminals[i];
            solve_for(flow, weakest, FLOW_UNLIMITED);
            least = flow->value;
        }
    }
    solve_for(flow, weakest, FLOW_UNLIMITED);
}

netrel_status bottleneck_find(const netrel_model *model, netrel_arena *arena,
                              struct bottleneck *bottleneck, netrel_error *error) {
    const bool terminals = isnan(model->stated_demand);
    *bottleneck = (struct bottleneck){.size = NAN};
    if (terminals && model->terminal_count < 2) {
        return NETREL_OK;
    }
    const struct graph *graph = graph_of_model(arena, model);
    struct flow *flow = !graph      ? NULL
                        : terminals ? flow_new(arena, graph, model->terminals[0],
                                               model->terminals[1], FLOW_UNLIMITED)
                                    : flow_of_model(arena, graph, model, FLOW_UNLIMITED);
    bottleneck->links = ARENA_NEW(arena, int, (size_t)model->link_count + 1);
    if (!flow || !bottleneck->links) {
        return error_no_memory(error);
    }
    for (int i = 0; i < model->link_count; i++) {
        const flow_units top = link_top(&model->links[i]);
        flow->capacity[i] = terminals ? top > 0 : top;
    }
    if (terminals) {
        find_weakest_terminal(model, flow);
    } else {
        flow_solve(flow);
    }
    bottleneck->size = terminals ? (double)flow->value : model_amount(model, flow->value);
    for (int edge = 0; edge < graph->edge_count; edge++) {
        const bool cut = flow->capacity[edge] > 0 && flow_crosses_cut(flow, edge);
        if (cut && edge < model->link_count) {
            bottleneck->links[bottleneck->link_count++] = edge;
        } else if (cut) {
            bottleneck->feeder_count++;
        }
    }
    return NETREL_OK;
}
