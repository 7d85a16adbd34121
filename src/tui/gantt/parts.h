/* The parts of a Gantt chart, in the order that gantt_draw() lays them down. */
#ifndef TUI_GANTT_PARTS_H
#define TUI_GANTT_PARTS_H

#include "tui/gantt/layout.h"

/* The ticks, and a faint grid under the bars. */
void draw_axis(const Layout *layout);
void draw_makespan_line(const Layout *layout);
/* A stage's name and machines on the left, and its load on the right. */
void draw_margins(const Layout *layout, StageIndex stage, bool bottleneck);
/* Each machine's bars. */
void draw_lanes(const Layout *layout, StageIndex stage);
/* One lane for the stage: how many of its machines are busy. */
void draw_occupancy(const Layout *layout, StageIndex stage);
void draw_skips(const Layout *layout, StageIndex stage);

/* One job's bar with its name, over columns [first, end), which may reach out of view. */
void draw_bar(const Layout *layout, JobIndex job, StageIndex stage, int first, int end);
/* The same where the job's times put it, at least one column wide. */
void draw_bar_in_place(const Layout *layout, JobIndex job, StageIndex stage);
/* A bar's role: its job's, unless it is muted. */
Style bar_style(const Layout *layout, JobIndex job, StageIndex stage);

static inline bool is_lit(const Gantt *gantt, StageIndex stage)
{
    return gantt->lit_job != NONE && shop_time(gantt->shop, gantt->lit_job, stage) == 0;
}

#endif
