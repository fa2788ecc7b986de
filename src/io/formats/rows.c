#include "io/formats/rows.h"

#include "base/number.h"
#include "io/listing.h"
#include "io/spelling.h"
#include <string.h>

enum {
    MOST_COLUMNS = 10000
};

static const struct sheet_signature usual_names[] = {{"source", "target"},
                                                     {"from", "to"},
                                                     {"u", "v"},
                                                     {"source", "destination"},
                                                     {"source", "dest"},
                                                     {"src", "dst"},
                                                     {"src", "dest"},
                                                     {"src", "tgt"},
                                                     {"origin", "destination"},
                                                     {"tail", "head"},
                                                     {"node 1", "node 2"},
                                                     {"node a", "node b"},
                                                     {"from node", "to node"},
                                                     {"source id", "target id"},
                                                     {"from id", "to id"},
                                                     {"source node", "target node"},
                                                     {"from bus", "to bus"},
                                                     {"a end", "z end"},
                                                     {"a end", "b end"},
                                                     {NULL, NULL}};

netrel_status rows_start(struct rows *rows, struct import *import) {
    *rows = (struct rows){
        .import = import, .signatures = usual_names, .ends = {0, 1}, .direction_column = -1};
    if (!import->options->ends) {
        return NETREL_OK;
    }
    char *first = arena_string(import->scratch, import->options->ends);
    if (!first) {
        return error_no_memory(import->error);
    }
    char *second = strchrnul(first, ',');
    if (*second) {
        *second++ = '\0';
    }
    rows->asked[0] = (struct sheet_signature){text_trim(first), text_trim(second)};
    rows->signatures = rows->asked;
    if (!*rows->asked[0].first || !*rows->asked[0].second ||
        text_same_name(rows->asked[0].first, rows->asked[0].second)) {
        return netrel_fail(import->error, NETREL_BAD_INPUT,
                           "--ends: expected two columns, as FROM,TO, not '%.80s'",
                           import->options->ends);
    }
    uint64_t tail = 0;
    uint64_t head = 0;
    if (number_parse_count(rows->asked[0].first, &tail) &&
        number_parse_count(rows->asked[0].second, &head) && tail - 1 < MOST_COLUMNS &&
        head - 1 < MOST_COLUMNS) {
        rows->by_number = true;
        rows->ends[0] = (int)tail - 1;
        rows->ends[1] = (int)head - 1;
        rows->signatures = &rows->asked[1];
    }
    return NETREL_OK;
}

/* `names` is NULL for columns that go by their numbers. */
static netrel_status name_columns(struct rows *rows, char *const *names, int count, long line) {
    struct import *import = rows->import;
    if (count > MOST_COLUMNS) {
        return import_fail(import, line, "too many columns: the limit is %d", MOST_COLUMNS);
    }
    /* networkx calls the third column of an edge list its weight. */
    bool wants_weight = false;
    for (int i = 0; i < QUANTITY_COUNT; i++) {
        wants_weight |= import->picked[i] && text_same_word(import->picked[i], "weight");
    }
    import->numbered_columns = !names && count > 2;
    rows->count = count;
    rows->names = ARENA_NEW(import->scratch, char *, (size_t)count);
    rows->last_used = rows->ends[0] > rows->ends[1] ? rows->ends[0] : rows->ends[1];
    for (int i = 0; rows->names && i < count; i++) {
        struct number_text number =
            i == 2 && wants_weight ? (struct number_text){"weight"} : number_format(i + 1);
        rows->names[i] = arena_string(import->scratch, names ? names[i] : number.text);
        if (!rows->names[i] || i == rows->ends[0] || i == rows->ends[1] || !*rows->names[i]) {
            continue;
        }
        struct import_link probe = {.line = 0};
        netrel_status status = import_attribute(import, &probe, rows->names[i], "", line);
        if (status != NETREL_OK) {
            return status;
        }
        if ((probe.fits[QUANTITY_CAPACITY] || probe.fits[QUANTITY_CHANCE]) && i > rows->last_used) {
            rows->last_used = i;
        }
    }
    return arena_status(import->scratch, import->error);
}

netrel_status rows_set_header(struct rows *rows, char *const *names, int count, long line) {
    const struct sheet_signature *signature = sheet_match(names, count, rows->signatures);
    const struct sheet_signature *rival = sheet_match(names, count, signature + 1);
    if (rival) {
        return import_fail(
            rows->import, line,
            "the links' ends may be %s and %s, or %s and %s; choose with --ends FROM,TO",
            signature->first, signature->second, rival->first, rival->second);
    }
    for (int end = 0; end < 2; end++) {
        const char *name = end ? signature->second : signature->first;
        rows->ends[end] = sheet_find(names, count, name);
        if (rows->ends[end] == SHEET_TWICE) {
            return import_fail(rows->import, line, "two columns are called '%.80s'", name);
        }
    }
    rows->header_line = line;
    rows->direction_column = sheet_find(names, count, "type"); /* as Gephi writes it */
    return name_columns(rows, names, count, line);
}

static netrel_status lacks_asked_header(const struct rows *rows, char *const *cells, int count,
                                        long line) {
    struct listing found = {0};
    for (int i = 0; i < count; i++) {
        listing_add(&found, cells[i]);
    }
    return import_fail(
        rows->import, line,
        "--ends: no header has the columns '%.80s' and '%.80s'; the first row has %s",
        rows->asked[0].first, rows->asked[0].second, listing_text(&found));
}

static netrel_status check_width(struct rows *rows, int count, long line) {
    struct import *import = rows->import;
    if (rows->header_line) {
        /* An attribute's absence is reported later, with the other links that lack it. */
        if (count > rows->ends[0] && count > rows->ends[1]) {
            return NETREL_OK;
        }
        return import_fail(import, line, "the row has %d cells and the header %d; is it cut short?",
                           count, rows->count);
    }
    if (count <= rows->ends[0] || count <= rows->ends[1]) {
        return import_fail(import, line, "expected the two ends of a link%s",
                           import->link_count
                               ? "; is the line cut short?"
                               : ", or a header such as source,target; start a title with #, or "
                                 "name the format with --input-format");
    }
    if (!rows->names) {
        return name_columns(rows, NULL, count, line);
    }
    if (count != rows->count) {
        return import_fail(
            import, line,
            "%d columns here and %d in line %d; is a line cut short, a title without "
            "a # before it, or a name with spaces and no quotes?",
            count, rows->count, import->links[0].line);
    }
    return NETREL_OK;
}

/* numpy and many scripts put the header in a comment, just above the first row. */
static netrel_status try_commented_header(struct rows *rows, int count, long first_line) {
    struct import *import = rows->import;
    const char *at = import->text->bytes;
    for (long line = 2; line < first_line; line++) {
        at = strchr(at, '\n') + 1;
    }
    if (first_line < 2 || (*at != '#' && *at != '%') || count > MOST_COLUMNS) {
        return NETREL_OK;
    }
    char *rest = arena_text(import->scratch, at + 1, strcspn(at + 1, "\n"));
    char **names = ARENA_NEW(import->scratch, char *, (size_t)count + 1);
    if (!rest || !names) {
        return error_no_memory(import->error);
    }
    const char *separators = strpbrk(rest, ",;|\t") ? ",;|\t" : " ";
    int found = 0;
    while (rest && found <= count) {
        names[found] = text_trim(strsep(&rest, separators));
        found += names[found][0] != '\0';
    }
    if (found != count || !sheet_match(names, count, rows->signatures)) {
        return NETREL_OK;
    }
    return rows_set_header(rows, names, count, first_line - 1);
}

/* Whether the first row has a word where the second has a number, as a header would. */
static void compare_first_rows(struct rows *rows, char *const *cells, int count) {
    for (int i = 0; i < count && i < 64; i++) {
        bool numeric = text_is_digit(cells[i][0]);
        if (rows->import->link_count == 0) {
            rows->first_words |= (uint64_t)(!numeric && cells[i][0]) << i;
        } else {
            rows->words_over_numbers |= numeric && (rows->first_words >> i & 1);
        }
    }
}

netrel_status rows_add(struct rows *rows, char *const *cells, int count, long line) {
    struct import *import = rows->import;
    netrel_status status = rows->names ? NETREL_OK : try_commented_header(rows, count, line);
    if (status != NETREL_OK) {
        return status;
    }
    if (!rows->header_line && import->options->ends && !rows->by_number) {
        return lacks_asked_header(rows, cells, count, line);
    }
    if (import->link_count < 2) {
        compare_first_rows(rows, cells, count);
    }
    rows->diagonal_zeros +=
        import->link_count < count && strcmp(cells[import->link_count], "0") == 0;
    status = check_width(rows, count, line);
    if (status == NETREL_OK) {
        spelling_normalize(cells[rows->ends[0]]);
        spelling_normalize(cells[rows->ends[1]]);
        status = import_add_link(import, cells[rows->ends[0]], cells[rows->ends[1]], line);
    }
    for (int i = 0; rows->names && i < count && i < rows->count && status == NETREL_OK; i++) {
        if (i == rows->direction_column && text_same_word(cells[i], "directed")) {
            import_link(import)->direction = DIRECTION_ONE_WAY;
        }
        if (i <= rows->last_used && i != rows->ends[0] && i != rows->ends[1] && *rows->names[i]) {
            status = import_attribute(import, import_link(import), rows->names[i], cells[i], line);
        }
    }
    return status;
}

static bool is_end_of_a_link(const struct import *import, int first_link, const char *name) {
    for (int i = first_link; i < import->link_count; i++) {
        if (strcmp(import->links[i].ends[0], name) == 0 ||
            strcmp(import->links[i].ends[1], name) == 0) {
            return true;
        }
    }
    return false;
}

/* In "s,u  u,v  v,t" the second row is a link, though it could be a header. */
static netrel_status check_header(const struct rows *rows) {
    const struct import *import = rows->import;
    const char *first = rows->names[rows->ends[0]];
    const char *second = rows->names[rows->ends[1]];
    bool letters = strlen(first) == 1;
    bool recurs = is_end_of_a_link(import, 0, first) || is_end_of_a_link(import, 0, second);
    if (letters + recurs + rows->wide_title < 2) {
        return NETREL_OK;
    }
    return import_fail(import, rows->header_line,
                       "'%s' and '%s' may be a header or a link; for a header give --ends '%s,%s', "
                       "for a link --ends 1,2",
                       first, second, first, second);
}

/* Whether the first line is the count of the nodes and of the links that follow. */
static bool counts_the_rest(const struct import *import, uint64_t nodes, uint64_t links) {
    bool fits = links == (uint64_t)import->link_count - 1;
    uint64_t highest = 0;
    for (int i = 2; fits && i < 2 * import->link_count; i++) {
        uint64_t node = 0;
        fits = number_parse_count(import->links[i / 2].ends[i % 2], &node);
        highest = node > highest ? node : highest;
    }
    return fits && (highest == nodes || highest + 1 == nodes);
}

static bool is_usual_name(const char *name) {
    const struct sheet_signature *usual = usual_names;
    while (usual->first && !text_same_name(name, usual->first) &&
           !text_same_name(name, usual->second)) {
        usual++;
    }
    return usual->first != NULL;
}

static netrel_status check_first_link(const struct rows *rows) {
    const struct import *import = rows->import;
    const struct import_link *link = import->links;
    uint64_t numbers[2] = {0, 0};
    const char *doubt = NULL;
    if (number_parse_count(link->ends[0], &numbers[0]) &&
        number_parse_count(link->ends[1], &numbers[1])) {
        doubt = counts_the_rest(import, numbers[0], numbers[1])
                    ? "the counts of nodes and links. For counts, start the line with #"
                    : NULL;
    } else if (!is_end_of_a_link(import, 1, link->ends[0]) &&
               !is_end_of_a_link(import, 1, link->ends[1])) {
        bool like_header =
            rows->words_over_numbers ||
            (import->link_count > 2 &&
             (rows->delimited || is_usual_name(link->ends[0]) || is_usual_name(link->ends[1])));
        if (!like_header) {
            import_warn(import, link->line,
                        "read as a link from '%.80s' to '%.80s', which no other link touches; if "
                        "the line is a header, name the columns of the ends with --ends FROM,TO",
                        link->ends[0], link->ends[1]);
            return NETREL_OK;
        }
        doubt = "a header that does not name source and target, from and to, or u and v. For a "
                "header, name the columns of the ends with --ends FROM,TO";
    }
    return doubt ? import_fail(
                       import, link->line,
                       "'%.80s' and '%.80s' may be a link, or %s; for a link, give --ends 1,2",
                       link->ends[0], link->ends[1], doubt)
                 : NETREL_OK;
}

static bool is_formula_error(const char *text) {
    static const char *const errors[] = {"#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", NULL};
    const char *const *error = errors;
    while (*text == '#' && *error && strncmp(text, *error, strlen(*error)) != 0) {
        error++;
    }
    return *text == '#' && *error;
}

/* A failed formula in place of a name would pass for a node, or without a header for a comment. */
static long line_with_formula_error(const struct rows *rows) {
    const struct import *import = rows->import;
    for (int i = 0; i < 2 * import->link_count; i++) {
        if (is_formula_error(import->links[i / 2].ends[i % 2])) {
            return import->links[i / 2].line;
        }
    }
    long line = 1;
    for (const char *at = import->text->bytes; *at; line++) {
        if (line > rows->header_line && (!rows->header_line || !rows->delimited) &&
            is_formula_error(at)) {
            return line;
        }
        at = strchrnul(at, '\n');
        at += *at == '\n';
    }
    return 0;
}

netrel_status rows_finish(const struct rows *rows) {
    const struct import *import = rows->import;
    long faulty = line_with_formula_error(rows);
    if (faulty) {
        return import_fail(import, faulty, "a spreadsheet's error value stands in place of a node");
    }
    if (import->options->ends || import->link_count == 0) {
        return NETREL_OK;
    }
    if (rows->header_line) {
        return check_header(rows);
    }
    const struct import_link *first = import->links;
    if (rows->count > 2 && import->link_count == rows->count &&
        rows->diagonal_zeros == rows->count) {
        return import_fail(import, first->line,
                           "this looks like an adjacency matrix, which is not read; if each line "
                           "is a link, give --ends 1,2");
    }
    if (*first->ends[0] == '(' && !strchr(first->ends[0], ')')) {
        return import_fail(
            import, first->line,
            "'%.80s' is only part of a name; names with spaces or commas go in double quotes",
            first->ends[0]);
    }
    return import->link_count > 1 ? check_first_link(rows) : NETREL_OK;
}
