#include "model/generators.h"
#include "base/number.h"
#include "base/stream.h"
#include "model/network.h"
#include <string.h>

enum {
    MOST_ARGUMENTS = 3,
    LONGEST_ARGUMENTS = 127
};

/* What a generator's arguments ask for. */
struct request {
    uint64_t first;
    uint64_t second;
    double probability;
    double nodes;
    double links; /* expected */
};

struct generator {
    const char *prefix;
    const char *form;
    const char *separators;
    int argument_count;
    bool (*read)(char *const *arguments, struct request *request);
    /* The nodes and law 0 are there already. */
    netrel_status (*link)(const struct request *request, netrel_network *network,
                          netrel_error *error);
};

static bool read_lattice(char *const *arguments, struct request *request) {
    if (!number_parse_count(arguments[0], &request->first) ||
        !number_parse_count(arguments[1], &request->second)) {
        return false;
    }
    request->nodes = (double)request->first * (double)request->second;
    request->links = 2 * request->nodes - (double)request->first - (double)request->second;
    return true;
}

static netrel_status link_lattice(const struct request *request, netrel_network *network,
                                  netrel_error *error) {
    const int columns = (int)request->second;
    netrel_status status = NETREL_OK;
    for (int node = 0; node < network->node_count && !status; node++) {
        if ((node + 1) % columns != 0) {
            status = netrel_network_add_link(network, node, node + 1, 0, error);
        }
        if (!status && node + columns < network->node_count) {
            status = netrel_network_add_link(network, node, node + columns, 0, error);
        }
    }
    return status;
}

static bool read_pairs(const char *nodes, double probability, struct request *request) {
    if (!number_parse_count(nodes, &request->first)) {
        return false;
    }
    request->probability = probability;
    request->nodes = (double)request->first;
    request->links = probability * request->nodes * (request->nodes - 1) / 2;
    return probability >= 0 && probability <= 1;
}

static bool read_complete(char *const *arguments, struct request *request) {
    return read_pairs(arguments[0], 1, request);
}

static bool read_erdos_renyi(char *const *arguments, struct request *request) {
    double probability = 0;
    return number_parse(arguments[1], &probability) &&
           number_parse_count(arguments[2], &request->second) &&
           read_pairs(arguments[0], probability, request);
}

/* Skips from one chosen pair to the next, so the time is linear in the links. */
static netrel_status link_pairs(const struct request *request, netrel_network *network,
                                netrel_error *error) {
    netrel_stream stream;
    stream_start(&stream, kernel_best(), request->second, STREAM_GENERATOR, 0);
    const double rate = -log1p(-request->probability);
    netrel_status status = NETREL_OK;
    for (int tail = 0; tail < network->node_count && rate > 0; tail++) {
        for (int head = tail + 1; !status; head++) {
            const double skipped = stream_exponential(&stream) / rate;
            if (skipped >= network->node_count - head) {
                break;
            }
            head += (int)skipped;
            status = netrel_network_add_link(network, tail, head, 0, error);
        }
    }
    return status;
}

static const struct generator generators[] = {
    {"lattice:", "lattice:ROWSxCOLUMNS, as in lattice:4x4", "xX", 2, read_lattice, link_lattice},
    {"complete:", "complete:NODES, as in complete:10", "", 1, read_complete, link_pairs},
    {"erdos-renyi:", "erdos-renyi:NODES,P,SEED with P from 0 to 1, as in erdos-renyi:35,0.2,1", ",",
     3, read_erdos_renyi, link_pairs}};

static const struct generator *find_generator(const char *text) {
    for (size_t i = 0; i < sizeof generators / sizeof *generators; i++) {
        if (strncmp(text, generators[i].prefix, strlen(generators[i].prefix)) == 0) {
            return &generators[i];
        }
    }
    return NULL;
}

bool generator_named(const char *text) {
    return find_generator(text) != NULL;
}

static bool read_request(const struct generator *generator, const char *text,
                         struct request *request) {
    char copy[LONGEST_ARGUMENTS + 1];
    if (format_text(copy, sizeof copy, "%s", text) > LONGEST_ARGUMENTS) {
        return false;
    }
    char *arguments[MOST_ARGUMENTS] = {NULL};
    char *rest = copy;
    for (int i = 0; i < generator->argument_count; i++) {
        arguments[i] = strsep(&rest, generator->separators);
        if (!arguments[i]) {
            return false;
        }
    }
    return !rest && generator->read(arguments, request) && request->nodes >= 1;
}

static netrel_status fill(const struct generator *generator, const struct request *request,
                          netrel_network *network, netrel_error *error) {
    int number = 0;
    netrel_status status = netrel_network_set_param(network, "eps", NETWORK_DEFAULT_EPS, error);
    if (!status) {
        status = netrel_network_add_law(network, "binary", NETWORK_DEFAULT_LAW, &number, error);
    }
    for (int node = 1; node <= (int)request->nodes && !status; node++) {
        char name[16];
        format_text(name, sizeof name, "%d", node);
        status = netrel_network_add_node(network, name, &number, error);
    }
    if (!status) {
        status = netrel_network_add_terminal(network, 0, error);
    }
    if (!status) {
        status = netrel_network_add_terminal(network, network->node_count - 1, error);
    }
    return status ? status : generator->link(request, network, error);
}

netrel_status generator_build(const char *text, netrel_network **network, netrel_error *error) {
    const struct generator *generator = find_generator(text);
    struct request request = {0};
    *network = NULL;
    if (!generator) {
        return netrel_fail(error, NETREL_BAD_INPUT, "'%s' names no generator", text);
    }
    if (!read_request(generator, text + strlen(generator->prefix), &request)) {
        return netrel_fail(error, NETREL_BAD_INPUT, "%s: expected %s", text, generator->form);
    }
    if (request.nodes > NETREL_MAX_NODES || request.links > NETREL_MAX_LINKS) {
        return netrel_fail(error, NETREL_BAD_INPUT,
                           "%s: %.0f nodes and %.0f links are too many: the limits are %d and %d",
                           text, request.nodes, request.links, NETREL_MAX_NODES, NETREL_MAX_LINKS);
    }
    netrel_status status = netrel_network_new(text, network, error);
    if (!status) {
        status = error_at(error, fill(generator, &request, *network, error), text, 0);
    }
    if (status) {
        netrel_network_free(*network);
        *network = NULL;
    }
    return status;
}
