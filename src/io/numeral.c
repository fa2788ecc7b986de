#include "io/numeral.h"

#include "io/text.h"
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const char digit_set[] = "0123456789";

/* Spreadsheets and word processors write U+2212 for a minus. */
static const char *scan_sign(const char *at, bool *negative) {
    size_t minus = *at == '-' ? 1 : strncmp(at, "\xE2\x88\x92", 3) == 0 ? 3 : 0;
    *negative = minus > 0;
    return at + minus + (*at == '+');
}

static bool append_digits(struct numeral *numeral, const char *at, size_t count) {
    if (count > (size_t)(NUMERAL_MAX_DIGITS - numeral->length)) {
        return false;
    }
    memcpy(numeral->digits + numeral->length, at, count);
    numeral->length += (int)count;
    return true;
}

static size_t group_separator(const char *at, char mark) {
    if (*at == (mark == '.' ? ',' : '.') || *at == '\'') {
        return 1;
    }
    return strncmp(at, "\xE2\x80\x99", 3) == 0 ? 3 : text_space(at);
}

/* Returns where the digits before the mark end, or NULL if they are too many. */
static const char *scan_whole_part(const char *at, char mark, struct numeral *numeral) {
    size_t count = strspn(at, digit_set);
    bool may_group = count >= 1 && count <= 3 && *at != '0';
    while (append_digits(numeral, at, count)) {
        at += count;
        size_t gap = may_group ? group_separator(at, mark) : 0;
        if (!gap || strspn(at + gap, digit_set) != 3) {
            return at;
        }
        at += gap;
        count = 3;
    }
    return NULL;
}

static const char *scan_exponent(const char *at, struct numeral *numeral) {
    bool negative = false;
    const char *digits = text_lower(*at) == 'e' ? scan_sign(at + 1, &negative) : "";
    if (!text_is_digit(*digits)) {
        return at;
    }
    int power = 0;
    for (; text_is_digit(*digits); digits++) {
        power = power < 100000 ? 10 * power + (*digits - '0') : power;
    }
    numeral->exponent += negative ? -power : power;
    return digits;
}

static void strip_zeros(struct numeral *numeral) {
    while (numeral->length > 0 && numeral->digits[numeral->length - 1] == '0') {
        numeral->length--;
        numeral->exponent++;
    }
    numeral->digits[numeral->length] = '\0';
    int zeros = (int)strspn(numeral->digits, "0");
    numeral->length -= zeros;
    memmove(numeral->digits, numeral->digits + zeros, (size_t)numeral->length + 1);
    if (numeral->length == 0) {
        numeral->exponent = 0;
        numeral->negative = false;
    }
}

bool numeral_scan(const char *text, char mark, struct numeral *numeral) {
    numeral->length = numeral->exponent = 0;
    const char *at = scan_whole_part(scan_sign(text, &numeral->negative), mark, numeral);
    if (!at) {
        return false;
    }
    if (*at == mark) {
        size_t places = strspn(++at, digit_set);
        if (!append_digits(numeral, at, places)) {
            return false;
        }
        numeral->exponent = -(int)places;
        at += places;
    }
    if (numeral->length == 0 || *at == '.' || *at == ',') {
        return false;
    }
    at = scan_exponent(at, numeral);
    at += text_space(at);
    numeral->percent = *at == '%';
    numeral->exponent -= numeral->percent ? 2 : 0;
    numeral->unit = at + numeral->percent;
    strip_zeros(numeral);
    return true;
}

enum numeral_marks numeral_marks(const char *text) {
    if (!strpbrk(text, ".,")) {
        return NUMERAL_NEITHER;
    }
    struct numeral numeral;
    bool point = numeral_scan(text, '.', &numeral);
    bool comma = numeral_scan(text, ',', &numeral);
    if (point && comma && (numeral.percent || strpbrk(text, "eE"))) {
        /* Nobody groups the digits of a percentage or before an exponent. */
        return strchr(text, ',') ? NUMERAL_COMMA : NUMERAL_POINT;
    }
    if (point == comma) {
        return point ? NUMERAL_AMBIGUOUS : NUMERAL_NEITHER;
    }
    return point ? NUMERAL_POINT : NUMERAL_COMMA;
}

bool numeral_value(const struct numeral *numeral, double *value) {
    char text[NUMERAL_MAX_DIGITS + 16];
    snprintf(text, sizeof text, "%s0%se%d", numeral->negative ? "-" : "", numeral->digits,
             numeral->exponent);
    return number_parse(text, value);
}

/* Up to 15 digits survive a double, so they need only be laid out as %g would; going through the
 * double is most of the cost of reading a link. */
bool numeral_format(const struct numeral *numeral, struct number_text *out) {
    const char *digits = numeral->digits;
    int length = numeral->length;
    int power = numeral->exponent + length - 1;
    if (length == 0 || length > DBL_DIG || numeral->negative || power < -300 || power > 300) {
        double value = 0;
        bool in_range = numeral_value(numeral, &value) && (value == 0 || isnormal(value));
        *out = number_format(value);
        return in_range;
    }
    bool scientific = power < -4 || power >= DBL_DIG;
    int first = scientific ? 0 : power; /* the place of the first digit: 0 for the units */
    char *at = out->text;
    for (int place = first > 0 ? first : 0; place >= 0 || first - place < length; place--) {
        if (place == -1) {
            *at++ = '.';
        }
        *at++ = (char)(place <= first && first - place < length ? digits[first - place] : '0');
    }
    *at = '\0';
    if (scientific) {
        snprintf(at, sizeof out->text - (size_t)(at - out->text), "e%+03d", power);
    }
    return true;
}

bool numeral_complement(struct numeral *numeral) {
    int leading_zeros = -numeral->exponent - numeral->length;
    bool is_one = numeral->exponent == 0 && strcmp(numeral->digits, "1") == 0;
    if (numeral->negative || (leading_zeros < 0 && !is_one)) {
        return false;
    }
    if (is_one || numeral->length == 0 || leading_zeros >= NUMERAL_MAX_DIGITS) {
        numeral->digits[0] = is_one ? '0' : '1';
        numeral->length = 1;
        numeral->exponent = 0;
    } else {
        int places =
            -numeral->exponent < NUMERAL_MAX_DIGITS ? -numeral->exponent : NUMERAL_MAX_DIGITS;
        for (int i = places - 1; i >= 0; i--) {
            int digit = i < leading_zeros ? 0 : numeral->digits[i - leading_zeros] - '0';
            /* The last digit of x is not 0, so taking it from 10 carries nothing. */
            numeral->digits[i] = (char)('9' - digit + (i == -numeral->exponent - 1));
        }
        numeral->length = places;
        numeral->exponent = -places;
    }
    strip_zeros(numeral);
    return true;
}
