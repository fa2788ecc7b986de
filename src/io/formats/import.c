#include "io/formats/import.h"

#include "base/number.h"
#include "io/spelling.h"
#include <string.h>

enum {
    LONGEST_VALUE = 1000
};

netrel_status import_fail(const struct import *import, long line, const char *format, ...) {
    char message[sizeof import->error->message];
    va_list arguments;
    va_start(arguments, format);
    format_text_list(message, sizeof message, format, arguments);
    va_end(arguments);
    netrel_fail(import->error, NETREL_BAD_INPUT, "%s", message);
    return error_at(import->error, NETREL_BAD_INPUT, import->text->file, line);
}

void import_warn(const struct import *import, long line, const char *format, ...) {
    struct load_warnings *warnings = import->warnings;
    if (warnings->count == LOAD_MAX_WARNINGS) {
        return;
    }
    netrel_error note;
    va_list arguments;
    va_start(arguments, format);
    format_text_list(note.message, sizeof note.message, format, arguments);
    va_end(arguments);
    error_at(&note, NETREL_BAD_INPUT, import->text->file, line);
    format_text(warnings->text[warnings->count++], sizeof warnings->text[0], "%s", note.message);
}

netrel_status import_too_deep(const struct import *import, long line) {
    return import_fail(import, line, "the nesting is deeper than the limit of %d",
                       IMPORT_MAX_DEPTH);
}

void import_warn_of_open_end(const struct import *import, long line) {
    const struct text *text = import->text;
    if (text->length > 0 && !strchr(" \t\n\"}", text->bytes[text->length - 1])) {
        import_warn(import, line,
                    "the last line has no line end; check that the file is not cut short");
    }
}

netrel_status import_begin_node(struct import *import, long line) {
    if (import->node_count == NETREL_MAX_NODES) {
        return import_fail(import, line, "too many nodes: the limit is %d", NETREL_MAX_NODES);
    }
    import->nodes = arena_grow(import->scratch, import->nodes, &import->node_room,
                               (size_t)import->node_count + 1, sizeof *import->nodes);
    if (!import->nodes) {
        return error_no_memory(import->error);
    }
    import->nodes[import->node_count++].line = (int)line;
    return NETREL_OK;
}

netrel_status import_begin_link(struct import *import, long line) {
    if (import->link_count == NETREL_MAX_LINKS) {
        return import_fail(import, line, "too many links: the limit is %d", NETREL_MAX_LINKS);
    }
    import->links = arena_grow(import->scratch, import->links, &import->link_room,
                               (size_t)import->link_count + 1, sizeof *import->links);
    if (!import->links) {
        return error_no_memory(import->error);
    }
    import->links[import->link_count++].line = (int)line;
    return NETREL_OK;
}

netrel_status import_set(struct import *import, const char **member, const char *value,
                         const char *what, long line) {
    if (*member) {
        return import_fail(import, line, "the %s is given twice, as '%.80s' and '%.80s'", what,
                           *member, value);
    }
    *member = arena_string(import->scratch, value);
    return arena_status(import->scratch, import->error);
}

netrel_status import_add_link(struct import *import, const char *tail, const char *head,
                              long line) {
    netrel_status status = import_begin_link(import, line);
    if (status != NETREL_OK) {
        return status;
    }
    import_link(import)->ends[0] = tail ? arena_string(import->scratch, tail) : NULL;
    import_link(import)->ends[1] = head ? arena_string(import->scratch, head) : NULL;
    return arena_status(import->scratch, import->error);
}

/* A % after the picked name says that the values are percentages. */
static enum fit fit_name(netrel_arena *scratch, const char *name, const char *picked) {
    if (!picked) {
        return FIT_NONE;
    }
    if (text_same_name(name, picked)) {
        return strcmp(name, picked) == 0 ? FIT_EXACT : FIT_LOOSE;
    }
    size_t length = strlen(picked);
    const char *bare =
        length > 1 && picked[length - 1] == '%' ? arena_text(scratch, picked, length - 1) : NULL;
    return bare && text_same_name(name, bare) ? FIT_LOOSE : FIT_NONE;
}

/* NULL without memory. */
static const struct import_attribute *find_attribute(struct import *import, const char *name) {
    int known = name_index_find(&import->attribute_index, name);
    if (known >= 0) {
        return &import->attributes[known];
    }
    struct import_attribute fresh = {.name = arena_string(import->scratch, name)};
    for (int i = 0; i < QUANTITY_COUNT; i++) {
        fresh.fits[i] = fit_name(import->scratch, name, import->picked[i]);
    }
    import->attributes = arena_grow(import->scratch, import->attributes, &import->attribute_room,
                                    (size_t)import->attribute_count + 1, sizeof fresh);
    if (import->scratch->failed || !name_index_add(&import->attribute_index, import->scratch,
                                                   fresh.name, import->attribute_count)) {
        return NULL;
    }
    import->attributes[import->attribute_count] = fresh;
    return &import->attributes[import->attribute_count++];
}

static bool is_absent(const char *value) {
    static const char *const marks[] = {"", "nan", "na", "n/a", "#n/a", "null", "none", NULL};
    const char *const *mark = marks;
    while (*mark && !text_same_word(value, *mark)) {
        mark++;
    }
    return *mark != NULL;
}

netrel_status import_attribute(struct import *import, struct import_link *link, const char *name,
                               const char *value, long line) {
    /* One long column name, or default, must not cost its length again for every link. */
    struct import_path bounded;
    bounded.length = 0;
    import_path_enter(&bounded, name);
    const struct import_attribute *attribute = find_attribute(import, bounded.text);
    if (!attribute) {
        return error_no_memory(import->error);
    }
    for (int i = 0; link && i < QUANTITY_COUNT; i++) {
        if (attribute->fits[i] == FIT_NONE || attribute->fits[i] < link->fits[i]) {
            continue;
        }
        char *copy = arena_string(import->scratch, value);
        if (!copy) {
            return error_no_memory(import->error);
        }
        copy = text_trim(copy);
        if (strlen(copy) > LONGEST_VALUE) {
            return import_fail(import, line, "the value of '%.80s' is too long for a number", name);
        }
        const char *rival = attribute->fits[i] == link->fits[i] ? link->values[i] : NULL;
        if (rival && !is_absent(copy) && strcmp(rival, copy) != 0) {
            return import_fail(import, line,
                               "'%.80s' is ambiguous: it is both '%.80s' and '%.80s' here",
                               import->picked[i], rival, copy);
        }
        link->values[i] = is_absent(copy) ? rival : copy;
        link->fits[i] = (unsigned char)attribute->fits[i];
    }
    return NETREL_OK;
}

void import_path_enter(struct import_path *path, const char *name) {
    if (path->length > 0 && path->length + 1 < sizeof path->text) {
        path->text[path->length++] = '.';
    }
    size_t length = strnlen(name, sizeof path->text - 1 - path->length);
    memcpy(path->text + path->length, name, length);
    path->length += length;
    path->text[path->length] = '\0';
}

static netrel_status check_links(struct import *import) {
    const struct import_link *first = import->links;
    for (int i = 0; i < import->link_count; i++) {
        struct import_link *link = &import->links[i];
        for (int end = 0; end < 2; end++) {
            if (!link->ends[end] || !*link->ends[end]) {
                return import_fail(import, link->line, "the link has no %s",
                                   end ? "target" : "source");
            }
        }
        if (link->direction == DIRECTION_UNSTATED) {
            link->direction = import->directed ? DIRECTION_ONE_WAY : DIRECTION_TWO_WAY;
        }
        if (link->direction != first->direction && !import->options->direction) {
            return import_fail(import, link->line,
                               "this link is %s, unlike that of line %d; a network is one or the "
                               "other, so choose with --direction",
                               link->direction == DIRECTION_ONE_WAY ? "directed" : "undirected",
                               first->line);
        }
    }
    netrel_network_set_directed(import->network, import->link_count > 0
                                                     ? first->direction == DIRECTION_ONE_WAY
                                                     : import->directed);
    return NETREL_OK;
}

/* A group that a link ends at is a node like any other. */
static netrel_status keep_linked_groups(struct import *import) {
    struct name_index groups = {0};
    for (int i = 0; i < import->node_count; i++) {
        const struct import_node *node = &import->nodes[i];
        if (node->is_group && node->id && name_index_find(&groups, node->id) < 0 &&
            !name_index_add(&groups, import->scratch, node->id, i)) {
            return error_no_memory(import->error);
        }
    }
    for (int i = 0; groups.count > 0 && i < 2 * import->link_count; i++) {
        int group = name_index_find(&groups, import->links[i / 2].ends[i % 2]);
        if (group >= 0) {
            import->nodes[group].is_group = false;
        }
    }
    return NETREL_OK;
}

static netrel_status add_node(struct import *import, const struct import_node *node) {
    netrel_network *network = import->network;
    if (!node->id || !*node->id) {
        return import_fail(import, node->line, "the node has no id");
    }
    int number = 0;
    int count = network->node_count;
    netrel_status status = netrel_network_add_node(network, node->id, &number, import->error);
    if (status != NETREL_OK) {
        return status;
    }
    if (number < count) {
        return import_fail(import, node->line, "the node '%.80s' is declared twice", node->id);
    }
    char *label = node->label ? arena_string(&network->arena, node->label) : NULL;
    label = label ? text_trim(label) : NULL;
    if (label && *label && strcmp(label, node->id) != 0) {
        network->nodes[number].label = label;
    }
    return arena_status(&network->arena, import->error);
}

static netrel_status find_end(struct import *import, const char *name, long line, int *node) {
    netrel_network *network = import->network;
    if (!import->declares_nodes) {
        return error_at(import->error, netrel_network_add_node(network, name, node, import->error),
                        import->text->file, line);
    }
    uint64_t position = 0;
    if (import->ends_by_position) {
        bool known =
            number_parse_count(name, &position) && position < (uint64_t)network->node_count;
        *node = known ? (int)position : -1;
    } else {
        *node = name_index_find(&network->node_index, name);
    }
    if (*node >= 0) {
        return NETREL_OK;
    }
    struct suggestion nearest = {.wanted = name};
    for (int i = 0; i < network->node_count; i++) {
        suggestion_offer(&nearest, network->nodes[i].name);
    }
    return import_fail(import, line, "the link ends at '%.80s', which is not a declared node%s",
                       name, suggestion_format(&nearest).text);
}

static netrel_status add_link(struct import *import, const struct import_link *link) {
    int ends[2] = {0, 0};
    for (int end = 0; end < 2; end++) {
        netrel_status status = find_end(import, link->ends[end], link->line, &ends[end]);
        if (status != NETREL_OK) {
            return status;
        }
    }
    return netrel_network_add_link(import->network, ends[0], ends[1], link->law, import->error);
}

static long first_line_with(const struct import *import, int node) {
    const struct network_link *links = import->network->links;
    int i = 0;
    while (links[i].tail != node && links[i].head != node) {
        i++;
    }
    return import->links[i].line;
}

/* Where links bring their own nodes, a slip in a name makes a new node and no error. */
static netrel_status warn_of_look_alikes(struct import *import) {
    const netrel_network *network = import->network;
    struct name_index folded = {0};
    for (int i = 0; i < network->node_count; i++) {
        char *key = arena_string(import->scratch, network->nodes[i].name);
        if (!key) {
            return error_no_memory(import->error);
        }
        spelling_fold(key);
        double number = 0;
        if (strstr(key, "e+") &&
            number_parse(key, &number)) { /* a column formatted as scientific */
            key = arena_string(import->scratch, number_format(number).text);
        }
        if (!key) {
            return error_no_memory(import->error);
        }
        int twin = name_index_find(&folded, key);
        if (twin >= 0) {
            import_warn(import, first_line_with(import, i),
                        "'%.80s' is read as another node than the '%.80s' of line %ld",
                        network->nodes[i].name, network->nodes[twin].name,
                        first_line_with(import, twin));
            break;
        }
        if (!name_index_add(&folded, import->scratch, key, i)) {
            return error_no_memory(import->error);
        }
    }
    return NETREL_OK;
}

netrel_status import_finish(struct import *import) {
    netrel_status status = check_links(import);
    if (status == NETREL_OK) {
        status = keep_linked_groups(import);
    }
    for (int i = 0; i < import->node_count && status == NETREL_OK; i++) {
        status = import->nodes[i].is_group ? NETREL_OK : add_node(import, &import->nodes[i]);
    }
    if (status == NETREL_OK) {
        status = import_laws(import);
    }
    for (int i = 0; i < import->link_count && status == NETREL_OK; i++) {
        status = add_link(import, &import->links[i]);
    }
    for (int i = 0; i < 2 && import->terminals[i] && status == NETREL_OK; i++) {
        int node = name_index_find(&import->network->node_index, import->terminals[i]);
        status = netrel_network_add_terminal(import->network, node, import->error);
    }
    return status == NETREL_OK && !import->declares_nodes ? warn_of_look_alikes(import) : status;
}
