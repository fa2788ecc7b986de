#include "base/arena.h"
#include <stdlib.h>
#include <string.h>

enum {
    CACHE_LINE = 64,
    TEXT_CHUNK = 4096
};

/* Sits just before its array. */
struct arena_chunk {
    struct arena_chunk *previous;
    struct arena_chunk *next;
    char *allocation;
    size_t bytes;
};

void *netrel_arena_array(netrel_arena *arena, size_t count, size_t size) {
    const size_t overhead = sizeof(struct arena_chunk) + 2 * (size_t)CACHE_LINE;
    size_t bytes = 0;
    char *allocation = NULL;
    if (!__builtin_mul_overflow(count, size, &bytes) && bytes < PTRDIFF_MAX - overhead) {
        /* Whole lines, so that threads share none. calloc leaves untouched pages unmapped. */
        allocation = calloc(1, bytes / CACHE_LINE * CACHE_LINE + overhead);
    }
    if (!allocation) {
        arena->failed = true;
        return NULL;
    }
    char *array = allocation + sizeof(struct arena_chunk);
    array += -(uintptr_t)array % CACHE_LINE;
    struct arena_chunk *chunk = (struct arena_chunk *)array - 1;
    *chunk = (struct arena_chunk){NULL, arena->chunks, allocation, bytes};
    if (arena->chunks) {
        arena->chunks->previous = chunk;
    }
    arena->chunks = chunk;
    arena->bytes += bytes;
    if (arena->bytes > arena->peak_bytes) {
        arena->peak_bytes = arena->bytes;
    }
    return array;
}

char *arena_text(netrel_arena *arena, const char *text, size_t length) {
    if (length >= arena->text_room) {
        const size_t room = length < TEXT_CHUNK ? TEXT_CHUNK : length + 1;
        char *fresh = ARENA_NEW(arena, char, room);
        if (!fresh) {
            return NULL;
        }
        arena->text = fresh;
        arena->text_room = room;
    }
    char *copy = arena->text;
    if (length > 0) {
        memcpy(copy, text, length);
    }
    arena->text += length + 1;
    arena->text_room -= length + 1;
    return copy;
}

char *arena_string(netrel_arena *arena, const char *text) {
    return arena_text(arena, text, strlen(text));
}

void *arena_grow(netrel_arena *arena, void *array, size_t *room, size_t needed, size_t size) {
    if (array && needed <= *room) {
        return array;
    }
    const size_t doubled = *room < 4 ? 8 : 2 * *room;
    const size_t fresh_room = needed > doubled ? needed : doubled;
    void *fresh = netrel_arena_array(arena, fresh_room, size);
    if (fresh) {
        if (array) {
            memcpy(fresh, array, *room * size);
            arena_release(arena, array);
        }
        *room = fresh_room;
    }
    return fresh;
}

void arena_release(netrel_arena *arena, void *array) {
    if (!array) {
        return;
    }
    const struct arena_chunk *chunk = (struct arena_chunk *)array - 1;
    if (chunk->previous) {
        chunk->previous->next = chunk->next;
    } else {
        arena->chunks = chunk->next;
    }
    if (chunk->next) {
        chunk->next->previous = chunk->previous;
    }
    arena->bytes -= chunk->bytes;
    free(chunk->allocation);
}

void arena_clear(netrel_arena *arena) {
    /* The arena may live in one of its own chunks. */
    const struct arena_chunk *chunk = arena->chunks;
    *arena = (netrel_arena){0};
    while (chunk) {
        const struct arena_chunk *next = chunk->next;
        free(chunk->allocation);
        chunk = next;
    }
}
