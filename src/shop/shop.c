#include "shop/shop.h"

#include "base/names.h"

#include <string.h>

Shop *shop_new(void)
{
    return NEW(Shop, 1);
}

static Stage clone_stage(const Stage *stage)
{
    Stage copy = *stage;
    copy.name = string_clone(stage->name);
    if (stage->machine_names) {
        copy.machine_names = NEW(char *, stage->machine_count);
        for (MachineIndex m = 0; m < stage->machine_count; m++)
            copy.machine_names[m] = string_clone(stage->machine_names[m]);
    }
    return copy;
}

static Shop *clone_shop(const Shop *shop, bool with_left_out)
{
    Shop *copy = CLONE(shop, 1);
    copy->name = string_clone(shop->name);
    copy->unit = string_clone(shop->unit);
    copy->stages = NEW(Stage, shop->stage_count);
    for (StageIndex k = 0; k < shop->stage_count; k++)
        copy->stages[k] = clone_stage(&shop->stages[k]);
    copy->jobs = NEW(Job, shop->job_count);
    copy->job_capacity = shop->job_count;
    copy->job_count = 0;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Job *job = &shop->jobs[j];
        if (with_left_out || !job->left_out)
            copy->jobs[copy->job_count++] =
                (Job){job->id, string_clone(job->name), CLONE(job->times, shop->stage_count),
                      job->left_out};
    }
    return copy;
}

Shop *shop_clone(const Shop *shop)
{
    return clone_shop(shop, true);
}

Shop *shop_scheduled(const Shop *shop)
{
    return clone_shop(shop, false);
}

static void release_stage(const Stage *stage)
{
    for (MachineIndex m = 0; stage->machine_names && m < stage->machine_count; m++)
        free(stage->machine_names[m]);
    free(stage->machine_names);
    free(stage->name);
}

static void release_job(const Job *job)
{
    free(job->name);
    free(job->times);
}

void shop_free(Shop *shop)
{
    if (!shop)
        return;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        release_stage(&shop->stages[k]);
    for (JobIndex j = 0; j < shop->job_count; j++)
        release_job(&shop->jobs[j]);
    free(shop->stages);
    free(shop->jobs);
    free(shop->name);
    free(shop->unit);
    free(shop);
}

static bool same_string(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static bool same_stage(const Stage *a, const Stage *b)
{
    bool same = same_string(a->name, b->name) && a->machine_count == b->machine_count &&
                !a->machine_names == !b->machine_names;
    for (MachineIndex m = 0; same && a->machine_names && m < a->machine_count; m++)
        same = same_string(a->machine_names[m], b->machine_names[m]);
    return same;
}

bool shop_equal(const Shop *a, const Shop *b)
{
    bool same = same_string(a->name, b->name) && same_string(a->unit, b->unit) &&
                a->stage_count == b->stage_count && a->job_count == b->job_count;
    for (StageIndex k = 0; same && k < a->stage_count; k++)
        same = same_stage(&a->stages[k], &b->stages[k]);
    for (JobIndex j = 0; same && j < a->job_count; j++) {
        const Job *x = &a->jobs[j];
        const Job *y = &b->jobs[j];
        same = same_string(x->name, y->name) && x->left_out == y->left_out &&
               memcmp(x->times, y->times, (size_t)a->stage_count * sizeof(Time)) == 0;
    }
    return same;
}

Stage *shop_insert_stage(Shop *shop, StageIndex at, const char *name, int machine_count)
{
    const size_t after = (size_t)(shop->stage_count++ - at);
    RESIZE(shop->stages, shop->stage_count);
    memmove(&shop->stages[at + 1], &shop->stages[at], after * sizeof(Stage));
    shop->stages[at] = (Stage){shop->next_id++, string_clone(name), machine_count, NULL};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        Time *times = RESIZE(shop->jobs[j].times, shop->stage_count);
        memmove(&times[at + 1], &times[at], after * sizeof(Time));
        times[at] = 0;
    }
    return &shop->stages[at];
}

Job *shop_insert_job(Shop *shop, JobIndex at, const char *name)
{
    const size_t after = (size_t)(shop->job_count++ - at);
    RESERVE(shop->jobs, shop->job_capacity, shop->job_count);
    memmove(&shop->jobs[at + 1], &shop->jobs[at], after * sizeof(Job));
    shop->jobs[at] =
        (Job){shop->next_id++, string_clone(name), NEW(Time, shop->stage_count), false};
    return &shop->jobs[at];
}

void shop_remove_stage(Shop *shop, StageIndex stage)
{
    const size_t after = (size_t)(--shop->stage_count - stage);
    release_stage(&shop->stages[stage]);
    memmove(&shop->stages[stage], &shop->stages[stage + 1], after * sizeof(Stage));
    for (JobIndex j = 0; j < shop->job_count; j++)
        memmove(&shop->jobs[j].times[stage], &shop->jobs[j].times[stage + 1], after * sizeof(Time));
}

void shop_remove_job(Shop *shop, JobIndex job)
{
    const size_t after = (size_t)(--shop->job_count - job);
    release_job(&shop->jobs[job]);
    memmove(&shop->jobs[job], &shop->jobs[job + 1], after * sizeof(Job));
}

/* "Print 2" for the machine after the first `count`, or the next number that is free. */
static char *fresh_machine_name(const Stage *stage, int count)
{
    for (int number = count + 1;; number++) {
        Text name = {0};
        text_printf(&name, "%s %d", stage->name, number);
        MachineIndex m = 0;
        while (m < count && !names_equal(stage->machine_names[m], name.bytes))
            m++;
        if (m == count)
            return text_take(&name);
        text_free(&name);
    }
}

void stage_set_machine_count(Stage *stage, int machine_count)
{
    if (stage->machine_names) {
        for (MachineIndex m = machine_count; m < stage->machine_count; m++)
            free(stage->machine_names[m]);
        RESIZE(stage->machine_names, machine_count);
        for (MachineIndex m = stage->machine_count; m < machine_count; m++)
            stage->machine_names[m] = fresh_machine_name(stage, m);
    }
    stage->machine_count = machine_count;
}

JobIndex shop_job_named(const Shop *shop, const char *name)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (names_equal(shop->jobs[j].name, name))
            return j;
    }
    return NONE;
}

StageIndex shop_stage_named(const Shop *shop, const char *name)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (names_equal(shop->stages[k].name, name))
            return k;
    }
    return NONE;
}

JobIndex shop_job_with_id(const Shop *shop, Identity id)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop->jobs[j].id == id)
            return j;
    }
    return NONE;
}

StageIndex shop_stage_with_id(const Shop *shop, Identity id)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (shop->stages[k].id == id)
            return k;
    }
    return NONE;
}

Time shop_job_total(const Shop *shop, JobIndex job)
{
    Time total = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        total += shop_time(shop, job, k);
    return total;
}

int shop_job_visits(const Shop *shop, JobIndex job)
{
    int visits = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        visits += shop_time(shop, job, k) > 0;
    return visits;
}

StageIndex shop_first_visit(const Shop *shop, JobIndex job)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (shop_time(shop, job, k) > 0)
            return k;
    }
    return 0;
}

Time shop_stage_load(const Shop *shop, StageIndex stage)
{
    Time load = 0;
    for (JobIndex j = 0; j < shop->job_count; j++)
        load += shop_time(shop, j, stage);
    return load;
}

int shop_stage_visitors(const Shop *shop, StageIndex stage)
{
    int visitors = 0;
    for (JobIndex j = 0; j < shop->job_count; j++)
        visitors += shop_time(shop, j, stage) > 0;
    return visitors;
}

int shop_skip_count(const Shop *shop)
{
    int skips = 0;
    for (JobIndex j = 0; j < shop->job_count; j++)
        skips += shop->stage_count - shop_job_visits(shop, j);
    return skips;
}

StageIndex shop_bottleneck(const Shop *shop)
{
    StageIndex busiest = NONE;
    double most = -1;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const double each = (double)shop_stage_load(shop, k) / shop->stages[k].machine_count;
        if (each > most) {
            most = each;
            busiest = k;
        }
    }
    return busiest;
}

Time shop_total_time(const Shop *shop)
{
    Time total = 0;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; k < shop->stage_count && total <= MAX_TOTAL_TIME; k++)
            total += shop_time(shop, j, k);
    }
    return total;
}
