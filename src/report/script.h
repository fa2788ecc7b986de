/* A figure as a gnuplot script. */
#ifndef NETREL_REPORT_SCRIPT_H
#define NETREL_REPORT_SCRIPT_H

#include "report/figure.h"
#include <stdio.h>

/* The script draws NAME.pdf, .svg and .png in the folder that it is run from. `name` needs no
 * quoting, and the figure shows at least one point. */
netrel_status script_write(const struct figure *figure, const char *name, FILE *out,
                           netrel_error *error);

#endif
