/* What holds for every format: encodings do not matter, damage is refused or read consistently, and
 * conversion keeps the model. */
#include "support/loading.h"

#include "base/stream.h"
#include "io/numeral.h"
#include "model/network.h"
#include "support/round_trip.h"
#include <iconv.h>
#include <stdlib.h>

enum {
    ROOM = 16384
};

static const struct {
    const char *name;
    bool is_bridge;
    bool has_end_mark; /* the format shows whether a file is whole */
} samples[] = {{"bridge.graphml", true, true},
               {"bridge.gml", true, true},
               {"bridge.json", true, true},
               {"bridge.csv", true, false},
               {"bridge.edges", true, false},
               {"bridge.txt", true, false},
               {"flow.max", false, true},
               {"every-statement.topo", false, false},
               {NULL, false, false}};

static const netrel_load_options bridge_options = {.size = sizeof bridge_options,
                                                   .capacity = "capacity",
                                                   .availability = "availability",
                                                   .terminals = "Zürich,Oslo"};

static const char bridge[] =
    "Zürich-New York 0:0.001 10000000000:rest; Zürich-AT&T 0:1e-12 2.5:rest; "
    "New York-AT&T 0:1e-05 1500:rest; New York-Oslo 0:0.1 0.125:rest; AT&T-Oslo 0:0.001 4:rest; "
    "AT&T-Oslo 0:0.001 4:rest; terminals Zürich Oslo";

static size_t encode(const char *text, const char *mark, const char *line_end, const char *encoding,
                     char *out) {
    char plain[ROOM];
    char *end = stpcpy(plain, mark);
    for (; *text; text++) {
        end = *text == '\n' ? stpcpy(end, line_end) : mempcpy(end, text, 1);
    }
    char *in = plain;
    size_t in_left = (size_t)(end - plain);
    size_t out_left = ROOM;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &in_left, &out, &out_left), 0);
    iconv_close(converter);
    return ROOM - out_left;
}

static void every_format_and_encoding_gives_one_network(void **state UNUSED) {
    static const char mark[] = "\xEF\xBB\xBF";
    static const char *const forms[][3] = {
        {"", "\n", "UTF-8"},         {mark, "\r\n", "UTF-8"},    {"", "\r", "UTF-8"},
        {"", "\r\r\n", "UTF-8"},     {mark, "\r\n", "UTF-16LE"}, {mark, "\n", "UTF-16BE"},
        {"", "\n", "UTF-16LE"},      {"", "\n", "UTF-16BE"},     {mark, "\n", "UTF-32LE"},
        {"", "\r\n", "Windows-1252"}};
    for (int i = 0; samples[i].name; i++) {
        const char *text = sample(samples[i].name);
        const netrel_load_options *options = samples[i].is_bridge ? &bridge_options : NULL;
        char expected[1024];
        snprintf(expected, sizeof expected, "%s",
                 samples[i].is_bridge ? bridge : summary(text, NULL));
        assert_null(strstr(expected, "refused"));
        for (size_t k = 0; k < sizeof forms / sizeof *forms; k++) {
            char bytes[ROOM];
            size_t length = encode(text, forms[k][0], forms[k][1], forms[k][2], bytes);
            assert_string_equal(summary_of_bytes("f", bytes, length, options), expected);
        }
    }
}

static void odd_bytes_are_decoded_or_refused(void **state UNUSED) {
    assert_reads("Zürich \x80\nZ\xFCrich Zu\xCC\x88rich\n", NULL, "Zürich-€; Zürich-Zürich");
    assert_reads("\xF1 b\n", OPTIONS(.encoding = "KOI8-R"), "Я-b");
    assert_refused("a b\n", OPTIONS(.encoding = "klingon"), "f: unknown encoding 'klingon'");
    assert_refused("\xEF\xBB\xBF"
                   "a b\n\xFC b\n",
                   NULL, "f:2: the text is not valid UTF-8");
    assert_contains(summary_of_bytes("f",
                                     "\xFF\xFE"
                                     "a\0\n\0b",
                                     7, NULL),
                    "f:2: the file is cut short");
    assert_contains(summary_of_bytes("f", "a b\nb c\0 d\n", 11, NULL), "f:2: a NUL byte");
}

static bool check(const char *name, const char *bytes, size_t length,
                  const netrel_load_options *options) {
    bool loaded = false;
    const char *fault = round_trip_fault(name, bytes, length, options, &loaded);
    if (fault) {
        fail_msg("%s, for:\n%.*s", fault, (int)length, bytes);
    }
    return loaded;
}

static void a_file_cut_anywhere_is_refused_if_it_can_show(void **state UNUSED) {
    for (int i = 0; samples[i].name; i++) {
        const char *text = sample(samples[i].name);
        /* The last character before the line end may be a digit, whose loss cannot show. */
        size_t whole = strlen(text) - 1 - (strstr(samples[i].name, ".max") != NULL);
        for (size_t length = 0; length < whole; length++) {
            bool loaded = check(samples[i].name, text, length, NULL);
            assert_false(loaded && samples[i].has_end_mark);
        }
        assert_true(check(samples[i].name, text, whole, NULL));
    }
}

static size_t mutate(netrel_stream *stream, char *bytes, size_t length) {
    static const char alphabet[] = "\"'\\#%&<>[]{}:;,.-e \t\n\r019\xC3\xFF";
    size_t at = stream_below(stream, length);
    size_t span = 1 + stream_below(stream, length - at < 30 ? length - at : 30);
    switch (stream_below(stream, 3)) {
    case 0:
        bytes[at] = alphabet[stream_below(stream, sizeof alphabet)];
        return length;
    case 1:
        memmove(bytes + at, bytes + at + span, length - at - span);
        return length - span;
    default:
        memmove(bytes + at + span, bytes + at, length - at);
        return length + span;
    }
}

static void damage_is_refused_or_read_consistently(void **state UNUSED) {
    for (int i = 0; samples[i].name; i++) {
        const char *text = sample(samples[i].name);
        netrel_stream stream;
        stream_start(&stream, kernel_best(), 1, STREAM_SAMPLES, (uint64_t)i);
        int loaded = 0;
        for (int trial = 0; trial < 1500; trial++) {
            char bytes[ROOM];
            size_t length = (size_t)(stpcpy(bytes, text) - bytes);
            for (int change = 0; change <= trial % 3; change++) {
                length = mutate(&stream, bytes, length);
            }
            loaded += check("f", bytes, length,
                            trial % 2 && samples[i].is_bridge ? &bridge_options : NULL);
        }
        assert_in_range(loaded, 10, 1490);
    }
}

static void any_name_survives_conversion(void **state UNUSED) {
    static const char *const pieces[] = {"a", "all",      " ",       "\"", "\\",  "n",
                                         "#", ":",        "\n",      "\r", "\t",  "“",
                                         "”", "\xC2\xA0", "$(x)`y`", "=1", "../", "%s"};
    netrel_stream stream;
    stream_start(&stream, kernel_best(), 2, STREAM_SAMPLES, 0);
    for (int trial = 0; trial < 2000; trial++) {
        char name[64] = "";
        char *end = name;
        for (int i = trial % 5; i > 0; i--) {
            end = stpcpy(end, pieces[stream_below(&stream, sizeof pieces / sizeof *pieces)]);
        }
        netrel_network *network = NULL;
        netrel_error error;
        int node = 0;
        int law = 0;
        assert_ok(netrel_network_new(name, &network, &error), &error);
        assert_ok(netrel_network_add_node(network, name, &node, &error), &error);
        assert_ok(netrel_network_add_law(network, name, "2:1", &law, &error), &error);
        assert_ok(netrel_network_add_link(network, node, node, law, &error), &error);
        assert_ok(netrel_network_add_terminal(network, node, &error), &error);
        char *text = topo_text(network);
        char expected[256];
        snprintf(expected, sizeof expected, "%s-%s 2:1; terminals %s", name, name, name);
        assert_reads(text, NULL, expected);
        free(text);
        netrel_network_free(network);
    }
}

static void numerals_are_written_as_their_doubles(void **state UNUSED) {
    netrel_stream stream;
    stream_start(&stream, kernel_best(), 3, STREAM_SAMPLES, 0);
    for (int trial = 0; trial < 20000; trial++) {
        char text[64];
        int span = trial % 2 ? 20 : 280;
        unsigned long long digits = stream_bits(&stream) >> stream_below(&stream, 64);
        snprintf(text, sizeof text, "%llue%d", digits, (int)stream_below(&stream, 2 * span) - span);
        struct numeral numeral;
        struct number_text written;
        assert_true(numeral_scan(text, '.', &numeral) && numeral_format(&numeral, &written));
        assert_string_equal(written.text, number_format(strtod(text, NULL)).text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_and_encoding_gives_one_network),
        cmocka_unit_test(odd_bytes_are_decoded_or_refused),
        cmocka_unit_test(a_file_cut_anywhere_is_refused_if_it_can_show),
        cmocka_unit_test(damage_is_refused_or_read_consistently),
        cmocka_unit_test(any_name_survives_conversion),
        cmocka_unit_test(numerals_are_written_as_their_doubles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
