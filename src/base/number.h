/* Numbers as text, the same in every locale. */
#ifndef NETREL_BASE_NUMBER_H
#define NETREL_BASE_NUMBER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Reads a decimal number at the start of `text` and returns where it ends. NULL for anything else:
 * leading space, NaN, infinity, hexadecimal, or a value that overflows or underflows a double. */
const char *number_scan(const char *text, double *value);
/* The same for a whole string. */
bool number_parse(const char *text, double *value);
/* A whole number from 0 to 2^64 - 1, in digits or as "1e6". */
bool number_parse_count(const char *text, uint64_t *count);

struct number_text {
    char text[32];
};
/* The shortest %g form that reads back as the same double. */
struct number_text number_format(double value);

/* The same digits, as digits * 10^exponent with no trailing zero. `value` is finite and >= 0. */
struct decimal {
    int64_t digits;
    int exponent;
};
struct decimal number_decimal(double value);

/* snprintf with a decimal point whatever the locale. */
int format_text(char *out, size_t size, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
int format_text_list(char *out, size_t size, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

#endif
