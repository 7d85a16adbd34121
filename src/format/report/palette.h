/* The colours of jobs, alike in the viewer, the text chart and the SVG. They start with Okabe and
 * Ito's set, which stays distinct for colour-blind readers, and show on dark and light alike. */
#ifndef FORMAT_REPORT_PALETTE_H
#define FORMAT_REPORT_PALETTE_H

#include "shop/shop.h"

enum { PALETTE_SIZE = 10 };

typedef struct {
    const char *rgb; /* "#rrggbb" */
    int xterm;       /* the nearest of a terminal's 256 colours */
    int basic;       /* one of its first 8, to carry black text */
    bool dark;       /* `rgb` and `xterm` carry white text, not black */
} Colour;

/* Any index of 0 or more: the colours repeat. */
const Colour *palette_colour(int index);

/* A job's place in the palette. It goes by identity, so it stays with the job through edits. */
static inline int palette_index_of(const Job *job)
{
    return job->id % PALETTE_SIZE;
}

#endif
