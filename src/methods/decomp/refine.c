#include "methods/decomp/refine.h"

#define GROWTH 4.0
#define LEAST_GROWTH 1.4
/* Forecasts are rough, and a pass that overruns is lost. */
#define MARGIN 0.75
/* Less work than this is not worth waking threads for. */
#define SHARED_NANOSECONDS 1e6

enum {
    SPLIT_BOXES = 1000,
    SPLIT_BRANCHES = 30000
};

static bool make_room(netrel_arena *arena, struct boxes *boxes, double branches) {
    *boxes = (struct boxes){.room = (int)branches + 1};
    boxes->branches = ARENA_NEW(arena, struct branch, boxes->room);
    return boxes->branches != NULL;
}

bool refinement_start(struct refinement *refinement, netrel_arena *arena,
                      struct decomposer *decomposer, const struct space *space,
                      const struct guide *guide) {
    *refinement = (struct refinement){.decomposer = decomposer,
                                      .arena = arena,
                                      .guide = guide,
                                      .threshold = 2,
                                      .keepable = 2,
                                      .offspring = 1.5};
    const struct pass_request request = {.threshold = refinement->threshold,
                                         .nanoseconds = HUGE_VAL,
                                         .guide = guide,
                                         .record = guide ? &refinement->boxes : NULL};
    return (!guide || make_room(arena, &refinement->boxes, space->count)) &&
           decomposer_run(decomposer, &request, &refinement->pass);
}

static void accept(struct refinement *refinement, const struct pass *pass, double threshold,
                   uint64_t opened) {
    const double added = (double)pass->boxes - (double)refinement->pass.boxes;
    refinement->offspring = fmax(added / (double)opened, 1);
    refinement->previous = refinement->pass.masses;
    refinement->previous_boxes = refinement->pass.boxes;
    refinement->pass = *pass;
    refinement->threshold = threshold;
    if ((double)pass->branches <= MARGIN * BOXES_MOST_BRANCHES) {
        refinement->keepable = threshold;
    }
    if (refinement->split == 0 ||
        (pass->boxes <= SPLIT_BOXES && pass->branches <= SPLIT_BRANCHES)) {
        refinement->split = threshold;
    }
}

bool refinement_step(struct refinement *refinement, struct allowance *allowance) {
    const struct pass *last = &refinement->pass;
    const double boxes = (double)last->boxes + 1;
    double affordable = fmin(allowance->boxes, allowance->nanoseconds / last->nanoseconds * boxes);
    if (refinement->guide) {
        affordable = fmin(affordable, BOXES_MOST_BRANCHES / ((double)last->branches + 1) * boxes);
    }
    /* When two more passes do not fit, one takes what there is. */
    const bool final = affordable < GROWTH * GROWTH * boxes;
    const double wanted = final ? MARGIN * affordable : GROWTH * boxes;
    uint64_t opened = 0;
    const double threshold =
        pass_next_threshold(last, (wanted - boxes) / refinement->offspring, &opened);
    if (threshold == 0 || affordable < LEAST_GROWTH * boxes - 1 ||
        (double)(last->boxes + opened) > affordable || watch_expired(&allowance->watch)) {
        return false;
    }

    struct boxes record = {0};
    const double branches = 16 * (boxes + (double)opened) * ((double)last->branches / boxes + 4);
    if (refinement->guide &&
        !make_room(refinement->arena, &record, fmin(branches, BOXES_MOST_BRANCHES))) {
        return false;
    }
    const double expected = last->nanoseconds * (1 + (double)opened / boxes);
    const struct pass_request request = {
        .threshold = threshold,
        .split = expected > SHARED_NANOSECONDS ? refinement->split : 0,
        .most_boxes = (uint64_t)fmin(allowance->boxes, 1e18),
        .nanoseconds = allowance->nanoseconds,
        .watch = allowance->watch,
        .guide = refinement->guide,
        .record = refinement->guide ? &record : NULL,
    };
    struct pass pass;
    if (!decomposer_run(refinement->decomposer, &request, &pass) || !pass.finished) {
        arena_release(refinement->arena, record.branches);
        allowance->boxes = allowance->nanoseconds = 0;
        return false;
    }
    allowance->boxes -= (double)pass.boxes;
    allowance->nanoseconds -= pass.nanoseconds;
    accept(refinement, &pass, threshold, opened);
    if (refinement->guide) {
        arena_release(refinement->arena, refinement->boxes.branches);
        refinement->boxes = record;
    } else {
        decomposer_rank(refinement->decomposer, NULL);
    }
    return true;
}
