#include "study/suite.h"

#include "base/names.h"
#include "io/bundled.h"
#include "io/files.h"
#include "io/load.h"
#include "model/generators.h"
#include "model/network.h"
#include "study/study.h"
#include "study/team.h"
#include <string.h>

enum {
    /* Where a key is looked for, in order: with quick.* in the section and then in [suite], and
     * without it in the same two. */
    LAYERS = 4,
    MOST_REPETITIONS = 100000
};

struct reader {
    const struct suite_file *suite;
    const struct suite_section *section;
    bool bundled;
    const netrel_bench_options *options;
    struct plan *plan;
    netrel_arena *arena;
    struct name_index *names; /* of the networks so far */
    netrel_error *error;
};

/* The entry for `key` in a layer that follows `after`, or the first for NULL. */
static const struct suite_entry *next_in(const struct reader *reader, int layer, const char *key,
                                         const struct suite_entry *after) {
    const struct suite_section *section = layer % 2 ? &reader->suite->common : reader->section;
    const bool quick = layer < 2;
    for (size_t i = after ? (size_t)(after - section->entries) + 1 : 0;
         i < section->count && (!quick || reader->options->quick); i++) {
        if (section->entries[i].quick == quick && strcmp(section->entries[i].key, key) == 0) {
            return &section->entries[i];
        }
    }
    return NULL;
}

/* The first layer that has `key`, or else the last. */
static int layer_of(const struct reader *reader, const char *key) {
    int layer = 0;
    while (layer < LAYERS - 1 && !next_in(reader, layer, key, NULL)) {
        layer++;
    }
    return layer;
}

static const struct suite_entry *find(const struct reader *reader, const char *key) {
    return next_in(reader, layer_of(reader, key), key, NULL);
}

/* Puts the entry's place and key before the message. */
static netrel_status at(const struct reader *reader, const struct suite_entry *entry,
                        netrel_status status) {
    if (status != NETREL_BAD_INPUT) {
        return status;
    }
    error_at(reader->error, status, *entry->parameter ? entry->parameter : entry->key, 0);
    return error_at(reader->error, status, reader->suite->name, entry->line);
}

static netrel_status read_switch(const struct reader *reader, const char *key, bool *on) {
    const struct suite_entry *entry = find(reader, key);
    const char *value = entry ? entry->value : "no";
    *on = text_same_word(value, "yes") || text_same_word(value, "true");
    if (!entry || *on || text_same_word(value, "no") || text_same_word(value, "false")) {
        return NETREL_OK;
    }
    return at(reader, entry,
              netrel_fail(reader->error, NETREL_BAD_INPUT, "'%.200s' is not yes or no", value));
}

static bool has_rule(const netrel_run_options *options) {
    return options->samples || options->re > 0 || options->seconds > 0;
}

static void apply_overrides(const netrel_bench_options *options, struct trial *trial) {
    const netrel_run_options *given = options->run;
    netrel_run_options *run = &trial->options;
    run->seed = options->seed ? *options->seed : run->seed;
    trial->repetitions = options->repetitions > 0 ? options->repetitions : trial->repetitions;
    if (!given) {
        return;
    }
    if (has_rule(given)) {
        run->samples = given->samples;
        run->re = given->re;
        run->seconds = given->seconds;
    }
    run->threads = given->threads ? given->threads : run->threads;
    run->kernel = given->kernel ? given->kernel : run->kernel;
    run->checkpoint_seconds = given->checkpoint_seconds;
    run->shard = given->shard;
    run->shards = given->shards;
}

static netrel_status read_run_options(const struct reader *reader, struct trial *trial) {
    static const char *const rules[] = {"samples", "re", "seconds"};
    static const char *const others[] = {"seed", "threads", "kernel"};
    netrel_run_options *run = &trial->options;
    *run = (netrel_run_options)NETREL_RUN_DEFAULTS;
    netrel_status status = NETREL_OK;
    /* The stopping rules come from one layer together. */
    for (int layer = 0; status == NETREL_OK && layer < LAYERS && !has_rule(run); layer++) {
        for (size_t i = 0; status == NETREL_OK && i < sizeof rules / sizeof *rules; i++) {
            const struct suite_entry *entry = next_in(reader, layer, rules[i], NULL);
            if (entry) {
                status =
                    at(reader, entry, run_option_set(run, rules[i], entry->value, reader->error));
            }
        }
    }
    for (size_t i = 0; status == NETREL_OK && i < sizeof others / sizeof *others; i++) {
        const struct suite_entry *entry = find(reader, others[i]);
        if (entry) {
            status = at(reader, entry, run_option_set(run, others[i], entry->value, reader->error));
        }
    }
    const struct suite_entry *entry = find(reader, "repetitions");
    uint64_t repetitions = 1;
    if (status == NETREL_OK && entry) {
        status = at(reader, entry,
                    parse_count(entry->value, 1, MOST_REPETITIONS, &repetitions, reader->error));
    }
    trial->repetitions = status == NETREL_OK ? (int)repetitions : 1;
    apply_overrides(reader->options, trial);
    return status;
}

static netrel_status read_methods(const struct reader *reader, struct items *methods) {
    const int layer = layer_of(reader, "methods");
    const struct suite_entry *entry = next_in(reader, layer, "methods", NULL);
    const char *given = reader->options->methods;
    if (given || !entry) {
        return items_add_methods(methods, reader->arena, given ? given : "auto", reader->error);
    }
    netrel_status status = NETREL_OK;
    for (; status == NETREL_OK && entry; entry = next_in(reader, layer, "methods", entry)) {
        status = at(reader, entry,
                    items_add_methods(methods, reader->arena, entry->value, reader->error));
    }
    return status;
}

/* A file that the suite names is beside it, if there is one. NULL without memory. */
static const char *locate(const struct reader *reader, const char *name) {
    const char *slash = strrchr(reader->suite->name, '/');
    if (!slash || name[0] == '/') {
        return name;
    }
    const char *folder =
        arena_text(reader->arena, reader->suite->name, (size_t)(slash + 1 - reader->suite->name));
    const char *path = folder ? path_join(reader->arena, folder, name) : NULL;
    return !path || file_exists(path) ? path : name;
}

static netrel_status read_known(const struct reader *reader, const struct suite_entry *entry,
                                enum known_kind kind, struct known_list *known) {
    if (known_is_inline(entry->value)) {
        return known_add_inline(known, reader->arena, kind, entry->value, entry->line,
                                reader->error);
    }
    struct items files = {0};
    netrel_status status = items_split(&files, reader->arena, entry->value, ",", reader->error);
    for (int i = 0; status == NETREL_OK && i < files.count; i++) {
        const char *path = locate(reader, files.texts[i]);
        if (!path) {
            return error_no_memory(reader->error);
        }
        const struct bundled_file *own =
            reader->bundled || !file_exists(path) ? bundled_find(files.texts[i], ".csv") : NULL;
        struct text text;
        status = own ? text_decode(reader->arena, path, own->bytes, own->length, NULL, &text,
                                   reader->error)
                     : text_read(reader->arena, path, NULL, &text, reader->error);
        if (status == NETREL_OK) {
            status = known_add_table(known, reader->arena, kind, &text, own != NULL, reader->error);
        }
    }
    return status;
}

/* Every layer adds to them, and the nearest comes last. */
static netrel_status read_all_known(const struct reader *reader, struct known_list *known) {
    static const char *const keys[KNOWN_KINDS] = {"truth", "published"};
    netrel_status status = NETREL_OK;
    for (enum known_kind kind = 0; kind < KNOWN_KINDS; kind++) {
        for (int layer = LAYERS - 1; layer >= 0; layer--) {
            for (const struct suite_entry *entry = next_in(reader, layer, keys[kind], NULL);
                 status == NETREL_OK && entry; entry = next_in(reader, layer, keys[kind], entry)) {
                status = at(reader, entry, read_known(reader, entry, kind, known));
            }
        }
    }
    return status;
}

/* `replaced` gets the names that quick.* keys set. */
static netrel_status read_sweep(const struct reader *reader, const netrel_network *network,
                                struct sweep *sweep, struct items *replaced) {
    netrel_status status = NETREL_OK;
    for (int layer = 0; layer < LAYERS; layer++) {
        for (const struct suite_entry *entry = next_in(reader, layer, "set", NULL);
             status == NETREL_OK && entry; entry = next_in(reader, layer, "set", entry)) {
            if (sweep_find(sweep, entry->parameter)) {
                continue;
            }
            status = at(reader, entry,
                        sweep_add(sweep, reader->arena, network, entry->parameter, entry->value,
                                  reader->error));
            if (entry->quick) {
                items_add(replaced, reader->arena, entry->parameter);
            }
        }
    }
    const struct suite_entry *demand = find(reader, "demand");
    if (status == NETREL_OK && demand) {
        status = at(reader, demand,
                    sweep_add_demands(sweep, reader->arena, demand->value, reader->error));
        if (demand->quick) {
            items_add(replaced, reader->arena, "demand");
        }
    }
    const struct suite_entry *quantile = find(reader, "quantile");
    const bool inherited = layer_of(reader, "quantile") % 2;
    if (status == NETREL_OK && quantile && (sweep->adaptive || !inherited)) {
        status = at(reader, quantile, sweep_set_quantile(sweep, quantile->value, reader->error));
    }
    return status == NETREL_OK ? arena_status(reader->arena, reader->error) : status;
}

/* Tables and figures take one name for one network. So when a name is taken by another `recipe`, a
 * hash of the file and its options, the section's name is added to it. */
static netrel_status choose_name(const struct reader *reader, const char *source, uint64_t recipe,
                                 netrel_network *network) {
    const struct suite_entry *entry = find(reader, "name");
    const char *plain =
        entry ? unquoted(reader->arena, entry->value) : arena_string(reader->arena, network->name);
    const size_t room =
        (plain ? strlen(plain) : 0) + strlen(source) + strlen(reader->section->name) + 4;
    char *longer = ARENA_NEW(reader->arena, char, room);
    if (!plain || !longer) {
        return error_no_memory(reader->error);
    }
    const int tag = (int)(recipe >> 33);
    const char *const stems[] = {plain, source};
    network->name = plain;
    int holder = name_index_find(reader->names, plain);
    for (int i = 0; i < 2 && holder >= 0 && holder != tag; i++) {
        snprintf(longer, room, "%s (%s)", stems[i], reader->section->name);
        network->name = longer;
        holder = name_index_find(reader->names, longer);
    }
    return holder >= 0 || name_index_add(reader->names, reader->arena, network->name, tag)
               ? NETREL_OK
               : error_no_memory(reader->error);
}

static netrel_status load_network(const struct reader *reader, const char *source,
                                  struct trial *trial) {
    netrel_load_options options = {.size = sizeof options};
    const char *path = locate(reader, source);
    if (!path) {
        return error_no_memory(reader->error);
    }
    const struct bundled_file *own =
        reader->bundled || !file_exists(path) ? bundled_find(source, ".topo") : NULL;
    trial->as_bundled = own || generator_named(source);
    path = own ? own->name : path;
    uint64_t recipe = hash_text(HASH_START, path, strlen(path));
    for (const struct load_option *option = load_options; option->name; option++) {
        const struct suite_entry *entry = find(reader, option->name);
        recipe = hash_text(recipe, entry ? entry->value : "", entry ? strlen(entry->value) + 1 : 1);
        if (entry) {
            load_option_set(&options, option, unquoted(reader->arena, entry->value));
            trial->as_bundled = false;
        }
    }
    struct load_warnings warnings = {0};
    netrel_status status = arena_status(reader->arena, reader->error);
    if (status == NETREL_OK) {
        status =
            own ? netrel_network_parse(path, own->bytes, own->length, &options, &trial->network,
                                       reader->error)
                : network_load_warning(path, &options, &trial->network, &warnings, reader->error);
    }
    const netrel_run_options *run = reader->options->run;
    for (int i = 0; i < warnings.count && team_leads(run ? run->team : NULL); i++) {
        study_warn(reader->options->observer, "%s", warnings.text[i]);
    }
    return status == NETREL_OK ? choose_name(reader, source, recipe, trial->network) : status;
}

static netrel_status add_network(const struct reader *reader, const char *source, long line,
                                 struct trial trial) {
    struct sweep sweep = {.seed = trial.options.seed};
    struct items replaced = {0};
    trial.sweep = &sweep;
    trial.replaced = &replaced;
    const char *file = reader->suite->name;
    netrel_status status =
        error_at(reader->error, load_network(reader, source, &trial), file, line);
    if (status == NETREL_OK) {
        status = read_sweep(reader, trial.network, &sweep, &replaced);
    }
    if (status == NETREL_OK) {
        status = error_at(reader->error, plan_add(reader->plan, &trial, reader->error), file,
                          reader->section->line);
    }
    netrel_network_free(trial.network);
    return status;
}

/* A section that names no network is itself named after one. */
static netrel_status add_networks(const struct reader *reader, const struct trial *trial) {
    const int layer = layer_of(reader, "network");
    const struct suite_entry *entry = next_in(reader, layer, "network", NULL);
    if (!entry) {
        return add_network(reader, reader->section->name, reader->section->line, *trial);
    }
    const struct suite_entry *name = find(reader, "name");
    struct items sources = {0};
    netrel_status status = NETREL_OK;
    for (; status == NETREL_OK && entry; entry = next_in(reader, layer, "network", entry)) {
        const int first = sources.count;
        status = at(reader, entry,
                    items_add_networks(&sources, reader->arena, entry->value, reader->error));
        if (status == NETREL_OK && name && sources.count > 1) {
            status = at(reader, name,
                        netrel_fail(reader->error, NETREL_BAD_INPUT,
                                    "one name cannot serve the several networks of [%.200s]",
                                    reader->section->name));
        }
        for (int i = first; status == NETREL_OK && i < sources.count; i++) {
            status = add_network(reader, sources.texts[i], entry->line, *trial);
        }
    }
    return status;
}

/* A value that fits no row would leave a check undone without a word. */
static netrel_status check_known_used(const struct reader *reader, const struct known_list *known) {
    const struct suite_section *section = reader->section;
    if (reader->options->quick || reader->options->methods || section->count == 0) {
        return NETREL_OK;
    }
    for (size_t i = 0; i < known->count; i++) {
        const struct known_value *value = &known->values[i];
        if (!value->used && value->line > section->line &&
            value->line <= section->entries[section->count - 1].line) {
            return netrel_fail(reader->error, NETREL_BAD_INPUT,
                               "%s:%ld: this value fits no row of [%.200s]; it must name each "
                               "parameter that has several values, as in 'eps=1e-3 %s=2e-9'",
                               reader->suite->name, value->line, section->name,
                               value->kind == KNOWN_TRUTH ? "value" : "estimate");
        }
    }
    return NETREL_OK;
}

static netrel_status add_section(const struct reader *reader) {
    struct items methods = {0};
    struct known_list known = {0};
    struct trial trial = {.methods = &methods, .section = reader->section->name, .known = &known};
    bool skip = false;
    netrel_status status = read_switch(reader, "skip", &skip);
    if (status != NETREL_OK || skip) {
        return status;
    }
    status = read_run_options(reader, &trial);
    if (status == NETREL_OK) {
        status = read_switch(reader, "spectrum", &trial.spectrum);
    }
    if (status == NETREL_OK) {
        status = read_methods(reader, &methods);
    }
    if (status == NETREL_OK) {
        status = read_all_known(reader, &known);
    }
    if (status == NETREL_OK) {
        status = add_networks(reader, &trial);
    }
    return status == NETREL_OK ? check_known_used(reader, &known) : status;
}

/* Sets a flag for each section that is to run. */
static netrel_status choose_sections(const struct reader *reader, bool *chosen) {
    const struct suite_file *suite = reader->suite;
    const char *list = reader->options->sections;
    struct items wanted = {0};
    const netrel_status status =
        items_split(&wanted, reader->arena, list ? list : "", ",", reader->error);
    for (size_t i = 0; i < suite->count; i++) {
        chosen[i] = !list;
    }
    for (int k = 0; status == NETREL_OK && k < wanted.count; k++) {
        struct suggestion suggestion = {.wanted = wanted.texts[k]};
        size_t i = 0;
        while (i < suite->count && strcmp(suite->sections[i].name, wanted.texts[k]) != 0) {
            suggestion_offer(&suggestion, suite->sections[i++].name);
        }
        if (i == suite->count) {
            return netrel_fail(reader->error, NETREL_BAD_INPUT, "%s has no section '%.200s'%s",
                               suite->name, wanted.texts[k], suggestion_format(&suggestion).text);
        }
        chosen[i] = true;
    }
    return status;
}

netrel_status suite_plan(const struct suite_file *suite, bool bundled,
                         const netrel_bench_options *options, struct plan *plan,
                         netrel_error *error) {
    struct name_index names = {0};
    struct reader reader = {suite, &suite->common, bundled, options,
                            plan,  &plan->arena,   &names,  error};
    const struct suite_entry *title = find(&reader, "title");
    plan->name = suite->name;
    plan->title = title ? unquoted(&plan->arena, title->value) : NULL;
    plan->quick = options->quick;
    bool *chosen = ARENA_NEW(&plan->arena, bool, suite->count);
    if (!chosen) {
        return error_no_memory(error);
    }
    netrel_status status = choose_sections(&reader, chosen);
    for (size_t i = 0; status == NETREL_OK && i < suite->count; i++) {
        reader.section = &suite->sections[i];
        status = chosen[i] ? add_section(&reader) : NETREL_OK;
    }
    if (status == NETREL_OK && plan->job_count == 0) {
        return netrel_fail(error, NETREL_BAD_INPUT, "%s: every section is skipped", suite->name);
    }
    return status == NETREL_OK ? plan_repeat(plan, error) : status;
}
