/* The compiler's generic vectors: SSE2 or NEON where there is one, else plain integers. */
#include "solve/engine/lanes.h"

#define WIDTH PORTABLE_WIDTH
#define KERNEL static inline __attribute__((always_inline))

typedef SortKey Vector __attribute__((vector_size(WIDTH * sizeof(SortKey))));
typedef int64_t Halves __attribute__((vector_size(sizeof(Vector))));

#ifdef __ARM_NEON
#include <arm_neon.h>

/* One instruction each, which gcc does not find in the masks below. */
KERNEL Vector lane_min(Vector a, Vector b)
{
    return (Vector)vminq_s32((int32x4_t)a, (int32x4_t)b);
}

KERNEL Vector lane_max(Vector a, Vector b)
{
    return (Vector)vmaxq_s32((int32x4_t)a, (int32x4_t)b);
}
#else
KERNEL Vector lane_min(Vector a, Vector b)
{
    return a ^ ((a ^ b) & (a > b));
}

KERNEL Vector lane_max(Vector a, Vector b)
{
    return b ^ ((a ^ b) & (a > b));
}
#endif

KERNEL Vector lane_pick(Vector sign, Vector if_negative, Vector otherwise)
{
    return otherwise ^ ((otherwise ^ if_negative) & (sign < 0));
}

KERNEL bool any_above(Vector a, Vector b)
{
    const Halves above = (Halves)(a > b);
    return (above[0] | above[1]) != 0;
}

#include "solve/engine/lanes_kernel.h"

bool lanes_decode_portable(Lanes *lanes, Trial *trials, int count, Query query)
{
    return decode_lanes(lanes, trials, count, query);
}
