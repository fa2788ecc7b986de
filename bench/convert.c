#include "command.h"

#include <netrel/load.h>

static netrel_status convert_main(const struct arguments *arguments, netrel_error *error) {
    struct output output;
    netrel_network *network = NULL;
    netrel_status status = output_check(arguments, &output, error);
    if (status == NETREL_OK) {
        status = arguments_model(arguments, &network, NULL, error);
    }
    if (status == NETREL_OK) {
        status = output_begin(&output, error);
    }
    if (status == NETREL_OK) {
        status = output_finish(&output, netrel_network_write(network, output.stream, error), error);
    }
    netrel_network_free(network);
    return status;
}

static const struct flag flags[] = {
    {"output", "FILE", "write to this file instead of standard output"},
    {"force", NULL, "replace the file if it exists"},
    {NULL, NULL, NULL},
};

const struct command command_convert = {
    .name = "convert",
    .summary = "print a network as .topo, with the options applied",
    .usage = "NETWORK [options]",
    .about =
        "The .topo file gives the same results as the network does with these options, and can\n"
        "be edited to add shocks, more levels, or several sources and sinks.",
    .example = "netrel convert links.csv --availability uptime --terminals Oslo,Rome > links.topo\n"
               "netrel convert lattice:4x4 --law '0:eps 4:10*eps 8:rest' --demand 10",
    .least_operands = 1,
    .most_operands = 1,
    .groups = FLAGS_NETWORK | FLAGS_PARAMETERS,
    .flags = flags,
    .main = convert_main,
};
