#include "progress.h"

#include "base/number.h"
#include "base/watch.h"
#include "command.h"
#include <math.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    BAR_WIDTH = 16
};

/* A run that ends sooner than this shows no bar. */
static const double quiet_seconds = 0.2;

static size_t terminal_width(void) {
    struct winsize size;
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

static struct number_text time_left(double seconds) {
    struct number_text shown = {"time left unknown"};
    if (seconds >= 0 && seconds < 1e9) {
        const long whole = lround(ceil(seconds));
        if (whole < 60) {
            snprintf(shown.text, sizeof shown.text, "%ld s left", whole);
        } else if (whole < 3600) {
            snprintf(shown.text, sizeof shown.text, "%ld min %02ld s left", whole / 60, whole % 60);
        } else {
            snprintf(shown.text, sizeof shown.text, "%ld h %02ld min left", whole / 3600,
                     whole / 60 % 60);
        }
    }
    return shown;
}

static void draw(netrel_bench_observer *self, size_t finished, size_t runs, const char *label,
                 const netrel_progress *progress) {
    struct progress_bar *bar = (struct progress_bar *)self;
    const double now = clock_wall_seconds();
    const double part = isnan(progress->fraction) ? 0 : fmin(fmax(progress->fraction, 0), 1);
    const double fraction = ((double)finished + part) / (double)runs;
    if (isnan(bar->first_fraction) && (runs > 1 || !isnan(progress->fraction))) {
        bar->first_fraction = fraction;
        bar->first_seen = now;
    }
    /* A run's first call is always drawn: there may be no other for long. */
    if (now - bar->started < quiet_seconds ||
        (progress->seconds > 0 && now - bar->drawn_at < 0.05)) {
        return;
    }
    const double pace = (now - bar->first_seen) / (fraction - bar->first_fraction);
    char cells[BAR_WIDTH + 1] = "";
    memset(cells, '.', BAR_WIDTH);
    memset(cells, '#', (size_t)(fraction * BAR_WIDTH));
    char count[48] = "";
    char found[64] = "";
    if (runs > 1) {
        snprintf(count, sizeof count, "%zu/%zu ", finished + 1, runs);
    }
    if (progress->estimate > 0 && progress->re >= 0) {
        format_text(found, sizeof found, "  %.3e, re %.2g", progress->estimate, progress->re);
    }
    char line[512];
    const size_t length = (size_t)snprintf(line, sizeof line, "[%s] %3d%%  %s  %s%.240s", cells,
                                           (int)(100 * fraction),
                                           time_left(pace * (1 - fraction)).text, count, label);
    size_t end = terminal_width() - 1;
    /* A number that is cut short would be another number. */
    if (length + strlen(found) <= end) {
        snprintf(line + length, sizeof line - length, "%s", found);
    }
    if (end < strlen(line)) {
        while ((line[end] & 0xC0) == 0x80) {
            end--;
        }
        line[end] = '\0';
    }
    for (char *at = line; *at; at++) {
        if ((unsigned char)*at < ' ') {
            *at = ' ';
        }
    }
    fprintf(stderr, "\r%s\033[K", line);
    bar->visible = true;
    bar->drawn_at = now;
}

void progress_clear(struct progress_bar *bar) {
    if (bar->visible) {
        fputs("\r\033[K", stderr);
        bar->visible = false;
    }
}

static void pass_warning(netrel_bench_observer *self, const char *message) {
    progress_clear((struct progress_bar *)self);
    warn_user("%s", message);
}

void progress_start(struct progress_bar *bar) {
    *bar = (struct progress_bar){
        .observer = {sizeof bar->observer, isatty(STDERR_FILENO) ? draw : NULL, pass_warning},
        .started = clock_wall_seconds(),
        .first_fraction = NAN};
}
