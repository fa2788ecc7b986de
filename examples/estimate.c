/* Builds a bridge network in code, and prints the probability that A and D are cut apart. */
#include <netrel/netrel.h>
#include <stdio.h>
#include <stdlib.h>

static netrel_error error;

static void check(netrel_status status) {
    if (status != NETREL_OK) {
        fprintf(stderr, "%s\n", error.message);
        exit(EXIT_FAILURE);
    }
}

static int node(netrel_network *network, const char *name) {
    int number = 0;
    check(netrel_network_add_node(network, name, &number, &error));
    return number;
}

int main(void) {
    static const char *const links[][2] = {
        {"A", "B"}, {"A", "C"}, {"B", "C"}, {"B", "D"}, {"C", "D"}};
    netrel_network *network = NULL;
    int law = 0;
    check(netrel_network_new("bridge", &network, &error));
    check(netrel_network_add_law(network, NULL, "0:1e-6 1:rest", &law, &error));
    for (int i = 0; i < 5; i++) {
        const int tail = node(network, links[i][0]);
        check(netrel_network_add_link(network, tail, node(network, links[i][1]), law, &error));
    }
    check(netrel_network_add_terminal(network, node(network, "A"), &error));
    check(netrel_network_add_terminal(network, node(network, "D"), &error));

    netrel_model *model = NULL;
    netrel_results *results = NULL;
    netrel_run_options options = NETREL_RUN_DEFAULTS;
    options.re = 0.01;
    check(netrel_model_new(network, &model, &error));
    check(netrel_results_new(&results, &error));
    check(netrel_run(model, "auto", &options, results, &error));

    const netrel_result *row = netrel_results_at(results, 0);
    printf("%.6e +- %.1e (%s: %s)\n", row->estimate, row->std_error,
           netrel_verdict_name(row->status), row->note);
    netrel_results_free(results);
    netrel_model_free(model);
    netrel_network_free(network);
    return EXIT_SUCCESS;
}
