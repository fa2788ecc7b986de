/* The portable kernel calls Random123. The vector kernels run its rounds in 64-bit lanes, three
 * times as fast as the compiler's own vector code; the tests hold them against Random123. */
#include "base/philox.h"
#include <Random123/philox.h>

static void fill_portable(netrel_stream *stream) {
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

#ifdef __x86_64__
#include <immintrin.h>

KERNEL_FOR_AVX2 static void fill_avx2(netrel_stream *stream){
#define LANES 4
#define MULTIPLY(a, b) _mm256_mul_epu32((__m256i)(a), (__m256i)(b))
#include "base/philox_lanes.h"
}

KERNEL_FOR_AVX512 static void fill_avx512(netrel_stream *stream) {
#define LANES 8
#define MULTIPLY(a, b) _mm512_mul_epu32((__m512i)(a), (__m512i)(b))
#include "base/philox_lanes.h"
}

void philox_fill(netrel_stream *stream) {
    static void (*const fill[KERNEL_COUNT])(netrel_stream *) = {fill_portable, fill_avx2,
                                                                fill_avx512};
    fill[stream->kernel](stream);
}
#else
void philox_fill(netrel_stream *stream) {
    fill_portable(stream);
}
#endif
