/* Whether error bars are honest: how often they hold the truth over many seeds. */
#ifndef NETREL_REPORT_COVERAGE_H
#define NETREL_REPORT_COVERAGE_H

#include <netrel/results.h>

/* Writes FOLDER/coverage.csv, .md and .tex, if any row with a true value has 20 repetitions. */
netrel_status coverage_save(const netrel_results *results, const char *folder, netrel_error *error);

#endif
