/* A shop as a problem for the reasoner. Each operation has a start. Each pair at a stage has two
 * switches, one for each order in which they can follow one another, and a third that must be on
 * if neither is: they overlap. Intervals that overlap in pairs share a moment, so a stage with m
 * machines is feasible exactly when no m + 1 jobs all overlap. Machines are never named, which
 * keeps their symmetry out of the search. */
#include "solve/exact/exact.h"

#include "solve/exact/reasoner.h"

enum { MOST_JOBS = 64, MOST_PAIRS = 6000, MOST_IN_GROUP = 12 };
enum { SLICE_WORK = 50000, RESTART_CONFLICTS = 64, FIRST_NOGOOD_ROOM = 3000 };

typedef uint64_t JobSet;

/* What a switch stands for. */
typedef struct {
    StageIndex stage;
    JobIndex first, second;
    bool overlap; /* else `first` ends before `second` starts */
} Meaning;

struct Exact {
    const Model *model;
    Reasoner *reasoner;
    Variable *starts;   /* [stage * job_count + job] */
    Variable *overlaps; /* [(stage * job_count + job) * job_count + other]; 0 for no such pair */
    Meaning *meanings;  /* [variable / 2] */
    Tick to_beat;
    int64_t restarts, next_restart, next_forgetting;
};

/* A stage's overlaps so far, and a group of jobs that all overlap one another. */
typedef struct {
    const Exact *exact;
    StageIndex stage;
    JobSet neighbours[MOST_JOBS];
    JobIndex group[MOST_IN_GROUP + 1];
} Crowd;

static int visitors_of(const Model *model, StageIndex stage)
{
    int count = 0;
    for (JobIndex j = 0; j < model->job_count; j++)
        count += model_stage(model, stage)[j] > 0;
    return count;
}

/* A stage with a machine for every visitor needs no switches. */
static bool is_contested(const Model *model, StageIndex stage)
{
    return visitors_of(model, stage) > model->machines[stage];
}

static int pair_count(const Model *model)
{
    int pairs = 0;
    for (StageIndex k = 0; k < model->stage_count; k++) {
        if (is_contested(model, k))
            pairs += visitors_of(model, k) * (visitors_of(model, k) - 1) / 2;
    }
    return pairs;
}

bool exact_suits(const Model *model)
{
    bool suits = model->job_count <= MOST_JOBS && pair_count(model) <= MOST_PAIRS;
    for (StageIndex k = 0; suits && k < model->stage_count; k++)
        suits = model->machines[k] <= MOST_IN_GROUP || !is_contested(model, k);
    return suits;
}

static Variable *overlaps_of(const Exact *exact, StageIndex stage, JobIndex job)
{
    const int jobs = exact->model->job_count;
    return &exact->overlaps[(stage * jobs + job) * jobs];
}

static JobSet neighbours_of(Crowd *crowd, JobIndex job)
{
    const Variable *overlaps = overlaps_of(crowd->exact, crowd->stage, job);
    Reasoner *reasoner = crowd->exact->reasoner;
    JobSet set = 0;
    for (JobIndex other = 0; other < crowd->exact->model->job_count; other++)
        set |= (JobSet)(overlaps[other] && reasoner->least[overlaps[other]] > 0) << other;
    reasoner->work += crowd->exact->model->job_count / 2;
    return crowd->neighbours[job] = set;
}

/* The group fills the stage and `outsider` overlaps all of it but perhaps `spared`: so it does not
 * overlap that one. */
static bool keep_apart(Crowd *crowd, int size, JobIndex outsider, JobIndex spared)
{
    const Exact *exact = crowd->exact;
    const Fact apart = switch_is(overlaps_of(exact, crowd->stage, outsider)[spared], false);
    if (reasoner_holds(exact->reasoner, apart))
        return true;
    Fact because[MOST_IN_GROUP * (MOST_IN_GROUP + 1) / 2];
    int count = 0;
    crowd->group[size] = outsider;
    for (int a = 0; a < size; a++) {
        for (int b = a + 1; b <= size - (crowd->group[a] == spared); b++)
            because[count++] =
                switch_is(overlaps_of(exact, crowd->stage, crowd->group[a])[crowd->group[b]], true);
    }
    return reasoner_infer(exact->reasoner, apart, because, count);
}

/* Grows the group by jobs from `choices` in every way, until it fills the stage. */
static bool extend_group(Crowd *crowd, int size, JobSet choices)
{
    const int machines = crowd->exact->model->machines[crowd->stage];
    crowd->exact->reasoner->work += 8;
    while (size < machines && __builtin_popcountll(choices) >= machines - size) {
        const JobIndex job = crowd->group[size] = __builtin_ctzll(choices);
        choices &= choices - 1;
        if (!extend_group(crowd, size + 1, choices & crowd->neighbours[job]))
            return false;
    }
    for (int spared = 0; size == machines && spared < size; spared++) {
        JobSet outsiders = ~((JobSet)1 << crowd->group[spared]);
        for (int i = 0; i < size; i++)
            outsiders &= i == spared ? outsiders : crowd->neighbours[crowd->group[i]];
        for (; outsiders; outsiders &= outsiders - 1) {
            if (!keep_apart(crowd, size, __builtin_ctzll(outsiders), crowd->group[spared]))
                return false;
        }
    }
    return true;
}

static bool on_switch(void *context, Variable variable)
{
    const Exact *exact = context;
    const Meaning pair = exact->meanings[variable / 2];
    if (!pair.overlap)
        return true;
    Crowd crowd = {.exact = exact, .stage = pair.stage, .group = {pair.first, pair.second}};
    const JobSet common = neighbours_of(&crowd, pair.first) & neighbours_of(&crowd, pair.second);
    for (JobSet rest = common; rest && exact->model->machines[pair.stage] > 2; rest &= rest - 1)
        neighbours_of(&crowd, __builtin_ctzll(rest));
    return extend_group(&crowd, 2, common);
}

static Variable add_switch(const Exact *exact, Meaning meaning)
{
    const Variable variable = reasoner_add_switch(exact->reasoner, !meaning.overlap);
    const int row = meaning.stage * exact->model->job_count;
    exact->meanings[variable / 2] = meaning;
    if (!meaning.overlap)
        reasoner_add_precedence(exact->reasoner,
                                (Precedence){exact->starts[row + meaning.first],
                                             exact->starts[row + meaning.second], variable,
                                             exact->model->times[row + meaning.first]});
    return variable;
}

static void add_pair(const Exact *exact, StageIndex stage, JobIndex a, JobIndex b)
{
    Variable ways[3];
    Fact none[3];
    int count = 0;
    ways[count++] = add_switch(exact, (Meaning){stage, a, b, false});
    ways[count++] = add_switch(exact, (Meaning){stage, b, a, false});
    if (exact->model->machines[stage] > 1) {
        ways[count++] = add_switch(exact, (Meaning){stage, a, b, true});
        overlaps_of(exact, stage, a)[b] = overlaps_of(exact, stage, b)[a] = ways[2];
    }
    for (int i = 0; i < count; i++) {
        none[i] = switch_is(ways[i], false);
        for (int other = 0; other < i; other++) {
            const Fact both[] = {switch_is(ways[i], true), switch_is(ways[other], true)};
            reasoner_add_nogood(exact->reasoner, both, 2, 0);
        }
    }
    reasoner_add_nogood(exact->reasoner, none, count, 0);
}

static void add_route(const Exact *exact, JobIndex job)
{
    const Model *model = exact->model;
    int previous = NONE;
    for (int at = job; at < model->stage_count * model->job_count; at += model->job_count) {
        if (model->times[at] == 0)
            continue;
        /* The bounds start loose, so that setting the real ones sets off propagation. */
        exact->starts[at] = reasoner_add_variable(exact->reasoner, -1, model->total + 1);
        reasoner_infer(exact->reasoner, (Fact){exact->starts[at], 0}, NULL, 0);
        if (previous != NONE)
            reasoner_add_precedence(exact->reasoner,
                                    (Precedence){exact->starts[previous], exact->starts[at], NONE,
                                                 model->times[previous]});
        previous = at;
    }
}

Exact *exact_new(const Model *model)
{
    const int jobs = model->job_count;
    const int room = model->operation_count + 3 * pair_count(model);
    Exact *exact = NEW(Exact, 1);
    *exact = (Exact){.model = model,
                     .reasoner = reasoner_new(room, on_switch, exact),
                     .starts = NEW(Variable, model->stage_count * jobs),
                     .overlaps = NEW(Variable, model->stage_count * jobs * jobs),
                     .meanings = NEW(Meaning, room),
                     .to_beat = NEVER,
                     .next_forgetting = FIRST_NOGOOD_ROOM};
    for (JobIndex j = 0; j < jobs; j++)
        add_route(exact, j);
    for (StageIndex k = 0; k < model->stage_count; k++) {
        for (JobIndex a = 0; a < jobs && is_contested(model, k); a++) {
            for (JobIndex b = 0; b < a; b++) {
                if (model_stage(model, k)[a] > 0 && model_stage(model, k)[b] > 0)
                    add_pair(exact, k, a, b);
            }
        }
    }
    return exact;
}

void exact_free(Exact *exact)
{
    if (!exact)
        return;
    reasoner_free(exact->reasoner);
    free(exact->starts);
    free(exact->overlaps);
    free(exact->meanings);
    free(exact);
}

/* Every operation must end before `makespan`. False if one plainly cannot. */
static bool demand_less_than(Exact *exact, Tick makespan)
{
    const Model *model = exact->model;
    bool possible = makespan > 0;
    exact->to_beat = makespan;
    reasoner_backtrack(exact->reasoner, 0);
    for (int at = 0; possible && at < model->stage_count * model->job_count; at++) {
        const Fact too_late = {exact->starts[at], makespan - model->times[at]};
        if (model->times[at] > 0)
            possible = reasoner_infer(exact->reasoner, fact_negated(too_late), NULL, 0);
    }
    return possible;
}

/* 1, 1, 2, 1, 1, 2, 4, ...: Luby's sequence, from index 1. */
static int64_t luby(int64_t index)
{
    int64_t size = 1;
    while (size < index)
        size = 2 * size + 1;
    return size == index ? (size + 1) / 2 : luby(index - size / 2);
}

static void restart_if_due(Exact *exact)
{
    Reasoner *reasoner = exact->reasoner;
    if (reasoner->conflicts < exact->next_restart)
        return;
    exact->next_restart = reasoner->conflicts + RESTART_CONFLICTS * luby(++exact->restarts);
    reasoner_backtrack(reasoner, 0);
    if (reasoner->conflicts >= exact->next_forgetting) {
        reasoner_forget(reasoner);
        exact->next_forgetting = reasoner->conflicts + FIRST_NOGOOD_ROOM + exact->restarts;
    }
}

/* Sets the next switch as it is in `guide`. False if none is open: the bounds are a schedule. */
static bool decide_like(const Exact *exact, const Timetable *guide)
{
    const Variable variable = reasoner_next_switch(exact->reasoner);
    if (variable == NONE)
        return false;
    const Meaning pair = exact->meanings[variable / 2];
    const int row = pair.stage * exact->model->job_count;
    const Tick end = guide->starts[row + pair.first] + exact->model->times[row + pair.first];
    reasoner_decide(exact->reasoner, switch_is(variable, end <= guide->starts[row + pair.second]));
    return true;
}

static Verdict search_slice(Exact *exact, Timetable *best)
{
    Reasoner *reasoner = exact->reasoner;
    const Model *model = exact->model;
    if (best->makespan < exact->to_beat && !demand_less_than(exact, best->makespan))
        return EXACT_PROVED;
    while (reasoner->work < SLICE_WORK) {
        if (!reasoner_propagate(reasoner)) {
            if (!reasoner_learn(reasoner))
                return EXACT_PROVED;
            restart_if_due(exact);
        } else if (reasoner_settled(reasoner) && !decide_like(exact, best)) {
            for (int at = 0; at < model->stage_count * model->job_count; at++)
                best->starts[at] = model->times[at] > 0 ? reasoner->least[exact->starts[at]] : 0;
            timetable_compact(best, model);
            return EXACT_SHORTER;
        }
    }
    return EXACT_UNDECIDED;
}

Verdict exact_advance(Exact *exact, Timetable *best, int64_t *work)
{
    exact->reasoner->work = 0;
    const Verdict verdict = search_slice(exact, best);
    *work += 3 * exact->reasoner->work;
    return verdict;
}
