/* CSV and TSV tables with a link in each row. */
#include "io/formats/formats.h"

#include "io/formats/rows.h"

bool link_table_recognised(const struct import *import) {
    struct import trial = *import;
    struct rows rows;
    struct sheet sheet;
    trial.error = NULL;
    return rows_start(&rows, &trial) == NETREL_OK &&
           sheet_open(&sheet, import->scratch, import->text, rows.signatures, NULL) == NETREL_OK &&
           sheet.header_line;
}

netrel_status link_table_read(struct import *import) {
    struct rows rows;
    struct sheet sheet;
    netrel_status status = rows_start(&rows, import);
    if (status == NETREL_OK) {
        status = sheet_open(&sheet, import->scratch, import->text, rows.signatures, import->error);
    }
    if (status != NETREL_OK) {
        return status;
    }
    sheet.has_comments = rows.delimited = true;
    import->decimal_mark = sheet.decimal_mark;
    import->mark_is_doubtful = sheet.delimiter != ',' && sheet.delimiter != ';';
    if (sheet.header_line) {
        rows.wide_title = sheet.wide_title;
        status = rows_set_header(&rows, sheet.columns, sheet.column_count, sheet.header_line);
    }
    for (bool found = true; status == NETREL_OK && found;) {
        status = sheet_next(&sheet, &found, import->error);
        if (status == NETREL_OK && found) {
            status = rows_add(&rows, sheet.cells, sheet.cell_count, sheet.line);
            if (!*sheet.next && sheet.cell_count <= rows.last_used + 1) {
                import_warn_of_open_end(import, sheet.line);
            }
        }
    }
    return status == NETREL_OK ? rows_finish(&rows) : status;
}
