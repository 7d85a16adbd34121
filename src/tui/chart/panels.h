/* The panels around the chart. Each draws one thing about a scene in the rows that it is given. */
#ifndef TUI_CHART_PANELS_H
#define TUI_CHART_PANELS_H

#include "desk/scene.h"
#include "tui/gantt/gantt.h"
#include "tui/widget/candidates.h"

/* Any of them may be empty. */
typedef struct {
    Area sentence, candidates, history, sequence, chart, route, orders;
} Panels;

/* Drops panels as the area shrinks. It does not depend on the step, so that nothing jumps. */
Panels panels_lay_out(Area area, const Scene *scene, int chart_height);

/* The planning layout has only the chart, the route and the orders. */
Panels panels_for_planning(Area area, const Gantt *gantt);

void sentence_draw(Area area, const Scene *scene, const Labels *labels);
CandidateStrip strip_of_scene(const Scene *scene);

/* The objective after every step. */
void history_draw(Area area, const Scene *scene);
/* The step at a column of the screen, or NONE. */
StepIndex history_at(Area area, const Scene *scene, int column);

/* Around chart_focus(). */
void sequence_draw_labelled(Area area, const Scene *scene, const Labels *labels);
/* The same for a scene that has no labels at hand. */
void sequence_draw(Area area, const Scene *scene);
/* Of the job that stands out on the chart. */
void route_draw(Area area, const Gantt *gantt);

#endif
