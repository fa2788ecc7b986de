#include "io/bundled.h"

#include <string.h>

const struct bundled_file *bundled_find(const char *name, const char *extension) {
    const size_t length = strlen(name);
    for (const struct bundled_file *file = bundled_files; file->name; file++) {
        const char *dot = strrchr(file->name, '.');
        if (dot && strcmp(dot, extension) == 0 && strncmp(file->name, name, length) == 0 &&
            (file->name + length == dot || !file->name[length])) {
            return file;
        }
    }
    return NULL;
}
