#ifndef NETREL_BASE_ERROR_H
#define NETREL_BASE_ERROR_H

#include <netrel/error.h>

static inline netrel_status error_no_memory(netrel_error *error) {
    netrel_fail(error, NETREL_SYSTEM, "out of memory");
    return NETREL_SYSTEM;
}

/* NETREL_SYSTEM, with "cannot ACTION PATH: " and what errno says. */
netrel_status error_from_errno(netrel_error *error, const char *action, const char *path);

/* Puts "FILE:LINE: " before the message ("FILE: " for line 0) and returns `status`. Does nothing
 * for NETREL_OK, so it can wrap a call. */
netrel_status error_at(netrel_error *error, netrel_status status, const char *file, long line);

#endif
