/* A draft's laws and shocks, as the model's links and shocks. */
#include "model/draft.h"
#include <math.h>

/* A shock's strikes as the network states them, or the links at its node. */
struct targets {
    int count;
    const int *links;
    const double *ceilings; /* NULL for 0 */
};

struct incidence {
    int *first;
    int *links;
};

/* The links at each node, for node shocks. */
static struct incidence make_incidence(struct draft *draft) {
    const netrel_network *network = draft->network;
    const struct incidence at = {ARENA_NEW(&draft->scratch, int, network->node_count + 2),
                                 ARENA_NEW(&draft->scratch, int, 2 * (size_t)network->link_count)};
    if (at.first && at.links) {
        for (int i = 0; i < network->link_count; i++) {
            at.first[network->links[i].tail + 2]++;
            at.first[network->links[i].head + 2]++;
        }
        for (int node = 0; node < network->node_count; node++) {
            at.first[node + 2] += at.first[node + 1];
        }
        for (int i = 0; i < network->link_count; i++) {
            at.links[at.first[network->links[i].tail + 1]++] = i;
            at.links[at.first[network->links[i].head + 1]++] = i;
        }
    }
    return at;
}

static struct targets targets_of(const struct network_shock *shock, const struct incidence *at) {
    if (shock->node < 0) {
        return (struct targets){shock->count, shock->links, shock->ceilings};
    }
    const int first = at->first[shock->node];
    return (struct targets){at->first[shock->node + 1] - first, at->links + first, NULL};
}

/* With terminals, noise matters only where it takes a capacity to 0. */
static double share_lost_to_noise(const struct draft *draft, double capacity) {
    if (!draft->has_terminals || draft->noise_width == 0 || capacity == 0) {
        return 0;
    }
    const double size = draft->network->noise == NETREL_NOISE_ABSOLUTE ? capacity : 1;
    return fmax(0, 0.5 - size / draft->noise_width);
}

static int add_level(struct level *levels, int count, flow_units capacity, double probability) {
    if (probability == 0) {
        return count;
    }
    if (count == 0 || levels[count - 1].capacity != capacity) {
        levels[count++] = (struct level){.capacity = capacity};
    }
    levels[count - 1].probability += probability;
    return count;
}

/* Writes a law, held to `ceiling`, into `levels`, which has room for one more than it states. */
static struct link make_law(const struct draft *draft, int law, flow_units ceiling,
                            struct level *levels) {
    const struct stated_level *stated = draft->laws[law];
    const int stated_count = draft->network->laws[law].level_count;
    int count = 0;
    for (int i = 0; i < stated_count; i++) {
        const double lost = share_lost_to_noise(draft, stated[i].capacity);
        count = add_level(levels, count, 0, stated[i].probability * lost);
    }
    for (int i = 0; i < stated_count; i++) {
        const flow_units units = draft_units(draft, stated[i].capacity);
        const double kept = 1 - share_lost_to_noise(draft, stated[i].capacity);
        count = add_level(levels, count, units < ceiling ? units : ceiling,
                          stated[i].probability * kept);
    }
    if (count == 1) {
        levels[0].probability = 1;
    }
    for (int low = 1, high = count - 2; low < count; low++, high--) {
        levels[low].below = fmin(1, levels[low - 1].below + levels[low - 1].probability);
        levels[high].above = fmin(1, levels[high + 1].above + levels[high + 1].probability);
    }
    const bool can_be_down = levels[0].capacity == 0;
    return (struct link){.level_count = count,
                         .levels = levels,
                         .down = can_be_down ? levels[0].probability : 0,
                         .up = can_be_down ? levels[0].above : 1};
}

/* `held` is the ceiling that certain shocks put on each link. */
static netrel_status make_links(struct draft *draft, const flow_units *held, netrel_error *error) {
    const netrel_network *network = draft->network;
    netrel_model *model = draft->model;
    size_t room = 0;
    for (int law = 0; law < network->law_count; law++) {
        room += draft->laws[law] ? network->laws[law].level_count + 1 : 0;
    }
    for (int i = 0; i < network->link_count; i++) {
        room += held[i] < model->ceiling ? network->laws[network->links[i].law].level_count + 1 : 0;
    }
    struct level *levels = ARENA_NEW(&model->arena, struct level, room);
    struct link *links = ARENA_NEW(&model->arena, struct link, network->link_count);
    const struct link **first_of_law =
        ARENA_NEW(&draft->scratch, const struct link *, network->law_count);
    if (!levels || !links || !first_of_law) {
        return error_no_memory(error);
    }
    for (int i = 0; i < network->link_count; i++) {
        const struct network_link stated = network->links[i];
        const bool plain = held[i] == model->ceiling;
        if (plain && first_of_law[stated.law]) {
            links[i] = *first_of_law[stated.law];
        } else {
            links[i] = make_law(draft, stated.law, held[i], levels);
            levels += links[i].level_count;
            first_of_law[stated.law] = plain ? &links[i] : first_of_law[stated.law];
        }
        links[i].tail = stated.tail;
        links[i].head = stated.head;
    }
    model->links = links;
    model->link_count = network->link_count;
    return NETREL_OK;
}

static flow_units ceiling_of(const struct draft *draft, const struct targets *targets, int i) {
    return targets->ceilings ? draft_units(draft, targets->ceilings[i]) : 0;
}

/* Keeps the strikes that can lower a link, one for each link. `lowest` is scratch that holds the
 * model's ceiling everywhere, before and after. */
static int make_strikes(const struct draft *draft, const struct targets *targets,
                        flow_units *lowest, struct strike *strikes) {
    const netrel_model *model = draft->model;
    for (int i = 0; i < targets->count; i++) {
        const flow_units ceiling = ceiling_of(draft, targets, i);
        flow_units *known = &lowest[targets->links[i]];
        *known = ceiling < *known ? ceiling : *known;
    }
    int count = 0;
    for (int i = 0; i < targets->count; i++) {
        const int link = targets->links[i];
        if (lowest[link] < model_noisy(model, link_top(&model->links[link]), 0.5)) {
            strikes[count++] = (struct strike){link, lowest[link]};
        }
        lowest[link] = model->ceiling;
    }
    return count;
}

static netrel_status make_shocks(struct draft *draft, const struct incidence *at,
                                 flow_units *lowest, netrel_error *error) {
    const netrel_network *network = draft->network;
    netrel_model *model = draft->model;
    size_t room = 0;
    for (int i = 0; i < network->shock_count; i++) {
        room += targets_of(&network->shocks[i], at).count;
    }
    struct shock *shocks = ARENA_NEW(&model->arena, struct shock, network->shock_count);
    struct strike *strikes = ARENA_NEW(&model->arena, struct strike, room);
    if (!shocks || !strikes) {
        return error_no_memory(error);
    }
    for (int i = 0; i < network->link_count; i++) {
        lowest[i] = model->ceiling;
    }
    for (int i = 0; i < network->shock_count; i++) {
        const double probability = draft->shock_probabilities[i];
        const struct targets targets = targets_of(&network->shocks[i], at);
        const int count =
            probability > 0 && probability < 1 ? make_strikes(draft, &targets, lowest, strikes) : 0;
        if (count > 0) {
            shocks[model->shock_count++] =
                (struct shock){probability, 1 - probability, i, count, strikes};
            strikes += count;
        }
    }
    model->shocks = shocks;
    return NETREL_OK;
}

netrel_status draft_make_links(struct draft *draft, netrel_error *error) {
    const netrel_network *network = draft->network;
    const struct incidence at = make_incidence(draft);
    flow_units *held = ARENA_NEW(&draft->scratch, flow_units, network->link_count);
    if (!held || !at.first || !at.links) {
        return error_no_memory(error);
    }
    for (int i = 0; i < network->link_count; i++) {
        held[i] = draft->model->ceiling;
    }
    for (int shock = 0; shock < network->shock_count; shock++) {
        const struct targets targets = targets_of(&network->shocks[shock], &at);
        for (int i = 0; draft->shock_probabilities[shock] == 1 && i < targets.count; i++) {
            const flow_units ceiling = ceiling_of(draft, &targets, i);
            if (ceiling > 0 && draft->model->noise != NETREL_NOISE_NONE) {
                netrel_fail(error, NETREL_BAD_INPUT,
                            "with noise, a shock of probability 1 must have ceilings of 0; "
                            "put the lower capacity in the link's law");
                return error_at(error, NETREL_BAD_INPUT, network->file,
                                network->shocks[shock].line);
            }
            flow_units *known = &held[targets.links[i]];
            *known = ceiling < *known ? ceiling : *known;
        }
    }
    const netrel_status status = make_links(draft, held, error);
    return status ? status : make_shocks(draft, &at, held, error);
}
