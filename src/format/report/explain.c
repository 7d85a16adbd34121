#include "format/report/explain.h"

enum { MOST_TIES_LISTED = 3 };

/* The least makespan among some candidates, and the positions that reach it. */
typedef struct {
    Time makespan;
    int count;
    Position positions[MOST_TIES_LISTED];
} Leaders;

static Leaders find_leaders(const Candidate *candidates, int count, Position ignored)
{
    Leaders leaders = {0};
    for (int i = 0; i < count; i++) {
        if (candidates[i].position == ignored)
            continue;
        if (leaders.count == 0 || candidates[i].score.makespan < leaders.makespan)
            leaders = (Leaders){.makespan = candidates[i].score.makespan};
        if (candidates[i].score.makespan != leaders.makespan)
            continue;
        if (leaders.count < MOST_TIES_LISTED)
            leaders.positions[leaders.count] = candidates[i].position;
        leaders.count++;
    }
    return leaders;
}

/* "Position 3", "Positions 1, 2 and 4" or "12 positions". */
static void append_leaders(Text *out, const Leaders *leaders)
{
    if (leaders->count > MOST_TIES_LISTED) {
        text_printf(out, "%d positions", leaders->count);
        return;
    }
    text_printf(out, "Position%s", plural(leaders->count));
    for (int i = 0; i < leaders->count; i++) {
        const char *joint = i == 0 ? " " : i == leaders->count - 1 ? " and " : ", ";
        text_printf(out, "%s%d", joint, leaders->positions[i] + 1);
    }
}

const char *explain_phase(const Run *run, StepIndex step)
{
    const StepKind kind = run->steps[step].kind;
    if (kind != STEP_PLAN)
        return kind == STEP_INSERT ? "Build" : "Improve";
    const HeuristicKind method = run->heuristic.kind;
    const bool searches =
        method == HEURISTIC_BEST || method == HEURISTIC_SA || method == HEURISTIC_IHGSS;
    return searches && !run->given && step > 0 ? "Search" : "Plan";
}

static void append_window(Text *out, Window tried, int positions)
{
    const int size = window_size(tried);
    if (positions == 1)
        text_append(out, "the only position");
    else if (size == positions && size == 2)
        text_append(out, "both positions");
    else if (size == positions)
        text_printf(out, "all %d positions", size);
    else if (size == 1)
        text_printf(out, "position %d only", window_at(tried, 0) + 1);
    else if (window_at(tried, size - 1) - window_at(tried, 0) < size)
        text_printf(out, "positions %d to %d of %d", window_at(tried, 0) + 1,
                    window_at(tried, size - 1) + 1, positions);
    else if (size == 2)
        text_printf(out, "the first and last of %d positions", positions);
    else
        text_printf(out, "the first %d and last %d of %d positions", tried.gap_first - tried.first,
                    tried.end - tried.gap_end, positions);
}

/* Why it is this job's turn to join the sequence. */
static void append_turn(Text *out, const Shop *shop, Heuristic heuristic, const Step *step)
{
    const bool first = step->tried.end == 1;
    const bool last = step->tried.end == shop->job_count;
    if (shop->job_count == 1) {
        text_append(out, "is the only job");
    } else if (last) {
        text_append(out, "is the last job left");
    } else if (heuristic.kind == HEURISTIC_WT1 || heuristic.kind == HEURISTIC_WT2) {
        text_printf(out, "is %s in the order of least waiting", first ? "first" : "next");
    } else if (heuristic.rule.key == KEY_TOTAL) {
        text_printf(out, "is the %s job%s (%s)",
                    heuristic.rule.longest_first ? "longest" : "shortest", first ? "" : " left",
                    time_text(shop_job_total(shop, step->job)).text);
    } else {
        const Heuristic rule = {.kind = HEURISTIC_RULE, .rule = heuristic.rule};
        text_printf(out, "is %s in %s order", first ? "first" : "next", heuristic_title(rule).text);
    }
}

static void attempt_insertion(Text *out, const Shop *shop, const Run *run, const Step *step)
{
    text_printf(out, "%s ", shop->jobs[step->job].name);
    append_turn(out, shop, run->heuristic, step);
    if (step->tried.end == 1) {
        text_append(out, ", so it opens the sequence.");
        return;
    }
    text_append(out, ", so it is tried at ");
    append_window(out, step->tried, step->tried.end);
    text_append(out, run->heuristic.rule.backward ? ", each decoded backward." : ".");
}

static bool skips_before(const Shop *shop, JobIndex job, StageIndex stage)
{
    for (StageIndex k = 0; k < stage; k++) {
        if (shop_time(shop, job, k) == 0)
            return true;
    }
    return false;
}

static void attempt_move(Text *out, const Shop *shop, const Step *step)
{
    const char *name = shop->jobs[step->job].name;
    if (step->stage == NONE)
        text_printf(out, "%s skips nothing, but is drawn at random and tried at ", name);
    else
        text_printf(out, "%s %sskips %s, so it is tried at ", name,
                    skips_before(shop, step->job, step->stage) ? "also " : "",
                    shop->stages[step->stage].name);
    append_window(out, step->tried, shop->job_count);
    text_append_char(out, '.');
}

void explain_attempt(Text *out, const Shop *shop, const Run *run, StepIndex step)
{
    const Step *record = &run->steps[step];
    if (record->kind == STEP_INSERT) {
        attempt_insertion(out, shop, run, record);
    } else if (record->kind == STEP_MOVE) {
        attempt_move(out, shop, record);
    } else {
        text_printf(out, "This plan comes from %s.", record->origin);
        if (record->plan->kind == PLAN_BACKWARD)
            text_append(out, " It is decoded backward, from the last stage.");
        else if (record->plan->kind == PLAN_BY_STAGE)
            text_append(out, " Each stage has its own order.");
    }
}

static void outcome_of_plan(Text *out, const Run *run, StepIndex step)
{
    const Time makespan = run->steps[step].score.makespan;
    if (run_step_improves(run, step))
        text_printf(out, "It cuts the makespan from %s to %s",
                    time_text(run_score_before(run, step).makespan).text, time_text(makespan).text);
    else
        text_printf(out, "Its makespan is %s", time_text(makespan).text);
    text_append(out, makespan == run->bound.makespan ? ", and no schedule is shorter." : ".");
}

static void outcome_of_choice(Text *out, const Step *step, const Leaders *best)
{
    text_printf(out, "You chose position %d, which gives %s", step->position + 1,
                time_text(step->score.makespan).text);
    if (best->count > 0 && best->makespan < step->score.makespan)
        text_printf(out, "; position %d would give %s.", best->positions[0] + 1,
                    time_text(best->makespan).text);
    else
        text_append(out, "; no position tried does better.");
}

static void outcome_of_insertion(Text *out, const char *name, const Step *step, const Leaders *best)
{
    const TimeText makespan = time_text(step->score.makespan);
    if (step->tried.end == 1) {
        text_printf(out, "On its own it takes %s.", makespan.text);
    } else if (best->count <= 1) {
        text_printf(out, "Position %d is best, at %s: %s goes there.", step->position + 1,
                    makespan.text, name);
    } else if (best->count == window_size(step->tried)) {
        text_printf(out, "%s give %s, so %s takes the earlie%s, position %d.",
                    best->count == 2 ? "Both" : "All", makespan.text, name,
                    best->count == 2 ? "r" : "st", step->position + 1);
    } else {
        append_leaders(out, best);
        text_printf(out, " tie at %s: %s takes the earlie%s, position %d.", makespan.text, name,
                    best->count == 2 ? "r" : "st", step->position + 1);
    }
}

static void outcome_of_moving(Text *out, const char *name, const Step *step, Time before,
                              const Leaders *best)
{
    if (best->count <= 1) {
        text_printf(out, "Position %d is best and beats %s: %s moves there.", step->position + 1,
                    time_text(before).text, name);
        return;
    }
    append_leaders(out, best);
    text_printf(out, " tie at %s and beat %s: %s moves to the earlie%s, position %d.",
                time_text(step->score.makespan).text, time_text(before).text, name,
                best->count == 2 ? "r" : "st", step->position + 1);
}

static void outcome_of_staying(Text *out, const char *name, const Step *step, const Leaders *others)
{
    const TimeText makespan = time_text(step->score.makespan);
    if (others->count == 0) {
        text_append(out, "There is nowhere else to go");
    } else if (others->makespan == step->score.makespan) {
        append_leaders(out, others);
        text_printf(out, " give%s %s too, which is no gain", others->count == 1 ? "s" : "",
                    makespan.text);
    } else {
        text_printf(out, "A move gives %s at best, worse than %s", time_text(others->makespan).text,
                    makespan.text);
    }
    text_printf(out, ": %s stays at position %d.", name, step->position + 1);
}

void explain_outcome(Text *out, const Shop *shop, const Run *run, StepIndex step,
                     const Candidate *candidates, int count)
{
    const Step *record = &run->steps[step];
    if (record->kind == STEP_PLAN) {
        outcome_of_plan(out, run, step);
        return;
    }
    const char *name = shop->jobs[record->job].name;
    const bool stays = record->kind == STEP_MOVE && record->position == record->from;
    const Leaders best = find_leaders(candidates, count, stays ? record->from : NONE);
    if (record->forced)
        outcome_of_choice(out, record, &best);
    else if (record->kind == STEP_INSERT)
        outcome_of_insertion(out, name, record, &best);
    else if (stays)
        outcome_of_staying(out, name, record, &best);
    else
        outcome_of_moving(out, name, record, run_score_before(run, step).makespan, &best);
}
