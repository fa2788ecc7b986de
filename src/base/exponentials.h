/* Exponential variates in batches, several times cheaper than one logarithm at a time. */
#ifndef NETREL_BASE_EXPONENTIALS_H
#define NETREL_BASE_EXPONENTIALS_H

#include "base/stream.h"

struct exponentials {
    double values[STREAM_WORDS];
    netrel_stream *stream;
    unsigned used;
};

static inline void exponentials_start(struct exponentials *batch, netrel_stream *stream) {
    batch->stream = stream;
    batch->used = STREAM_WORDS;
}

/* -ln of the uniforms that stream_uniform would give, to a relative 1e-15 on every kernel. */
void exponentials_refill(struct exponentials *batch);

static inline double exponentials_next(struct exponentials *batch) {
    if (__builtin_expect(batch->used == STREAM_WORDS, 0)) {
        exponentials_refill(batch);
    }
    return batch->values[batch->used++];
}

#endif
