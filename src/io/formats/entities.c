#include "io/formats/formats.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_NAME = 8,
    FIRST_LATIN1 = 0xA0
};

/* The names of U+00A0 to U+00FF, in order. */
static const char latin1_names[] =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
    "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest"
    " Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute"
    " Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc "
    "Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute "
    "ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide "
    "oslash ugrave uacute ucirc uuml yacute thorn yuml ";

static const struct {
    const char *name;
    uint32_t code;
} other_names[] = {{"amp", 0x26},     {"quot", 0x22},    {"apos", 0x27},    {"lt", 0x3C},
                   {"gt", 0x3E},      {"OElig", 0x152},  {"oelig", 0x153},  {"Scaron", 0x160},
                   {"scaron", 0x161}, {"Yuml", 0x178},   {"ndash", 0x2013}, {"mdash", 0x2014},
                   {"lsquo", 0x2018}, {"rsquo", 0x2019}, {"ldquo", 0x201C}, {"rdquo", 0x201D},
                   {"euro", 0x20AC}};

/* 0 when `name` stands for no character. */
static uint32_t code_for(const char *name) {
    if (*name == '#') {
        bool hexadecimal = text_lower(name[1]) == 'x';
        const char *digits = name + 1 + hexadecimal;
        if (digits[strspn(digits, hexadecimal ? "0123456789abcdefABCDEF" : "0123456789")]) {
            return 0;
        }
        unsigned long code = strtoul(digits, NULL, hexadecimal ? 16 : 10);
        return code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0 : (uint32_t)code;
    }
    for (size_t i = 0; i < sizeof other_names / sizeof *other_names; i++) {
        if (strcmp(name, other_names[i].name) == 0) {
            return other_names[i].code;
        }
    }
    size_t length = strlen(name);
    uint32_t code = FIRST_LATIN1;
    for (const char *at = latin1_names; *at; at += strcspn(at, " ") + 1, code++) {
        if (strcspn(at, " ") == length && strncmp(at, name, length) == 0) {
            return code;
        }
    }
    return 0;
}

static char *put_utf8(char *out, uint32_t code) {
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(leads[more] | code >> 6 * more);
    while (more-- > 0) {
        *out++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    }
    return out;
}

void entities_decode(char *text) {
    char *out = text;
    while (*text) {
        const char *end = *text == '&' ? memchr(text, ';', strnlen(text, LONGEST_NAME + 2)) : NULL;
        char name[LONGEST_NAME + 1] = {0};
        if (end) {
            memcpy(name, text + 1, (size_t)(end - text - 1));
        }
        uint32_t code = end ? code_for(name) : 0;
        if (code) {
            text += strlen(name) + 2;
            out = put_utf8(out, code);
        } else {
            *out++ = *text++;
        }
    }
    *out = '\0';
}
