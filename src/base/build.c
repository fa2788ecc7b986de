#include "base/build.h"
#include "base/number.h"
#include <netrel/error.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

const char *netrel_version(void) {
    return build_version;
}

static char processor[160] = "unknown";

static void read_processor(void) {
    struct utsname system;
    if (uname(&system) == 0) {
        format_text(processor, sizeof processor, "%s", system.machine);
    }
    FILE *info = fopen("/proc/cpuinfo", "r");
    if (!info) {
        return;
    }
    char line[256];
    char family[16] = "";
    char model[16] = "";
    char name[120] = "";
    while (!*name && fgets(line, sizeof line, info)) {
        (void)sscanf(line, "cpu family : %15s", family);
        (void)sscanf(line, "model : %15s", model);
        (void)sscanf(line, "model name : %119[^\n]", name);
    }
    fclose(info);
    /* Virtual machines often give one name to several generations. */
    if (*name && *family) {
        format_text(processor, sizeof processor, "%s (family %s model %s)", name, family, model);
    } else if (*name) {
        format_text(processor, sizeof processor, "%s", name);
    }
}

const char *machine_processor(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, read_processor);
    return processor;
}
