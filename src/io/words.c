#include "io/words.h"

#include <string.h>

static size_t leading_space(const char *text) {
    size_t length = 0;
    for (size_t space = text_space(text); space; space = text_space(text + length)) {
        length += space;
    }
    return length;
}

bool words_next_line(struct words *words) {
    while (*words->next) {
        words->line++;
        words->start = words->next + leading_space(words->next);
        const char *end = strchrnul(words->start, '\n');
        words->length = (size_t)(end - words->start);
        words->next = end + (*end == '\n');
        if (words->length > 0 && *words->start != '#') {
            return true;
        }
    }
    return false;
}

static bool ends_word(const char *at) {
    return !*at || *at == '\n' || *at == '#' || text_space(at);
}

bool words_begin_with(const struct words *words, const char *keyword) {
    const char *at = words->start;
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

netrel_status words_split(struct words *words, netrel_error *error) {
    words->count = 0;
    words->copy = arena_grow(words->arena, words->copy, &words->copy_room, words->length + 1, 1);
    if (!words->copy) {
        return error_no_memory(error);
    }
    char *out = words->copy;
    for (const char *in = words->start; !ends_word(in); in += leading_space(in)) {
        words->list = arena_grow(words->arena, words->list, &words->list_room,
                                 (size_t)words->count + 1, sizeof *words->list);
        if (!words->list) {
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
        words->list[words->count++] = word;
    }
    return NETREL_OK;
}
