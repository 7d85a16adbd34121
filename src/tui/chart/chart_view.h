/* The main view, in two layouts. Stepping shows a step in words and figures, the chart, and one
 * job's route; planning shows the chart, the route and the list of orders. */
#ifndef TUI_CHART_CHART_VIEW_H
#define TUI_CHART_CHART_VIEW_H

#include "tui/app/app.h"
#include "tui/chart/orders.h"
#include "tui/chart/panels.h"

typedef struct {
    bool playing;
    int speed; /* notches faster than the usual */
    double next_step_at;
    int drag_column; /* where the mouse took hold of the chart, or NONE */
    Panels panels;   /* as last drawn */
    OrderList orders;
} ChartView;

extern const ViewKind chart_view;
extern const ActionTable layout_actions, step_actions, run_actions, select_actions, look_actions;
/* Listed after the features' tables. */
extern const ActionTable chart_leaving_actions;

/* Puts it at the bottom of an empty stack, where it stays while the shop is open. */
void chart_view_open(App *app);

static inline ChartView *chart_view_of(const App *app)
{
    return app->open.views[0].state;
}

/* planning.c */
/* Shows the planning layout, on the finished schedule. */
void planning_show(App *app);
/* Whether a shop that has just been opened belongs there. */
bool planning_suits(const Scene *scene);
/* The key bar of either layout: see ViewKind.rank. */
int planning_rank(const App *app, const void *state, const Action *action);

/* steps.c */
/* Whether no later step changes the plan. */
bool steps_are_done(const Scene *scene);
Redraw steps_tick(App *app, void *state);
double steps_per_second(const ChartView *view);

/* look.c: zooms in (+1) or out (-1), keeping `anchor` where it is on the screen. */
Redraw look_zoom_at(App *app, int direction, Distance anchor);
Redraw look_pan(App *app, int columns);
Redraw look_scroll(App *app, int rows);
GanttFit look_fit(App *app);

/* hint.c: what to try next, and the legend. */
void hint_draw(App *app, void *state, Area row);

/* mouse.c */
bool mouse_event(App *app, void *state, const Event *event);

#endif
