/* The files of topologies/ and bench/suites/, compiled in so that they are found from anywhere. */
#ifndef NETREL_IO_BUNDLED_H
#define NETREL_IO_BUNDLED_H

#include <stddef.h>

struct bundled_file {
    const char *name; /* "dodecahedron.topo", "default.ini" */
    const char *bytes;
    size_t length;
};

/* Sorted by name within each folder, and ended by a NULL name. */
extern const struct bundled_file bundled_files[];

/* The file with that `extension` whose name is `name`, with or without it; NULL if there is none.
 */
const struct bundled_file *bundled_find(const char *name, const char *extension);

#endif
