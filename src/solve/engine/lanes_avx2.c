#include "solve/engine/lanes.h"

#if BUILDS_AVX2

#include <immintrin.h>

#define WIDTH AVX2_WIDTH
#define KERNEL static inline __attribute__((always_inline)) FOR_AVX2

typedef SortKey Vector __attribute__((vector_size(WIDTH * sizeof(SortKey))));

KERNEL Vector lane_min(Vector a, Vector b)
{
    return (Vector)_mm256_min_epi32((__m256i)a, (__m256i)b);
}

KERNEL Vector lane_max(Vector a, Vector b)
{
    return (Vector)_mm256_max_epi32((__m256i)a, (__m256i)b);
}

KERNEL Vector lane_pick(Vector sign, Vector if_negative, Vector otherwise)
{
    return (Vector)_mm256_blendv_ps((__m256)otherwise, (__m256)if_negative, (__m256)sign);
}

KERNEL bool any_above(Vector a, Vector b)
{
    return _mm256_movemask_epi8((__m256i)(a > b)) != 0;
}

#include "solve/engine/lanes_kernel.h"

FOR_AVX2 bool lanes_decode_avx2(Lanes *lanes, Trial *trials, int count, Query query)
{
    return decode_lanes(lanes, trials, count, query);
}

#endif
