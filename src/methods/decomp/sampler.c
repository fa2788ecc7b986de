#include "methods/decomp/sampler.h"

void mixture_balance(struct mixture *mixture) {
    const double guided = mixture->guide ? mixture->boxes.undecided[BY_GUIDE] : 0;
    const double other = mixture->guide ? mixture->tree->total : 0;
    mixture->mass_share = 1;
    mixture->guide_share = mixture->tree_share = 0;
    if (guided + other > 0) {
        const double common = (guided + other) / mixture->boxes.undecided[BY_MASS] / 2;
        mixture->mass_share = held_share(fmax(common, mixture->hit_rate));
        const double part = guided / (guided + other);
        const double rest = 1 - mixture->mass_share;
        mixture->guide_share = rest * (guided > 0 && other > 0 ? held_share(part) : part);
        mixture->tree_share = other > 0 ? rest - mixture->guide_share : 0;
    }
}

double mixture_unseen(const struct mixture *mixture) {
    const struct cut_tree *tree = mixture->tree;
    if (!tree || tree->unlisted_bound == 0) {
        return 0;
    }
    const double share =
        tree->unlisted > 0 ? mixture->tree_share * tree->unlisted / tree->total : 0;
    return 1 /
           (mixture->mass_share / mixture->boxes.undecided[BY_MASS] + share / tree->unlisted_bound);
}

struct sampler *sampler_new(netrel_arena *arena, const struct mixture *mixture) {
    struct sampler *sampler = ARENA_NEW(arena, struct sampler, 1);
    if (!sampler) {
        return NULL;
    }
    sampler->mixture = mixture;
    sampler->box = ARENA_NEW(arena, struct range, mixture->space->count + 1);
    trial_start(&sampler->trial, arena, mixture->space, mixture->top);
    if (mixture->guide) {
        cut_tools_start(&sampler->tools, arena, mixture->guide->scale);
    }
    return arena->failed ? NULL : sampler;
}

/* P(x) / Q(x), given the part of Q(x) / P(x) that is not the first source's. */
static double weight(const struct mixture *mixture, double density) {
    return 1 / (mixture->mass_share / mixture->boxes.undecided[BY_MASS] + density);
}

static double guided_weight(const struct mixture *mixture, int failing) {
    const double guided = mixture->boxes.undecided[BY_GUIDE];
    return weight(mixture, guided > 0 ? mixture->guide_share * failing / guided : 0);
}

static double from_mass(struct sampler *sampler, netrel_stream *stream) {
    const struct mixture *mixture = sampler->mixture;
    boxes_draw(&mixture->boxes, BY_MASS, sampler->box, stream);
    box_draw_all(mixture->space, sampler->box, stream);
    if (!trial_fails(&sampler->trial, sampler->box)) {
        return 0;
    }
    if (!mixture->guide) {
        return mixture->boxes.undecided[BY_MASS];
    }
    const int failing = guide_failing(mixture->guide, sampler->box);
    if (failing > 0 || mixture->tree_share == 0) {
        return guided_weight(mixture, failing);
    }
    const struct cut_choice choice =
        cut_tree_find(mixture->tree, &sampler->tools, trial_sides(&sampler->trial, sampler->box));
    if (!choice.cut || !event_occurs(mixture->guide->scale, choice.cut, sampler->box)) {
        return weight(mixture, 0);
    }
    box_copy(mixture->space, sampler->box, mixture->space->whole);
    const double probability = event_probability(sampler->tools.events, choice.cut, sampler->box);
    return weight(mixture, probability > 0 ? mixture->tree_share * choice.chance / probability : 0);
}

static double from_guide(struct sampler *sampler, netrel_stream *stream) {
    const struct mixture *mixture = sampler->mixture;
    const struct guide *guide = mixture->guide;
    const struct branch *branch = boxes_draw(&mixture->boxes, BY_GUIDE, sampler->box, stream);
    const double sum = branch->undecided[BY_GUIDE] / branch->undecided[BY_MASS];
    const struct cut *cut = guide_draw(guide, sampler->tools.events, sampler->box, sum, stream);
    if (!cut) {
        return 0;
    }
    event_draw(sampler->tools.events, cut, sampler->box, stream);
    if (guide->scale->exact) {
        /* It fails whatever the other components do. */
        for (int i = 0; i < guide->component_count; i++) {
            box_draw(mixture->space, sampler->box, guide->components[i], stream);
        }
    } else {
        box_draw_all(mixture->space, sampler->box, stream);
        if (!trial_fails(&sampler->trial, sampler->box)) {
            return 0;
        }
    }
    return guided_weight(mixture, guide_failing(guide, sampler->box));
}

static double from_tree(struct sampler *sampler, netrel_stream *stream) {
    const struct mixture *mixture = sampler->mixture;
    struct cut_tools *tools = &sampler->tools;
    const struct cut_choice choice = cut_tree_draw(mixture->tree, tools, stream);
    const double probability =
        choice.cut ? event_probability(tools->events, choice.cut, sampler->box) : 0;
    if (probability == 0) {
        return 0;
    }
    event_draw(tools->events, choice.cut, sampler->box, stream);
    box_draw_all(mixture->space, sampler->box, stream);
    const bool kept = boxes_leave_undecided(&mixture->boxes, sampler->box) &&
                      guide_failing(mixture->guide, sampler->box) == 0 &&
                      trial_fails(&sampler->trial, sampler->box) &&
                      cut_tree_leads_to(mixture->tree, tools,
                                        trial_sides(&sampler->trial, sampler->box), &choice);
    return kept ? weight(mixture, mixture->tree_share * choice.chance / probability) : 0;
}

double sampler_draw(struct sampler *sampler, netrel_stream *stream) {
    const struct mixture *mixture = sampler->mixture;
    box_copy(mixture->space, sampler->box, mixture->space->whole);
    const double point = stream_uniform(stream);
    if (point < mixture->guide_share) {
        return from_guide(sampler, stream);
    }
    return point < mixture->guide_share + mixture->tree_share ? from_tree(sampler, stream)
                                                              : from_mass(sampler, stream);
}
