/* A small solver that learns from its dead ends: whole-number variables with bounds, precedences
 * between them, and nogoods (sets of facts that cannot all hold). It knows nothing of shops.
 *
 * Only lower bounds are kept. Variable v ^ 1 is the negative of v, so an upper bound on one is a
 * lower bound on the other. A switch is a variable from 0 to 1. The caller drives the search:
 * propagate, then learn from a conflict or decide a switch. */
#ifndef SOLVE_EXACT_REASONER_H
#define SOLVE_EXACT_REASONER_H

#include "solve/engine/model.h"

typedef int Variable;

/* variable >= least */
typedef struct {
    Variable variable;
    Tick least;
} Fact;

static inline Fact fact_negated(Fact fact)
{
    return (Fact){fact.variable ^ 1, 1 - fact.least};
}

static inline Fact switch_is(Variable variable, bool on)
{
    return on ? (Fact){variable, 1} : (Fact){variable ^ 1, 0};
}

typedef struct {
    int count;
    int levels; /* decision levels among its facts when learnt; 0 for one that is kept for good */
    int64_t last_used;
    Fact facts[]; /* the first two are watched */
} Nogood;

typedef struct {
    Nogood *nogood;
    Tick least;   /* of the watched fact */
    Fact blocker; /* while this holds, the nogood cannot bite */
} Watch;

/* to >= from + lag, if the switch is on. */
typedef struct {
    Variable from, to, condition; /* the condition may be NONE */
    Tick lag;
} Precedence;

typedef struct {
    Watch *watches;
    int watch_count, watch_capacity;
    Precedence *precedences; /* those from it, or that it switches on */
    int precedence_count, precedence_capacity;
    int last_event; /* or NONE */
} Links;

/* A bound that rose, and why. */
typedef struct {
    Fact fact;
    Tick before;
    int previous; /* the variable's event before this one, or NONE */
    int level;
    int first_reason, reason_count; /* in the reasoner's reasons; none for a decision */
    bool slides;                    /* a lower bound would have needed that much less of reason 0 */
    bool marked;                    /* while learning: part of the nogood, */
    Tick needed;                    /* with this much of its bound */
} Assignment;

/* A solution known from elsewhere, against which tests check what is learnt. */
typedef struct {
    Tick *values;               /* a variable; NULL while there is none */
    int64_t checked, ruled_out; /* nogoods learnt, and those of them whose facts it all meets */
} Witness;

typedef struct Reasoner Reasoner;
/* Called for each variable whose bound has risen. Returns false if reasoner_infer() did. */
typedef bool Consequence(void *context, Variable variable);

struct Reasoner {
    Tick *least; /* a variable */
    Links *links;
    int variable_count;
    Assignment *events;
    int event_count, event_capacity, propagated;
    Fact *reasons;
    int reason_count, reason_capacity;
    Fact *conflict; /* facts that hold and cannot: set when propagation fails */
    int conflict_count, conflict_capacity;
    int level;
    Nogood **nogoods;
    int nogood_count, nogood_capacity;
    struct ActivityHeap *activity;
    Consequence *rule;
    void *context;
    int64_t conflicts, work;
    Witness witness; /* the reasoner frees its values */
};

/* With room for this many calls of reasoner_add_variable() and reasoner_add_switch(). */
Reasoner *reasoner_new(int room, Consequence *rule, void *context);
void reasoner_free(Reasoner *reasoner);

/* Set-up, before any decision. */
Variable reasoner_add_variable(Reasoner *reasoner, Tick least, Tick most);
Variable reasoner_add_switch(Reasoner *reasoner, bool decided_by_search);
void reasoner_add_precedence(Reasoner *reasoner, Precedence precedence);
/* Of two facts or more; the first two must not hold, unless the caller deals with that. */
void reasoner_add_nogood(Reasoner *reasoner, const Fact *facts, int count, int levels);

static inline bool reasoner_holds(const Reasoner *reasoner, Fact fact)
{
    return reasoner->least[fact.variable] >= fact.least;
}

static inline bool reasoner_all_hold(const Reasoner *reasoner, const Fact *facts, int count)
{
    while (count > 0 && reasoner_holds(reasoner, facts[count - 1]))
        count--;
    return count == 0;
}

/* Makes `fact` hold because the others do. These two return false on a conflict. */
bool reasoner_infer(Reasoner *reasoner, Fact fact, const Fact *because, int count);
/* Stops after a bounded amount of work; see reasoner_settled(). */
bool reasoner_propagate(Reasoner *reasoner);

static inline bool reasoner_settled(const Reasoner *reasoner)
{
    return reasoner->propagated == reasoner->event_count;
}

/* The open switch most involved in recent conflicts; NONE if all are set. */
Variable reasoner_next_switch(Reasoner *reasoner);
void reasoner_decide(Reasoner *reasoner, Fact fact);
void reasoner_backtrack(Reasoner *reasoner, int level);

/* Turns the conflict into a nogood and jumps back. False if no decision was to blame, which proves
 * that there is no solution. */
bool reasoner_learn(Reasoner *reasoner);
/* Drops the less useful half of the learnt nogoods. */
void reasoner_forget(Reasoner *reasoner);

#endif
