/* The positions at which a job is tried: [first, end) without [gap_first, gap_end). */
#ifndef SOLVE_ENGINE_WINDOW_H
#define SOLVE_ENGINE_WINDOW_H

#include "shop/shop.h"

typedef struct {
    Position first, gap_first, gap_end, end;
} Window;

static inline Window window_between(Position first, Position end)
{
    return (Window){first, end, end, end};
}

static inline int window_size(Window window)
{
    return window.end - window.first - (window.gap_end - window.gap_first);
}

/* The position that is tried `index`th. */
static inline Position window_at(Window window, int index)
{
    const Position position = window.first + index;
    return position < window.gap_first ? position : position + window.gap_end - window.gap_first;
}

#endif
