/* The planner's actions: what happens in a plant, and questions about the plan that people hold.
 * Each change is one step to undo, and leaves that plan on show. A refusal changes nothing.
 * The functions that return a Redraw suit an Action table. */
#ifndef TUI_PLAN_PLANNER_H
#define TUI_PLAN_PLANNER_H

#include "desk/commit.h"
#include "solve/replan/events.h"
#include "tui/app/app.h"

/* A copy of the finished schedule on show, with its shop. All zeros is none. */
typedef struct {
    Shop *shop;
    Schedule *schedule;
} HeldPlan;

/* It owns what it points to. */
typedef struct Planner {
    /* What the open question is about. The job is of desk_shop(). */
    JobIndex job;
    StageIndex stage;
    MachineIndex machine;
    Shop *draft;  /* the whole shop, with a new order as its last job */
    bool promise; /* that order's due date is to be found */
    /* While a run goes on: the plan to compare its result with, and the words to begin with. */
    HeldPlan watched;
    Text opening;
    int watched_revision;
} Planner;

/* held.c */
HeldPlan held_plan(const Desk *desk);
void held_plan_free(HeldPlan *held);
/* Ends any search and shows the finished plan for planning. False, having said why, if there is
 * none yet. */
bool hold_still(App *app);
/* The selected bar of the scene, or NULL; a skip is none. */
const Operation *selected_operation(App *app);
/* Appends "Flexo" or "Print 2"; the stage's name for NONE or for its only unnamed machine. */
void append_machine(Text *out, const Shop *shop, StageIndex stage, MachineIndex machine);
/* Appends the label of a job of the scene. */
void append_order(Text *out, App *app, JobIndex job);
/* A length of time above 0, such as "3h". With a clock, "14:00" is a time of day and not one. */
bool length_parse(const Shop *shop, const char *typed, Time *length);

/* cost.c */
/* Appends who is late in the scene's shop with `after`, and how many operations moved. */
void append_cost(Text *out, App *app, const HeldPlan *before, const Schedule *after);
/* Takes over `event`, commits it as `what`, and says what it cost. */
bool commit_event(App *app, Replanned event, const char *what, Problem *problem);
/* Call it before starting a run: once that has ended, cost_tick() says what it changed, after
 * `opening`, which tells of the one edit that starts it, or for NULL after the news of a search. */
void cost_watch(App *app, const char *opening);
Redraw cost_tick(App *app);

/* sheet.c: draws the header and the chart, and returns up to `rows` under them and a title. */
Area sheet_draw(App *app, Area area, int rows, const char *title);

Redraw ask_for_now(App *app, int unused);      /* now.c */
Redraw ask_for_downtime(App *app, int unused); /* down.c */
Redraw ask_for_overrun(App *app, int unused);  /* overrun.c */
Redraw ask_for_order(App *app, int promise);   /* new_order.c */
Redraw why_open(App *app, int unused);         /* why_view.c */
Redraw place_open(App *app, int unused);       /* place_view.c */
/* fit_view.c: takes over the planner's draft, and fits its new order into the plan. */
void fit_open(App *app);

extern const ViewKind why_view, place_view, fit_view;

#endif
