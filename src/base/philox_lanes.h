/* The body of a vector kernel of philox.c, which defines LANES and MULTIPLY. It is included, not
 * inlined, because GCC compiles a vector wider than the registers very badly.
 * A lane holds a 32-bit word in its low half; the high half may hold anything. */
{
    typedef uint64_t lanes __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
    enum {
        GROUPS = 4, /* of lanes in flight, to hide the multiplier's latency */
        ROUNDS = 10
    };
    const lanes zero = {0};
    lanes rising = {0};
    for (int i = 0; i < LANES; i++) {
        rising[i] = i;
    }
    lanes *out = (lanes *)stream->words;
    for (int first = 0; first < STREAM_COUNTERS / LANES; first += GROUPS) {
        lanes state[GROUPS][4];
        for (int i = 0; i < GROUPS; i++) {
            state[i][0] = rising + (stream->position + (uint64_t)(first + i) * LANES);
            state[i][1] = zero + (stream->position >> 32);
            state[i][2] = zero + stream->index;
            state[i][3] = zero + (stream->index >> 32);
        }
        uint32_t key[2] = {(uint32_t)stream->seed, (uint32_t)(stream->seed >> 32)};
        for (int round = 0; round < ROUNDS; round++) {
#pragma GCC unroll 4
            for (int i = 0; i < GROUPS; i++) {
                const lanes low = (lanes)MULTIPLY(state[i][0], zero + PHILOX_M4x32_0);
                const lanes high = (lanes)MULTIPLY(state[i][2], zero + PHILOX_M4x32_1);
                state[i][0] = high >> 32 ^ state[i][1] ^ key[0];
                state[i][1] = high;
                state[i][2] = low >> 32 ^ state[i][3] ^ key[1];
                state[i][3] = low;
            }
            key[0] += PHILOX_W32_0;
            key[1] += PHILOX_W32_1;
        }
        for (int i = 0; i < GROUPS; i++) {
            out[first + i] = state[i][1] << 32 | (state[i][0] & UINT32_MAX);
            out[STREAM_COUNTERS / LANES + first + i] =
                state[i][3] << 32 | (state[i][2] & UINT32_MAX);
        }
    }
}
#undef LANES
#undef MULTIPLY
