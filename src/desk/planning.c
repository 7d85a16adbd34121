#include "desk/planning.h"

#include "solve/adapt.h"
#include "solve/bound.h"
#include "solve/decode.h"

Planning planning_copy(const Planning *planning)
{
    Planning copy = *planning;
    copy.order = plan_clone(planning->order);
    shared_run_hold(copy.kept);
    shared_run_hold(copy.again);
    return copy;
}

void planning_free(Planning *planning)
{
    shared_run_drop(planning->kept);
    shared_run_drop(planning->again);
    plan_free(planning->order);
    *planning = (Planning){0};
}

void planning_keep(Planning *planning, const Snapshot *snapshot, SharedRun *run, Author author)
{
    shared_run_assign(&planning->kept, run);
    planning->author = author;
    plan_free(planning->order);
    planning->order = plan_carry_over(run->run->plan, snapshot->shop, snapshot->whole);
}

void planning_carry_over(Planning *planning, const Snapshot *from, const Snapshot *to)
{
    Plan *order = plan_carry_over(planning->order, from->whole, to->whole);
    plan_free(planning->order);
    planning->order = order;
    Plan *plan = plan_carry_over(order, to->whole, to->shop);
    shared_run_drop(planning->kept);
    planning->kept =
        shared_run_of_plan(plan, decode_score(to->shop, plan).makespan, bound_by_stage(to->shop),
                           "before the edit: every job keeps its place");
    shared_run_assign(&planning->again, NULL);
}

SharedRun *planning_run(const Planning *planning)
{
    return planning->answer == ANSWER_AGAIN && planning->again ? planning->again : planning->kept;
}

static size_t plan_size(const Plan *plan)
{
    return plan ? (size_t)plan->row_count * (size_t)plan->length * sizeof(JobIndex) : 0;
}

static size_t run_size(const SharedRun *shared)
{
    if (!shared)
        return 0;
    const Run *run = shared->run;
    size_t size = plan_size(run->plan) + (size_t)run->step_capacity * sizeof(Step);
    for (StepIndex s = 0; s < run->step_count; s++)
        size += plan_size(run->steps[s].plan);
    return size;
}

size_t planning_size(const Planning *planning)
{
    return plan_size(planning->order) + run_size(planning->kept) + run_size(planning->again);
}
