#include "solve/engine/model.h"

Time grain_of(const Time *times, int count)
{
    Time grain = 0;
    for (int i = 0; i < count; i++) {
        for (Time rest = llabs(times[i]); rest != 0;) {
            const Time divisor = grain;
            grain = rest;
            rest = divisor % rest;
        }
    }
    return MAX(grain, 1);
}

Model *model_new(const Shop *shop, bool mirrored)
{
    const int jobs = shop->job_count;
    const int stages = shop->stage_count;
    Model *model = NEW(Model, 1);
    *model = (Model){.job_count = jobs,
                     .stage_count = stages,
                     .machines = NEW(int, stages),
                     .most_machines = 1,
                     .times = NEW(Tick, jobs * stages)};
    for (StageIndex k = 0; k < stages; k++)
        shop_least_times(shop, mirrored ? stages - 1 - k : k, &model->times[k * jobs]);
    model->grain = grain_of(model->times, jobs * stages);
    for (StageIndex k = 0; k < stages; k++) {
        const StageIndex source = mirrored ? stages - 1 - k : k;
        int visitors = 0;
        for (JobIndex j = 0; j < jobs; j++) {
            const Tick time = model->times[k * jobs + j] / model->grain;
            model->times[k * jobs + j] = time;
            model->longest = MAX(model->longest, time);
            model->total += time;
            visitors += time > 0;
        }
        model->operation_count += visitors;
        model->machines[k] = CLAMP(visitors, 1, shop->stages[source].machine_count);
        model->most_machines = MAX(model->most_machines, model->machines[k]);
    }
    return model;
}

void model_free(Model *model)
{
    if (!model)
        return;
    free(model->machines);
    free(model->times);
    free(model);
}
