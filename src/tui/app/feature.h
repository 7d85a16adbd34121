/* How a part of the viewer, such as editing, joins the chart view. Every member may be NULL.
 * To add one, declare it here and list it in tui/features.c. */
#ifndef TUI_APP_FEATURE_H
#define TUI_APP_FEATURE_H

#include "tui/app/view.h"

typedef struct Feature {
    const ActionTable *chart_actions;
    const ViewKind *const *views; /* its own views, ending with NULL, to list their keys */
    /* A shop has been opened and the chart view is on top. */
    void (*start)(App *app);
    /* Whenever the loop wakes, after the desk has been polled. */
    Redraw (*tick)(App *app);
    /* The user has asked for a search from the plan on show, which is about to begin. */
    void (*before_search)(App *app);
    /* Return false to hold the quit back, ask, and set app->quitting when ready. */
    bool (*may_quit)(App *app);
    /* The program is ending and the views are closed. `abrupt` is a hang-up or a signal. */
    void (*stop)(App *app, bool abrupt);
    /* Draws at the top of `area`, just under the header, and returns the rows used. */
    int (*draw_lines)(App *app, Area area);
} Feature;

extern const Feature edit_feature;
extern const Feature plan_feature;
extern const Feature study_feature;
/* All of them, ending with NULL. */
extern const Feature *const features[];

#endif
