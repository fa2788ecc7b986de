#include "base/exponentials.h"

union bits {
    uint64_t whole;
    double real;
};

#define BITS_OF_ONE UINT64_C(0x3ff0000000000000)
#define BITS_OF_ROOT_HALF UINT64_C(0x3fe6a09e667f3bcd)
#define BITS_OF_2_TO_52 UINT64_C(0x4330000000000000)

/* With u = 2^e m and m within a factor sqrt(2) of 1, ln m = 2 atanh((m - 1) / (m + 1)). */
KERNEL_BODY void refill_body(double *restrict values, const uint64_t *restrict words) {
    for (int i = 0; i < STREAM_WORDS; i++) {
        const union bits from_one = {.whole = words[i] >> 12 | BITS_OF_ONE};
        const union bits uniform = {.real = (from_one.real - 1) + 0x1p-53};
        const uint64_t biased = (uniform.whole + (BITS_OF_ONE - BITS_OF_ROOT_HALF)) >> 52;
        const union bits mantissa = {.whole = uniform.whole + BITS_OF_ONE - (biased << 52)};
        const union bits exponent = {.whole = biased | BITS_OF_2_TO_52};
        const double ratio = (mantissa.real - 1) / (mantissa.real + 1);
        const double square = ratio * ratio;
        double series = 2.0 / 19;
#pragma GCC unroll 9
        for (int odd = 17; odd > 0; odd -= 2) {
            series = series * square + 2.0 / odd;
        }
        values[i] = (0x1p52 + 1023 - exponent.real) * M_LN2 - series * ratio;
    }
}

KERNEL_FOR_AVX512 static void refill_avx512(double *restrict values,
                                            const uint64_t *restrict words) {
    refill_body(values, words);
}

KERNEL_FOR_AVX2 static void refill_avx2(double *restrict values, const uint64_t *restrict words) {
    refill_body(values, words);
}

static void refill_portable(double *restrict values, const uint64_t *restrict words) {
    refill_body(values, words);
}

void exponentials_refill(struct exponentials *batch) {
    static void (*const refill[KERNEL_COUNT])(double *, const uint64_t *) = {
        refill_portable, refill_avx2, refill_avx512};
    refill[batch->stream->kernel](batch->values, stream_take(batch->stream, STREAM_WORDS));
    batch->used = 0;
}
