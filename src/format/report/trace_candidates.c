#include "format/report/trace_candidates.h"

#include "format/report/columns.h"
#include "format/report/stage_rows.h"
#include "format/report/prose.h"

#include <string.h>

enum { MOST_SPELLED_OUT = 12, MOST_LISTED = 40, BEST_FEW = 8 };

static void add_sequence(Columns *table, const Report *report, StepIndex step, Position position)
{
    Plan *trial = run_plan_of_trial(report->run, step, position);
    const char *gap = names_are_short(report->shop) ? " " : ", ";
    Text names = {0};
    for (Position p = 0; p < trial->length; p++)
        text_printf(&names, p == position ? "%s[%s]" : "%s%s", p ? gap : "",
                    report->shop->jobs[trial->jobs[p]].name);
    columns_add(table, "%s", text_string(&names));
    text_free(&names);
    plan_free(trial);
}

static const char *remark_on(const Step *step, Position position)
{
    if (position == step->position)
        return position == step->from ? "← stays" : "← taken";
    return position == step->from ? "  before" : "";
}

static bool append_sequences(Text *out, const Report *report, StepIndex step,
                             const Candidate *candidates, int count)
{
    Columns table = {.alignment = "rlrl", .indent = TRACE_INDENT};
    columns_add(&table, "position");
    columns_add(&table, "sequence");
    columns_add(&table, "makespan");
    columns_add(&table, "%s", "");
    for (int i = 0; i < count; i++) {
        columns_add(&table, "%d", candidates[i].position + 1);
        add_sequence(&table, report, step, candidates[i].position);
        columns_add(&table, "%s", time_text(candidates[i].score.makespan).text);
        columns_add(&table, "%s", remark_on(&report->run->steps[step], candidates[i].position));
    }
    const bool fits = columns_width(&table, report->charset) <= report->width;
    if (fits)
        columns_write(out, &table, report->width, report->charset);
    columns_free(&table);
    return fits;
}

/* Two rows, positions over makespans, with the position taken in brackets. */
static void append_strip(Text *out, Position taken, const Candidate *candidates, int count,
                         int cell)
{
    text_printf(out, "%*sposition", TRACE_INDENT, "");
    for (int i = 0; i < count; i++)
        text_printf(out, "%*d ", cell - 1, candidates[i].position + 1);
    end_line(out);
    text_printf(out, "%*smakespan", TRACE_INDENT, "");
    for (int i = 0; i < count; i++) {
        const TimeText makespan = time_text(candidates[i].score.makespan);
        text_repeat(out, " ", cell - 2 - (int)strlen(makespan.text));
        text_printf(out, candidates[i].position == taken ? "[%s]" : " %s ", makespan.text);
    }
    end_line(out);
}

static void append_strips(Text *out, const Report *report, Position taken,
                          const Candidate *candidates, int count)
{
    int digits = (int)strlen(time_text(report->shop->job_count * TIME_UNIT).text);
    for (int i = 0; i < count; i++)
        digits = MAX(digits, (int)strlen(time_text(candidates[i].score.makespan).text));
    const int cell = digits + 3;
    const int across = MAX(1, (report->width - TRACE_INDENT - (int)strlen("position")) / cell);
    for (int i = 0; i < count; i += across) {
        text_append(out, i ? "\n" : "");
        append_strip(out, taken, candidates + i, MIN(across, count - i), cell);
    }
}

static int by_makespan_then_position(const void *left, const void *right)
{
    const Candidate *a = left;
    const Candidate *b = right;
    if (a->score.makespan != b->score.makespan)
        return a->score.makespan < b->score.makespan ? -1 : 1;
    return a->position - b->position;
}

bool trace_candidates(Text *out, const Report *report, StepIndex step, const Candidate *candidates,
                      int count)
{
    const Step *record = &report->run->steps[step];
    const int length = record->kind == STEP_INSERT ? record->tried.end : report->shop->job_count;
    if (length <= MOST_SPELLED_OUT && append_sequences(out, report, step, candidates, count))
        return true;
    if (count <= MOST_LISTED) {
        append_strips(out, report, record->position, candidates, count);
        return false;
    }
    Candidate *ranked = CLONE(candidates, count);
    qsort(ranked, (size_t)count, sizeof *ranked, by_makespan_then_position);
    prose_paragraph(out, report, TRACE_INDENT, "The best %d of the %d:", BEST_FEW, count);
    append_strips(out, report, record->position, ranked, BEST_FEW);
    free(ranked);
    return false;
}
