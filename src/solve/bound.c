/* Every bound here looks at one stage at a time. A job cannot start there before its head (its
 * work at earlier stages) is done, and still has its tail (its work at later stages) to do. */
#include "solve/bound.h"

#include "shop/uses.h"
#include "solve/engine/model.h"
#include "solve/engine/sort.h"
#include "solve/plant/plant_bound.h"

typedef struct {
    const Tick *times;
    Tick *heads, *tails;         /* by job */
    JobIndex *by_head, *by_tail; /* the visitors, ascending */
    int count, machines;
} StageView;

/* For the visitors with at least this head and tail: each machine that works on them waits for a
 * different job's head, and is followed by a different job's tail. */
static Tick load_bound(const StageView *view, Tick least_head, Tick least_tail)
{
    Tick sum = 0;
    int used = 0;
    for (int i = 0; i < view->count; i++) {
        const JobIndex job = view->by_head[i];
        if (view->heads[job] < least_head || view->tails[job] < least_tail)
            continue;
        sum += view->times[job];
        if (used < view->machines) {
            sum += view->heads[job];
            used++;
        }
    }
    for (int i = 0, left = used; left > 0; i++) {
        const JobIndex job = view->by_tail[i];
        if (view->heads[job] >= least_head && view->tails[job] >= least_tail) {
            sum += view->tails[job];
            left--;
        }
    }
    return used > 0 ? (sum + used - 1) / used : 0;
}

/* Leaving out the few jobs with the least heads or tails often raises the bound. */
static Tick subset_bound(const StageView *view, int cuts)
{
    Tick bound = 0;
    for (int h = 0; h < MIN(cuts, view->count); h++) {
        for (int t = 0; t < MIN(cuts, view->count); t++) {
            const Tick found =
                load_bound(view, view->heads[view->by_head[h]], view->tails[view->by_tail[t]]);
            bound = MAX(bound, found);
        }
    }
    return bound;
}

static Time bound_with_cuts(const Shop *shop, int cuts)
{
    const int jobs = shop->job_count;
    Model *model = model_new(shop, false);
    JobIndex *spare = NEW(JobIndex, jobs);
    StageView view = {.heads = NEW(Tick, jobs),
                      .tails = NEW(Tick, jobs),
                      .by_head = NEW(JobIndex, jobs),
                      .by_tail = NEW(JobIndex, jobs)};
    Tick bound = 0;
    for (JobIndex j = 0; j < jobs; j++) {
        for (StageIndex k = 0; k < model->stage_count; k++)
            view.tails[j] += model_stage(model, k)[j];
        bound = MAX(bound, view.tails[j]);
    }
    for (StageIndex k = 0; k < model->stage_count; k++) {
        view.times = model_stage(model, k);
        view.machines = model->machines[k];
        view.count = 0;
        for (JobIndex j = 0; j < jobs; j++) {
            view.tails[j] -= view.times[j];
            view.by_head[view.count] = view.by_tail[view.count] = j;
            view.count += view.times[j] > 0;
        }
        sort_by_key(view.by_head, view.count, view.heads, spare);
        sort_by_key(view.by_tail, view.count, view.tails, spare);
        const Tick found = subset_bound(&view, cuts);
        bound = MAX(bound, found);
        for (JobIndex j = 0; j < jobs; j++)
            view.heads[j] += view.times[j];
    }
    const Time result = bound * model->grain;
    free(view.heads);
    free(view.tails);
    free(view.by_head);
    free(view.by_tail);
    free(spare);
    model_free(model);
    return result;
}

Time bound_by_stage(const Shop *shop)
{
    return bound_with_cuts(shop, 1);
}

Score bound_of_shop(const Shop *shop)
{
    enum { AFFORDABLE_STEPS = 500000 };
    const int cells = shop->job_count * shop->stage_count;
    int cuts = 1;
    while (cuts < shop->job_count && (cuts + 1) * (cuts + 1) <= AFFORDABLE_STEPS / MAX(cells, 1))
        cuts++;
    /* A plant's rules only delay the paper's schedule, but a record may be shorter than its time.
     */
    const Time classic = shop_uses(shop) & USES_FIXED ? 0 : bound_with_cuts(shop, cuts);
    if (shop_follows_paper(shop))
        return score_of_makespan(classic);
    Plant *plant = plant_new(shop);
    const Score bound = bound_of_plant(plant);
    plant_free(plant);
    return (Score){bound.tardiness, MAX(bound.makespan, classic)};
}
