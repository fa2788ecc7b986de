/* A suite's INI text as sections of keys, each with its line. */
#ifndef NETREL_STUDY_SUITE_FILE_H
#define NETREL_STUDY_SUITE_FILE_H

#include "io/text.h"

struct suite_entry {
    const char *key;       /* one of the known keys, in its usual spelling */
    const char *parameter; /* for "set", which "eps" is too; otherwise "" */
    const char *value;
    bool quick;
    long line;
};

struct suite_section {
    const char *name;
    long line;
    struct suite_entry *entries;
    size_t count;
    size_t room;
};

/* Its memory is the caller's arena's. */
struct suite_file {
    const char *name;
    struct suite_section common; /* [suite]: what every section inherits */
    struct suite_section *sections;
    size_t count;
    size_t room;
};

/* Checks the syntax and the keys, but not their values. Changes the text. */
netrel_status suite_file_parse(struct suite_file *suite, netrel_arena *arena, struct text *text,
                               netrel_error *error);

#endif
