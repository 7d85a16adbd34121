#include "format/report/trace_candidates.h"

#include "format/report/caption.h"
#include "format/report/listing.h"
#include "format/report/stage_rows.h"
#include "format/report/prose.h"

#include <string.h>

enum { MOST_SPELLED_OUT = 12, MOST_LISTED = 40, BEST_FEW = 8 };

static void add_sequence(Listing *table, const Report *report, StepIndex step, Position position)
{
    Plan *trial = run_plan_of_trial(report->run, step, position);
    const char *gap = names_are_short(report->shop) ? " " : ", ";
    Text names = {0};
    for (Position p = 0; p < trial->length; p++)
        text_printf(&names, p == position ? "%s[%s]" : "%s%s", p ? gap : "",
                    report->shop->jobs[trial->jobs[p]].name);
    listing_cell(table, "%s", text_string(&names));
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
    const bool by_due_dates = report->shop->objective == OBJECTIVE_TARDINESS;
    Listing table = {.alignment = by_due_dates ? "rlrrl" : "rlrl", .indent = TRACE_INDENT};
    listing_cell(&table, "position");
    listing_cell(&table, "sequence");
    if (by_due_dates)
        listing_cell(&table, "tardiness");
    listing_cell(&table, "makespan");
    listing_cell(&table, "%s", "");
    for (int i = 0; i < count; i++) {
        listing_cell(&table, "%d", candidates[i].position + 1);
        add_sequence(&table, report, step, candidates[i].position);
        if (by_due_dates)
            listing_cell(&table, "%s",
                         caption_figure(report->shop, candidates[i].score.tardiness).text);
        listing_cell(&table, "%s", caption_figure(report->shop, candidates[i].score.makespan).text);
        listing_cell(&table, "%s", remark_on(&report->run->steps[step], candidates[i].position));
    }
    const bool fits = listing_width(&table, report->charset) <= report->width;
    if (fits)
        listing_write(out, &table, report->charset);
    listing_free(&table);
    return fits;
}

static int cell_width(const Shop *shop, const Candidate *candidates, int count)
{
    int digits = (int)strlen(time_text(shop->job_count * TIME_UNIT).text);
    for (int i = 0; i < count; i++) {
        digits = MAX(digits, (int)strlen(caption_figure(shop, candidates[i].score.makespan).text));
        digits = MAX(digits, (int)strlen(caption_figure(shop, candidates[i].score.tardiness).text));
    }
    return digits + 3;
}

static int heading_width(const Shop *shop)
{
    return (int)strlen(objective_name(shop->objective));
}

/* The position taken is in brackets. */
static void append_figures(Text *out, const Shop *shop, Objective shown, Position taken,
                           const Candidate *candidates, int count, int cell)
{
    text_printf(out, "%*s%-*s", TRACE_INDENT, "", heading_width(shop), objective_name(shown));
    for (int i = 0; i < count; i++) {
        const MomentText figure = caption_figure(shop, score_figure(candidates[i].score, shown));
        text_repeat(out, " ", cell - 2 - (int)strlen(figure.text));
        text_printf(out, candidates[i].position == taken ? "[%s]" : " %s ", figure.text);
    }
    end_line(out);
}

/* Positions over their scores, in as many strips as the width needs. */
static void append_strips(Text *out, const Report *report, Position taken,
                          const Candidate *candidates, int count)
{
    const Shop *shop = report->shop;
    const int cell = cell_width(shop, candidates, count);
    const int across = MAX(1, (report->width - TRACE_INDENT - heading_width(shop)) / cell);
    for (int first = 0; first < count; first += across) {
        const int shown = MIN(across, count - first);
        text_printf(out, "%s%*s%-*s", first ? "\n" : "", TRACE_INDENT, "", heading_width(shop),
                    "position");
        for (int i = first; i < first + shown; i++)
            text_printf(out, "%*d ", cell - 1, candidates[i].position + 1);
        end_line(out);
        if (shop->objective == OBJECTIVE_TARDINESS)
            append_figures(out, shop, OBJECTIVE_TARDINESS, taken, candidates + first, shown, cell);
        append_figures(out, shop, OBJECTIVE_MAKESPAN, taken, candidates + first, shown, cell);
    }
}

static int by_score_then_position(const void *left, const void *right)
{
    const Candidate *a = left;
    const Candidate *b = right;
    const int order = score_compare(a->score, b->score);
    return order ? order : a->position - b->position;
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
    qsort(ranked, (size_t)count, sizeof *ranked, by_score_then_position);
    prose_paragraph(out, report, TRACE_INDENT, "The best %d of the %d:", BEST_FEW, count);
    append_strips(out, report, record->position, ranked, BEST_FEW);
    free(ranked);
    return false;
}
