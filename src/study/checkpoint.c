#include "study/checkpoint.h"

#include "base/kernel.h"
#include "base/names.h"
#include "base/number.h"
#include "io/files.h"
#include "io/grid.h"
#include "io/results_file.h"
#include "model/model.h"
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#define MAGIC "netrel checkpoint "
#define VERSION "1"
#define START_AGAIN "--force starts again"

static ssize_t append(void *state, const char *bytes, size_t length) {
    struct checkpoint *checkpoint = state;
    char *text = arena_grow(&checkpoint->arena, checkpoint->text, &checkpoint->room,
                            checkpoint->length + length + 1, 1);
    if (!text) {
        return 0;
    }
    checkpoint->text = text;
    memcpy(text + checkpoint->length, bytes, length);
    checkpoint->length += length;
    return (ssize_t)length;
}

/* A stream onto the end of the text. NULL without memory. */
static FILE *open_text(struct checkpoint *checkpoint) {
    return fopencookie(checkpoint, "w", (cookie_io_functions_t){.write = append});
}

static netrel_status close_text(struct checkpoint *checkpoint, FILE *out, size_t old_length,
                                netrel_error *error) {
    if (fclose(out) != 0 || checkpoint->arena.failed) {
        return error_no_memory(error);
    }
    checkpoint->hash =
        hash_text(checkpoint->hash, checkpoint->text + old_length, checkpoint->length - old_length);
    return NETREL_OK;
}

/* What is run, apart from the models and the seeds. */
static uint64_t hash_job(uint64_t hash, const struct job *job, enum kernel kernel) {
    hash = hash_text(hash, job->method, strlen(job->method) + 1);
    hash = hash_text(hash, job->section, strlen(job->section) + 1);
    hash = hash_word(hash, (uint64_t)job->model_count);
    hash = hash_word(hash, (uint64_t)job->repetition);
    hash = hash_word(hash, job->options.samples);
    hash = hash_real(hash, job->options.re);
    hash = hash_real(hash, job->options.seconds);
    return hash_word(hash, kernel);
}

static void write_identity(const struct plan *plan, FILE *out) {
    const netrel_run_options *first = &plan->jobs[0].options;
    enum kernel usual = KERNEL_PORTABLE;
    kernel_choose(first->kernel, &usual, NULL);
    uint64_t suite = HASH_START;
    uint64_t seeds = HASH_START;
    for (size_t i = 0; i < plan->job_count; i++) {
        enum kernel kernel = usual;
        kernel_choose(plan->jobs[i].options.kernel, &kernel, NULL);
        suite = hash_job(suite, &plan->jobs[i], kernel == usual ? KERNEL_COUNT : kernel);
        seeds = hash_word(seeds, plan->jobs[i].options.seed);
    }
    fputs(MAGIC VERSION "\n", out);
    fprintf(out, "shard %d/%d\n", first->shards ? first->shard : 1,
            first->shards ? first->shards : 1);
    fprintf(out, "suite %016" PRIx64 " %zu runs\n", suite, plan->job_count);
    fprintf(out, "seed %" PRIu64 " %016" PRIx64 "\n", first->seed, seeds);
    fprintf(out, "kernel %s\n", kernel_name(usual));
    for (size_t i = 0; i < plan->model_count; i++) {
        fprintf(out, "model %016" PRIx64 " ", plan->models[i]->fingerprint);
        terminal_put_text(plan->models[i]->name, out);
        putc(' ', out);
        terminal_put_text(plan->models[i]->settings, out);
        putc('\n', out);
    }
    fputs("rows\n", out);
}

netrel_status checkpoint_start(struct checkpoint *checkpoint, const struct plan *plan,
                               netrel_error *error) {
    *checkpoint = (struct checkpoint){.hash = HASH_START};
    FILE *out = open_text(checkpoint);
    if (!out) {
        return error_no_memory(error);
    }
    write_identity(plan, out);
    const netrel_status status = close_text(checkpoint, out, 0, error);
    checkpoint->rows_start = checkpoint->length;
    return status;
}

void checkpoint_clear(struct checkpoint *checkpoint) {
    arena_clear(&checkpoint->arena);
    *checkpoint = (struct checkpoint){0};
}

netrel_status checkpoint_take_rows(struct checkpoint *checkpoint, const netrel_results *rows,
                                   netrel_error *error) {
    if (netrel_results_count(rows) == checkpoint->row_count) {
        return NETREL_OK;
    }
    FILE *out = open_text(checkpoint);
    if (!out) {
        return error_no_memory(error);
    }
    const size_t old_length = checkpoint->length;
    const netrel_status written = results_write_from(rows, checkpoint->row_count, out, error);
    const netrel_status closed = close_text(checkpoint, out, old_length, error);
    checkpoint->row_count = netrel_results_count(rows);
    return closed == NETREL_OK ? written : closed;
}

netrel_status checkpoint_save(const struct checkpoint *checkpoint, const char *path,
                              size_t finished, const char *state, netrel_error *error) {
    char head[64];
    snprintf(head, sizeof head, "finished %zu\nstate ", finished);
    const char *const pieces[] = {head, state ? state : "", "\n"};
    struct staged_file file;
    const netrel_status status = file_begin(&file, path, error);
    if (status == NETREL_OK) {
        uint64_t hash = checkpoint->hash;
        fwrite(checkpoint->text, 1, checkpoint->length, file.stream);
        for (size_t i = 0; i < sizeof pieces / sizeof *pieces; i++) {
            fputs(pieces[i], file.stream);
            hash = hash_text(hash, pieces[i], strlen(pieces[i]));
        }
        fprintf(file.stream, "checksum %016" PRIx64 "\n", hash);
    }
    return file_finish(&file, status, error);
}

/* Terminated. */
static netrel_status read_whole(netrel_arena *arena, const char *path, char **text, size_t *length,
                                netrel_error *error) {
    FILE *in = fopen(path, "rbe");
    struct stat facts;
    netrel_status status = NETREL_OK;
    if (!in || fstat(fileno(in), &facts) != 0) {
        status = error_from_errno(error, "read", path);
    } else {
        *text = ARENA_NEW(arena, char, (size_t)facts.st_size + 1);
        *length = *text ? fread(*text, 1, (size_t)facts.st_size, in) : 0;
        status = ferror(in) ? error_from_errno(error, "read", path) : arena_status(arena, error);
    }
    if (in) {
        fclose(in);
    }
    return status;
}

static netrel_status damaged(const char *path, const char *cause, netrel_error *error) {
    return netrel_fail(error, NETREL_BAD_INPUT, "%s: the checkpoint is damaged: %s; " START_AGAIN,
                       path, cause);
}

/* Cuts off the last line, if it begins with `key`, and returns the rest of that line. */
static const char *take_last_line(char *text, size_t *length, const char *key) {
    if (*length == 0 || text[*length - 1] != '\n') {
        return NULL;
    }
    const char *before = memrchr(text, '\n', *length - 1);
    if (!before || strncmp(before + 1, key, strlen(key)) != 0) {
        return NULL;
    }
    text[*length - 1] = '\0';
    *length = (size_t)(before + 1 - text);
    return before + 1 + strlen(key);
}

/* A later format may sum differently, so its number is looked at first. */
static netrel_status check_whole(const char *path, char *text, size_t *length,
                                 netrel_error *error) {
    if (strncmp(text, MAGIC, strlen(MAGIC)) != 0) {
        return damaged(path, "it does not begin with '" MAGIC VERSION "'", error);
    }
    const char *version = text + strlen(MAGIC);
    const size_t digits = strspn(version, "0123456789");
    if (digits > 0 && digits < 9 && version[digits] == '\n' &&
        strncmp(version, VERSION "\n", digits + 1) != 0) {
        return netrel_fail(error, NETREL_BAD_INPUT,
                           "%s: the checkpoint has format %.*s, and this release reads " VERSION,
                           path, (int)digits, version);
    }
    const char *stated = take_last_line(text, length, "checksum ");
    if (!stated) {
        return damaged(path, "it does not end with its checksum", error);
    }
    char sum[24];
    snprintf(sum, sizeof sum, "%016" PRIx64, hash_text(HASH_START, text, *length));
    return strcmp(sum, stated) == 0 ? NETREL_OK : damaged(path, "its checksum is wrong", error);
}

static netrel_status check_identity(const struct checkpoint *checkpoint, const char *path,
                                    const char *theirs, netrel_error *error) {
    for (const char *ours = checkpoint->text; ours < checkpoint->text + checkpoint->rows_start;) {
        const size_t length = strcspn(ours, "\n");
        if (strncmp(ours, theirs, length + 1) != 0) {
            const size_t their_length = strcspn(theirs, "\n");
            const char *named = strncmp(ours, "rows", 4) == 0 ? theirs : ours;
            return netrel_fail(
                error, NETREL_BAD_INPUT,
                "%s: the checkpoint is from another %.*s%s: it has '%.*s', and this run has "
                "'%.*s'; repeat the first command, or " START_AGAIN,
                path, (int)strcspn(named, " \n"), named,
                strncmp(named, "suite", 5) == 0 ? " (other methods, values or stopping rules)" : "",
                their_length < 200 ? (int)their_length : 200, theirs,
                length < 200 ? (int)length : 200, ours);
        }
        ours += length + 1;
        theirs += length + 1;
    }
    return NETREL_OK;
}

netrel_status checkpoint_load(struct checkpoint *checkpoint, const char *path, netrel_results *rows,
                              struct resumption *resumption, netrel_error *error) {
    char *text = NULL;
    size_t length = 0;
    netrel_status status = read_whole(&checkpoint->arena, path, &text, &length, error);
    if (status != NETREL_OK || !text) {
        return status;
    }
    status = check_whole(path, text, &length, error);
    if (status == NETREL_OK) {
        status = check_identity(checkpoint, path, text, error);
    }
    if (status != NETREL_OK) {
        return status;
    }
    const char *state = take_last_line(text, &length, "state ");
    const char *finished = state ? take_last_line(text, &length, "finished ") : NULL;
    uint64_t runs = 0;
    if (!finished || !number_parse_count(finished, &runs) || length < checkpoint->rows_start) {
        return damaged(path, "it does not say which runs are finished", error);
    }
    *resumption = (struct resumption){(size_t)runs, *state ? state : NULL};
    if (length == checkpoint->rows_start) {
        return NETREL_OK;
    }
    return netrel_results_parse(path, text + checkpoint->rows_start,
                                length - checkpoint->rows_start, rows, error);
}
