/* The compare view: every heuristic on the desk's shop, filling in as results arrive. The results
 * outlive the view, so that opening one and coming back costs nothing, until the shop changes. */
#ifndef TUI_STUDY_COMPARE_H
#define TUI_STUDY_COMPARE_H

#include "study/comparison.h"
#include "tui/app/app.h"

typedef struct Studying {
    Comparison *comparison;
    int revision; /* the desk's, when it started */
    Standings standings;
    EntryOrder order;
    /* Entries, by their index in the lineup, since their rows move as results arrive. */
    int chosen; /* NONE to stay on the top row */
    int marked; /* the first of a pair; or NONE */
    int scroll;
    bool centred; /* the chosen row is kept in the middle, until the user moves */
    Area rows;    /* where they were last drawn */
} Studying;

extern const ViewKind compare_view;

Redraw compare_open(App *app, int unused);
Redraw compare_tick(App *app);
void compare_stop(App *app, bool abrupt);

/* The row of the entry with that index; the top row for NONE. */
static inline int compare_row_of(const Studying *studying, int index)
{
    for (int row = 0; row < studying->standings.count; row++)
        if (studying->standings.entries[row].index == index)
            return row;
    return 0;
}

static inline bool compare_is_busy(const Studying *studying)
{
    return studying->standings.ended < studying->standings.count;
}

/* In compare_draw.c. */
void compare_draw(App *app, void *state, Area area);
void compare_draw_hint(App *app, void *state, Area row);

#endif
