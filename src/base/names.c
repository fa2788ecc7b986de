#include "base/names.h"
#include "base/number.h"
#include <string.h>

struct name_slot {
    const char *name;
    uint32_t hash;
    int value;
};

uint64_t hash_text(uint64_t hash, const char *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)text[i]) * UINT64_C(0x100000001b3);
    }
    return hash;
}

uint64_t hash_word(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    return hash ^ hash >> 32;
}

uint64_t hash_real(uint64_t hash, double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return hash_word(hash, bits);
}

static uint32_t hash_name(const char *name) {
    return (uint32_t)hash_word(0, hash_text(HASH_START, name, strlen(name)));
}

/* The slot that holds the name, or the empty one where it would go. */
static struct name_slot *slot_for(const struct name_index *index, const char *name, uint32_t hash) {
    for (size_t at = hash;; at++) {
        struct name_slot *slot = &index->slots[at & (index->room - 1)];
        if (!slot->name || (slot->hash == hash && strcmp(slot->name, name) == 0)) {
            return slot;
        }
    }
}

int name_index_find(const struct name_index *index, const char *name) {
    if (index->count == 0) {
        return -1;
    }
    const struct name_slot *slot = slot_for(index, name, hash_name(name));
    return slot->name ? slot->value : -1;
}

bool name_index_add(struct name_index *index, netrel_arena *arena, const char *name, int value) {
    if (2 * index->count >= index->room) {
        const size_t room = index->room ? 2 * index->room : 16;
        const struct name_index larger = {ARENA_NEW(arena, struct name_slot, room), room,
                                          index->count};
        if (!larger.slots) {
            return false;
        }
        for (size_t i = 0; i < index->room; i++) {
            const struct name_slot old = index->slots[i];
            if (old.name) {
                *slot_for(&larger, old.name, old.hash) = old;
            }
        }
        arena_release(arena, index->slots);
        *index = larger;
    }
    const uint32_t hash = hash_name(name);
    *slot_for(index, name, hash) = (struct name_slot){name, hash, value};
    index->count++;
    return true;
}

enum {
    LONGEST_SUGGESTED = 64
};

static bool same_letter(char a, char b) {
    const int lower = a | ' ';
    return a == b || (lower >= 'a' && lower <= 'z' && lower == (b | ' '));
}

static int least_of(int a, int b) {
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbours, whatever the letter case. */
static int edit_distance(const char *a, int a_length, const char *b, int b_length) {
    int cost[LONGEST_SUGGESTED + 1][LONGEST_SUGGESTED + 1];
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            int best = i + j;
            if (i > 0 && j > 0) {
                best = least_of(least_of(cost[i - 1][j], cost[i][j - 1]) + 1,
                                cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            }
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1])) {
                best = least_of(best, cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = best;
            if (i == a_length && j == b_length) {
                return best;
            }
        }
    }
    return 0;
}

void suggestion_offer(struct suggestion *suggestion, const char *candidate) {
    const int wanted = (int)strnlen(suggestion->wanted, LONGEST_SUGGESTED + 1);
    const int offered = (int)strnlen(candidate, LONGEST_SUGGESTED + 1);
    const int allowed = suggestion->best ? suggestion->distance - 1 : (wanted + 1) / 3;
    if (wanted > LONGEST_SUGGESTED || offered > LONGEST_SUGGESTED || wanted - offered > allowed ||
        offered - wanted > allowed) {
        return;
    }
    const int distance = edit_distance(suggestion->wanted, wanted, candidate, offered);
    if (distance <= allowed) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

struct suggestion_text suggestion_format(const struct suggestion *suggestion) {
    struct suggestion_text out = {""};
    if (suggestion->best) {
        format_text(out.text, sizeof out.text, "; did you mean '%s'?", suggestion->best);
    }
    return out;
}
