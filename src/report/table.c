#include "report/table.h"

#include "base/number.h"
#include "io/files.h"
#include "report/words.h"
#include <math.h>
#include <string.h>

void table_columns(struct grid *grid, const char *const *names, size_t count) {
    for (size_t i = 0; i < count; i++) {
        grid_column(grid, names[i]);
    }
}

void table_note(struct table *table, const char *note) {
    const char **notes = arena_grow(&table->grid.arena, table->notes, &table->note_room,
                                    table->note_count + 1, sizeof *notes);
    if (notes) {
        table->notes = notes;
        notes[table->note_count++] = note;
    }
}

void cell_exact(struct grid *grid, double value) {
    if (isinf(value)) {
        grid_digits(grid, value > 0 ? "inf" : "-inf");
    } else {
        grid_real(grid, value, 17);
    }
}

void cell_scientific(struct grid *grid, double value, int digits) {
    if (isfinite(value) && value != 0) {
        grid_digits(grid, words_format(&grid->arena, "%.*e", digits - 1, value));
    } else {
        cell_exact(grid, value);
    }
}

void cell_fixed(struct grid *grid, double value, int decimals) {
    if (fabs(value) < 1e5) {
        const bool vanishes = fabs(value) * pow(10, decimals) <= 0.5;
        grid_digits(grid, words_format(&grid->arena, "%.*f", decimals, vanishes ? 0 : value));
    } else {
        cell_scientific(grid, value, 2);
    }
}

void cell_rounded(struct grid *grid, double value) {
    if (value >= 1e-3 && value < 1e4) {
        cell_fixed(grid, value, (int)fmax(2 - floor(log10(value * 1.0005)), 0));
    } else {
        cell_scientific(grid, value, 3);
    }
}

static bool table_uses_column(const struct table *table, size_t column) {
    const struct grid *grid = &table->grid;
    for (size_t i = grid->columns + column; i < grid->count; i += grid->columns) {
        if (grid->cells[i].kind != CELL_EMPTY) {
            return true;
        }
    }
    return grid->count == grid->columns;
}

bool table_column_is_numeric(const struct table *table, size_t column) {
    const struct grid *grid = &table->grid;
    for (size_t i = column; i < grid->count; i += grid->columns) {
        if (grid->cells[i].kind == CELL_NUMBER) {
            return true;
        }
    }
    return false;
}

uint64_t table_used_columns(const struct table *table) {
    uint64_t used = 0;
    for (size_t column = 0; column < table->grid.columns; column++) {
        used |= (uint64_t)table_uses_column(table, column) << column;
    }
    return used;
}

netrel_status table_print(const struct table *table, FILE *out, netrel_error *error) {
    const netrel_status status = grid_write(&table->grid, NETREL_FORMAT_TABLE, out, error);
    for (size_t i = 0; status == NETREL_OK && i < table->note_count; i++) {
        fputs(i == 0 ? "\n" : "", out);
        terminal_put_text(table->notes[i], out);
        putc('\n', out);
    }
    return status == NETREL_OK ? file_flush(out, "the output", error) : status;
}

static void markdown_put_text(const char *text, FILE *out) {
    /* At the start of a note, these would begin a list. */
    const char *after_digits = text + strspn(text, " 0123456789");
    const bool lists = *after_digits && strchr("-+.)", *after_digits) && after_digits[1] == ' ';
    while (*text) {
        const bool marker = lists && text == after_digits;
        const uint32_t character = words_next(&text);
        if (marker || (character < 0x80 && strchr("\\`*_[]<>|$~&#@^{}", (int)character))) {
            putc('\\', out);
        }
        words_put(character, out);
    }
}

netrel_status table_write_markdown(const struct table *table, FILE *out, netrel_error *error) {
    const struct grid *grid = &table->grid;
    if (grid->arena.failed) {
        return error_no_memory(error);
    }
    const uint64_t used = table_used_columns(table);
    fputs("## ", out);
    markdown_put_text(table->title, out);
    fputs("\n\n", out);
    for (size_t first = 0; first < grid->count; first += grid->columns) {
        for (size_t column = 0; column < grid->columns; column++) {
            if (used >> column & 1) {
                fputs("| ", out);
                markdown_put_text(grid->cells[first + column].shown, out);
                putc(' ', out);
            }
        }
        for (size_t column = 0; first == 0 && column < grid->columns; column++) {
            fputs(column == 0 ? "|\n" : "", out);
            if (used >> column & 1) {
                fputs(table_column_is_numeric(table, column) ? "|--:" : "|---", out);
            }
        }
        fputs("|\n", out);
    }
    for (size_t i = 0; i < table->note_count; i++) {
        fputs(i == 0 ? "\n- " : "- ", out);
        markdown_put_text(table->notes[i], out);
        putc('\n', out);
    }
    return file_flush(out, "the table", error);
}

netrel_status table_save(const struct table *table, const struct grid *exact, const char *folder,
                         const char *stem, netrel_error *error) {
    static const char *const extensions[] = {"csv", "md", "tex"};
    netrel_arena arena = {0};
    netrel_status status = NETREL_OK;
    for (int i = 0; status == NETREL_OK && i < 3; i++) {
        const char *name = words_format(&arena, "%s.%s", stem, extensions[i]);
        const char *path = path_join(&arena, folder, name);
        struct staged_file file;
        status = arena.failed ? error_no_memory(error) : file_begin(&file, path, error);
        if (status == NETREL_OK) {
            status = i == 0   ? grid_write(exact, NETREL_FORMAT_CSV, file.stream, error)
                     : i == 1 ? table_write_markdown(table, file.stream, error)
                              : table_write_latex(table, file.stream, error);
            status = file_finish(&file, status, error);
        }
    }
    arena_clear(&arena);
    return status;
}
