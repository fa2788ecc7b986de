/* A link a row: what link tables and edge lists share. */
#ifndef NETREL_IO_FORMATS_ROWS_H
#define NETREL_IO_FORMATS_ROWS_H

#include "io/formats/import.h"
#include "io/sheet.h"

struct rows {
    struct import *import;
    const struct sheet_signature *signatures; /* the names that a link's two ends may have */
    struct sheet_signature asked[2];          /* by --ends */
    bool by_number;                           /* --ends gives numbers: there is no header */

    long header_line; /* 0 without a header */
    bool wide_title;
    char **names; /* of the columns; without a header, their numbers from 1 */
    int count;
    int ends[2];
    int direction_column; /* negative for none */
    uint64_t first_words; /* a bit for each cell of the first row that is not a number */
    bool words_over_numbers;
    int diagonal_zeros;
    bool delimited; /* a table, which is likelier to have a header than an edge list is */
    int last_used;  /* the last column that the network depends on */
};

/* Reads --ends. `rows` must not move afterwards. */
netrel_status rows_start(struct rows *rows, struct import *import);

/* `names` holds one of the signatures. They are copied. */
netrel_status rows_set_header(struct rows *rows, char *const *names, int count, long line);

/* Without a header, the first row sets the number of columns, and the others must have as many. */
netrel_status rows_add(struct rows *rows, char *const *cells, int count, long line);

/* Refuses a first row that may as well be a header as a link. */
netrel_status rows_finish(const struct rows *rows);

#endif
