/* Learning from a conflict: its facts are replaced by their reasons until one alone is left from
 * the latest decision level. What remains is a nogood that reverses that fact earlier on. */
#include "solve/exact/activity.h"
#include "solve/exact/reasoner.h"

#include <assert.h>

enum { DEEPEST_EXCUSE = 3, ALWAYS_KEPT_LEVELS = 2 };

/* The event that first made `fact` hold; NULL if it holds whatever is decided. */
static Assignment *cause_of(const Reasoner *reasoner, Fact fact)
{
    int at = reasoner->links[fact.variable].last_event;
    while (at != NONE && reasoner->events[at].before >= fact.least)
        at = reasoner->events[at].previous;
    return at == NONE || reasoner->events[at].level == 0 ? NULL : &reasoner->events[at];
}

static Fact reason_for(const Reasoner *reasoner, const Assignment *event, Tick needed, int which)
{
    Fact reason = reasoner->reasons[event->first_reason + which];
    if (which == 0 && event->slides)
        reason.least -= event->fact.least - needed;
    return reason;
}

/* Adds `fact` to the nogood in the making. Returns its event if that was not yet marked. */
static const Assignment *mark(const Reasoner *reasoner, Fact fact)
{
    assert(reasoner_holds(reasoner, fact));
    Assignment *event = cause_of(reasoner, fact);
    if (!event)
        return NULL;
    if (event->marked) {
        event->needed = MAX(event->needed, fact.least);
        return NULL;
    }
    event->marked = true;
    event->needed = fact.least;
    activity_heap_bump(reasoner->activity, fact.variable / 2);
    return event;
}

/* Returns the one marked event that is left at the conflict's level, or NULL. */
static Assignment *resolve(Reasoner *reasoner)
{
    int level = 0;
    int open = 0;
    for (int i = 0; i < reasoner->conflict_count; i++) {
        const Assignment *event = mark(reasoner, reasoner->conflict[i]);
        if (event && event->level >= level) {
            open = event->level > level ? 1 : open + 1;
            level = event->level;
        }
    }
    for (int at = reasoner->event_count - 1; open > 0; at--) {
        Assignment *event = &reasoner->events[at];
        if (!event->marked)
            continue;
        if (--open == 0)
            return event;
        assert(event->level == level && event->reason_count > 0);
        event->marked = false;
        reasoner->work += 8 * event->reason_count;
        for (int r = 0; r < event->reason_count; r++) {
            const Assignment *cause = mark(reasoner, reason_for(reasoner, event, event->needed, r));
            assert(!cause || cause < event);
            open += cause && cause->level == level;
        }
    }
    return NULL;
}

/* Whether the marked facts before `event` already imply as much of it as is needed. */
static bool is_implied(Reasoner *reasoner, const Assignment *event, Tick needed, int depth)
{
    reasoner->work += 8;
    for (int r = 0; r < event->reason_count; r++) {
        const Fact reason = reason_for(reasoner, event, needed, r);
        const Assignment *cause = cause_of(reasoner, reason);
        if (cause && !(cause->marked && cause->needed >= reason.least) &&
            (depth == 0 || !is_implied(reasoner, cause, reason.least, depth - 1)))
            return false;
    }
    return event->reason_count > 0;
}

static bool mentions(const Fact *facts, int count, Variable variable)
{
    while (count > 0 && facts[count - 1].variable != variable)
        count--;
    return count > 0;
}

/* Moves the marked facts into `conflict`, latest first. Returns how many levels they span, and
 * sets the level of the second. */
static int collect(Reasoner *reasoner, Assignment *last, int *jump_to)
{
    int levels = 0;
    int count = 0;
    reasoner->work += (last - reasoner->events) / 2;
    for (int at = (int)(last - reasoner->events), level = NONE; at >= 0; at--) {
        Assignment *event = &reasoner->events[at];
        if (event->level == 0)
            break;
        if (!event->marked)
            continue;
        event->marked = false;
        if (event != last && (mentions(reasoner->conflict, count, event->fact.variable) ||
                              is_implied(reasoner, event, event->needed, DEEPEST_EXCUSE)))
            continue;
        RESERVE(reasoner->conflict, reasoner->conflict_capacity, count + 1);
        reasoner->conflict[count++] = (Fact){event->fact.variable, event->needed};
        for (int r = 0; r < event->reason_count; r++)
            activity_heap_bump(reasoner->activity,
                               reasoner->reasons[event->first_reason + r].variable / 2);
        if (count == 2)
            *jump_to = event->level;
        levels += event->level != level;
        level = event->level;
    }
    reasoner->conflict_count = count;
    return levels;
}

static void check_against(Witness *witness, const Fact *facts, int count)
{
    while (count > 0 && witness->values[facts[count - 1].variable] >= facts[count - 1].least)
        count--;
    witness->checked++;
    witness->ruled_out += count == 0;
}

bool reasoner_learn(Reasoner *reasoner)
{
    Assignment *last = resolve(reasoner);
    if (!last)
        return false;
    int jump_to = 0;
    const int levels = collect(reasoner, last, &jump_to);
    const Fact *facts = reasoner->conflict;
    assert(jump_to < last->level);
    if (reasoner->witness.values)
        check_against(&reasoner->witness, facts, reasoner->conflict_count);
    reasoner->conflicts++;
    activity_heap_decay(reasoner->activity);
    reasoner_backtrack(reasoner, jump_to);
    if (reasoner->conflict_count > 1)
        reasoner_add_nogood(reasoner, facts, reasoner->conflict_count, levels);
    assert(!reasoner_holds(reasoner, facts[0]) &&
           !reasoner_holds(reasoner, fact_negated(facts[0])));
    reasoner_infer(reasoner, fact_negated(facts[0]), facts + 1, reasoner->conflict_count - 1);
    return true;
}

static int by_last_use(const void *left, const void *right)
{
    const int64_t a = *(const int64_t *)left;
    const int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

static bool is_stale(const Nogood *nogood, int64_t median_use)
{
    return nogood->levels > ALWAYS_KEPT_LEVELS && nogood->last_used < median_use;
}

void reasoner_forget(Reasoner *reasoner)
{
    assert(reasoner->level == 0);
    int64_t *uses = NEW(int64_t, reasoner->nogood_count);
    int count = 0;
    for (int i = 0; i < reasoner->nogood_count; i++) {
        if (reasoner->nogoods[i]->levels > ALWAYS_KEPT_LEVELS)
            uses[count++] = reasoner->nogoods[i]->last_used;
    }
    qsort(uses, (size_t)count, sizeof *uses, by_last_use);
    const int64_t median_use = count > 0 ? uses[count / 2] : 0;
    free(uses);
    for (Variable v = 0; v < reasoner->variable_count; v++) {
        Links *links = &reasoner->links[v];
        for (int i = links->watch_count - 1; i >= 0; i--) {
            if (is_stale(links->watches[i].nogood, median_use))
                links->watches[i] = links->watches[--links->watch_count];
        }
    }
    for (int i = reasoner->nogood_count - 1; i >= 0; i--) {
        if (is_stale(reasoner->nogoods[i], median_use)) {
            free(reasoner->nogoods[i]);
            reasoner->nogoods[i] = reasoner->nogoods[--reasoner->nogood_count];
        }
    }
}
