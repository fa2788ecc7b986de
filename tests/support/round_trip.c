#include "support/round_trip.h"

#include "model/model.h"
#include <stdlib.h>
#include <string.h>

/* Inlined, GCC 12 takes the stream's buffer for a dangling pointer. */
__attribute__((noinline)) char *topo_text(const netrel_network *network) {
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    if (out) {
        netrel_network_write(network, out, NULL);
        fclose(out);
    }
    return text;
}

/* 0 for a network that makes no model. */
static uint64_t fingerprint(const netrel_network *network) {
    netrel_model *model = NULL;
    uint64_t hash = netrel_model_new(network, &model, NULL) == NETREL_OK ? model->fingerprint : 0;
    netrel_model_free(model);
    return hash;
}

static const char *compare_with_copy(const netrel_network *network) {
    char *text = topo_text(network);
    netrel_network *copy = NULL;
    char *again = NULL;
    const char *fault = NULL;
    if (!text || netrel_network_parse("copy", text, strlen(text), NULL, &copy, NULL) != NETREL_OK) {
        fault = "what was written cannot be read";
    } else if (again = topo_text(copy),
               !again || strcmp(strchr(text, '\n'), strchr(again, '\n')) != 0) {
        fault = "the copy is written differently"; /* but for its name, in the first line */
    } else if (fingerprint(network) != fingerprint(copy)) {
        fault = "the copy is another model";
    }
    free(text);
    free(again);
    netrel_network_free(copy);
    return fault;
}

const char *round_trip_fault(const char *name, const char *bytes, size_t length,
                             const netrel_load_options *options, bool *loaded) {
    netrel_network *network = NULL;
    netrel_error error = {0};
    netrel_status status = netrel_network_parse(name, bytes, length, options, &network, &error);
    *loaded = status == NETREL_OK;
    if (!*loaded) {
        bool clear = status == NETREL_BAD_INPUT && error.status == status && !network &&
                     (strncmp(error.message, name, strlen(name)) == 0 || error.message[0] == '-');
        return clear ? NULL : "a refusal that is not bad input, or names no place";
    }
    const char *fault = compare_with_copy(network);
    netrel_network_free(network);
    return fault;
}
