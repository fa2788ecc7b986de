/* Crude Monte Carlo: draw the state, and count 1 if the network fails.
 * The relative error of a sample is sqrt((1 - u) / u). */
#include "methods/crude/crude.h"
#include "methods/table.h"

static double sample_nanoseconds(const struct crude *crude) {
    const netrel_model *model = crude->model;
    if (netrel_model_has_noise(model)) {
        return 30.0 * model->link_count;
    }
    if (model->is_connectivity) {
        const double sweeps = fmin(crude->events.rate, 1) * 0.03 * model->link_count;
        return sweeps + (crude->dense ? 0.15 * crude->events.count : 10 * crude->events.rate);
    }
    return 25 * crude->events.rate;
}

static netrel_status crude_prepare(netrel_setup *setup, netrel_arena *arena, void **shared,
                                   netrel_error *error) {
    const netrel_model *model = setup->models[0];
    struct crude *crude = ARENA_NEW(arena, struct crude, 1);
    const struct graph *graph = graph_of_model(arena, model);
    if (!crude || !graph) {
        return error_no_memory(error);
    }
    *crude = (struct crude){.model = model, .graph = graph, .kernel = setup->kernel};
    if (!events_make(&crude->events, arena, model,
                     model->is_connectivity ? EVENTS_DOWN : EVENTS_ALL) ||
        (model->is_connectivity && !lanes_prepare(crude, arena))) {
        return error_no_memory(error);
    }
    setup->block_size = setup_block_for(sample_nanoseconds(crude));
    if (model->is_connectivity && setup->block_size < LANES) {
        setup->block_size = LANES;
    }
    setup->claims[0].kind = CLAIM_COUNTED;
    setup->claims[0].largest = 1;
    *shared = crude;
    return NETREL_OK;
}

static netrel_status crude_open(const void *shared, netrel_arena *arena, void **workspace,
                                netrel_error *error) {
    const struct crude *crude = shared;
    if (crude->model->is_connectivity) {
        *workspace = lanes_new(crude, arena);
    } else {
        *workspace = repair_new(crude, arena);
    }
    return arena_status(arena, error);
}

static void crude_sample(const void *shared, void *workspace, netrel_block *block) {
    const struct crude *crude = shared;
    uint64_t failures = 0;
    if (crude->model->is_connectivity) {
        failures = lanes_count(crude, workspace, block);
    } else if (netrel_model_has_noise(crude->model)) {
        failures = repair_count_noisy(crude, workspace, block);
    } else {
        failures = repair_count(crude, workspace, block);
    }
    netrel_block_add_many(block, 0, 1, failures);
}

const netrel_method method_crude = {
    .size = sizeof(netrel_method),
    .name = "crude",
    .summary = "Plain Monte Carlo, which skips the samples in which nothing goes wrong",
    .handles = "every model",
    .prepare = crude_prepare,
    .open = crude_open,
    .sample = crude_sample};
