#include "methods/decomp/likeliest.h"

#include "methods/decomp/cuts.h"
#include <stdlib.h>
#include <string.h>

enum {
    MOST_BINS = 1024,
    /* With many levels, cuts are met only roughly in the order of their probabilities. */
    SPARE_CUTS = 500,
    CUTS_PER_LISTED = 20
};

#define NANOSECONDS_PER_CUT 3e5

static int by_rising_number(const void *first, const void *second) {
    return *(const int *)first - *(const int *)second;
}

/* Whether a listed cut makes that of class `index` redundant: it lies within it, or has the same
 * links. `marks` holds index + 1 for the class's edges. */
static bool is_covered(const struct cut_tree *tree, const int *listed, int count, int index,
                       int link_count, const int *marks) {
    for (int i = 0; i < count; i++) {
        const struct cut_class *other = &tree->classes[listed[i]];
        int shared_links = 0;
        bool links_within = true;
        bool feeders_within = true;
        for (int k = 0; k < other->edge_count; k++) {
            const int edge = tree->edges[other->first_edge + k];
            const bool shared = marks[edge] == index + 1;
            if (edge < tree->scale->space->link_count) {
                shared_links += shared;
                links_within = links_within && shared;
            } else {
                feeders_within = feeders_within && shared;
            }
        }
        if (links_within && (feeders_within || shared_links == link_count)) {
            return true;
        }
    }
    return false;
}

static void add_scores(const struct cut *cut, double probability, double *scores) {
    for (int i = 0; i < cut->link_count; i++) {
        scores[cut->links[i]] += probability;
    }
    for (int i = 0; i < cut->hit_count; i++) {
        scores[cut->hits[i].component] += probability;
    }
}

static const struct cut_tree *grow(netrel_arena *scratch, const struct space *space,
                                   const struct watch *watch, int most, struct cut_tools *tools) {
    const struct scale *scale = scale_new(scratch, space, MOST_BINS);
    if (!scale || !cut_tools_start(tools, scratch, scale)) {
        return NULL;
    }
    const int wanted = SPARE_CUTS + CUTS_PER_LISTED * most;
    return cut_tree_of_all(scratch, tools, wanted, wanted * NANOSECONDS_PER_CUT, watch);
}

int likeliest_cuts(netrel_arena *arena, const struct space *space, const struct watch *watch,
                   int most, netrel_cut *cuts, double *scores) {
    netrel_arena scratch = {0};
    struct cut_tools tools;
    int *listed = ARENA_NEW(&scratch, int, most + 1);
    int *marks = ARENA_NEW(&scratch, int, space->graph->edge_count + 1);
    const struct cut_tree *tree = grow(&scratch, space, watch, most, &tools);
    int count = tree ? 0 : -1;
    for (int i = 0; count >= 0 && i < tree->cut_count; i++) {
        const int index = tree->likeliest[i];
        const struct cut_class *class = &tree->classes[index];
        const struct cut *cut = cut_tree_cut(tree, &tools, index);
        add_scores(cut, class->probability, scores);
        for (int k = 0; k < class->edge_count; k++) {
            marks[tree->edges[class->first_edge + k]] = index + 1;
        }
        if (count == most || is_covered(tree, listed, count, index, cut->link_count, marks)) {
            continue;
        }
        int *links = ARENA_NEW(arena, int, cut->link_count + 1);
        if (!links) {
            count = -1;
            break;
        }
        memcpy(links, cut->links, (size_t)cut->link_count * sizeof *links);
        qsort(links, cut->link_count, sizeof *links, by_rising_number);
        listed[count] = index;
        cuts[count++] = (netrel_cut){cut->link_count, links, class->probability,
                                     !tree->scale->exact || !cut->whole};
    }
    arena_clear(&scratch);
    return count;
}
