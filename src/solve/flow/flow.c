#include "solve/flow/flow.h"

#include "shop/uses.h"
#include "solve/engine/model.h"
#include "solve/plant/place.h"

enum { MOST_SETUPS = 8 << 20 };

static bool is_plain_flow(const Shop *shop, Uses uses)
{
    const int64_t setups = (int64_t)shop->job_count * shop->job_count * shop->stage_count;
    if (uses & USES_PLACING & ~(Uses)(USES_SETUPS | USES_UNLIKE_MACHINES) ||
        (uses & USES_SETUPS && (uses & USES_TARDINESS || setups > MOST_SETUPS)))
        return false;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const Setups *table = shop_setups(shop, k, 0);
        if (shop->stages[k].machine_count > 1 || (table && table->needs_job))
            return false;
    }
    return shop->job_count > 0 && shop_skip_count(shop) == 0;
}

static Time setup_between(const PlantStage *stage, JobIndex from, JobIndex to)
{
    const PlantMachine *machine = stage->machines;
    if (!machine->setups)
        return 0;
    return table_setup(machine->setups,
                       from == NONE ? machine->first.family : stage->families[from],
                       stage->families[to]);
}

/* The operations' times, then any setups, then any due dates. */
static Time *all_times(const Plant *plant, bool with_setups, int *count)
{
    const int jobs = plant->job_count;
    const int rows = with_setups ? jobs + 2 : 1;
    Time *times = NEW(Time, rows * jobs * plant->stage_count + jobs);
    *count = 0;
    for (int row = 0; row < rows; row++) {
        for (JobIndex j = 0; j < jobs; j++) {
            for (const PlantStage *stage = plant->stages;
                 stage < plant->stages + plant->stage_count; stage++)
                times[(*count)++] =
                    row == 0 ? stage->machines->times[j] : setup_between(stage, row - 2, j);
        }
    }
    for (JobIndex j = 0; plant->scores_tardiness && j < jobs; j++)
        times[(*count)++] = plant->jobs[j].due == NEVER ? 0 : plant->jobs[j].due;
    return times;
}

static bool pack(Flow *flow, const Plant *plant, bool with_setups)
{
    const int cells = flow->job_count * flow->stage_count;
    int count = 0;
    Time *times = all_times(plant, with_setups, &count);
    const int dues = count - (plant->scores_tardiness ? flow->job_count : 0);
    Time longest = 0;
    flow->grain = grain_of(times, count);
    flow->times = NEW(FlowTime, count);
    for (int i = 0; i < count; i++) {
        const Tick ticks = times[i] / flow->grain;
        flow->times[i] = (FlowTime)CLAMP(ticks, -FLOW_NEVER, FLOW_NEVER);
        longest = i < dues ? MAX(longest, ticks) : longest;
        flow->mean_time += i < cells ? (double)ticks / cells : 0;
    }
    free(times);
    flow->setups = with_setups ? flow->times + cells : NULL;
    flow->due = plant->scores_tardiness ? flow->times + dues : NULL;
    const double horizon =
        (double)longest * (1 + with_setups) * (flow->job_count + flow->stage_count);
    double worst = horizon;
    for (JobIndex j = 0; flow->due && j < flow->job_count; j++) {
        flow->weights[j] = plant->jobs[j].due == NEVER ? 0 : plant->jobs[j].weight;
        worst += flow->weights[j] * MAX(horizon - flow->due[j], 0);
    }
    return worst < FLOW_NEVER;
}

Flow *flow_new(const Shop *shop)
{
    const Uses uses = shop_uses(shop);
    if (!is_plain_flow(shop, uses))
        return NULL;
    Plant *plant = plant_new(shop);
    Flow *flow = NEW(Flow, 1);
    *flow = (Flow){.job_count = shop->job_count,
                   .stage_count = shop->stage_count,
                   .weights = NEW(int, shop->job_count)};
    if (!pack(flow, plant, uses & USES_SETUPS)) {
        flow_free(flow);
        flow = NULL;
    }
    plant_free(plant);
    return flow;
}

void flow_free(Flow *flow)
{
    if (!flow)
        return;
    free(flow->times);
    free(flow->weights);
    free(flow);
}
