/* Random small models and their truth. Nothing here uses the library: a state fails when some set
 * of nodes shows it, by the max-flow min-cut theorem. */
#include "support/models.h"

static uint64_t next_bits(uint64_t *state) {
    uint64_t bits = *state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

static int between(uint64_t *state, int least, int most) {
    return least + (int)(next_bits(state) % (uint64_t)(most - least + 1));
}

static double about(uint64_t *state, double rarity) {
    return rarity * between(state, 30, 150) / 100;
}

/* What the nodes outside `set` need beyond their own supply; for terminals, 1 if it splits them. */
static int need_outside(const struct small *small, unsigned set) {
    int need = 0;
    for (int i = 1; i < small->terminal_count; i++) {
        need |= (set >> small->terminals[0] & 1) && !(set >> small->terminals[i] & 1);
    }
    for (int node = 0; small->terminal_count == 0 && node < small->node_count; node++) {
        if (!(set >> node & 1)) {
            need += small->demand[node] - (small->supply[node] < 0 ? 1000000 : small->supply[node]);
        }
    }
    return need;
}

/* The sets that can show a failure, with the links that leave each. */
struct cuts {
    int count;
    int need[1 << SMALL_NODES];
    unsigned links[1 << SMALL_NODES];
};

static struct cuts cuts_of(const struct small *small) {
    struct cuts cuts = {0};
    for (unsigned set = 0; set < 1U << small->node_count; set++) {
        unsigned links = 0;
        for (int i = 0; i < small->link_count; i++) {
            const bool tail = set >> small->links[i].tail & 1;
            const bool head = set >> small->links[i].head & 1;
            links |= (unsigned)(tail != head && (tail || !small->directed)) << i;
        }
        cuts.need[cuts.count] = need_outside(small, set);
        cuts.links[cuts.count] = links;
        cuts.count += cuts.need[cuts.count] > 0;
    }
    return cuts;
}

static bool fails(const struct cuts *cuts, const int *capacities) {
    for (int cut = 0; cut < cuts->count; cut++) {
        int width = 0;
        for (unsigned links = cuts->links[cut]; links; links &= links - 1) {
            width += capacities[__builtin_ctz(links)];
        }
        if (width < cuts->need[cut]) {
            return true;
        }
    }
    return false;
}

/* The links come first, then the shocks. */
static double failure_from(const struct small *small, const struct cuts *cuts, int component,
                           int *capacities) {
    if (component < small->link_count) {
        const struct small_link *link = &small->links[component];
        double sum = 0;
        for (int k = 0; k < link->level_count; k++) {
            capacities[component] = link->capacity[k];
            sum += link->probability[k] * failure_from(small, cuts, component + 1, capacities);
        }
        return sum;
    }
    if (component == small->link_count + small->shock_count) {
        return fails(cuts, capacities);
    }
    const struct small_shock *shock = &small->shocks[component - small->link_count];
    int struck[SMALL_LINKS] = {0};
    for (int i = 0; i < small->link_count; i++) {
        const bool held = shock->hits[i] && shock->ceiling[i] < capacities[i];
        struck[i] = held ? shock->ceiling[i] : capacities[i];
    }
    return shock->probability * failure_from(small, cuts, component + 1, struck) +
           (1 - shock->probability) * failure_from(small, cuts, component + 1, capacities);
}

double small_truth(const struct small *small) {
    const struct cuts cuts = cuts_of(small);
    int capacities[SMALL_LINKS] = {0};
    return failure_from(small, &cuts, 0, capacities);
}

static struct small_link random_link(uint64_t *state, const struct small *small, unsigned traits,
                                     double rarity) {
    struct small_link link = {.tail = between(state, 0, small->node_count - 1),
                              .head = between(state, 0, small->node_count - 1),
                              .level_count = 2};
    const bool identical = traits & SMALL_IDENTICAL;
    if (!identical && traits & SMALL_MULTI_STATE) {
        link.level_count = between(state, 2, SMALL_LEVELS);
    }
    link.capacity[0] = !identical && between(state, 1, 8) == 1 ? between(state, 1, 4) : 0;
    double rest = 1;
    for (int k = 1; k < link.level_count; k++) {
        link.capacity[k] = link.capacity[k - 1] + between(state, 1, 9);
        link.probability[k - 1] = identical ? rarity : about(state, rarity);
        rest -= link.probability[k - 1];
    }
    link.probability[link.level_count - 1] = rest;
    return link;
}

static void random_task(uint64_t *state, struct small *small, unsigned traits) {
    const int nodes = small->node_count;
    const int first = between(state, 0, nodes - 1);
    const bool many = traits & SMALL_MANY_TERMINALS;
    if (!(traits & SMALL_FLOW)) {
        small->terminal_count = many ? between(state, 3, nodes) : 2;
        for (int i = 0; i < small->terminal_count; i++) {
            small->terminals[i] = (first + i) % nodes;
        }
        return;
    }
    small->supply[first] = -1;
    small->demand[(first + 1) % nodes] = between(state, 1, 12);
    if (many) {
        small->supply[first] = between(state, 0, 1) ? -1 : between(state, 5, 20);
        small->supply[between(state, 0, nodes - 1)] = between(state, 1, 10);
        small->demand[between(state, 0, nodes - 1)] = between(state, 1, 8);
    }
}

static struct small random_attempt(uint64_t *state, unsigned traits, double rarity) {
    struct small small = {.directed = traits & SMALL_DIRECTED};
    small.node_count = between(state, 3, SMALL_NODES);
    small.link_count = between(state, 4, traits & SMALL_MULTI_STATE ? 8 : SMALL_LINKS);
    for (int i = 0; i < small.link_count; i++) {
        small.links[i] = random_link(state, &small, traits, rarity);
    }
    small.shock_count = traits & SMALL_WITH_SHOCKS ? between(state, 1, SMALL_SHOCKS) : 0;
    for (int i = 0; i < small.shock_count; i++) {
        struct small_shock *shock = &small.shocks[i];
        shock->probability = about(state, rarity);
        for (int hit = 0; hit < 3; hit++) {
            const int link = between(state, 0, small.link_count - 1);
            shock->hits[link] = true;
            shock->ceiling[link] = between(state, 0, 2) == 0 ? between(state, 1, 6) : 0;
        }
    }
    random_task(state, &small, traits);
    return small;
}

struct small small_random(uint64_t seed, unsigned traits, double rarity) {
    uint64_t state = seed << 8 | traits;
    for (;;) {
        const struct small small = random_attempt(&state, traits, rarity);
        const struct cuts cuts = cuts_of(&small);
        int best[SMALL_LINKS] = {0};
        int worst[SMALL_LINKS] = {0};
        for (int i = 0; i < small.link_count; i++) {
            best[i] = small.links[i].capacity[small.links[i].level_count - 1];
            worst[i] = small.links[i].capacity[0];
        }
        if (!fails(&cuts, best) && fails(&cuts, worst)) {
            return small;
        }
    }
}
