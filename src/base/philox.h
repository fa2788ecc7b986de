/* Philox4x32-10 on many counters at once. */
#ifndef NETREL_BASE_PHILOX_H
#define NETREL_BASE_PHILOX_H

#include "base/stream.h"

/* Counter `position` + i gives words i and STREAM_COUNTERS + i. */
void philox_fill(netrel_stream *stream);

#endif
