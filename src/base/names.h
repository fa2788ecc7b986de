/* Looking names up, and suggesting one for a misspelling. */
#ifndef NETREL_BASE_NAMES_H
#define NETREL_BASE_NAMES_H

#include "base/arena.h"

struct name_slot;

/* A hash table from strings to numbers. Starts as {0}. */
struct name_index {
    struct name_slot *slots;
    size_t room;
    size_t count;
};

/* -1 when the name is absent. */
int name_index_find(const struct name_index *index, const char *name);
/* `name` is new, and is not copied. False without memory. */
bool name_index_add(struct name_index *index, netrel_arena *arena, const char *name, int value);

/* Start with {.wanted = word}, offer each candidate, then read `best`: NULL if none is close. */
struct suggestion {
    const char *wanted;
    const char *best;
    int distance;
};
void suggestion_offer(struct suggestion *suggestion, const char *candidate);

struct suggestion_text {
    char text[160];
};
/* "; did you mean 'best'?", or "". */
struct suggestion_text suggestion_format(const struct suggestion *suggestion);

/* For tables and fingerprints, not for secrets. Chain calls, starting from HASH_START. */
#define HASH_START UINT64_C(0xcbf29ce484222325)
uint64_t hash_text(uint64_t hash, const char *text, size_t length);
uint64_t hash_word(uint64_t hash, uint64_t word);
uint64_t hash_real(uint64_t hash, double value);

#endif
