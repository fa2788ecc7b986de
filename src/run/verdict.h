/* From what a method claimed and what its samples showed, to an estimate, an interval and how far
 * to trust them. docs/error-bars.md gives the reasons. */
#ifndef NETREL_RUN_VERDICT_H
#define NETREL_RUN_VERDICT_H

#include "base/tally.h"
#include "methods/setup.h"
#include <netrel/results.h>

enum {
    ROW_NOTE_SIZE = 2 * SETUP_NOTE_SIZE
};

/* Sets the row's samples, estimate, errors, interval, bounds and status.
 * Adds the reason for a status to `note`, which has ROW_NOTE_SIZE bytes or is NULL. */
void verdict_give(const struct claim *claim, const struct tally *tally, netrel_result *row,
                  char *note);

void row_note(char *note, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
