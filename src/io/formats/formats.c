#include "io/formats/formats.h"

#include "io/formats/topo.h"
#include "io/listing.h"
#include <string.h>

enum format {
    FORMAT_TOPO,
    FORMAT_GRAPHML,
    FORMAT_GML,
    FORMAT_JSON,
    FORMAT_DIMACS,
    FORMAT_EDGES,
    FORMAT_CSV,
    FORMAT_UNKNOWN
};

static const struct {
    const char *names[4]; /* for --input-format, and as extensions */
    netrel_status (*read)(struct import *import);
} formats[FORMAT_UNKNOWN] = {
    [FORMAT_TOPO] = {{"topo"}, NULL},
    [FORMAT_GRAPHML] = {{"graphml", "xml"}, graphml_read},
    [FORMAT_GML] = {{"gml"}, gml_read},
    [FORMAT_JSON] = {{"json"}, node_link_read},
    [FORMAT_DIMACS] = {{"dimacs", "max"}, dimacs_read},
    [FORMAT_EDGES] = {{"edges", "edgelist", "ncol"}, edge_list_read},
    [FORMAT_CSV] = {{"csv", "tsv", "tab"}, link_table_read},
};

static enum format format_named(const char *name) {
    for (enum format format = 0; format < FORMAT_UNKNOWN; format++) {
        for (const char *const *known = formats[format].names; *known; known++) {
            if (text_same_word(name, *known)) {
                return format;
            }
        }
    }
    return FORMAT_UNKNOWN;
}

/* One mistyped statement at the top should still be reported as that. */
static bool looks_like_topo(const struct text *text) {
    struct lines lines = {.next = text->bytes};
    int statements = 0;
    int seen = 0;
    for (; seen < 20 && lines_next(&lines); seen++) {
        statements += topo_is_statement(&lines);
    }
    return 2 * statements > seen;
}

/* A table without a header has a delimiter in its first line. Tabs count only where they part
 * names with spaces in them: otherwise they are white space like any other. */
static bool looks_delimited(const struct text *text) {
    struct lines lines = {.next = text->bytes};
    bool spaces = false;
    for (bool first = true; lines_next(&lines);) {
        if (*lines.start == '%') {
            continue;
        }
        size_t word = strcspn(lines.start, ",;|{\"#\n");
        if (first && lines.start[word] && strchr(",;|", lines.start[word])) {
            return true;
        }
        if (first && lines.start[word] == '"') {
            const char *closing = memchr(lines.start + word + 1, '"', lines.length - word - 1);
            if (closing && closing[1] && strchr(",;|", closing[1])) {
                return true;
            }
        }
        if (!memchr(lines.start, '\t', lines.length) || memchr(lines.start, '{', lines.length)) {
            return false;
        }
        for (size_t i = 1; i + 1 < lines.length && lines.start[i] != '#'; i++) {
            spaces |= lines.start[i] == ' ' && !text_space(lines.start + i - 1) &&
                      !text_space(lines.start + i + 1);
        }
        first = false;
    }
    return spaces;
}

/* Whether the text opens an XML tag or a JSON object, and not a name such as <none> or {a}. */
static enum format markup_format(const char *start) {
    const char *second = start + (*start != '\0');
    if (*start == '<' && (*second == '?' || *second == '!' || strncmp(second, "graph", 5) == 0)) {
        return FORMAT_GRAPHML;
    }
    second += strspn(second, " \t\n");
    bool object = *start == '{' && (!*second || *second == '"' || *second == '}');
    return object || (*start == '[' && *second == '{') ? FORMAT_JSON : FORMAT_UNKNOWN;
}

static enum format detect(const struct import *import) {
    const struct text *text = import->text;
    const char *dot = strrchr(text->file, '.');
    enum format by_name = dot ? format_named(dot + 1) : FORMAT_UNKNOWN;
    enum format markup = markup_format(text->bytes + strspn(text->bytes, " \t\n"));
    if (markup != FORMAT_UNKNOWN) {
        return markup;
    }
    struct lines first = {.next = text->bytes};
    const bool statement_first = lines_next(&first) && topo_is_statement(&first);
    /* A .topo file may have a node called graph, with a label that starts with a bracket. */
    if (!statement_first && gml_recognised(text)) {
        return FORMAT_GML;
    }
    if (dimacs_recognised(text)) {
        return FORMAT_DIMACS;
    }
    bool delimited = looks_delimited(text);
    bool opens_as_topo = !delimited && by_name != FORMAT_CSV && statement_first;
    /* Before headers are looked for, since "link source target" would pass for one. */
    if (looks_like_topo(text) && (by_name == FORMAT_TOPO || opens_as_topo)) {
        return FORMAT_TOPO;
    }
    if (link_table_recognised(import)) {
        return FORMAT_CSV;
    }
    if (edge_list_recognised(import)) {
        return FORMAT_EDGES;
    }
    if (!delimited && looks_like_topo(text)) {
        return FORMAT_TOPO;
    }
    if (by_name < FORMAT_EDGES) {
        return by_name;
    }
    return delimited ? FORMAT_CSV : FORMAT_EDGES;
}

/* Formats that would otherwise pass for a list of links, or fail without a useful message. */
static const char *foreign_format(const struct text *text) {
    static const char *const openings[][2] = {{"%%MatrixMarket", "Matrix Market"},
                                              {"*vertices", "Pajek"},
                                              {"*network", "Pajek"},
                                              {"digraph ", "Graphviz"},
                                              {"graph {", "Graphviz"},
                                              {"strict graph", "Graphviz"},
                                              {"strict digraph", "Graphviz"},
                                              {"?SNDlib", "SNDlib"},
                                              {"%PDF", "PDF"},
                                              {"<!DOCTYPE html", "HTML"},
                                              {"<html", "HTML"},
                                              {NULL, NULL}};
    const char *start = text->bytes + strspn(text->bytes, " \t\n");
    int i = 0;
    while (openings[i][0] && strncasecmp(start, openings[i][0], strlen(openings[i][0])) != 0) {
        i++;
    }
    return openings[i][1];
}

static const char *known_formats(struct listing *listing) {
    for (enum format format = 0; format < FORMAT_UNKNOWN; format++) {
        listing_add_plain(listing, formats[format].names[0]);
    }
    return listing_text(listing);
}

netrel_status formats_refuse_attributes(const char *source, const netrel_load_options *options,
                                        netrel_error *error) {
    if (options->capacity || options->failure || options->availability ||
        options->default_capacity || options->default_failure || options->default_availability) {
        return netrel_fail(error, NETREL_BAD_INPUT,
                           "%s: its links have laws, and no attributes for --capacity, --failure, "
                           "--availability or their defaults; use --law or --eps",
                           source);
    }
    return NETREL_OK;
}

static netrel_status read_as(struct import *import, enum format format) {
    const netrel_load_options *options = import->options;
    if (options->ends && format != FORMAT_CSV && format != FORMAT_EDGES) {
        return import_fail(import, 0, "--ends is for tables, and this file is %s",
                           formats[format].names[0]);
    }
    if (format == FORMAT_TOPO) {
        netrel_status status =
            formats_refuse_attributes(import->text->file, options, import->error);
        return status != NETREL_OK
                   ? status
                   : topo_read(import->scratch, import->text, import->network, import->error);
    }
    import->decimal_mark = '.';
    import->picked[QUANTITY_CAPACITY] = options->capacity;
    import->picked[QUANTITY_CHANCE] = options->failure ? options->failure : options->availability;
    netrel_status status = formats[format].read(import);
    return status == NETREL_OK ? import_finish(import) : status;
}

netrel_status formats_read(struct import *import) {
    const char *asked = import->options->input_format;
    enum format format = asked ? format_named(asked) : detect(import);
    const char *foreign = asked ? NULL : foreign_format(import->text);
    struct listing listing = {0};
    if (import->scratch->failed) {
        return error_no_memory(import->error);
    }
    if (format == FORMAT_UNKNOWN) {
        return netrel_fail(import->error, NETREL_BAD_INPUT,
                           "--input-format: unknown format '%.80s'; there are %s", asked,
                           known_formats(&listing));
    }
    if (foreign) {
        return import_fail(import, 0, "this is a %s file; the formats that can be read are %s",
                           foreign, known_formats(&listing));
    }
    if (import->text->guessed) {
        import_warn(import, 0,
                    "bytes that are not UTF-8 were read as Windows-1252; if names look wrong, give "
                    "--encoding");
    }
    if (!import->text->bytes[strspn(import->text->bytes, " \t\n")]) {
        return import_fail(import, 0, "the file is empty");
    }
    netrel_status status = read_as(import, format);
    if (status == NETREL_OK && import->network->node_count == 0) {
        return import_fail(import, 0, "the file holds no nodes or links");
    }
    return status;
}
