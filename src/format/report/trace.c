#include "format/report/caption.h"
#include "format/report/explain.h"
#include "format/report/listing.h"
#include "format/report/prose.h"
#include "format/report/text_chart.h"
#include "format/report/trace_candidates.h"
#include "format/report/writers.h"
#include "shop/uses.h"
#include "solve/decode.h"

#include <string.h>

/* Past these sizes a trace leaves out its charts, and then its table of times and its sequences. */
enum { MOST_JOBS_CHARTED = 12, MOST_JOBS_LISTED = 40 };

static void add_times(Listing *table, const Shop *shop)
{
    listing_cell(table, "%s", "");
    for (StageIndex k = 0; k < shop->stage_count; k++)
        listing_cell(table, "%s", shop->stages[k].name);
    listing_cell(table, "total");
    listing_cell(table, "machines");
    for (StageIndex k = 0; k < shop->stage_count; k++)
        listing_cell(table, "%d", shop->stages[k].machine_count);
    listing_cell(table, "%s", "");
    for (JobIndex j = 0; j < shop->job_count; j++) {
        Time total = 0;
        listing_cell(table, "%s", shop->jobs[j].name);
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            const Time time = explain_least_time(shop, j, k);
            listing_cell(table, "%s", time > 0 ? caption_figure(shop, time).text : "skip");
            total += time;
        }
        listing_cell(table, "%s", caption_figure(shop, total).text);
    }
}

static void append_time_table(Text *out, const Report *report)
{
    Text alignment = {0};
    text_append_char(&alignment, 'l');
    text_repeat(&alignment, "r", report->shop->stage_count + 1);
    Listing table = {.alignment = text_string(&alignment), .indent = TRACE_INDENT};
    add_times(&table, report->shop);
    if (listing_width(&table, report->charset) <= report->width) {
        listing_write(out, &table, report->charset);
        if (shop_uses(report->shop) & USES_UNLIKE_MACHINES)
            prose_paragraph(out, report, TRACE_INDENT, "Each time is on the quickest machine.");
        text_append_char(out, '\n');
    }
    listing_free(&table);
    text_free(&alignment);
}

static void append_shop(Text *out, const Report *report)
{
    const bool placed = shop_uses(report->shop) & USES_PLACING;
    prose_heading(out, report, "The shop");
    if (report->shop->job_count <= MOST_JOBS_LISTED)
        append_time_table(out, report);
    prose_paragraph(
        out, report, 0,
        "Jobs pass the stages in order, and the makespan is the time when the last one ends. A "
        "sequence becomes a schedule stage by stage: the job that is ready first (on a tie, the "
        "earlier in the sequence) takes the machine %s. A job that skips a stage "
        "joins no queue there, so it can overtake.%s%s",
        placed ? "where it would end first" : "that is free first",
        report->shop->objective == OBJECTIVE_TARDINESS
            ? " The tardiness adds up how late each job ends, times its weight."
            : "",
        report->run->plan->kind == PLAN_BACKWARD && !placed
            ? " Here that is done backward: from the last stage and the end of the sequence, with "
              "time mirrored afterwards."
            : "");
}

static void append_phase(Text *out, const Report *report, StepIndex step)
{
    const StepKind kind = report->run->steps[step].kind;
    const bool by_due_dates = report->shop->objective == OBJECTIVE_TARDINESS;
    prose_heading(out, report, explain_phase(report->run, step));
    if (kind == STEP_INSERT)
        prose_paragraph(out, report, 0,
                        "Jobs join the sequence one at a time. Each stays at the position that "
                        "gives the least %s so far; on a tie, %sthe earliest.",
                        objective_name(report->shop->objective),
                        by_due_dates ? "the least makespan, and then " : "");
    else if (kind == STEP_MOVE)
        prose_paragraph(out, report, 0,
                        "Stage by stage, each job that skips the stage is taken out and tried "
                        "again. It moves only if that makes the %s.",
                        by_due_dates ? "tardiness strictly less, or else the makespan"
                                     : "makespan strictly shorter");
    if (kind != STEP_PLAN)
        text_append_char(out, '\n');
}

static bool changes_plan(const Step *step)
{
    return step->kind != STEP_MOVE || step->position != step->from;
}

static void append_step(Text *out, const Report *report, StepIndex step)
{
    const Run *run = report->run;
    Text sentence = {0};
    explain_attempt(&sentence, report->shop, run, step);
    prose_paragraph(out, report, 0, "Step %d. %s", step + 1, text_string(&sentence));

    int count = 0;
    Candidate *candidates = run_candidates(report->shop, run, step, &count);
    const bool spelled_out = count > 1 && trace_candidates(out, report, step, candidates, count);
    text_truncate(&sentence, 0);
    explain_outcome(&sentence, report->shop, run, step, candidates, count);
    prose_paragraph(out, report, TRACE_INDENT, "%s", text_string(&sentence));
    free(candidates);
    text_free(&sentence);

    if (spelled_out || !changes_plan(&run->steps[step]) ||
        report->shop->job_count > MOST_JOBS_LISTED)
        return;
    Plan *plan = run_plan_after(run, step);
    if (plan->kind != PLAN_BY_STAGE && plan->length > 1)
        prose_sequence(out, report, TRACE_INDENT, "Sequence:", plan->jobs, plan->length);
    plan_free(plan);
}

/* Whether the step gives a whole schedule that a later step betters: one worth seeing. */
static bool is_milestone(const Report *report, StepIndex step)
{
    const Step *record = &report->run->steps[step];
    const bool whole = record->kind != STEP_INSERT || record->tried.end == report->shop->job_count;
    return whole && changes_plan(record) && !score_equal(record->score, report->run->score);
}

/* Every chart of a trace has the scale of the longest, so that the schedule is seen to shrink. */
static Time longest_milestone(const Report *report)
{
    Time longest = 0;
    for (StepIndex step = 0; step < report->run->step_count; step++) {
        if (is_milestone(report, step))
            longest = MAX(longest, report->run->steps[step].score.makespan);
    }
    return longest;
}

static bool append_chart(Text *out, const Report *report, StepIndex step, Problem *problem)
{
    Plan *plan = run_plan_after(report->run, step);
    Schedule *schedule = decode_checked(report->shop, plan, problem);
    plan_free(plan);
    if (!schedule)
        return false;
    text_append_char(out, '\n');
    text_chart(out, report, schedule, longest_milestone(report));
    schedule_free(schedule);
    return true;
}

bool write_trace(Text *out, const Report *report, Problem *problem)
{
    const Run *run = report->run;
    append_shop(out, report);
    for (StepIndex step = 0; step < run->step_count; step++) {
        if (step == 0 || strcmp(explain_phase(run, step), explain_phase(run, step - 1)) != 0)
            append_phase(out, report, step);
        else
            text_append_char(out, '\n');
        append_step(out, report, step);
        if (report->shop->job_count <= MOST_JOBS_CHARTED && is_milestone(report, step) &&
            !append_chart(out, report, step, problem))
            return false;
    }
    return true;
}
