/* The comparison table: ours, the published value and the true value side by side. */
#ifndef NETREL_REPORT_COMPARISON_H
#define NETREL_REPORT_COMPARISON_H

#include "report/digest.h"

/* Writes FOLDER/comparison.csv, .md and .tex. */
netrel_status comparison_save(const struct digest *digest, const char *folder, netrel_error *error);
netrel_status comparison_print(const struct digest *digest, FILE *out, netrel_error *error);

#endif
