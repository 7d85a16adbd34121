/* The Gantt chart: any schedule, in any rectangle, on any time axis. A Gantt owns nothing. */
#ifndef TUI_GANTT_H
#define TUI_GANTT_H

#include "shop/schedule.h"
#include "tui/draw.h"

/* The times in view. Two charts of one shop, width and axis line up. */
typedef struct {
    Time start, span;
} TimeAxis;

typedef enum {
    ROWS_TO_FIT, /* one a machine if they all fit, else one a stage */
    ROWS_BY_MACHINE,
    ROWS_BY_STAGE,
} GanttRows;

typedef struct {
    const Shop *shop;
    const Schedule *schedule; /* may be partial */
    TimeAxis axis;
    GanttRows rows;
    int scroll;           /* rows hidden above */
    JobIndex job;         /* stands out in every stage; or NONE */
    StageIndex stage;     /* with `job`, the selected bar; or NONE */
    JobIndex lit_job;     /* the stages that this job skips light up; or NONE */
    const bool *critical; /* from schedule_critical_path(), to mute all else; or NULL */
    bool tentative;       /* a trial: the makespan's line is dashed */
    bool loads;           /* each stage's load on the right, if there is room */
} Gantt;

/* The whole schedule with nothing selected; change what you need. */
Gantt gantt_of(const Shop *shop, const Schedule *schedule);
/* The height that shows every row without scrolling, the axis included. */
int gantt_height(const Gantt *gantt);
void gantt_draw(Area area, const Gantt *gantt);

#endif
