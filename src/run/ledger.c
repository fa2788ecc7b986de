#include "run/ledger.h"

void ledger_push(struct ledger *ledger, struct ledger_node node) {
    ledger->end += node.blocks;
    while (ledger->count > 0 && ledger->nodes[ledger->count - 1].blocks == node.blocks &&
           (ledger->end & node.blocks) == 0) {
        node.tally = tally_merge(ledger->nodes[--ledger->count].tally, node.tally);
        node.blocks *= 2;
    }
    ledger->nodes[ledger->count++] = node;
}

struct tally ledger_total(const struct ledger *ledger) {
    struct tally total = {0};
    for (int i = ledger->count - 1; i >= 0; i--) {
        total = tally_merge(ledger->nodes[i].tally, total);
    }
    return total;
}
