/* Every bound here looks at one stage at a time. A job cannot start there before its head (its
 * work at earlier stages) is done, and still has its tail (its work at later stages) to do. */
#include "solve/bound.h"

#include "shop/uses.h"
#include "solve/engine/model.h"
#include "solve/engine/sort.h"
#include "solve/plant/plant_bound.h"

enum { MOST_FILLED = 5, MOST_STARTERS = 24, FILLING_STEPS = 1500 };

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

typedef struct {
    Tick bound, least_head, least_tail;
} Cut;

/* Leaving out the few jobs with the least heads or tails often raises the bound. */
static Cut best_cut(const StageView *view, int cuts)
{
    Cut best = {0, 0, 0};
    for (int h = 0; h < MIN(cuts, view->count); h++) {
        for (int t = 0; t < MIN(cuts, view->count); t++) {
            Cut cut = {0, view->heads[view->by_head[h]], view->tails[view->by_tail[t]]};
            cut.bound = load_bound(view, cut.least_head, cut.least_tail);
            best = cut.bound > best.bound ? cut : best;
        }
    }
    return best;
}

/* The search for how a stage can fill with the least idle time, or, with tails for heads, drain. */
typedef struct {
    Tick heads[MOST_STARTERS + 1], times[MOST_STARTERS + 1]; /* of the jobs with the least heads */
    bool started[MOST_STARTERS + 1];
    int count, machines;
    int steps_left;
    Tick least;
} Filling;

/* Starts `more` jobs, each on the machine that is free first. `free_at` is ascending. */
static void fill(Filling *filling, const Tick *free_at, int more, Tick idle)
{
    if (more == 0)
        filling->least = idle;
    for (int i = 0; more > 0 && i < filling->count && filling->steps_left-- > 0; i++) {
        const Tick start = MAX(filling->heads[i], free_at[0]);
        Tick next[MOST_FILLED];
        Tick idler = idle;
        for (MachineIndex m = 0; m < filling->machines; m++) {
            idler += MAX(start - free_at[m], 0);
            next[m] = MAX(start, free_at[m]);
        }
        if (idler >= filling->least)
            break;
        if (filling->started[i])
            continue;
        int at = 0;
        for (; at + 1 < filling->machines && next[at + 1] < start + filling->times[i]; at++)
            next[at] = next[at + 1];
        next[at] = start + filling->times[i];
        /* The last stands for all the jobs not listed, and so cannot be followed. */
        filling->started[i] = true;
        fill(filling, next, i == MOST_STARTERS ? 0 : more - 1, idler);
        filling->started[i] = false;
    }
}

static Tick least_idle(const StageView *view, Cut cut, const JobIndex *order, const Tick *heads,
                       int visitors)
{
    static const Tick all_free[MOST_FILLED];
    Filling filling = {.machines = view->machines, .steps_left = FILLING_STEPS};
    for (int i = 0; i < view->count && filling.count <= MOST_STARTERS; i++) {
        if (view->heads[order[i]] >= cut.least_head && view->tails[order[i]] >= cut.least_tail) {
            filling.heads[filling.count] = heads[order[i]];
            filling.times[filling.count++] = view->times[order[i]];
        }
    }
    Tick idle = 0;
    for (int starts = view->machines; starts <= 3 * view->machines && 2 * starts < visitors;
         starts++) {
        filling.least = NEVER;
        fill(&filling, all_free, starts, 0);
        if (filling.steps_left <= 0)
            break;
        idle = filling.least;
    }
    return idle;
}

/* The machines also stand idle between the first few jobs, when those are short and the next have
 * not come; and likewise between the last few. */
static Tick idle_bound(const StageView *view, Cut cut)
{
    Tick sum = 0;
    int visitors = 0;
    if (view->machines > MOST_FILLED)
        return 0;
    for (int i = 0; i < view->count; i++) {
        const JobIndex job = view->by_head[i];
        if (view->heads[job] >= cut.least_head && view->tails[job] >= cut.least_tail) {
            sum += view->times[job];
            visitors++;
        }
    }
    sum += least_idle(view, cut, view->by_head, view->heads, visitors) +
           least_idle(view, cut, view->by_tail, view->tails, visitors);
    return (sum + view->machines - 1) / view->machines;
}

static Time bound_with_cuts(const Shop *shop, int cuts, bool thorough)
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
        const Cut cut = best_cut(&view, cuts);
        bound = MAX(bound, cut.bound);
        if (thorough && cut.bound + model->longest > bound) {
            const Tick of_all = idle_bound(&view, (Cut){0, 0, 0});
            const Tick of_cut = idle_bound(&view, cut);
            bound = MAX(bound, MAX(of_all, of_cut));
        }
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
    return bound_with_cuts(shop, 1, false);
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
    const Time classic = shop_uses(shop) & USES_FIXED ? 0 : bound_with_cuts(shop, cuts, true);
    if (shop_follows_paper(shop))
        return score_of_makespan(classic);
    Plant *plant = plant_new(shop);
    const Score bound = bound_of_plant(plant);
    plant_free(plant);
    return (Score){bound.tardiness, MAX(bound.makespan, classic)};
}
