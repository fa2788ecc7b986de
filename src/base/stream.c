#include "base/stream.h"
#include "base/philox.h"

void stream_refill(netrel_stream *stream) {
    philox_fill(stream);
    stream->position += STREAM_COUNTERS;
    stream->used = 0;
}

void stream_start(netrel_stream *stream, enum kernel kernel, uint64_t seed,
                  enum stream_purpose purpose, uint64_t index) {
    stream->seed = seed;
    stream->index = index;
    stream->position = (uint64_t)purpose << 56;
    stream->used = STREAM_WORDS;
    stream->kernel = kernel;
}

double netrel_stream_uniform(netrel_stream *stream) {
    return stream_uniform(stream);
}

uint64_t netrel_stream_bits(netrel_stream *stream) {
    return stream_bits(stream);
}
