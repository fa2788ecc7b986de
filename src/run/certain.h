/* Models whose answer needs no method. */
#ifndef NETREL_RUN_CERTAIN_H
#define NETREL_RUN_CERTAIN_H

#include "run/verdict.h"

struct certainty {
    double unreliability; /* 0 or 1; NaN when the network may work or fail */
    char why[160];
};

/* Tries the best state and the worst. */
netrel_status certainty_of(const netrel_model *model, struct certainty *certainty,
                           netrel_error *error);

#endif
