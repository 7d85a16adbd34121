/* The score at each position that a job could take: figures if they fit, else a bar plot.
 * It shows the tardiness, or the makespan where that is what decides between them. */
#ifndef TUI_WIDGET_CANDIDATES_H
#define TUI_WIDGET_CANDIDATES_H

#include "solve/run.h"
#include "tui/draw/draw.h"

typedef struct {
    const Shop *shop; /* for times in hours and minutes; may be NULL */
    const Candidate *candidates;
    int count;
    Position taken;  /* marked with a pointer; or NONE */
    Position cursor; /* highlighted; or NONE */
    bool hidden;     /* the positions, without their scores */
} CandidateStrip;

/* Wants two rows; more make the plot taller. */
void candidates_draw(Area area, const CandidateStrip *strip);
/* The position drawn at a column of the screen, or NONE. */
Position candidates_at(Area area, const CandidateStrip *strip, int column);

#endif
