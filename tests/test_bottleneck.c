/* The smallest cut that `netrel info` shows, against all the ways to part the nodes. */
#include "study/bottleneck.h"
#include "support/models.h"
#include <limits.h>

static bool inside(unsigned side, int node) {
    return side >> node & 1;
}

static int top_of(const struct small *small, int link) {
    int top = 0;
    for (int k = 0; k < small->links[link].level_count; k++) {
        top = small->links[link].capacity[k] > top ? small->links[link].capacity[k] : top;
    }
    return small->terminal_count > 0 ? top > 0 : top;
}

/* INT_MAX when `side` does not part the terminals, or the source from the sink. */
static int cut_size(const struct small *small, unsigned side) {
    bool parts = small->terminal_count == 0;
    for (int i = 1; i < small->terminal_count; i++) {
        parts |= inside(side, small->terminals[0]) && !inside(side, small->terminals[i]);
    }
    int size = 0;
    for (int node = 0; small->terminal_count == 0 && node < small->node_count; node++) {
        parts &= inside(side, node) ? small->demand[node] == 0 : small->supply[node] >= 0;
        size += inside(side, node) ? 0 : small->supply[node];
    }
    for (int i = 0; i < small->link_count; i++) {
        const bool tail = inside(side, small->links[i].tail);
        const bool head = inside(side, small->links[i].head);
        size += tail != head && (tail || !small->directed) ? top_of(small, i) : 0;
    }
    return parts ? size : INT_MAX;
}

static void the_cut_is_the_smallest(void **state UNUSED) {
    static const unsigned kinds[] = {0, SMALL_MANY_TERMINALS, SMALL_FLOW | SMALL_MULTI_STATE};
    for (uint64_t seed = 0; seed < 600; seed++) {
        const struct small small =
            small_random(seed, kinds[seed % 3] | (seed % 2 ? SMALL_DIRECTED : 0), 0.1);
        int least = INT_MAX;
        for (unsigned side = 0; side < 1U << small.node_count; side++) {
            least = cut_size(&small, side) < least ? cut_size(&small, side) : least;
        }
        netrel_model *model = small_model(&small);
        netrel_arena arena = {0};
        netrel_error error;
        struct bottleneck cut;
        assert_ok(bottleneck_find(model, &arena, &cut, &error), &error);
        assert_close(cut.size, small.terminal_count > 0 ? least : least / 10.0, 1e-12);
        int listed = 0;
        for (int i = 0; i < cut.link_count; i++) {
            listed += top_of(&small, cut.links[i]);
        }
        assert_true(cut.feeder_count > 0 ? listed < least : listed == least);
        arena_clear(&arena);
        netrel_model_free(model);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_cut_is_the_smallest)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
