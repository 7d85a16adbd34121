/* A shop as a problem for the reasoner, and the search loop around it. */
#include "solve/exact/exact.h"

#include "solve/exact/station.h"

#include <assert.h>

/* A stage is busy if each machine has work for this share of the makespan to beat. */
#define BUSY_SHARE 0.45

enum { MOST_PAIRS = 6000, SLICE_WORK = 50000, RESTART_CONFLICTS = 64, FIRST_NOGOOD_ROOM = 3000 };

/* What a variable stands for: a start, or a switch on two visits. */
typedef struct {
    Station *station; /* NULL if its stage has none */
    StationVisit first, second;
    bool overlap; /* else `first` ends before `second` starts */
} VariableRole;

struct Exact {
    const Model *model;
    Reasoner *reasoner;
    Variable *starts; /* [stage * job_count + job] */
    Station *stations;
    int station_count;
    VariableRole *meanings; /* [variable / 2] */
    Tick to_beat;
    Tick witnessed; /* the makespan of the reasoner's witness */
    int64_t restarts, next_restart, next_forgetting;
};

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
    bool suits = model->job_count <= MOST_VISITS && pair_count(model) <= MOST_PAIRS &&
                 model->total < NEVER / MOST_VISITS;
    for (StageIndex k = 0; suits && k < model->stage_count; k++)
        suits = model->machines[k] <= MOST_SHARED_MACHINES || !is_contested(model, k);
    return suits;
}

static bool on_change(void *context, Variable variable)
{
    const Exact *exact = context;
    const VariableRole *meaning = &exact->meanings[variable / 2];
    if (!meaning->station || (meaning->first != meaning->second && variable % 2 == 1))
        return true;
    if (meaning->overlap)
        return station_limit_cliques(meaning->station, exact->reasoner, meaning->first,
                                     meaning->second);
    meaning->station->changed = true;
    return true;
}

static Variable add_switch(const Exact *exact, VariableRole meaning)
{
    const Variable variable = reasoner_add_switch(exact->reasoner, !meaning.overlap);
    const Station *station = meaning.station;
    exact->meanings[variable / 2] = meaning;
    if (!meaning.overlap)
        reasoner_add_precedence(exact->reasoner,
                                (Precedence){station->starts[meaning.first],
                                             station->starts[meaning.second], variable,
                                             station->times[meaning.first]});
    return variable;
}

/* Exactly one of a pair's switches is on. */
static void add_pair(const Exact *exact, Station *station, StationVisit a, StationVisit b)
{
    Variable ways[3];
    Fact none[3];
    int count = 0;
    ways[count++] = station->before[a][b] = add_switch(exact, (VariableRole){station, a, b, false});
    ways[count++] = station->before[b][a] = add_switch(exact, (VariableRole){station, b, a, false});
    if (station->machines > 1)
        ways[count++] = station->overlaps[a][b] = station->overlaps[b][a] =
            add_switch(exact, (VariableRole){station, a, b, true});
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

static void add_station(Exact *exact, StageIndex stage)
{
    const Model *model = exact->model;
    Station *station = &exact->stations[exact->station_count++];
    station->machines = model->machines[stage];
    for (int at = stage * model->job_count; at < (stage + 1) * model->job_count; at++) {
        if (model->times[at] == 0)
            continue;
        const StationVisit visit = station->count++;
        station->cells[visit] = at;
        station->times[visit] = model->times[at];
        station->starts[visit] = exact->starts[at];
        exact->meanings[exact->starts[at] / 2] = (VariableRole){station, visit, visit, false};
        for (StationVisit other = 0; other < visit; other++)
            add_pair(exact, station, visit, other);
    }
}

Exact *exact_new(const Model *model)
{
    assert(exact_suits(model));
    const int room = model->operation_count + 3 * pair_count(model);
    Exact *exact = NEW(Exact, 1);
    *exact = (Exact){.model = model,
                     .reasoner = reasoner_new(room, on_change, exact),
                     .starts = NEW(Variable, model->stage_count * model->job_count),
                     .stations = NEW(Station, model->stage_count),
                     .meanings = NEW(VariableRole, room),
                     .to_beat = NEVER,
                     .next_forgetting = FIRST_NOGOOD_ROOM};
    for (JobIndex j = 0; j < model->job_count; j++)
        add_route(exact, j);
    for (StageIndex k = 0; k < model->stage_count; k++) {
        if (is_contested(model, k))
            add_station(exact, k);
    }
    assert(exact->reasoner->variable_count <= 2 * room);
    return exact;
}

void exact_free(Exact *exact)
{
    if (!exact)
        return;
    reasoner_free(exact->reasoner);
    free(exact->starts);
    free(exact->stations);
    free(exact->meanings);
    free(exact);
}

/* Every operation must end before `makespan`. False if one plainly cannot. */
static bool demand_less_than(Exact *exact, Tick makespan)
{
    const Model *model = exact->model;
    bool possible = makespan > 0;
    exact->to_beat = makespan;
    if (makespan <= exact->witnessed) {
        free(exact->reasoner->witness.values);
        exact->reasoner->witness.values = NULL;
    }
    reasoner_backtrack(exact->reasoner, 0);
    for (int at = 0; possible && at < model->stage_count * model->job_count; at++) {
        const Fact too_late = {exact->starts[at], makespan - model->times[at]};
        if (model->times[at] > 0)
            possible = reasoner_infer(exact->reasoner, fact_negated(too_late), NULL, 0);
    }
    for (Station *s = exact->stations; s < exact->stations + exact->station_count; s++) {
        Tick load = 0;
        for (StationVisit v = 0; v < s->count; v++)
            load += s->times[v];
        s->busy = (double)load >= BUSY_SHARE * (double)makespan * s->machines;
    }
    return possible;
}

/* The cheap rules first; loads are weighed only when those have nothing more to say. */
static bool propagate(const Exact *exact)
{
    Reasoner *reasoner = exact->reasoner;
    bool ok = reasoner_propagate(reasoner);
    for (int s = 0; ok && s < exact->station_count && reasoner_settled(reasoner); s++) {
        Station *station = &exact->stations[s];
        if (station->busy && station->changed)
            ok = station_weigh_load(station, reasoner);
        station->changed = false;
    }
    return ok;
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
    const VariableRole pair = exact->meanings[variable / 2];
    const Station *station = pair.station;
    const Tick end = guide->starts[station->cells[pair.first]] + station->times[pair.first];
    const bool follows = end <= guide->starts[station->cells[pair.second]];
    reasoner_decide(exact->reasoner, switch_is(variable, follows));
    return true;
}

static Verdict search_slice(Exact *exact, Timetable *best)
{
    Reasoner *reasoner = exact->reasoner;
    const Model *model = exact->model;
    assert(best->makespan <= exact->to_beat);
    if (best->makespan < exact->to_beat && !demand_less_than(exact, best->makespan))
        return EXACT_PROVED;
    while (reasoner->work < SLICE_WORK) {
        if (!propagate(exact)) {
            if (!reasoner_learn(reasoner))
                return EXACT_PROVED;
            restart_if_due(exact);
        } else if (reasoner_settled(reasoner) && !decide_like(exact, best)) {
            for (int at = 0; at < model->stage_count * model->job_count; at++)
                best->starts[at] = model->times[at] > 0 ? reasoner->least[exact->starts[at]] : 0;
            timetable_compact(best, model);
            assert(best->makespan < exact->to_beat);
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

static void witness_value(Tick *values, Variable variable, Tick value)
{
    values[variable] = value;
    values[variable ^ 1] = -value;
}

void exact_audit(Exact *exact, const Timetable *known)
{
    const Model *model = exact->model;
    assert(!exact->reasoner->witness.values && known->makespan < exact->to_beat);
    Tick *values = exact->reasoner->witness.values = NEW(Tick, exact->reasoner->variable_count);
    exact->witnessed = known->makespan;
    for (int at = 0; at < model->stage_count * model->job_count; at++) {
        if (model->times[at] > 0)
            witness_value(values, exact->starts[at], known->starts[at]);
    }
    for (Variable v = 0; v < exact->reasoner->variable_count; v += 2) {
        const VariableRole pair = exact->meanings[v / 2];
        if (pair.first == pair.second)
            continue;
        const Station *station = pair.station;
        const Tick gap =
            known->starts[station->cells[pair.second]] - known->starts[station->cells[pair.first]];
        const bool before = gap >= station->times[pair.first];
        witness_value(values, v,
                      pair.overlap ? !before && -gap < station->times[pair.second] : before);
    }
}

Audit exact_audited(const Exact *exact)
{
    return (Audit){exact->reasoner->witness.checked, exact->reasoner->witness.ruled_out};
}
