/* Small models whose shocks are node failures. */
#ifndef NETREL_TESTS_NODE_SHOCKS_H
#define NETREL_TESTS_NODE_SHOCKS_H

#include "support/models.h"

/* Makes each shock take down the links of one node, which may be a terminal. */
static inline struct small small_with_node_shocks(struct small small, unsigned seed) {
    for (int shock = 0; shock < small.shock_count; shock++) {
        const int node = small.links[(seed + shock) % small.link_count].tail;
        for (int link = 0; link < small.link_count; link++) {
            small.shocks[shock].hits[link] =
                small.links[link].tail == node || small.links[link].head == node;
            small.shocks[shock].ceiling[link] = 0;
        }
    }
    return small;
}

#endif
