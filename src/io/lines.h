/* Lines of words, for .topo files, DIMACS files and edge lists. Words are parted by white space,
 * '#' starts a comment, and double quotes hold anything, with the escapes \" \\ \n and \r. */
#ifndef NETREL_IO_LINES_H
#define NETREL_IO_LINES_H

#include "io/text.h"

struct word {
    char *text;
    bool quoted;
};

/* Start with {.arena = arena, .next = text->bytes}. The text is not changed. */
struct lines {
    netrel_arena *arena;
    const char *next;
    long line;
    const char *start; /* of the current line, past its leading white space */
    size_t length;

    struct word *words; /* set by lines_split, and valid until the next call */
    int count;
    size_t words_room;
    char *copy;
    size_t copy_room;
};

/* Moves to the next line that is neither empty nor a comment; false at the end of the text. */
bool lines_next(struct lines *lines);

/* Whether the current line's first word is `keyword`, in any letter case. */
bool lines_begin_with(const struct lines *lines, const char *keyword);

/* Splits the current line into one word or more. The message does not name the place. */
netrel_status lines_split(struct lines *lines, netrel_error *error);

/* The same, but if the word at `index` starts with `opening`, stops before it and points
 * *rest at it. Otherwise *rest is NULL. */
netrel_status lines_split_before(struct lines *lines, int index, char opening, const char **rest,
                                 netrel_error *error);

#endif
