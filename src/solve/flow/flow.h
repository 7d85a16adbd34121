/* A plain flow shop: one machine a stage, and no skips, so that no job overtakes another and a
 * sequence is scored by a small recurrence. It may have due dates or setups, but not both as its
 * objective sees them. A Flow never changes, so threads share one. Release it with flow_free(). */
#ifndef SOLVE_FLOW_FLOW_H
#define SOLVE_FLOW_FLOW_H

#include "shop/shop.h"

/* A time divided by the grain; narrow, so that a vector holds many. */
typedef int32_t FlowTime;

#define FLOW_NEVER (INT32_MAX / 2)
/* Loops over this many positions or jobs at once become vector instructions. */
enum { FLOW_BLOCK = 16 };
// NOLINTNEXTLINE(bugprone-macro-parentheses): it declares the name
#define FOR_BLOCK(lane) for (int lane = 0; (lane) < FLOW_BLOCK; (lane)++)
/* Compiled into each caller, with the instructions that the caller may use. */
#define FLOW_KERNEL static inline __attribute__((always_inline))

typedef struct {
    int job_count, stage_count;
    Time grain;
    FlowTime *times;  /* [job * stage_count + stage] */
    FlowTime *setups; /* NULL, or see flow_setups() */
    FlowTime *due;    /* [job]; NULL unless the objective is tardiness */
    int *weights;
    double mean_time;
} Flow;

/* NULL if the shop is of another kind, or its times do not fit. */
Flow *flow_new(const Shop *shop);
void flow_free(Flow *flow);

static inline const FlowTime *flow_times(const Flow *flow, JobIndex job)
{
    return flow->times + (size_t)job * (size_t)flow->stage_count;
}

/* One a stage. `from` is NONE for the first job. */
static inline const FlowTime *flow_setups(const Flow *flow, JobIndex from, JobIndex to)
{
    return flow->setups + (size_t)((from + 1) * flow->job_count + to) * (size_t)flow->stage_count;
}

#endif
