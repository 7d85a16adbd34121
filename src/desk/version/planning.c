#include "desk/version/planning.h"

#include "solve/adapt.h"
#include "solve/decode.h"

#include <assert.h>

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
    assert(plan_fits(run->run->plan, snapshot->shop));
    shared_run_assign(&planning->kept, run);
    planning->carried = false;
    planning->author = author;
    plan_free(planning->order);
    planning->order = plan_carry_over(run->run->plan, snapshot->shop, snapshot->whole);
}

bool plan_open_stage(Plan *plan, const Shop *shop, StageIndex stage)
{
    if (!plan->machines)
        return false;
    Plan *open = plan_clone(plan);
    for (JobIndex j = 0; j < open->length; j++)
        plan_name_machine(open, j, stage, NONE);
    const bool gains = score_better(decode_score(shop, open), decode_score(shop, plan));
    for (JobIndex j = 0; gains && j < plan->length; j++)
        plan_name_machine(plan, j, stage, NONE);
    plan_free(open);
    return gains;
}

static void use_added_machines(Plan *plan, Plan *order, const Snapshot *from, const Snapshot *to)
{
    for (StageIndex k = 0; plan->machines && k < to->shop->stage_count; k++) {
        const Stage *stage = &to->shop->stages[k];
        const StageIndex was = shop_stage_with_id(from->shop, stage->id);
        if (was == NONE || stage->machine_count <= from->shop->stages[was].machine_count ||
            !plan_open_stage(plan, to->shop, k))
            continue;
        for (JobIndex j = 0; j < order->length; j++)
            plan_name_machine(order, j, k, NONE);
    }
}

void planning_carry_over(Planning *planning, const Snapshot *from, const Snapshot *to)
{
    Plan *order = plan_carry_over(planning->order, from->whole, to->whole);
    plan_free(planning->order);
    planning->order = order;
    Plan *plan = plan_carry_over(order, to->whole, to->shop);
    use_added_machines(plan, order, from, to);
    shared_run_drop(planning->kept);
    planning->kept =
        shared_run_of_plan(to->shop, plan, "before the edit: every job keeps its place");
    planning->carried = true;
    planning_set_again(planning, NULL);
}

void planning_set_again(Planning *planning, SharedRun *run)
{
    shared_run_assign(&planning->again, run);
    planning->again_due = false;
    planning->again_seen = run && planning->answer == ANSWER_AGAIN;
}

void planning_choose(Planning *planning, Answer answer)
{
    planning->answer = answer;
    planning->again_seen |= planning->again && answer == ANSWER_AGAIN;
}

Answer planning_shown(const Planning *planning)
{
    return planning->again ? planning->answer : ANSWER_KEPT;
}

SharedRun *planning_run(const Planning *planning)
{
    return planning_shown(planning) == ANSWER_AGAIN ? planning->again : planning->kept;
}

Author planning_author(const Planning *planning, Answer answer)
{
    if (answer == ANSWER_KEPT)
        return planning->author;
    return planning->again && planning->again->run->heuristic.kind == HEURISTIC_BEST
               ? AUTHOR_SEARCH
               : AUTHOR_HEURISTIC;
}

SharedRun *planning_work(const Planning *planning, Answer answer)
{
    if (planning_author(planning, answer) == AUTHOR_HEURISTIC)
        return NULL;
    if (answer == ANSWER_KEPT)
        return planning->kept;
    return planning->again_seen ? planning->again : NULL;
}

static size_t plan_size(const Plan *plan)
{
    if (!plan)
        return 0;
    return (size_t)plan->row_count * (size_t)plan->length *
           (sizeof(JobIndex) + (plan->machines ? sizeof(MachineIndex) : 0));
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
