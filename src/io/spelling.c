#include "io/spelling.h"

#include "io/text.h"
#include <string.h>

/* In UTF-8 each of these combining accents is 0xCC and one more byte, and each composed letter
 * takes two bytes. */
static const struct {
    unsigned char accent;
    const char *letters;
    const char *composed;
} compositions[] = {
    {0x80, "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
    {0x81, "AEIOUYaeiouyCcLlNnRrSsZz", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź"},
    {0x82, "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"},
    {0x83, "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"},
    {0x84, "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"},
    {0x86, "AaEeGgIiOoUu", "ĂăĔĕĞğĬĭŎŏŬŭ"},
    {0x87, "CcEeGgIZz", "ĊċĖėĠġİŻż"},
    {0x88, "AEIOUaeiouyY", "ÄËÏÖÜäëïöüÿŸ"},
    {0x8A, "AaUu", "ÅåŮů"},
    {0x8B, "OoUu", "ŐőŰű"},
    {0x8C, "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"},
    {0xA6, "SsTt", "ȘșȚț"},
    {0xA7, "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
    {0xA8, "AaEeIiUu", "ĄąĘęĮįŲų"},
};

/* The composed form of the letter and accent at `at`, or NULL. */
static const char *compose(const char *at) {
    for (size_t i = 0; at[1] == '\xCC' && i < sizeof compositions / sizeof *compositions; i++) {
        const char *letter = strchr(compositions[i].letters, *at);
        if (letter && compositions[i].accent == (unsigned char)at[2]) {
            return compositions[i].composed + 2 * (letter - compositions[i].letters);
        }
    }
    return NULL;
}

void spelling_normalize(char *name) {
    char *out = name;
    for (const char *at = name; *at;) {
        size_t space = *at == '\n' ? 1 : text_space(at);
        const char *composed = compose(at);
        if (space) {
            at += space;
            if (out == name || out[-1] != ' ') {
                *out++ = ' ';
            }
        } else if (composed) {
            *out++ = composed[0];
            *out++ = composed[1];
            at += 3;
        } else {
            *out++ = *at++;
        }
    }
    *out = '\0';
    char *point = name + strspn(name, "0123456789");
    if (point > name && (strcmp(point, ".0") == 0 || strcmp(point, ".00") == 0)) {
        *point = '\0';
    }
}

void spelling_fold(char *name) {
    spelling_normalize(name);
    char *out = name;
    for (const unsigned char *at = (unsigned char *)name + strspn(name, "#0"); *at; at++) {
        unsigned code = *at;
        if (at[0] == 0xEF && (at[1] == 0xBC || (at[1] == 0xBD && at[2] < 0x9F)) && at[2]) {
            code = (at[1] & 1U) * 64 + (at[2] & 63U) + ' '; /* U+FF01 to U+FF5E mirror ASCII */
            at += 2;
        }
        *out++ = text_lower((char)code);
    }
    out -= out > name && out[-1] == '.';
    *out = '\0';
}
