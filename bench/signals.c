#include "command.h"

#include <signal.h>
#include <stdatomic.h>
#include <time.h>

enum {
    PATIENCE_SECONDS = 2
};

static atomic_int caught;
static atomic_long caught_at;

/* Schedulers and `timeout` may send one request twice, so only a later Ctrl-C ends the program. */
static void on_signal(int number) {
    const long now = (long)time(NULL);
    if (atomic_load(&caught) == 0) {
        atomic_store(&caught_at, now);
        atomic_store(&caught, number);
        netrel_interrupt(true);
    } else if (number == SIGINT && now - atomic_load(&caught_at) > PATIENCE_SECONDS) {
        signal(number, SIG_DFL);
        raise(number);
    }
}

void signals_catch(void) {
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

int signals_caught(void) {
    return atomic_load(&caught);
}
