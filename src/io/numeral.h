/* Numbers as people and spreadsheets write them: 1,5  1 000  1.234,5  99.999%  1E-05. */
#ifndef NETREL_IO_NUMERAL_H
#define NETREL_IO_NUMERAL_H

#include "base/number.h"

enum {
    NUMERAL_MAX_DIGITS = 400
};

/* digits * 10^exponent, exactly. Zero has no digits; otherwise neither end is a 0. */
struct numeral {
    char digits[NUMERAL_MAX_DIGITS + 1];
    int length;
    int exponent;
    bool negative;
    bool percent;     /* a % followed, and is counted in the exponent */
    const char *unit; /* whatever else followed, without leading space */
};

/* Reads the number at the start of `text`. `mark` is the decimal mark, '.' or ','; the other one,
 * spaces and apostrophes may part groups of three digits. */
bool numeral_scan(const char *text, char mark, struct numeral *numeral);

enum numeral_marks {
    NUMERAL_NEITHER = 0, /* not a number, or the same under both marks */
    NUMERAL_POINT = 1,   /* 0.5  1,234.5  1,000,000 */
    NUMERAL_COMMA = 2,
    NUMERAL_AMBIGUOUS = 4 /* 1,500  1.500 */
};

/* What `text` shows about the decimal mark. The results for a column can be or-ed together. */
enum numeral_marks numeral_marks(const char *text);

/* The nearest double. False if that overflows or underflows. */
bool numeral_value(const struct numeral *numeral, double *value);

/* What number_format makes of that double. False unless it is 0 or a normal one. */
bool numeral_format(const struct numeral *numeral, struct number_text *out);

/* Replaces x by 1 - x, with no rounding but of digits past NUMERAL_MAX_DIGITS decimal places.
 * False unless 0 <= x <= 1. */
bool numeral_complement(struct numeral *numeral);

#endif
