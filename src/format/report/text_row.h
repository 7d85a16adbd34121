/* One row of the text chart, right of its names: a machine's bars, or a line of marks. */
#ifndef FORMAT_REPORT_TEXT_ROW_H
#define FORMAT_REPORT_TEXT_ROW_H

#include "format/report/stage_rows.h"
#include "format/report/time_scale.h"

typedef struct {
    const char *open, *fill, *close, *sliver;
} BarGlyphs;

typedef struct {
    BarGlyphs planned, fixed;
    const char *edge; /* opens a coloured bar */
    const char *late; /* opens any bar of a late job */
    const char *setup, *pause, *closed, *now, *skip, *due;
    const char *rule, *tick, *fold, *corner, *finish;
} TextGlyphs;

const TextGlyphs *text_glyphs(Charset charset);

/* What the rows of one chart share. */
typedef struct {
    const Report *report;
    const Schedule *schedule;
    const TextGlyphs *glyphs;
    Labels *labels;
    Loads loads;
    TimeScale scale;
    int stage_columns, machine_columns;
    int finish;     /* the cell after the last bar */
    int mark_label; /* the most columns for a job's label beside a mark */
} TextChart;

/* The boundary between cells that is nearest to `moment`. */
int text_chart_cell(const TextChart *chart, Time moment);
/* The cell of the line at `now`; NONE if that is time 0. */
int text_chart_now(const TextChart *chart);

/* Each appends the cells up to and with the finish. */
void text_row_of_bars(Text *out, const TextChart *chart, StageIndex stage, const ChartRow *row);
void text_row_of_marks(Text *out, const TextChart *chart, const ChartMarks *marks,
                       const char *glyph);

#endif
