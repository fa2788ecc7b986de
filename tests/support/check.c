#include "support/check.h"

void check_close(double value, double truth, double relative, const char *file, int line) {
    if (!(fabs(value - truth) <= relative * fabs(truth))) {
        print_error("%.17g is not within a relative %g of %.17g\n", value, relative, truth);
        _fail(file, line);
    }
}

void check_contains(const char *text, const char *part, const char *file, int line) {
    if (!strstr(text, part)) {
        print_error("\"%s\" does not contain \"%s\"\n", text, part);
        _fail(file, line);
    }
}

void check_ok(netrel_status status, const netrel_error *error, const char *file, int line) {
    if (status != NETREL_OK) {
        print_error("status %d: %s\n", status, error->message);
        _fail(file, line);
    }
}
