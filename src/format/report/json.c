#include "format/escape.h"
#include "format/report/writers.h"
#include "shop/moment.h"
#include "shop/uses.h"

static const char *boolean(bool value)
{
    return value ? "true" : "false";
}

/* Lists of objects have one on each line. */
static void open_item(Text *out, int index)
{
    text_append(out, index ? ",\n    {" : "\n    {");
}

static void close_list(Text *out, int count)
{
    text_append(out, count ? "\n  ]" : "]");
}

static void append_job_and_stage(Text *out, const Shop *shop, JobIndex job, StageIndex stage)
{
    text_append(out, "\"job\": ");
    escape_json(out, shop->jobs[job].name);
    text_append(out, ", \"stage\": ");
    escape_json(out, shop->stages[stage].name);
}

/* In pieces, as printf() would be a quarter of the cost of a large shop's report. */
static void append_time_field(Text *out, const char *key, Time time)
{
    text_append(out, ", \"");
    text_append(out, key);
    text_append(out, "\": ");
    text_append(out, time_text(time).text);
}

/* Only in a shop with a clock. */
static void append_date_field(Text *out, const Shop *shop, const char *key, Time moment)
{
    if (shop_has_clock(shop))
        text_printf(out, ", \"%s\": \"%s\"", key,
                    moment_text(shop, moment, MOMENT_ISO, DAY_BEGINNING).text);
}

static void append_score(Text *out, const Shop *shop, Score score)
{
    append_time_field(out, "makespan", score.makespan);
    if (shop->objective == OBJECTIVE_TARDINESS)
        append_time_field(out, "tardiness", score.tardiness);
}

static void append_lateness(Text *out, const Shop *shop, const Schedule *schedule)
{
    text_printf(out, "  \"objective\": \"%s\",\n", objective_name(shop->objective));
    text_printf(out, "  \"tardiness\": %s,\n", time_text(schedule->tardiness).text);
    text_printf(out, "  \"late_jobs\": %d,\n", schedule_lateness(shop, schedule).jobs);
}

static void append_summary(Text *out, const Report *report, const Schedule *schedule)
{
    static const char *const decodings[] = {
        [PLAN_FORWARD] = "forward", [PLAN_BACKWARD] = "backward", [PLAN_BY_STAGE] = "by-stage"};
    const Run *run = report->run;
    text_printf(out, "  \"heuristic\": \"%s\",\n",
                run->given ? "given" : heuristic_name(run->heuristic).text);
    text_printf(out, "  \"makespan\": %s,\n", time_text(run->score.makespan).text);
    text_printf(out, "  \"lower_bound\": %s,\n", time_text(run->bound.makespan).text);
    text_printf(out, "  \"optimal\": %s,\n", boolean(run_is_optimal(run)));
    if (shop_uses(report->shop) & USES_DUE_DATES)
        append_lateness(out, report->shop, schedule);
    if (shop_uses(report->shop) & USES_TARDINESS)
        text_printf(out, "  \"tardiness_bound\": %s,\n", time_text(run->bound.tardiness).text);
    if (report->shop->now != 0)
        text_printf(out, "  \"now\": %s,\n", time_text(report->shop->now).text);
    if (run->stopped)
        text_append(out, "  \"stopped\": true,\n");
    if (run->plan->kind != PLAN_FORWARD)
        text_printf(out, "  \"decoding\": \"%s\",\n", decodings[run->plan->kind]);
    if (report->shop->unit) {
        text_append(out, "  \"unit\": ");
        escape_json(out, report->shop->unit);
        text_append(out, ",\n");
    }
}

static void append_sequence(Text *out, const Shop *shop, const Schedule *schedule)
{
    text_append(out, "  \"sequence\": [");
    for (Position p = 0; p < schedule->length; p++) {
        text_append(out, p ? ", " : "");
        escape_json(out, shop->jobs[schedule->sequence[p]].name);
    }
    text_append_char(out, ']');
}

static void append_left_out(Text *out, const Shop *shop)
{
    text_append(out, ",\n  \"left_out\": [");
    for (int i = 0; i < shop->left_out_count; i++) {
        text_append(out, i ? ", " : "");
        escape_json(out, shop->left_out[i].name);
    }
    text_append_char(out, ']');
}

static void append_jobs(Text *out, const Shop *shop, const Schedule *schedule)
{
    text_append(out, ",\n  \"jobs\": [");
    for (Position p = 0; p < schedule->length; p++) {
        const JobIndex job = schedule->sequence[p];
        open_item(out, p);
        text_append(out, "\"job\": ");
        escape_json(out, shop->jobs[job].name);
        append_time_field(out, "end", schedule_job_end(schedule, job));
        if (shop->jobs[job].due != NO_TIME) {
            append_time_field(out, "due", shop->jobs[job].due);
            append_time_field(out, "late", schedule_job_late(shop, schedule, job));
        }
        text_append_char(out, '}');
    }
    close_list(out, schedule->length);
}

static void append_operation(Text *out, const Shop *shop, const Stage *stage,
                             const Operation *operation)
{
    text_printf(out, ", \"machine\": %d", operation->machine + 1);
    if (stage_names_machines(stage)) {
        text_append(out, ", \"machine_name\": ");
        escape_json(out, stage->machines[operation->machine].name);
    }
    append_time_field(out, "start", operation->start);
    append_time_field(out, "end", operation->end);
    if (operation->setup > 0) {
        append_time_field(out, "setup", operation->setup);
        append_time_field(out, "setup_start", operation->setup_start);
    }
    append_date_field(out, shop, "start_at", operation->start);
    append_date_field(out, shop, "end_at", operation->end);
    text_append(out, operation->fixed ? ", \"fixed\": true}" : "}");
}

/* Job by job in the order of the sequence, and then stage by stage. */
static void append_routes(Text *out, const Shop *shop, const Schedule *schedule, bool skips)
{
    text_printf(out, ",\n  \"%s\": [", skips ? "skips" : "operations");
    int count = 0;
    for (Position p = 0; p < schedule->length; p++) {
        for (StageIndex k = 0; k < shop->stage_count; k++) {
            const Operation *operation = schedule_at(schedule, schedule->sequence[p], k);
            if ((operation->machine == NONE) != skips)
                continue;
            open_item(out, count++);
            append_job_and_stage(out, shop, schedule->sequence[p], k);
            if (skips)
                text_printf(out, ", \"at\": %s}", time_text(operation->start).text);
            else
                append_operation(out, shop, &shop->stages[k], operation);
        }
    }
    close_list(out, count);
}

static void append_trial(Text *out, const Shop *shop, const Run *run, StepIndex index)
{
    const Step *step = &run->steps[index];
    text_append(out, "\"job\": ");
    escape_json(out, shop->jobs[step->job].name);
    if (step->stage != NONE) {
        text_append(out, ", \"skips\": ");
        escape_json(out, shop->stages[step->stage].name);
    }
    if (step->kind == STEP_MOVE)
        text_printf(out, ", \"from\": %d", step->from + 1);
    text_append(out, ", \"candidates\": [");
    int count = 0;
    Candidate *candidates = run_candidates(shop, run, index, &count);
    for (int i = 0; i < count; i++) {
        text_printf(out, "%s{\"position\": %d", i ? ", " : "", candidates[i].position + 1);
        append_score(out, shop, candidates[i].score);
        text_append_char(out, '}');
    }
    free(candidates);
    text_printf(out, "], \"position\": %d", step->position + 1);
}

static void append_steps(Text *out, const Shop *shop, const Run *run)
{
    static const char *const kinds[] = {
        [STEP_INSERT] = "insert", [STEP_MOVE] = "move", [STEP_PLAN] = "plan"};
    text_append(out, ",\n  \"steps\": [");
    for (StepIndex i = 0; i < run->step_count; i++) {
        open_item(out, i);
        text_printf(out, "\"kind\": \"%s\", ", kinds[run->steps[i].kind]);
        if (run->steps[i].kind == STEP_PLAN)
            text_append(out, "\"job\": null, \"candidates\": [], \"position\": null");
        else
            append_trial(out, shop, run, i);
        append_score(out, shop, run->steps[i].score);
        text_append_char(out, '}');
    }
    close_list(out, run->step_count);
}

void write_json(Text *out, const Report *report, const Schedule *schedule)
{
    text_append(out, "{\n");
    append_summary(out, report, schedule);
    append_sequence(out, report->shop, schedule);
    if (report->shop->left_out_count > 0)
        append_left_out(out, report->shop);
    if (shop_uses(report->shop) & USES_DUE_DATES)
        append_jobs(out, report->shop, schedule);
    append_routes(out, report->shop, schedule, false);
    append_routes(out, report->shop, schedule, true);
    if (report->trace)
        append_steps(out, report->shop, report->run);
    text_append(out, "\n}\n");
}
