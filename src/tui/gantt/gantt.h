/* The Gantt chart: any schedule, in any rectangle, on any time axis. A Gantt owns nothing. */
#ifndef TUI_GANTT_GANTT_H
#define TUI_GANTT_GANTT_H

#include "format/chart/timeline.h"
#include "tui/draw/draw.h"

/* The part of the timeline in view: plain times, unless it is folded. Two charts of one shop, width
 * and axis line up. */
typedef struct {
    Distance start, span;
} TimeAxis;

typedef enum {
    ROWS_TO_FIT, /* one a machine, unless far too few would show; then one a stage */
    ROWS_BY_MACHINE,
    ROWS_BY_STAGE,
} GanttRows;

typedef struct {
    const Shop *shop;
    const Schedule *schedule; /* may be partial */
    const Timeline *timeline; /* to fold closed time away; or NULL */
    const Labels *labels;     /* of this shop; if NULL, each drawing makes its own */
    TimeAxis axis;
    GanttRows rows;
    int scroll;           /* rows hidden above */
    JobIndex job;         /* stands out in every stage; or NONE */
    StageIndex stage;     /* with `job`, the selected bar; or NONE */
    JobIndex lit_job;     /* the stages that this job skips light up; or NONE */
    const bool *critical; /* operations to light, as from schedule_chain_to(); or NULL for all */
    bool tentative;       /* a trial or a preview: the makespan's line is dashed */
    bool few_skips;       /* skips other than `job`'s show only in rows, and many have no names */
    bool loads;           /* each stage's load on the right, if there is room */
} Gantt;

/* The whole schedule with nothing selected; change what you need. */
Gantt gantt_of(const Shop *shop, const Schedule *schedule);
/* The height that shows every row, the skips in rows of their own, and the axis. With less, the
 * skips share the machines' rows; with more, the bars grow thicker. */
int gantt_height(const Gantt *gantt);
/* The least height that shows every machine. */
int gantt_tight_height(const Gantt *gantt);
void gantt_draw(Area area, const Gantt *gantt);
/* What a plant's marks mean: as many as fit in `width`, each followed by a gap. */
void gantt_legend(Pen *pen, const Gantt *gantt, int width);

/* The busiest stage: in a plant by this schedule's share of open time, else by the shop's times. */
StageIndex gantt_bottleneck(const Gantt *gantt);

/* How a chart comes out in an area. */
typedef struct {
    bool by_stage;
    int hidden_rows; /* the most that it can scroll */
    int shown_rows;
    int columns; /* that the axis' span takes */
} GanttFit;

GanttFit gantt_fit(Area area, const Gantt *gantt);

/* What is drawn at a place on the screen. */
typedef struct {
    JobIndex job;     /* a bar or a skip, or NONE */
    StageIndex stage; /* or NONE */
    Distance time;    /* the nearest in view */
} GanttSpot;

GanttSpot gantt_spot(Area area, const Gantt *gantt, int row, int column);
/* The selected bar or skip; with `few_skips` and only a job selected, its last bar. Or NULL. */
const Operation *gantt_selected_bar(const Gantt *gantt);
/* Changes the scroll and the axis' start as little as brings the selected bar into view. */
void gantt_reveal(Area area, Gantt *gantt);

#endif
