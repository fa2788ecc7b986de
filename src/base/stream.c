#include "base/stream.h"
#include <Random123/philox.h>

/* Counter i gives words i and STREAM_COUNTERS + i, so that the loop becomes vector code. */
KERNEL_BODY void refill_body(netrel_stream *stream) {
    const philox4x32_key_t key = {{(uint32_t)stream->seed, (uint32_t)(stream->seed >> 32)}};
    const uint64_t position = stream->position;
    const uint64_t index = stream->index;
    for (uint32_t i = 0; i < STREAM_COUNTERS; i++) {
        const philox4x32_ctr_t counter = {{(uint32_t)position + i, (uint32_t)(position >> 32),
                                           (uint32_t)index, (uint32_t)(index >> 32)}};
        const philox4x32_ctr_t bits = philox4x32(counter, key);
        stream->words[i] = (uint64_t)bits.v[1] << 32 | bits.v[0];
        stream->words[STREAM_COUNTERS + i] = (uint64_t)bits.v[3] << 32 | bits.v[2];
    }
}

KERNEL_FOR_AVX512 static void refill_avx512(netrel_stream *stream) {
    refill_body(stream);
}

KERNEL_FOR_AVX2 static void refill_avx2(netrel_stream *stream) {
    refill_body(stream);
}

static void refill_portable(netrel_stream *stream) {
    refill_body(stream);
}

void stream_refill(netrel_stream *stream) {
    static void (*const refill[KERNEL_COUNT])(netrel_stream *) = {refill_portable, refill_avx2,
                                                                  refill_avx512};
    refill[stream->kernel](stream);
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
