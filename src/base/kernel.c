#include "base/kernel.h"
#include <string.h>

bool kernel_available(enum kernel kernel) {
#ifdef __x86_64__
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                      __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
    if (kernel == KERNEL_AVX2) {
        return avx2;
    }
    if (kernel == KERNEL_AVX512) {
        return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
               __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
    }
#endif
    return kernel == KERNEL_PORTABLE;
}

enum kernel kernel_best(void) {
    if (kernel_available(KERNEL_AVX512)) {
        return KERNEL_AVX512;
    }
    return kernel_available(KERNEL_AVX2) ? KERNEL_AVX2 : KERNEL_PORTABLE;
}

const char *kernel_name(enum kernel kernel) {
    static const char *const names[KERNEL_COUNT] = {"portable", "avx2", "avx512"};
    return names[kernel];
}

netrel_status kernel_choose(const char *name, enum kernel *kernel, netrel_error *error) {
    *kernel = kernel_best();
    if (!name || strcmp(name, "auto") == 0) {
        return NETREL_OK;
    }
    for (enum kernel named = KERNEL_PORTABLE; named < KERNEL_COUNT; named++) {
        if (strcmp(name, kernel_name(named)) == 0) {
            if (!kernel_available(named)) {
                return netrel_fail(error, NETREL_BAD_INPUT,
                                   "this processor cannot run the %s kernel; its best is %s", name,
                                   kernel_name(*kernel));
            }
            *kernel = named;
            return NETREL_OK;
        }
    }
    return netrel_fail(error, NETREL_BAD_INPUT,
                       "unknown kernel '%s'; the kernels are auto, avx512, avx2 and portable",
                       name);
}
