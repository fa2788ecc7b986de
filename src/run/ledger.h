/* The ordered reduction. Blocks are merged along one fixed binary tree over their indices, so the
 * total has the same bits however a run was split among threads, ranks, shards or restarts.
 * A ledger holds the largest whole subtrees that cover blocks `begin` to `end` - 1. */
#ifndef NETREL_RUN_LEDGER_H
#define NETREL_RUN_LEDGER_H

#include "base/tally.h"

enum {
    LEDGER_NODES = 128
};

struct ledger_node {
    uint64_t blocks; /* a power of two that divides the index of the first */
    struct tally tally;
};

/* Starts empty, with `end` equal to `begin`. */
struct ledger {
    uint64_t begin;
    uint64_t end;
    int count;
    struct ledger_node nodes[LEDGER_NODES];
};

/* Appends the subtree that starts at `end`. */
void ledger_push(struct ledger *ledger, struct ledger_node node);
struct tally ledger_total(const struct ledger *ledger);

#endif
