/* Memory that is freed all at once. An arena starts as {0} and serves one thread at a time.
 * Failure is sticky, so a run of allocations needs one check of `failed` before they are used. */
#ifndef NETREL_BASE_ARENA_H
#define NETREL_BASE_ARENA_H

#include "base/error.h"
#include <netrel/method.h>

struct arena_chunk;

struct netrel_arena {
    struct arena_chunk *chunks;
    char *text; /* the unused end of the chunk that strings are packed into */
    size_t text_room;
    size_t bytes;
    size_t peak_bytes;
    bool failed;
};

#define ARENA_NEW(arena, type, count) ((type *)netrel_arena_array(arena, count, sizeof(type)))

/* A terminated copy of `length` bytes. */
char *arena_text(netrel_arena *arena, const char *text, size_t length);
char *arena_string(netrel_arena *arena, const char *text);

/* Returns `array` (NULL at first), moved if need be so that it holds `needed` elements; *room is
 * how many it holds. New elements are zero. NULL on failure, and the old array is still whole. */
void *arena_grow(netrel_arena *arena, void *array, size_t *room, size_t needed, size_t size)
    __attribute__((warn_unused_result));

/* Gives one array back early; NULL does nothing. */
void arena_release(netrel_arena *arena, void *array);

/* Frees everything. The arena can be used again. */
void arena_clear(netrel_arena *arena);

static inline netrel_status arena_status(const netrel_arena *arena, netrel_error *error) {
    return arena->failed ? error_no_memory(error) : NETREL_OK;
}

#endif
