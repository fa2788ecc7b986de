/* What the readers of other programs' formats share. A reader reports nodes, links and attributes
 * as it meets them, in any order; import_finish checks them and fills the network. */
#ifndef NETREL_IO_FORMATS_IMPORT_H
#define NETREL_IO_FORMATS_IMPORT_H

#include "io/load.h"
#include "io/text.h"
#include "model/network.h"

enum {
    IMPORT_MAX_DEPTH = 200, /* of nested blocks, elements and objects */
    IMPORT_PATH_ROOM = 256
};

/* The two numbers that a link's law is made of. */
enum quantity {
    QUANTITY_CAPACITY,
    QUANTITY_CHANCE, /* of failing, or of working */
    QUANTITY_COUNT
};

enum direction {
    DIRECTION_UNSTATED, /* the link follows the file */
    DIRECTION_ONE_WAY,
    DIRECTION_TWO_WAY
};

/* How well an attribute's name fits the one that the user picked. */
enum fit {
    FIT_NONE,
    FIT_LOOSE, /* but for case and spaces */
    FIT_EXACT
};

struct import_node {
    const char *id;
    const char *label;
    int line;
    bool is_group; /* a box drawn around other nodes: left out unless a link ends at it */
};

struct import_link {
    const char *ends[2];
    const char *values[QUANTITY_COUNT];
    int line;
    int law;
    unsigned char fits[QUANTITY_COUNT];
    unsigned char direction;
};

struct import_attribute {
    const char *name;
    enum fit fits[QUANTITY_COUNT];
};

struct import {
    netrel_arena *scratch;
    const struct text *text;
    const netrel_load_options *options;
    netrel_network *network;
    struct load_warnings *warnings;
    netrel_error *error;

    /* A reader sets these as it learns them. */
    bool directed;
    bool declares_nodes;   /* a link may not bring a node of its own */
    bool ends_by_position; /* links give their nodes' places in the list, from 0 */
    bool numbered_columns; /* a table without a header */
    char decimal_mark;
    bool mark_is_doubtful;              /* the delimiter does not hint at it */
    const char *picked[QUANTITY_COUNT]; /* attribute names; they start as the options' */
    const char *terminals[2];

    struct import_node *nodes;
    struct import_link *links;
    struct import_attribute *attributes;
    int node_count, link_count, attribute_count;
    size_t node_room, link_room, attribute_room;
    struct name_index attribute_index;
    struct import_link defaults; /* the file's own, for links that lack a value */
};

/* NETREL_BAD_INPUT, with the file and the line (none for 0) before the message. */
netrel_status import_fail(const struct import *import, long line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void import_warn(const struct import *import, long line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
netrel_status import_too_deep(const struct import *import, long line);

/* Warns when the text stops without a line end, where a cut inside the last word cannot show. */
void import_warn_of_open_end(const struct import *import, long line);

/* These start an empty node or link, which is the current one until the next. */
netrel_status import_begin_node(struct import *import, long line);
netrel_status import_begin_link(struct import *import, long line);

static inline struct import_node *import_node(const struct import *import) {
    return &import->nodes[import->node_count - 1];
}

static inline struct import_link *import_link(const struct import *import) {
    return &import->links[import->link_count - 1];
}

/* Copies `value` into a member of a node or link; `what` names it if it is given twice. */
netrel_status import_set(struct import *import, const char **member, const char *value,
                         const char *what, long line);

/* Starts a link with both its ends. */
netrel_status import_add_link(struct import *import, const char *tail, const char *head, long line);

/* Gives the current link, or import->defaults, an attribute. With a NULL link it only makes the
 * name known. Empty values, NaN, NA and null count as absent. */
netrel_status import_attribute(struct import *import, struct import_link *link, const char *name,
                               const char *value, long line);

/* The dotted name of a nested attribute: "graphics.width". Starts as {0}. */
struct import_path {
    char text[IMPORT_PATH_ROOM];
    size_t length;
};
/* Appends a name, cut short if it does not fit. To leave, restore the former length. */
void import_path_enter(struct import_path *path, const char *name);

netrel_status import_finish(struct import *import);

/* For import_finish: adds the laws to the network, and gives each link its own. */
netrel_status import_laws(struct import *import);

#endif
