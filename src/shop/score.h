/* How good a schedule is. Every heuristic, search and view compares schedules by this alone. */
#ifndef SHOP_SCORE_H
#define SHOP_SCORE_H

#include "shop/duration.h"

typedef enum { OBJECTIVE_MAKESPAN, OBJECTIVE_TARDINESS } Objective;

/* Less is better: first the tardiness, which is 0 unless it is the objective, then the makespan. */
typedef struct {
    Time tardiness, makespan;
} Score;

/* A score or a bound that has not been worked out. No real score equals it, and all are better. */
#define SCORE_UNKNOWN ((Score){NEVER, NEVER})

/* A tardiness stops counting here. shop/validate.h refuses shops that could come near it. */
#define MAX_TARDINESS (4 * MAX_TOTAL_TIME)

/* `sum` with one more job, which is `late` by more than 0. */
static inline Time tardiness_with(Time sum, Time late, int weight)
{
    Time cost;
    return __builtin_mul_overflow(late, weight, &cost) || cost > MAX_TARDINESS - sum ? MAX_TARDINESS
                                                                                     : sum + cost;
}

static inline int score_compare(Score a, Score b)
{
    if (a.tardiness != b.tardiness)
        return a.tardiness < b.tardiness ? -1 : 1;
    return COMPARE(a.makespan, b.makespan);
}

static inline bool score_better(Score a, Score b)
{
    return score_compare(a, b) < 0;
}

static inline bool score_equal(Score a, Score b)
{
    return score_compare(a, b) == 0;
}

static inline bool score_known(Score score)
{
    return score.makespan != NEVER;
}

/* What changed from `before`; either part may be below 0. */
static inline Score score_change(Score before, Score after)
{
    return (Score){after.tardiness - before.tardiness, after.makespan - before.makespan};
}

static inline Score score_of_makespan(Time makespan)
{
    return (Score){0, makespan};
}

/* The one figure to show for it. */
static inline Time score_figure(Score score, Objective objective)
{
    return objective == OBJECTIVE_TARDINESS ? score.tardiness : score.makespan;
}

static inline const char *objective_name(Objective objective)
{
    return objective == OBJECTIVE_TARDINESS ? "tardiness" : "makespan";
}

#endif
