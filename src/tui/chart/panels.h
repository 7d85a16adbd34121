/* The panels around the chart. Each draws one thing about a scene in the rows that it is given. */
#ifndef TUI_CHART_PANELS_H
#define TUI_CHART_PANELS_H

#include "desk/scene.h"
#include "tui/widget/candidates.h"

/* Any of them may be empty. */
typedef struct {
    Area sentence, candidates, history, sequence, chart, route;
} Panels;

/* Drops panels as the area shrinks. It does not depend on the step, so that nothing jumps. */
Panels panels_lay_out(Area area, const Scene *scene, int chart_height);

void sentence_draw(Area area, const Scene *scene);
CandidateStrip strip_of_scene(const Scene *scene);

/* The makespan after every step. */
void history_draw(Area area, const Scene *scene);
/* The step at a column of the screen, or NONE. */
StepIndex history_at(Area area, const Scene *scene, int column);

/* These two are about chart_focus(). */
void sequence_draw(Area area, const Scene *scene);
void route_draw(Area area, const Scene *scene);

#endif
