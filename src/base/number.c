#include "base/number.h"
#include <errno.h>
#include <float.h>
#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

static locale_t plain;

static void make_plain(void) {
    plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
}

/* Puts this thread in the C locale and returns the one to go back to. */
static locale_t enter_plain_locale(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_plain);
    return uselocale(plain);
}

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

const char *number_scan(const char *text, double *value) {
    const char *digits = text + (*text == '-' || *text == '+');
    if (!is_digit(digits[*digits == '.']) || (digits[0] == '0' && (digits[1] | ' ') == 'x')) {
        return NULL;
    }
    char *end = NULL;
    const locale_t former = enter_plain_locale();
    errno = 0;
    const double read = strtod(text, &end);
    const bool in_range = errno != ERANGE || (isfinite(read) && read != 0);
    uselocale(former);
    if (!in_range) {
        return NULL;
    }
    *value = read + 0.0; /* no negative zero */
    return end;
}

bool number_parse(const char *text, double *value) {
    const char *end = number_scan(text, value);
    return end && *end == '\0';
}

bool number_parse_count(const char *text, uint64_t *count) {
    if (is_digit(*text)) {
        char *end = NULL;
        errno = 0;
        const unsigned long long whole = strtoull(text, &end, 10);
        if (*end == '\0') {
            *count = whole;
            return errno == 0;
        }
    }
    double value = 0;
    if (!number_parse(text, &value) || value < 0 || value >= 0x1p64 || value != floor(value)) {
        return false;
    }
    *count = (uint64_t)value;
    return true;
}

/* The fewest significant digits, from 15, that read back as `value`. */
static int digits_needed(double value) {
    for (int digits = DBL_DIG; digits < DBL_DECIMAL_DIG; digits++) {
        struct number_text trial;
        double back = 0;
        format_text(trial.text, sizeof trial.text, "%.*g", digits, value);
        if (number_parse(trial.text, &back) && back == value) {
            return digits;
        }
    }
    return DBL_DECIMAL_DIG;
}

static bool is_small_whole(double value) {
    return fabs(value) < 1e15 && value == floor(value);
}

struct number_text number_format(double value) {
    struct number_text out;
    const int digits = is_small_whole(value) ? DBL_DIG : digits_needed(value);
    format_text(out.text, sizeof out.text, "%.*g", digits, value);
    return out;
}

struct decimal number_decimal(double value) {
    struct decimal decimal = {0, 0};
    if (is_small_whole(value)) {
        decimal.digits = (int64_t)value;
    } else {
        struct number_text form;
        const int decimals = digits_needed(value) - 1;
        format_text(form.text, sizeof form.text, "%.*e", decimals, value);
        const char *at = form.text;
        for (; *at != 'e'; at++) {
            if (is_digit(*at)) {
                decimal.digits = 10 * decimal.digits + (*at - '0');
            }
        }
        decimal.exponent = (int)strtol(at + 1, NULL, 10) - decimals;
    }
    while (decimal.digits != 0 && decimal.digits % 10 == 0) {
        decimal.digits /= 10;
        decimal.exponent++;
    }
    return decimal;
}

int format_text_list(char *out, size_t size, const char *format, va_list arguments) {
    const locale_t former = enter_plain_locale();
    const int length = vsnprintf(out, size, format, arguments);
    uselocale(former);
    return length;
}

int format_text(char *out, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = format_text_list(out, size, format, arguments);
    va_end(arguments);
    return length;
}
