#include "study/lock.h"

#include "base/error.h"
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum {
    /* A run that was just killed holds its lock until the system has cleared it away. */
    WAITS = 10,
    WAIT_NANOSECONDS = 50000000
};

/* The last holder may have removed the file between our opening and our locking it. */
static bool still_named(int descriptor, const char *path) {
    struct stat held;
    struct stat named;
    return fstat(descriptor, &held) == 0 && stat(path, &named) == 0 &&
           held.st_dev == named.st_dev && held.st_ino == named.st_ino;
}

netrel_status lock_take(struct lock *lock, const char *path, const char *guarded,
                        netrel_error *error) {
    for (int attempt = 0; attempt < WAITS; attempt++) {
        const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
        if (descriptor < 0) {
            return error_from_errno(error, "write", path);
        }
        /* Some cluster file systems have no locks; there the run goes ahead without one. */
        const bool busy = flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
        if (!busy && still_named(descriptor, path)) {
            *lock = (struct lock){path, descriptor};
            return NETREL_OK;
        }
        close(descriptor);
        nanosleep(&(struct timespec){.tv_nsec = WAIT_NANOSECONDS}, NULL);
    }
    return netrel_fail(error, NETREL_BAD_INPUT,
                       "%s is in use by another run; wait for it, or write somewhere else",
                       guarded);
}

void lock_release(struct lock *lock) {
    if (lock->path) {
        unlink(lock->path);
        close(lock->descriptor);
        lock->path = NULL;
    }
}
