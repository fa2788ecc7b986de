/* Keeps two runs from writing to one place. The system drops the lock when its process dies. */
#ifndef NETREL_STUDY_LOCK_H
#define NETREL_STUDY_LOCK_H

#include <netrel/error.h>

/* Starts as {0}. */
struct lock {
    const char *path; /* NULL while it is not held */
    int descriptor;
};

/* NETREL_BAD_INPUT, naming `guarded`, when another run holds it. `path` is not copied. */
netrel_status lock_take(struct lock *lock, const char *path, const char *guarded,
                        netrel_error *error);
void lock_release(struct lock *lock);

#endif
