/* A small table of text and numbers, written aligned, as CSV or as JSON.
 *
 *     struct grid grid = {0};
 *     grid_column(&grid, "link");  grid_column(&grid, "weight");
 *     grid_text(&grid, "a-b");     grid_real(&grid, 0.25, 3);
 *     status = grid_write(&grid, format, stdout, error);
 *     grid_clear(&grid);
 *
 * Cells follow all the columns, row by row. Strings are copied. Running out of memory is reported
 * by grid_write. */
#ifndef NETREL_IO_GRID_H
#define NETREL_IO_GRID_H

#include "base/arena.h"
#include <netrel/results.h>

enum cell_kind {
    CELL_EMPTY,
    CELL_TEXT,
    CELL_NUMBER
};

struct grid_cell {
    enum cell_kind kind;
    const char *exact;
    const char *shown; /* in the aligned form */
};

struct grid {
    netrel_arena arena;
    size_t columns;
    struct grid_cell *cells; /* the names first */
    size_t count;
    size_t room;
};

void grid_column(struct grid *grid, const char *name);

/* NULL and "" are empty cells. */
void grid_text(struct grid *grid, const char *text);
/* The aligned form shows `digits` significant digits, the others all. NaN is an empty cell. */
void grid_real(struct grid *grid, double value, int digits);
void grid_count(struct grid *grid, uint64_t count);
/* A number that is already in JSON's syntax, such as a big integer. */
void grid_digits(struct grid *grid, const char *digits);

/* Writes and flushes. The aligned form leaves out columns that are wholly empty. */
netrel_status grid_write(const struct grid *grid, netrel_format format, FILE *out,
                         netrel_error *error);
void grid_clear(struct grid *grid);

/* One CSV field. Text that a spreadsheet would take for a formula gets an apostrophe before it. */
void csv_put_text(const char *text, FILE *out);
/* The text of a field that was read, without that apostrophe. */
const char *csv_plain_text(const char *field);

/* A JSON string; bytes that are not UTF-8 become U+FFFD. */
void json_put_text(const char *text, FILE *out);

/* For a terminal: control characters become spaces. */
void terminal_put_text(const char *text, FILE *out);

#endif
