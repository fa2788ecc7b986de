/* Results as CSV and JSON, there and back, and the files they go into. */
#include "io/files.h"
#include "io/grid.h"
#include "run/results.h"
#include "support/check.h"
#include <jansson.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static netrel_error error;

static netrel_results *list_of(const netrel_result *rows, size_t count) {
    netrel_results *results = NULL;
    assert_ok(netrel_results_new(&results, &error), &error);
    for (size_t i = 0; i < count; i++) {
        assert_ok(netrel_results_append(results, &rows[i], &error), &error);
    }
    return results;
}

/* The caller frees the text. */
static char *written(const netrel_result *rows, size_t count, netrel_format format) {
    netrel_results *results = list_of(rows, count);
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    assert_ok(netrel_results_write(results, format, out, &error), &error);
    fclose(out);
    netrel_results_free(results);
    return text;
}

static netrel_results *parsed(const char *bytes, size_t length) {
    netrel_results *results = list_of(NULL, 0);
    assert_ok(netrel_results_parse("rows.csv", bytes, length, results, &error), &error);
    return results;
}

static netrel_result plain_row(void) {
    netrel_result row = result_blank();
    row.network = "bridge";
    row.method = "crude";
    return row;
}

/* Every cell differs from the others. */
static netrel_result full_row(void) {
    netrel_result row = result_blank();
    int index = 0;
    for (const struct result_column *column = result_columns; column->name; column++) {
        index++;
        const union result_cell cells[] = {
            [COLUMN_TEXT] = {.text = column->name},
            [COLUMN_REAL] = {.real = pow(10, -8.1 * index)},
            [COLUMN_COUNT] = {.count = UINT64_MAX - index},
            [COLUMN_SMALL] = {.small = index},
            [COLUMN_VERDICT] = {.verdict = NETREL_VERDICT_NO_HITS},
        };
        result_set(&row, column, cells[column->kind]);
    }
    row.std_error = 1.2345e-315;
    row.demand = 1.125;
    return row;
}

static void assert_same_row(const netrel_result *row, const netrel_result *wanted) {
    for (const struct result_column *column = result_columns; column->name; column++) {
        const union result_cell ours = result_get(row, column);
        const union result_cell theirs = result_get(wanted, column);
        if (column->kind == COLUMN_TEXT) {
            assert_string_equal(ours.text, theirs.text);
        } else if (column->kind != COLUMN_REAL || !isnan(ours.real) || !isnan(theirs.real)) {
            assert_int_equal(ours.count, theirs.count);
        }
    }
}

static void no_rows_leave_a_header(void **state UNUSED) {
    char *csv = written(NULL, 0, NETREL_FORMAT_CSV);
    assert_contains(csv, "network,settings,eps,demand,method,samples,seed,threads,kernel,estimate,"
                         "std_error,ci_low,ci_high,re,sample_re,lower,upper,cpu_seconds,"
                         "wall_seconds,wnrv,status,note,");
    netrel_results *back = parsed(csv, strlen(csv));
    assert_int_equal(netrel_results_count(back), 0);
    char *json = written(NULL, 0, NETREL_FORMAT_JSON);
    assert_string_equal(json, "[]\n");
    netrel_results_free(back);
    free(csv);
    free(json);
}

static void every_bit_comes_back(void **state UNUSED) {
    const netrel_result rows[] = {full_row(), plain_row()};
    char *csv = written(rows, 2, NETREL_FORMAT_CSV);
    netrel_results *back = parsed(csv, strlen(csv));
    assert_int_equal(netrel_results_count(back), 2);
    assert_same_row(netrel_results_at(back, 0), &rows[0]);
    assert_same_row(netrel_results_at(back, 1), &rows[1]);
    netrel_results_free(back);
    free(csv);
}

static void text_stays_text(void **state UNUSED) {
    static const char *const names[] = {"=1+1",   "+a",  "-a",   "@a",          "'=a",  "''-a",
                                        "'plain", "a,b", "a;b",  "say \"hi\"",  "a\nb", "#a",
                                        "Zürich", "NA",  "1,50", "`x` $y %z\\", "../a"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        netrel_result row = plain_row();
        row.network = row.note = names[i];
        row.demand = 1.125;
        char *csv = written(&row, 1, NETREL_FORMAT_CSV);
        const char *cell = strchr(csv, '\n') + 1;
        assert_null(strchr("=+-@", cell[*cell == '"']));
        netrel_results *back = parsed(csv, strlen(csv));
        assert_same_row(netrel_results_at(back, 0), &row);

        char *json = written(&row, 1, NETREL_FORMAT_JSON);
        json_t *root = json_loads(json, 0, NULL);
        const json_t *object = json_array_get(root, 0);
        assert_string_equal(json_string_value(json_object_get(object, "network")), names[i]);
        assert_true(json_is_null(json_object_get(object, "estimate")));
        assert_true(json_real_value(json_object_get(object, "demand")) == 1.125);
        json_decref(root);
        netrel_results_free(back);
        free(csv);
        free(json);
    }
}

static void json_is_valid_for_any_bytes(void **state UNUSED) {
    netrel_result row = plain_row();
    row.network = "caf\xe9 \xed\xa0\x80 \x01 \xf0\x9f";
    char *json = written(&row, 1, NETREL_FORMAT_JSON);
    json_t *root = json_loads(json, 0, NULL);
    assert_non_null(root);
    json_decref(root);
    free(json);
}

static void a_spreadsheet_may_save_them(void **state UNUSED) {
    static const char saved[] = "My results;;;;;;;\r\n\r\n"
                                "Method;Network ;mine;Std Error;ESTIMATE;samples;status;demand\r\n"
                                "pmc;Z\xfcrich;x;1,5E-09;2,99E-07;1,00E+06;Unstable;1,125\r\n"
                                ";;;;;;;\r\n";
    char wide[2 * sizeof saved] = "\xff\xfe";
    for (size_t i = 0; i + 1 < sizeof saved; i++) {
        wide[2 * i + 2] = saved[i];
    }
    netrel_result wanted = result_blank();
    wanted.network = "Zürich";
    wanted.method = "pmc";
    wanted.std_error = 1.5e-9;
    wanted.estimate = 2.99e-7;
    wanted.samples = 1000000;
    wanted.status = NETREL_VERDICT_UNSTABLE;
    wanted.demand = 1.125;
    netrel_results *const lists[] = {parsed(saved, strlen(saved)), parsed(wide, sizeof wide)};
    for (int i = 0; i < 2; i++) {
        assert_int_equal(netrel_results_count(lists[i]), 1);
        assert_same_row(netrel_results_at(lists[i], 0), &wanted);
        netrel_results_free(lists[i]);
    }
}

static void wrong_files_name_their_line(void **state UNUSED) {
    static const char *const cases[][2] = {
        {"from,to\na,b\n", "not a CSV file of results"},
        {"network,method\na,b\n", "rows.csv:1: the header has no column 'estimate'"},
        {"network,method,estimate,re,re\n", "rows.csv:1: two columns are called re"},
        {"network,method,estimate\na,b,1\na,b,one\n",
         "rows.csv:3: estimate: 'one' is not a number"},
        {"network,method,estimate,samples\na,b,1,2.5\n", "rows.csv:2: samples"},
        {"network,method,estimate,links\na,b,1,3e9\n", "rows.csv:2: links"},
        {"network,method,estimate,status\na,b,1,fine\n", "rows.csv:2: status"},
        {"network,method,estimate\n,b,1\n", "rows.csv:2: the row names no network"},
        {"network,method,estimate,format\na,b,1,2\n", "rows.csv:2: the row has format 2"},
        {"network,method,estimate,format\na,b,0.12", "cut short"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        netrel_results *results = list_of(NULL, 0);
        assert_int_equal(
            netrel_results_parse("rows.csv", cases[i][0], strlen(cases[i][0]), results, &error),
            NETREL_BAD_INPUT);
        assert_contains(error.message, cases[i][1]);
        netrel_results_free(results);
    }
}

static void the_first_format_is_still_read(void **state UNUSED) {
    netrel_results *results = list_of(NULL, 0);
    assert_ok(
        netrel_results_load(NETREL_SOURCE_DIR "/tests/formats/results-1.csv", results, &error),
        &error);
    assert_int_equal(netrel_results_count(results), 2);
    const netrel_result *row = netrel_results_at(results, 0);
    assert_string_equal(row->section, "bridge");
    assert_int_equal(row->samples, 10000);
    assert_true(row->true_upper == 0.02152 && isnan(row->demand));
    netrel_results_free(results);
}

static void the_table_rounds_ranges_outward(void **state UNUSED) {
    netrel_result rows[] = {plain_row(), plain_row()};
    rows[0].lower = 1.2399e-7;
    rows[0].upper = 9.8701e-7;
    rows[0].note = rows[1].note = "one note";
    char *table = written(rows, 2, NETREL_FORMAT_TABLE);
    assert_contains(table, "1.23e-07 .. 9.88e-07");
    assert_contains(table, "ok [1]\n\n[1] one note\n");
    assert_null(strstr(table, "demand"));
    free(table);
}

static void only_trusted_rows_contradict_the_truth(void **state UNUSED) {
    netrel_result row = plain_row();
    row.estimate = 1e-200;
    row.std_error = 1e-202;
    assert_false(result_contradicts_truth(&row));
    row.true_lower = row.true_upper = 1.049e-200;
    assert_false(result_contradicts_truth(&row));
    row.true_lower = row.true_upper = 1.051e-200;
    assert_true(result_contradicts_truth(&row));
    row.true_lower = row.true_upper = 0.949e-200;
    assert_true(result_contradicts_truth(&row));
    row.status = NETREL_VERDICT_UNSTABLE;
    assert_false(result_contradicts_truth(&row));
    row.lower = 0.95e-200;
    assert_true(result_contradicts_truth(&row));

    row = plain_row();
    row.estimate = row.lower = row.upper = 0.5;
    row.std_error = 0;
    row.true_lower = row.true_upper = 0.5 * (1 + 9e-11);
    assert_false(result_contradicts_truth(&row));
    row.true_lower = row.true_upper = 0.5 * (1 + 2e-10);
    assert_true(result_contradicts_truth(&row));
}

static off_t size_of(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 ? facts.st_size : -1;
}

static void files_are_replaced_whole(void **state UNUSED) {
    char folder[] = "/tmp/netrel-files-XXXXXX";
    assert_non_null(mkdtemp(folder));
    assert_int_equal(chdir(folder), 0);
    assert_ok(folder_make("a//b/", &error), &error);
    assert_ok(file_replace("a/b/file", "old", 3, &error), &error);
    assert_int_equal(folder_make("a/b/file/c", &error), NETREL_BAD_INPUT);

    struct staged_file file;
    assert_ok(file_begin(&file, "a/b/file", &error), &error);
    fputs("newer", file.stream);
    fflush(file.stream);
    assert_int_equal(size_of("a/b/file"), 3);
    assert_int_equal(file_finish(&file, NETREL_BAD_INPUT, &error), NETREL_BAD_INPUT);
    assert_int_equal(size_of("a/b/file"), 3);

    assert_int_equal(symlink("a/b/file", "link"), 0);
    assert_ok(file_replace("link", "newer", 5, &error), &error);
    assert_int_equal(size_of("a/b/file"), 5);

    assert_int_equal(file_replace("/dev/full", "x", 1, &error), NETREL_SYSTEM);
    assert_contains(error.message, "No space left");
    /* A folder that still held a temporary file would not go. */
    assert_false(unlink("link") || unlink("a/b/file") || rmdir("a/b") || rmdir("a") ||
                 rmdir(folder));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_rows_leave_a_header),
        cmocka_unit_test(every_bit_comes_back),
        cmocka_unit_test(text_stays_text),
        cmocka_unit_test(json_is_valid_for_any_bytes),
        cmocka_unit_test(a_spreadsheet_may_save_them),
        cmocka_unit_test(wrong_files_name_their_line),
        cmocka_unit_test(the_first_format_is_still_read),
        cmocka_unit_test(the_table_rounds_ranges_outward),
        cmocka_unit_test(only_trusted_rows_contradict_the_truth),
        cmocka_unit_test(files_are_replaced_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
