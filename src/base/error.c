#include "base/error.h"
#include "base/number.h"
#include <errno.h>
#include <string.h>

netrel_status netrel_fail(netrel_error *error, netrel_status status, const char *format, ...) {
    if (error) {
        /* An argument may be the old message. */
        netrel_error fresh = {.status = status};
        va_list arguments;
        va_start(arguments, format);
        format_text_list(fresh.message, sizeof fresh.message, format, arguments);
        va_end(arguments);
        *error = fresh;
    }
    return status;
}

netrel_status error_from_errno(netrel_error *error, const char *action, const char *path) {
    return netrel_fail(error, NETREL_SYSTEM, "cannot %s %s: %s", action, path, strerror(errno));
}

netrel_status error_at(netrel_error *error, netrel_status status, const char *file, long line) {
    if (status != NETREL_OK && error) {
        if (line > 0) {
            netrel_fail(error, status, "%s:%ld: %s", file, line, error->message);
        } else {
            netrel_fail(error, status, "%s: %s", file, error->message);
        }
    }
    return status;
}
