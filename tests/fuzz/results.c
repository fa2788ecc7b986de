/* Fuzzes the results reader: what it accepts can be written in each format, and its CSV read. */
#include "target.h"

#include <netrel/results.h>
#include <stdbool.h>
#include <stdlib.h>

static void check_written(const netrel_results *results, netrel_format format) {
    char *text = NULL;
    size_t length = 0;
    netrel_results *copy = NULL;
    netrel_error error = {.message = "the copy has other rows"};
    FILE *out = open_memstream(&text, &length);
    bool sound = out && netrel_results_write(results, format, out, &error) == NETREL_OK;
    if (out) {
        fclose(out);
    }
    if (sound && format == NETREL_FORMAT_CSV) {
        sound = netrel_results_new(&copy, &error) == NETREL_OK &&
                netrel_results_parse("copy", text, length, copy, &error) == NETREL_OK &&
                netrel_results_count(copy) == netrel_results_count(results);
    }
    if (!sound) {
        fprintf(stderr, "%s\n", error.message);
        abort();
    }
    netrel_results_free(copy);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    netrel_results *results = NULL;
    if (netrel_results_new(&results, NULL) == NETREL_OK &&
        netrel_results_parse("input", (const char *)data, size, results, NULL) == NETREL_OK) {
        check_written(results, NETREL_FORMAT_TABLE);
        check_written(results, NETREL_FORMAT_CSV);
        check_written(results, NETREL_FORMAT_JSON);
    }
    netrel_results_free(results);
    return 0;
}
