/* Disjoint sets in one array: a root holds minus the size of its set, others their parent. */
#ifndef NETREL_GRAPH_UNION_FIND_H
#define NETREL_GRAPH_UNION_FIND_H

#include <stddef.h>
#include <string.h>

static inline void union_find_reset(int *sets, int count) {
    memset(sets, 0xff, (size_t)count * sizeof *sets);
}

static inline int union_find_root(int *sets, int member) {
    while (sets[member] >= 0) {
        const int parent = sets[member];
        if (sets[parent] >= 0) {
            sets[member] = sets[parent];
        }
        member = sets[member];
    }
    return member;
}

/* Joins two different roots and returns the one that stays a root. */
static inline int union_find_join(int *sets, int first, int second) {
    const int larger = sets[first] <= sets[second] ? first : second;
    const int smaller = first ^ second ^ larger;
    sets[larger] += sets[smaller];
    sets[smaller] = larger;
    return larger;
}

#endif
