/* The reasoner's trail of bounds, and propagation. Learning is in learn.c. */
#include "solve/exact/reasoner.h"

#include "solve/exact/activity.h"

#include <assert.h>
#include <string.h>

enum { EVENTS_A_CALL = 20000 };

Reasoner *reasoner_new(int room, Consequence *rule, void *context)
{
    Reasoner *reasoner = NEW(Reasoner, 1);
    *reasoner = (Reasoner){.least = NEW(Tick, 2 * room),
                           .links = NEW(Links, 2 * room),
                           .activity = activity_heap_new(room),
                           .rule = rule,
                           .context = context};
    return reasoner;
}

void reasoner_free(Reasoner *reasoner)
{
    for (Variable v = 0; v < reasoner->variable_count; v++) {
        free(reasoner->links[v].watches);
        free(reasoner->links[v].precedences);
    }
    for (int i = 0; i < reasoner->nogood_count; i++)
        free(reasoner->nogoods[i]);
    activity_heap_free(reasoner->activity);
    free(reasoner->least);
    free(reasoner->links);
    free(reasoner->events);
    free(reasoner->reasons);
    free(reasoner->conflict);
    free(reasoner->nogoods);
    free(reasoner->witness.values);
    free(reasoner);
}

Variable reasoner_add_variable(Reasoner *reasoner, Tick least, Tick most)
{
    assert(reasoner->level == 0 && least <= most);
    const Variable variable = reasoner->variable_count;
    reasoner->variable_count += 2;
    reasoner->least[variable] = least;
    reasoner->least[variable ^ 1] = -most;
    reasoner->links[variable].last_event = reasoner->links[variable ^ 1].last_event = NONE;
    return variable;
}

Variable reasoner_add_switch(Reasoner *reasoner, bool decided_by_search)
{
    const Variable variable = reasoner_add_variable(reasoner, 0, 1);
    if (decided_by_search)
        activity_heap_insert(reasoner->activity, variable / 2);
    return variable;
}

static void link_precedence(Links *links, Precedence precedence)
{
    RESERVE(links->precedences, links->precedence_capacity, links->precedence_count + 1);
    links->precedences[links->precedence_count++] = precedence;
}

void reasoner_add_precedence(Reasoner *reasoner, Precedence precedence)
{
    const Precedence both_ways[] = {
        precedence, {precedence.to ^ 1, precedence.from ^ 1, precedence.condition, precedence.lag}};
    for (int i = 0; i < COUNT_OF(both_ways); i++) {
        link_precedence(&reasoner->links[both_ways[i].from], both_ways[i]);
        if (precedence.condition != NONE)
            link_precedence(&reasoner->links[precedence.condition], both_ways[i]);
    }
}

static void watch(const Reasoner *reasoner, Nogood *nogood, int which)
{
    Links *links = &reasoner->links[nogood->facts[which].variable];
    RESERVE(links->watches, links->watch_capacity, links->watch_count + 1);
    links->watches[links->watch_count++] =
        (Watch){nogood, nogood->facts[which].least, fact_negated(nogood->facts[!which])};
}

void reasoner_add_nogood(Reasoner *reasoner, const Fact *facts, int count, int levels)
{
    assert(count >= 2 && facts[0].variable != facts[1].variable);
    Nogood *nogood = memory_zeroed(1, sizeof(Nogood) + (size_t)count * sizeof(Fact));
    nogood->count = count;
    nogood->levels = levels;
    nogood->last_used = reasoner->conflicts;
    memcpy(nogood->facts, facts, (size_t)count * sizeof(Fact));
    RESERVE(reasoner->nogoods, reasoner->nogood_capacity, reasoner->nogood_count + 1);
    reasoner->nogoods[reasoner->nogood_count++] = nogood;
    watch(reasoner, nogood, 0);
    watch(reasoner, nogood, 1);
}

static bool fail(Reasoner *reasoner, Fact fact, const Fact *because, int count, bool slides)
{
    const Tick just_too_much = 1 - reasoner->least[fact.variable ^ 1];
    RESERVE(reasoner->conflict, reasoner->conflict_capacity, count + 1);
    for (int i = 0; i < count; i++)
        reasoner->conflict[i] = because[i];
    if (slides) {
        reasoner->conflict[0].least -= fact.least - just_too_much;
        fact.least = just_too_much;
    }
    reasoner->conflict[count] = fact_negated(fact);
    reasoner->conflict_count = count + 1;
    assert(reasoner_all_hold(reasoner, reasoner->conflict, reasoner->conflict_count));
    return false;
}

static inline bool raise_bound(Reasoner *reasoner, Fact fact, const Fact *because, int count,
                               bool slides)
{
    if (reasoner_holds(reasoner, fact))
        return true;
    if (reasoner_holds(reasoner, fact_negated(fact)))
        return fail(reasoner, fact, because, count, slides);
    RESERVE(reasoner->events, reasoner->event_capacity, reasoner->event_count + 1);
    RESERVE(reasoner->reasons, reasoner->reason_capacity, reasoner->reason_count + count + 1);
    Links *links = &reasoner->links[fact.variable];
    reasoner->events[reasoner->event_count] = (Assignment){.fact = fact,
                                                           .before = reasoner->least[fact.variable],
                                                           .previous = links->last_event,
                                                           .level = reasoner->level,
                                                           .first_reason = reasoner->reason_count,
                                                           .reason_count = count,
                                                           .slides = slides};
    for (int i = 0; i < count; i++)
        reasoner->reasons[reasoner->reason_count++] = because[i];
    links->last_event = reasoner->event_count++;
    reasoner->least[fact.variable] = fact.least;
    return true;
}

bool reasoner_infer(Reasoner *reasoner, Fact fact, const Fact *because, int count)
{
    assert(reasoner_all_hold(reasoner, because, count));
    return raise_bound(reasoner, fact, because, count, false);
}

static bool follow_precedences(Reasoner *reasoner, const Links *links)
{
    const Tick *least = reasoner->least;
    reasoner->work += links->precedence_count;
    for (int i = 0; i < links->precedence_count; i++) {
        const Precedence *edge = &links->precedences[i];
        const Fact pushed = {edge->to, least[edge->from] + edge->lag};
        if (pushed.least <= least[edge->to])
            continue;
        const bool always = edge->condition == NONE;
        if (always || least[edge->condition] > 0) {
            const Fact because[] = {{edge->from, least[edge->from]}, {edge->condition, 1}};
            if (!raise_bound(reasoner, pushed, because, always ? 1 : 2, true))
                return false;
        } else if (reasoner_holds(reasoner, fact_negated(pushed))) {
            const Fact because[] = {{edge->from, 1 - least[edge->to ^ 1] - edge->lag},
                                    {edge->to ^ 1, least[edge->to ^ 1]}};
            raise_bound(reasoner, switch_is(edge->condition, false), because, 2, false);
        }
    }
    return true;
}

/* Fact 1 has come to hold: watches one that does not in its place, if there is one. */
static bool watch_another(Reasoner *reasoner, Nogood *nogood)
{
    for (int i = 2; i < nogood->count; i++) {
        const Fact fact = nogood->facts[i];
        if (!reasoner_holds(reasoner, fact)) {
            nogood->facts[i] = nogood->facts[1];
            nogood->facts[1] = fact;
            watch(reasoner, nogood, 1);
            reasoner->work += i;
            return true;
        }
    }
    reasoner->work += nogood->count;
    return false;
}

static bool follow_nogoods(Reasoner *reasoner, Variable variable)
{
    Links *links = &reasoner->links[variable];
    bool ok = true;
    reasoner->work += links->watch_count;
    for (int i = links->watch_count - 1; ok && i >= 0; i--) {
        Watch *entry = &links->watches[i];
        if (entry->least > reasoner->least[variable] || reasoner_holds(reasoner, entry->blocker))
            continue;
        Nogood *nogood = entry->nogood;
        if (nogood->facts[0].variable == variable) {
            const Fact held = nogood->facts[0];
            nogood->facts[0] = nogood->facts[1];
            nogood->facts[1] = held;
        }
        entry->blocker = fact_negated(nogood->facts[0]);
        if (reasoner_holds(reasoner, entry->blocker))
            continue;
        if (watch_another(reasoner, nogood)) {
            *entry = links->watches[--links->watch_count];
        } else {
            nogood->last_used = reasoner->conflicts;
            ok = reasoner_infer(reasoner, entry->blocker, nogood->facts + 1, nogood->count - 1);
        }
    }
    return ok;
}

bool reasoner_propagate(Reasoner *reasoner)
{
    for (int done = 0; done < EVENTS_A_CALL && !reasoner_settled(reasoner); done++) {
        const Variable variable = reasoner->events[reasoner->propagated].fact.variable;
        const Links *links = &reasoner->links[variable];
        reasoner->work += 8;
        if (links->last_event != reasoner->propagated++)
            continue;
        if (!follow_nogoods(reasoner, variable) || !follow_precedences(reasoner, links) ||
            !reasoner->rule(reasoner->context, variable))
            return false;
    }
    return true;
}

Variable reasoner_next_switch(Reasoner *reasoner)
{
    for (int item; (item = activity_heap_pop(reasoner->activity)) != NONE;) {
        reasoner->work += 16;
        if (reasoner->least[2 * item] + reasoner->least[2 * item + 1] < 0)
            return 2 * item;
    }
    return NONE;
}

void reasoner_decide(Reasoner *reasoner, Fact fact)
{
    assert(reasoner_settled(reasoner));
    assert(!reasoner_holds(reasoner, fact) && !reasoner_holds(reasoner, fact_negated(fact)));
    reasoner->level++;
    reasoner_infer(reasoner, fact, NULL, 0);
}

void reasoner_backtrack(Reasoner *reasoner, int level)
{
    assert(level >= 0 && level <= reasoner->level);
    while (reasoner->event_count > 0 && reasoner->events[reasoner->event_count - 1].level > level) {
        const Assignment *event = &reasoner->events[--reasoner->event_count];
        const Variable variable = event->fact.variable;
        assert(!event->marked && reasoner->least[variable] == event->fact.least);
        reasoner->least[variable] = event->before;
        reasoner->links[variable].last_event = event->previous;
        reasoner->reason_count = event->first_reason;
        activity_heap_restore(reasoner->activity, variable / 2);
    }
    reasoner->propagated = MIN(reasoner->propagated, reasoner->event_count);
    reasoner->level = level;
}
