/* A model's smallest cut, with every link at its top level. */
#ifndef NETREL_STUDY_BOTTLENECK_H
#define NETREL_STUDY_BOTTLENECK_H

#include "model/model.h"

struct bottleneck {
    /* For a flow, the most that can flow, as supplies and several sinks' demands allow. For
     * terminals, the fewest links that part them. NaN for a single terminal. */
    double size;
    int *links; /* in the arena */
    int link_count;
    int feeder_count; /* supplies and demands that are part of the cut */
};

netrel_status bottleneck_find(const netrel_model *model, netrel_arena *arena,
                              struct bottleneck *bottleneck, netrel_error *error);

#endif
