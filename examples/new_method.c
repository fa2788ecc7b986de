/* Registers a new estimator and races it against the built-in ones: `new_method FOLDER`.
 * It takes each link down with a fixed chance, and weighs the sample by its likelihood ratio. */
#include <netrel/netrel.h>
#include <stdio.h>
#include <stdlib.h>

struct tilted {
    const netrel_model *model;
    double chance;
};

struct workspace {
    netrel_judge *judge;
    int *levels;
};

static const char *rejects(const netrel_model *model) {
    bool fits = netrel_model_shock_count(model) == 0 && !netrel_model_has_noise(model);
    for (int link = 0; link < netrel_model_link_count(model); link++) {
        fits = fits && netrel_model_level_count(model, link) == 2;
    }
    return fits ? NULL : "it needs two-state links, without shocks or noise";
}

static netrel_status prepare(netrel_setup *setup, netrel_arena *arena, void **shared,
                             netrel_error *error) {
    struct tilted *tilted = netrel_arena_array(arena, 1, sizeof *tilted);
    if (!tilted) {
        return netrel_fail(error, NETREL_SYSTEM, "out of memory");
    }
    *tilted = (struct tilted){netrel_setup_model(setup, 0), netrel_setup_option(setup, "chance")};
    *shared = tilted;
    return NETREL_OK;
}

static netrel_status open_workspace(const void *shared, netrel_arena *arena, void **state,
                                    netrel_error *error) {
    const struct tilted *tilted = shared;
    const struct workspace made = {
        netrel_judge_new(tilted->model, arena),
        netrel_arena_array(arena, netrel_model_link_count(tilted->model), sizeof(int))};
    struct workspace *workspace = netrel_arena_array(arena, 1, sizeof made);
    if (!workspace || !made.judge || !made.levels) {
        return netrel_fail(error, NETREL_SYSTEM, "out of memory");
    }
    *workspace = made;
    *state = workspace;
    return NETREL_OK;
}

static void sample(const void *shared, void *state, netrel_block *block) {
    const struct tilted *tilted = shared;
    const struct workspace *workspace = state;
    for (uint64_t i = 0; i < netrel_block_size(block); i++) {
        double weight = 1;
        for (int link = 0; link < netrel_model_link_count(tilted->model); link++) {
            const bool up = netrel_stream_uniform(netrel_block_stream(block)) > tilted->chance;
            workspace->levels[link] = up;
            weight *= netrel_model_level_probability(tilted->model, link, up) /
                      (up ? 1 - tilted->chance : tilted->chance);
        }
        if (!netrel_judge_works(workspace->judge, workspace->levels, NULL)) {
            netrel_block_add(block, 0, weight);
        }
    }
}

static const netrel_option options[] = {{"chance", "that a link is down", 0.1, 0.001, 0.999, false},
                                        {0}};

static const netrel_method method = {.size = sizeof method,
                                     .name = "tilted",
                                     .summary = "Importance sampling with one chance for all links",
                                     .prepare = prepare,
                                     .open = open_workspace,
                                     .sample = sample,
                                     .rejects = rejects,
                                     .options = options};

static const char suite[] = "[arpanet]\n"
                            "eps = 1e-1..1e-4\n"
                            "methods = tilted, crude, pmc, zva\n"
                            "samples = 2e5\n"
                            "truth = reference.csv\n";

int main(int count, char **arguments) {
    netrel_error error;
    netrel_results *results = NULL;
    netrel_bench_options bench = NETREL_BENCH_DEFAULTS;
    bench.folder = count > 1 ? arguments[1] : "race";
    const bool failed = netrel_method_register(&method, &error) ||
                        netrel_results_new(&results, &error) ||
                        netrel_bench_text("race", suite, &bench, results, &error) ||
                        netrel_report_print(results, stdout, &error);
    if (failed) {
        fprintf(stderr, "%s\n", error.message);
    }
    netrel_results_free(results);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
