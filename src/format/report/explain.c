#include "format/report/explain.h"

#include "format/report/caption.h"

#include <stdio.h>
#include <string.h>

enum { MOST_TIES_LISTED = 3 };

/* The best score among some candidates, and the positions that reach it. */
typedef struct {
    Score score;
    int count;
    Position positions[MOST_TIES_LISTED];
} Leaders;

static Leaders find_leaders(const Candidate *candidates, int count, Position ignored)
{
    Leaders leaders = {0};
    for (int i = 0; i < count; i++) {
        if (candidates[i].position == ignored)
            continue;
        if (leaders.count == 0 || score_better(candidates[i].score, leaders.score))
            leaders = (Leaders){.score = candidates[i].score};
        if (!score_equal(candidates[i].score, leaders.score))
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

Time explain_least_time(const Shop *shop, JobIndex job, StageIndex stage)
{
    Time least = 0;
    for (MachineIndex m = 0; m < shop->stages[stage].machine_count; m++) {
        const Time time = shop_time_on(shop, job, stage, m);
        if (time > 0 && (least == 0 || time < least))
            least = time;
    }
    return least;
}

static Time least_total(const Shop *shop, JobIndex job)
{
    Time total = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        total += explain_least_time(shop, job, k);
    return total;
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
                    caption_figure(shop, least_total(shop, step->job)).text);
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

/* How one sentence spells its scores, so that two which differ never read the same. */
typedef struct {
    const Shop *shop;
    bool with_makespan; /* it decides between equal tardinesses */
    bool exact;         /* whole minutes would hide the difference */
} ScoreWording;

typedef struct {
    char text[160];
} ScoreText;

static void tell_apart(ScoreWording *wording, Score a, Score b)
{
    if (score_equal(a, b))
        return;
    const bool tied = a.tardiness == b.tardiness;
    wording->with_makespan |= tied;
    wording->exact |=
        strcmp(caption_figure(wording->shop, tied ? a.makespan : a.tardiness).text,
               caption_figure(wording->shop, tied ? b.makespan : b.tardiness).text) == 0;
}

static MomentText worded_figure(const ScoreWording *wording, Time time)
{
    MomentText figure = caption_figure(wording->shop, time);
    if (wording->exact)
        snprintf(figure.text, sizeof figure.text, "%s %.20s", time_text(time).text,
                 wording->shop->unit);
    return figure;
}

/* "17", "tardiness 3 h" or "tardiness 3 h with makespan 40 h". */
static ScoreText score_text(const ScoreWording *wording, Score score)
{
    const MomentText makespan = worded_figure(wording, score.makespan);
    ScoreText words;
    if (wording->shop->objective == OBJECTIVE_MAKESPAN)
        snprintf(words.text, sizeof words.text, "%s", makespan.text);
    else
        snprintf(words.text, sizeof words.text, "tardiness %s%s%s",
                 score.tardiness ? worded_figure(wording, score.tardiness).text : "0",
                 wording->with_makespan ? " with makespan " : "",
                 wording->with_makespan ? makespan.text : "");
    return words;
}

static void outcome_of_plan(Text *out, const Shop *shop, const Run *run, StepIndex step)
{
    const Score score = run->steps[step].score;
    if (run_step_improves(run, step)) {
        const Score before = run_score_before(run, step);
        const Objective cut =
            before.tardiness == score.tardiness ? OBJECTIVE_MAKESPAN : OBJECTIVE_TARDINESS;
        ScoreWording wording = {.shop = shop};
        tell_apart(&wording, before, score);
        text_printf(out, "It cuts the %s from %s to %s", objective_name(cut),
                    worded_figure(&wording, score_figure(before, cut)).text,
                    worded_figure(&wording, score_figure(score, cut)).text);
    } else {
        text_printf(out, "Its %s is %s", objective_name(shop->objective),
                    caption_figure(shop, score_figure(score, shop->objective)).text);
    }
    if (score_equal(score, run->bound))
        text_printf(out, ", and no schedule is %s",
                    shop->objective == OBJECTIVE_MAKESPAN ? "shorter" : "better");
    text_append_char(out, '.');
}

/* What the sentence about an insertion or a move is made of. */
typedef struct {
    const Step *step;
    const char *name;
    Leaders best; /* of the other positions, if the job stays */
    ScoreText after, before, best_text;
} StepOutcome;

static void outcome_of_choice(Text *out, const StepOutcome *outcome)
{
    const Leaders *best = &outcome->best;
    text_printf(out, "You chose position %d, which gives %s", outcome->step->position + 1,
                outcome->after.text);
    if (best->count > 0 && score_better(best->score, outcome->step->score))
        text_printf(out, "; position %d would give %s.", best->positions[0] + 1,
                    outcome->best_text.text);
    else
        text_append(out, "; no position tried does better.");
}

static void outcome_of_insertion(Text *out, const Shop *shop, const StepOutcome *outcome)
{
    const Step *step = outcome->step;
    const Leaders *best = &outcome->best;
    if (step->tried.end == 1 && shop_has_clock(shop)) {
        text_printf(out, "On its own it ends %s%s.",
                    moment_text(shop, step->score.makespan, MOMENT_WEEKDAY, DAY_END).text,
                    step->score.tardiness > 0 ? ", which is late" : "");
    } else if (step->tried.end == 1) {
        text_printf(out, "On its own it takes %s%s.", time_text(step->score.makespan).text,
                    step->score.tardiness > 0 ? ", and is late" : "");
    } else if (best->count <= 1) {
        text_printf(out, "Position %d is best, at %s: %s goes there.", step->position + 1,
                    outcome->after.text, outcome->name);
    } else if (best->count == window_size(step->tried)) {
        text_printf(out, "%s give %s, so %s takes the earlie%s, position %d.",
                    best->count == 2 ? "Both" : "All", outcome->after.text, outcome->name,
                    best->count == 2 ? "r" : "st", step->position + 1);
    } else {
        append_leaders(out, best);
        text_printf(out, " tie at %s: %s takes the earlie%s, position %d.", outcome->after.text,
                    outcome->name, best->count == 2 ? "r" : "st", step->position + 1);
    }
}

static void outcome_of_moving(Text *out, const StepOutcome *outcome)
{
    const Position position = outcome->step->position;
    if (outcome->best.count <= 1) {
        text_printf(out, "Position %d is best and beats %s: %s moves there.", position + 1,
                    outcome->before.text, outcome->name);
        return;
    }
    append_leaders(out, &outcome->best);
    text_printf(out, " tie at %s and beat %s: %s moves to the earlie%s, position %d.",
                outcome->after.text, outcome->before.text, outcome->name,
                outcome->best.count == 2 ? "r" : "st", position + 1);
}

static void outcome_of_staying(Text *out, const StepOutcome *outcome)
{
    const Leaders *others = &outcome->best;
    if (others->count == 0) {
        text_append(out, "There is nowhere else to go");
    } else if (score_equal(others->score, outcome->step->score)) {
        append_leaders(out, others);
        text_printf(out, " give%s %s too, which is no gain", others->count == 1 ? "s" : "",
                    outcome->after.text);
    } else {
        text_printf(out, "A move gives %s at best, worse than %s", outcome->best_text.text,
                    outcome->after.text);
    }
    text_printf(out, ": %s stays at position %d.", outcome->name, outcome->step->position + 1);
}

/* The heuristic that ends with the last insertion, if it has a name of its own. */
static const char *builder_name(HeuristicKind kind)
{
    if (kind == HEURISTIC_WT1 || kind == HEURISTIC_WT2)
        return NULL;
    return kind == HEURISTIC_RAJ || kind == HEURISTIC_DFF_R ? "Raj" : "NEH";
}

void explain_outcome(Text *out, const Shop *shop, const Run *run, StepIndex step,
                     const Candidate *candidates, int count)
{
    const Step *record = &run->steps[step];
    if (record->kind == STEP_PLAN) {
        outcome_of_plan(out, shop, run, step);
        return;
    }
    const bool stays = record->kind == STEP_MOVE && record->position == record->from;
    const Score before = record->kind == STEP_MOVE ? run_score_before(run, step) : record->score;
    const Leaders best = find_leaders(candidates, count, stays ? record->from : NONE);
    ScoreWording wording = {.shop = shop};
    tell_apart(&wording, record->score, before);
    for (int i = 0; i < count; i++)
        tell_apart(&wording, record->score, candidates[i].score);
    const StepOutcome outcome = {record,
                                 shop->jobs[record->job].name,
                                 best,
                                 score_text(&wording, record->score),
                                 score_text(&wording, before),
                                 score_text(&wording, best.score)};
    if (record->forced)
        outcome_of_choice(out, &outcome);
    else if (record->kind == STEP_INSERT)
        outcome_of_insertion(out, shop, &outcome);
    else if (stays)
        outcome_of_staying(out, &outcome);
    else
        outcome_of_moving(out, &outcome);
    if (record->kind == STEP_INSERT && record->tried.end == shop->job_count &&
        builder_name(run->heuristic.kind))
        text_printf(out, " %s ends here.", builder_name(run->heuristic.kind));
}
