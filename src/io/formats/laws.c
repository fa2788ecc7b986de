/* From links' attributes to their laws: 0 with the failure probability, else the capacity. */
#include "io/formats/import.h"

#include "base/number.h"
#include "io/listing.h"
#include "io/numeral.h"
#include <string.h>

enum meaning {
    MEANS_CAPACITY,
    MEANS_FAILURE,
    MEANS_AVAILABILITY
};

static const char *const flag_names[] = {"capacity", "failure", "availability"};

/* How to read one quantity of every link. */
struct column {
    enum quantity quantity;
    enum meaning meaning;
    const char *picked;
    bool percent;
    char forced_mark;
    unsigned marks;              /* what its unambiguous values show */
    struct number_text fallback; /* for links without a value; empty if they must have one */
    long unit_line, bare_line;   /* of a capacity with a unit, and of one without */
};

static bool is_percent_name(const char *name) {
    return strchr(name, '%') || strcasestr(name, "percent") || strcasestr(name, "pct");
}

/* Folds a unit such as Gbit/s or Mbps into the number. */
static bool apply_rate_unit(struct numeral *numeral) {
    static const char prefixes[] = "kMGT";
    const char *unit = numeral->unit;
    const char *prefix = strchr(prefixes, *unit == 'K' ? 'k' : *unit);
    unit += prefix != NULL;
    if (strcmp(unit, "bps") != 0 && strcmp(unit, "b/s") != 0 && strcmp(unit, "bit/s") != 0) {
        return false;
    }
    numeral->exponent += prefix ? 3 * (int)(prefix - prefixes + 1) : 0;
    return true;
}

/* 0 when nothing tells. */
static char choose_mark(const struct import *import, const struct column *column,
                        const char *text) {
    enum numeral_marks marks = numeral_marks(text);
    char own = strchr(text, ',') ? ',' : '.';
    if (column->forced_mark) {
        return column->forced_mark;
    }
    if (marks != NUMERAL_AMBIGUOUS) {
        return marks == NUMERAL_COMMA ? ',' : '.';
    }
    if (column->meaning != MEANS_CAPACITY) {
        return own; /* no probability runs into the thousands */
    }
    if (column->marks == NUMERAL_POINT || column->marks == NUMERAL_COMMA) {
        return column->marks == NUMERAL_POINT ? '.' : ',';
    }
    return (char)(own == import->decimal_mark && !column->marks ? own : 0);
}

/* Leaves a capacity or a failure probability in `numeral`. Returns what is wrong, or NULL. */
static const char *interpret(const struct column *column, struct numeral *numeral) {
    bool capacity = column->meaning == MEANS_CAPACITY;
    if ((*numeral->unit && !(capacity && apply_rate_unit(numeral))) ||
        (capacity && numeral->percent)) {
        return "is not a number";
    }
    if (numeral->negative) {
        return "is negative";
    }
    if (capacity) {
        return NULL;
    }
    numeral->exponent -= column->percent && !numeral->percent && numeral->length > 0 ? 2 : 0;
    struct numeral complement = *numeral;
    if (!numeral_complement(&complement)) {
        return numeral->percent || column->percent
                   ? "is more than 100%"
                   : "is more than 1; for percentages, put % after the value or after the "
                     "attribute's name in the option";
    }
    if (column->meaning == MEANS_AVAILABILITY) {
        *numeral = complement;
    }
    return NULL;
}

/* The message does not name the place. */
static netrel_status read_value(const struct import *import, struct column *column,
                                const char *text, long line, struct number_text *out) {
    char mark = choose_mark(import, column, text);
    struct numeral numeral;
    const char *fault = "is not a finite number";
    if (!mark) {
        fault = "is ambiguous: it may hold a decimal mark or a thousands separator; give --decimal "
                "point or --decimal comma";
    } else if (numeral_scan(text, mark, &numeral)) {
        fault = interpret(column, &numeral);
    }
    if (!fault && !numeral_format(&numeral, out)) {
        fault = "is beyond the range of doubles (1e-307 to 1e308)";
    }
    if (fault) {
        return netrel_fail(import->error, NETREL_BAD_INPUT, "the %s '%.80s' %s",
                           flag_names[column->meaning], text, fault);
    }
    if (line > 0 && numeral.length > 0) {
        *(*numeral.unit ? &column->unit_line : &column->bare_line) = line;
    }
    if (column->unit_line && column->bare_line) {
        return netrel_fail(import->error, NETREL_BAD_INPUT,
                           "the capacity of line %ld has a unit, and that of line %ld has none",
                           column->unit_line, column->bare_line);
    }
    return NETREL_OK;
}

static netrel_status check_attribute_exists(const struct import *import,
                                            const struct column *column) {
    struct suggestion nearest = {.wanted = column->picked};
    struct listing known = {0};
    for (int i = 0; i < import->attribute_count; i++) {
        if (import->attributes[i].fits[column->quantity] != FIT_NONE) {
            return NETREL_OK;
        }
        suggestion_offer(&nearest, import->attributes[i].name);
        listing_add(&known, import->attributes[i].name);
    }
    return import_fail(import, 0,
                       "--%s: the links have no attribute or column '%.80s'; they have %s%s%s",
                       flag_names[column->meaning], column->picked, listing_text(&known),
                       import->numbered_columns ? " (without a header, columns go by number)" : "",
                       suggestion_format(&nearest).text);
}

static const char *stated_value(const struct import *import, const struct column *column,
                                int link) {
    const char *own = import->links[link].values[column->quantity];
    return own ? own : import->defaults.values[column->quantity];
}

static const char *shown_name(const netrel_network *network, const char *id) {
    int node = name_index_find(&network->node_index, id);
    return node >= 0 ? netrel_network_node_name(network, node) : id;
}

/* Learns the column's decimal mark, and refuses it if links lack a value that they need. */
static netrel_status survey(const struct import *import, struct column *column) {
    struct listing lacking = {0};
    long first_line = 0;
    int ambiguous = -1; /* the first link with such a value */
    for (int i = 0; i < import->link_count; i++) {
        const struct import_link *link = &import->links[i];
        const char *value = stated_value(import, column, i);
        if (value) {
            enum numeral_marks marks = numeral_marks(value);
            column->marks |= marks & ~(unsigned)NUMERAL_AMBIGUOUS;
            ambiguous =
                ambiguous < 0 && marks == NUMERAL_AMBIGUOUS && strchr(value, '.') ? i : ambiguous;
        } else if (!*column->fallback.text) {
            char item[128];
            format_text(item, sizeof item, "%.40s to %.40s (line %d)",
                        shown_name(import->network, link->ends[0]),
                        shown_name(import->network, link->ends[1]), link->line);
            listing_add_plain(&lacking, item);
            first_line = first_line ? first_line : link->line;
        }
    }
    if (ambiguous >= 0 && import->mark_is_doubtful && column->meaning == MEANS_CAPACITY &&
        !column->marks && !column->forced_mark) {
        import_warn(
            import, import->links[ambiguous].line,
            "'%s' is read with a decimal point; if it parts thousands, give --decimal comma",
            stated_value(import, column, ambiguous));
    }
    if (lacking.count == 0) {
        return NETREL_OK;
    }
    return import_fail(
        import, first_line,
        "no value for '%.80s' on %ld of the %d links: %s; give them one with --default-%s",
        column->picked, lacking.count, import->link_count, listing_text(&lacking),
        flag_names[column->meaning]);
}

static netrel_status read_fallback(const struct import *import, struct column *column) {
    const netrel_load_options *options = import->options;
    struct column option = {.meaning = MEANS_CAPACITY, .forced_mark = column->forced_mark};
    const char *text = options->default_capacity;
    if (column->quantity == QUANTITY_CHANCE) {
        option.meaning = options->default_availability ? MEANS_AVAILABILITY : MEANS_FAILURE;
        text = options->default_availability ? options->default_availability
                                             : options->default_failure;
    }
    if (!text && !column->picked) {
        column->fallback = column->quantity == QUANTITY_CHANCE ? (struct number_text){"eps"}
                                                               : (struct number_text){"1"};
    } else if (text && option.meaning == MEANS_FAILURE && strcmp(text, "eps") == 0) {
        column->fallback = (struct number_text){"eps"};
    } else if (text && read_value(import, &option, text, 0, &column->fallback) != NETREL_OK) {
        char flag[32];
        format_text(flag, sizeof flag, "--default-%s", flag_names[option.meaning]);
        return error_at(import->error, NETREL_BAD_INPUT, flag, 0);
    }
    return NETREL_OK;
}

/* A file's own capacities or probabilities are never taken unasked, so say that they are there. */
static void warn_of_unused(const struct import *import, const struct column *column) {
    for (int i = 0; i < import->attribute_count && !import->options->law; i++) {
        const char *name = import->attributes[i].name;
        for (int meaning = MEANS_CAPACITY; meaning <= MEANS_AVAILABILITY; meaning++) {
            if ((meaning == MEANS_CAPACITY) == (column->meaning == MEANS_CAPACITY) &&
                strcasestr(name, flag_names[meaning])) {
                import_warn(import, 0,
                            "the links' '%.80s' is not used, so every %s is %s; --%s picks it",
                            name, meaning == MEANS_CAPACITY ? "capacity" : "failure probability",
                            column->fallback.text, flag_names[meaning]);
                return;
            }
        }
    }
}

static netrel_status prepare_column(const struct import *import, enum quantity quantity,
                                    struct column *column) {
    const netrel_load_options *options = import->options;
    *column = (struct column){.quantity = quantity, .picked = import->picked[quantity]};
    if (quantity == QUANTITY_CHANCE) {
        column->meaning = options->availability ? MEANS_AVAILABILITY : MEANS_FAILURE;
    }
    if (options->decimal) {
        column->forced_mark = strcmp(options->decimal, "comma") == 0 ? ',' : '.';
    }
    netrel_status status = read_fallback(import, column);
    if (status != NETREL_OK || import->link_count == 0) {
        return status;
    }
    if (!column->picked) {
        warn_of_unused(import, column);
        return NETREL_OK;
    }
    column->percent = is_percent_name(column->picked);
    status = check_attribute_exists(import, column);
    return status == NETREL_OK ? survey(import, column) : status;
}

static netrel_status add_law(struct import *import, struct column *columns, int link) {
    long line = import->links[link].line;
    struct number_text values[QUANTITY_COUNT];
    for (int i = 0; i < QUANTITY_COUNT; i++) {
        const char *text = stated_value(import, &columns[i], link);
        values[i] = columns[i].fallback;
        if (text && read_value(import, &columns[i], text, line, &values[i]) != NETREL_OK) {
            return error_at(import->error, NETREL_BAD_INPUT, import->text->file, line);
        }
    }
    char levels[sizeof values + 16];
    format_text(levels, sizeof levels, "0:%s %s:rest", values[QUANTITY_CHANCE].text,
                values[QUANTITY_CAPACITY].text);
    import->network->line = line;
    return netrel_network_add_law(import->network, NULL, levels, &import->links[link].law,
                                  import->error);
}

static bool same_values(const struct import_link *one, const struct import_link *other) {
    for (int i = 0; i < QUANTITY_COUNT; i++) {
        if (strcmp(one->values[i] ? one->values[i] : "",
                   other->values[i] ? other->values[i] : "") != 0) {
            return false;
        }
    }
    return true;
}

netrel_status import_laws(struct import *import) {
    struct column columns[QUANTITY_COUNT];
    netrel_status status = NETREL_OK;
    for (enum quantity i = 0; i < QUANTITY_COUNT && status == NETREL_OK; i++) {
        status = prepare_column(import, i, &columns[i]);
    }
    for (int i = 0; i < import->link_count && status == NETREL_OK; i++) {
        struct import_link *link = &import->links[i];
        if (i > 0 && same_values(link, link - 1)) {
            link->law = link[-1].law;
        } else {
            status = add_law(import, columns, i);
        }
    }
    return status;
}
