/* Making rows, inside the library. */
#ifndef NETREL_RUN_RESULTS_H
#define NETREL_RUN_RESULTS_H

#include <netrel/results.h>

/* Every number NaN or 0 and every text "", ready to fill and append. */
netrel_result result_blank(void);

#endif
