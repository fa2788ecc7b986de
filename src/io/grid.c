#include "io/grid.h"

#include "base/number.h"
#include "io/files.h"
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void add_cell(struct grid *grid, enum cell_kind kind, const char *exact, const char *shown) {
    struct grid_cell *cells =
        arena_grow(&grid->arena, grid->cells, &grid->room, grid->count + 1, sizeof *cells);
    if (cells) {
        grid->cells = cells;
        const char *copy = arena_string(&grid->arena, exact);
        cells[grid->count++] =
            (struct grid_cell){kind, copy, shown ? arena_string(&grid->arena, shown) : copy};
    }
}

void grid_column(struct grid *grid, const char *name) {
    add_cell(grid, CELL_TEXT, name, NULL);
    grid->columns++;
}

void grid_text(struct grid *grid, const char *text) {
    add_cell(grid, text && *text ? CELL_TEXT : CELL_EMPTY, text ? text : "", NULL);
}

void grid_real(struct grid *grid, double value, int digits) {
    if (!isfinite(value)) {
        grid_text(grid, NULL);
        return;
    }
    char shown[48];
    format_text(shown, sizeof shown, "%.*g", digits, value);
    add_cell(grid, CELL_NUMBER, number_format(value).text, shown);
}

void grid_count(struct grid *grid, uint64_t count) {
    char digits[24];
    snprintf(digits, sizeof digits, "%" PRIu64, count);
    grid_digits(grid, digits);
}

void grid_digits(struct grid *grid, const char *digits) {
    add_cell(grid, CELL_NUMBER, digits, NULL);
}

void grid_clear(struct grid *grid) {
    arena_clear(&grid->arena);
    *grid = (struct grid){0};
}

/* Leading apostrophes are passed over, so that adding one can always be undone. */
static bool looks_like_formula(const char *text) {
    text += strspn(text, "' ");
    return *text && strchr("=+-@\t\r", *text);
}

void csv_put_text(const char *text, FILE *out) {
    /* Semicolons and tabs separate fields where spreadsheets use decimal commas. */
    const bool quoted =
        strpbrk(text, ",;\"\t\r\n") || (*text && (*text == ' ' || text[strlen(text) - 1] == ' '));
    fputs(quoted ? "\"" : "", out);
    fputs(looks_like_formula(text) ? "'" : "", out);
    for (; *text; text++) {
        if (*text == '"') {
            putc('"', out);
        }
        putc(*text, out);
    }
    fputs(quoted ? "\"" : "", out);
}

const char *csv_plain_text(const char *field) {
    return *field == '\'' && looks_like_formula(field) ? field + 1 : field;
}

/* The length of the UTF-8 character at `text`; 0 if it is malformed. */
static size_t character_length(const unsigned char *text) {
    const unsigned lead = text[0];
    if (lead < 0x80) {
        return 1;
    }
    const unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (lead < 0xC2 || lead > 0xF4 || text[1] < least || text[1] > most) {
        return 0;
    }
    const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    for (size_t i = 2; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80) {
            return 0;
        }
    }
    return length;
}

void json_put_text(const char *text, FILE *out) {
    putc('"', out);
    for (const unsigned char *at = (const unsigned char *)text; *at;) {
        const size_t length = character_length(at);
        if (length == 0 || *at < ' ') {
            fprintf(out, "\\u%04x", length ? *at : 0xFFFDU);
        } else {
            fputs(*at == '"' || *at == '\\' ? "\\" : "", out);
            fwrite(at, 1, length, out);
        }
        at += length ? length : 1;
    }
    putc('"', out);
}

void terminal_put_text(const char *text, FILE *out) {
    for (; *text; text++) {
        putc((unsigned char)*text < ' ' || *text == 0x7F ? ' ' : *text, out);
    }
}

static void write_csv(const struct grid *grid, FILE *out) {
    for (size_t i = 0; i < grid->count; i++) {
        if (grid->cells[i].kind == CELL_TEXT) {
            csv_put_text(grid->cells[i].exact, out);
        } else {
            fputs(grid->cells[i].exact, out);
        }
        putc((i + 1) % grid->columns ? ',' : '\n', out);
    }
}

static void write_json(const struct grid *grid, FILE *out) {
    putc('[', out);
    for (size_t i = grid->columns; i < grid->count; i++) {
        const size_t column = i % grid->columns;
        fputs(column ? ", " : i == grid->columns ? "\n  {" : ",\n  {", out);
        json_put_text(grid->cells[column].exact, out);
        fputs(": ", out);
        if (grid->cells[i].kind == CELL_TEXT) {
            json_put_text(grid->cells[i].exact, out);
        } else {
            fputs(grid->cells[i].kind == CELL_EMPTY ? "null" : grid->cells[i].exact, out);
        }
        fputs(column + 1 == grid->columns ? "}" : "", out);
    }
    fputs(grid->count > grid->columns ? "\n]\n" : "]\n", out);
}

static int text_width(const char *text) {
    int width = 0;
    for (; *text; text++) {
        width += (*text & 0xC0) != 0x80;
    }
    return width;
}

struct layout {
    int width;
    bool used;
    bool numeric;
};

static void write_aligned(const struct grid *grid, struct layout *layouts, FILE *out) {
    for (size_t i = 0; i < grid->count; i++) {
        struct layout *layout = &layouts[i % grid->columns];
        const int width = text_width(grid->cells[i].shown);
        layout->width = width > layout->width ? width : layout->width;
        layout->used |= grid->count == grid->columns || (i >= grid->columns && width > 0);
        layout->numeric |= grid->cells[i].kind == CELL_NUMBER;
    }
    int owed = 0; /* spaces are written only once something follows them */
    for (size_t i = 0; i < grid->count; i++) {
        const struct layout *layout = &layouts[i % grid->columns];
        const char *shown = grid->cells[i].shown;
        if (layout->used) {
            const int padding = layout->width - text_width(shown);
            owed += layout->numeric ? padding : 0;
            if (*shown) {
                fprintf(out, "%*s", owed, "");
                terminal_put_text(shown, out);
                owed = 0;
            }
            owed += 2 + (layout->numeric ? 0 : padding);
        }
        if ((i + 1) % grid->columns == 0) {
            putc('\n', out);
            owed = 0;
        }
    }
}

netrel_status grid_write(const struct grid *grid, netrel_format format, FILE *out,
                         netrel_error *error) {
    if (grid->arena.failed || grid->columns == 0) {
        return arena_status(&grid->arena, error);
    }
    if (format == NETREL_FORMAT_CSV) {
        write_csv(grid, out);
    } else if (format == NETREL_FORMAT_JSON) {
        write_json(grid, out);
    } else {
        struct layout *layouts = calloc(grid->columns, sizeof *layouts);
        if (!layouts) {
            return error_no_memory(error);
        }
        write_aligned(grid, layouts, out);
        free(layouts);
    }
    return file_flush(out, "the output", error);
}
