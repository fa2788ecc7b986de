/* A D-spectrum as a table and as a figure. */
#ifndef NETREL_REPORT_SPECTRUM_H
#define NETREL_REPORT_SPECTRUM_H

#include "io/grid.h"
#include "report/figure.h"
#include <netrel/spectrum.h>

/* A record for each x, and then one for each of `rows`, which may be NULL. When `brief`, the
 * stretches in which a sampled F stays 0 or 1 are left out. */
void spectrum_grid(const netrel_spectrum *spectrum, const netrel_results *rows, bool brief,
                   struct grid *grid);

/* Writes the records to the CSV file at `path`. */
netrel_status spectrum_save(const netrel_spectrum *spectrum, const netrel_results *rows,
                            const char *path, netrel_error *error);

/* Adds the figure of F(x). */
netrel_status spectrum_figure(const netrel_spectrum *spectrum, struct gallery *gallery,
                              netrel_error *error);

/* Samples the model's spectrum, adds its figure, and writes a CSV file of the figure's name into
 * `folder`. The caller draws the gallery. */
netrel_status spectrum_write(const netrel_model *model, const netrel_run_options *options,
                             const char *folder, struct gallery *gallery, netrel_error *error);

#endif
