#include "io/lines.h"

#include <netrel/network.h>
#include <string.h>

enum {
    MOST_WORDS = NETREL_MAX_LINKS + 3 /* a shock that lists every link */
};

static size_t leading_space(const char *text) {
    size_t length = 0;
    for (size_t space = text_space(text); space; space = text_space(text + length)) {
        length += space;
    }
    return length;
}

bool lines_next(struct lines *lines) {
    while (*lines->next) {
        lines->line++;
        lines->start = lines->next + leading_space(lines->next);
        const char *end = strchrnul(lines->start, '\n');
        lines->length = (size_t)(end - lines->start);
        lines->next = end + (*end == '\n');
        if (lines->length > 0 && *lines->start != '#') {
            return true;
        }
    }
    return false;
}

static bool ends_word(const char *at) {
    return !*at || *at == '\n' || *at == '#' || text_space(at);
}

bool lines_begin_with(const struct lines *lines, const char *keyword) {
    const char *at = lines->start;
    while (*keyword && text_lower(*at) == *keyword) {
        at++;
        keyword++;
    }
    return !*keyword && ends_word(at);
}

/* Word processors and chat programs turn straight quotes into curly ones. */
static const char opening_quote[] = "\xE2\x80\x9C";
static const char closing_quote[] = "\xE2\x80\x9D";

/* Copies the quoted word at `in` to *out; returns where it ends, or NULL if it never does. */
static const char *unquote(const char *in, char **out) {
    const char *closing = *in == '"' ? "\"" : closing_quote;
    size_t width = strlen(closing);
    for (in += width; strncmp(in, closing, width) != 0; in++) {
        char c = *in;
        if (!c || c == '\n') {
            return NULL;
        }
        if (c == '\\' && in[1] && strchr("\"\\nr", in[1])) {
            in++;
            c = (char)(*in == 'n' ? '\n' : *in == 'r' ? '\r' : *in);
        }
        *(*out)++ = c;
    }
    return in + width;
}

netrel_status lines_split(struct lines *lines, netrel_error *error) {
    const char *rest = NULL;
    return lines_split_before(lines, -1, '\0', &rest, error);
}

netrel_status lines_split_before(struct lines *lines, int index, char opening, const char **rest,
                                 netrel_error *error) {
    *rest = NULL;
    lines->count = 0;
    lines->copy = arena_grow(lines->arena, lines->copy, &lines->copy_room, lines->length + 1, 1);
    if (!lines->copy) {
        return error_no_memory(error);
    }
    char *out = lines->copy;
    for (const char *in = lines->start; !ends_word(in); in += leading_space(in)) {
        if (lines->count == index && *in == opening) {
            *rest = in;
            break;
        }
        if (lines->count == MOST_WORDS) {
            return netrel_fail(error, NETREL_BAD_INPUT, "the line has more than %d words",
                               MOST_WORDS);
        }
        lines->words = arena_grow(lines->arena, lines->words, &lines->words_room,
                                  (size_t)lines->count + 1, sizeof *lines->words);
        if (!lines->words) {
            return error_no_memory(error);
        }
        struct word word = {out, *in == '"' || strncmp(in, opening_quote, 3) == 0};
        if (word.quoted) {
            in = unquote(in, &out);
            if (!in || !ends_word(in)) {
                return netrel_fail(error, NETREL_BAD_INPUT, "%s",
                                   in ? "a space must follow a closing quote; write \\\" for a "
                                        "quote inside a name"
                                      : "a quote is never closed");
            }
        }
        while (!ends_word(in)) {
            *out++ = *in++;
        }
        *out++ = '\0';
        lines->words[lines->count++] = word;
    }
    return NETREL_OK;
}
