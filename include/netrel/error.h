/* How calls fail. The library returns a status and a message; it never prints and never exits. */
#ifndef NETREL_ERROR_H
#define NETREL_ERROR_H

/* Marks what libnetrel exports. */
#ifdef __cplusplus
#define NETREL_API extern "C" __attribute__((visibility("default")))
#else
#define NETREL_API __attribute__((visibility("default")))
#endif

typedef enum netrel_status {
    NETREL_OK = 0,
    NETREL_CHECK_FAILED = 1, /* a regression, or a result that contradicts a true value */
    NETREL_BAD_INPUT = 2,
    NETREL_SYSTEM = 3,      /* memory, disk or another program failed */
    NETREL_UNSUPPORTED = 4, /* the method cannot handle this model, or not within its budget */
    NETREL_INTERRUPTED = 5
} netrel_status;

/* Written only by a call that fails. Every call accepts NULL in its place. */
typedef struct netrel_error {
    netrel_status status;
    char message[1020];
} netrel_error;

/* Fills `error` as printf would, and returns `status`. */
NETREL_API netrel_status netrel_fail(netrel_error *error, netrel_status status, const char *format,
                                     ...) __attribute__((format(printf, 3, 4)));

/* "MAJOR.MINOR.PATCH" of the library that is running. */
NETREL_API const char *netrel_version(void);

#endif
