/* When to give up: a deadline, a request to stop, or neither. Any thread may ask. */
#ifndef SOLVE_ENGINE_LIMIT_H
#define SOLVE_ENGINE_LIMIT_H

#include "base/clock.h"

#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    double deadline;         /* on clock_now(); 0 for none */
    const atomic_bool *stop; /* may be NULL */
} Limit;

static inline bool limit_reached(const Limit *limit)
{
    return (limit->stop && atomic_load_explicit(limit->stop, memory_order_relaxed)) ||
           (limit->deadline > 0 && clock_now() >= limit->deadline);
}

#endif
