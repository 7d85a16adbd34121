#include "format/table/orders.h"

#include "solve/adapt.h"

#include <assert.h>

enum { MOST_JOBS_NAMED = 5 };

typedef struct {
    const Shop *orders;
    Shop *shop;
    StageIndex sources[MAX_STAGES]; /* for each of the plant's stages, the table's; or NONE */
    bool has[COLUMN_ROLE_COUNT];
} OrderMerge;

static void take_operation(const OrderMerge *merge, JobIndex job, StageIndex stage)
{
    Shop *shop = merge->shop;
    const StageIndex source = merge->sources[stage];
    const Time time = source == NONE ? 0 : shop_time(merge->orders, job, source);
    /* An export lists only the work that is left. */
    if (time == 0 && shop_is_fixed(shop, job, stage))
        return;
    const MachineTimes *times = time == 0 ? &blank_visit.machine_times
                                          : &shop_visit(merge->orders, job, source)->machine_times;
    /* One time that agrees with the least of the plant's says nothing against the others. */
    if (time != shop_time(shop, job, stage) || times->count > 0)
        shop_set_time(shop, job, stage, time);
    for (int i = 0; i < times->count; i++)
        shop_set_machine_time(shop, job, stage, times->list[i].machine, times->list[i].time);
}

static void take_job(const OrderMerge *merge, JobIndex index)
{
    Shop *shop = merge->shop;
    const Job *order = &merge->orders->jobs[index];
    Job *job = &shop->jobs[index];
    if (merge->has[COLUMN_DUE])
        job->due = order->due;
    if (merge->has[COLUMN_RELEASE])
        job->release = order->release;
    if (merge->has[COLUMN_WEIGHT])
        job->weight = order->weight;
    if (merge->has[COLUMN_FAMILY])
        shop_set_family(shop, index, NONE, order->family);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        take_operation(merge, index, k);
        const char *family =
            merge->sources[k] == NONE ? NULL : job_visit(order, merge->sources[k])->family;
        if (family)
            shop_set_family(shop, index, k, family);
    }
}

static bool has_fixed(const Shop *shop, JobIndex job)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (shop_is_fixed(shop, job, k))
            return true;
    }
    return false;
}

static void tell_of_jobs(Table *table, const Shop *plant, const bool *kept)
{
    Text names = {0};
    int gone = 0;
    int fixed = 0;
    for (JobIndex j = 0; j < plant->job_count; j++) {
        fixed += !kept[j] && has_fixed(plant, j);
        if (!kept[j] && gone++ < MOST_JOBS_NAMED)
            text_printf(&names, "%s%.40s", gone > 1 ? ", " : "", plant->jobs[j].name);
    }
    if (gone > MOST_JOBS_NAMED)
        text_append(&names, ", ...");
    if (fixed > 0)
        text_printf(&names, " (%d with fixed operations)", fixed);
    const int known = plant->job_count - gone;
    if (plant->job_count > 0)
        notices_add(table->notices, "the plant's file has %d of the table's jobs; %d %s new", known,
                    table->file->shop->job_count - known,
                    table->file->shop->job_count - known == 1 ? "is" : "are");
    if (gone > 0)
        notices_add(table->notices,
                    "%d job%s of the plant's file %s not in the table, and so %s dropped: %s", gone,
                    plural(gone), gone == 1 ? "is" : "are", gone == 1 ? "was" : "were",
                    text_string(&names));
    text_free(&names);
}

static void carry_plan(ShopFile *file, const ShopFile *plant)
{
    Shop *before = shop_scheduled(plant->shop);
    Shop *after = shop_scheduled(file->shop);
    file->plan = plan_carry_over(plant->plan, before, after);
    file->plan_by = string_clone(plant->plan_by);
    file->plan_carried = true;
    notices_add(&file->notices,
                "the plant's plan was kept: its jobs keep their order, and new ones "
                "go last");
    shop_free(before);
    shop_free(after);
}

void orders_join_plant(Table *table, const ShopFile *plant)
{
    const Shop *old = plant->shop;
    Shop *orders = table->file->shop;
    OrderMerge merge = {orders, .shop = shop_clone_part(old, 0, 0)};
    Shop *shop = merge.shop;
    for (ColumnRole role = 0; role < COLUMN_ROLE_COUNT; role++)
        merge.has[role] = table_column(table, role) != NONE;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        merge.sources[k] = shop_stage_named(orders, shop->stages[k].name);
    assert(!shop_has_clock(old) || old->start == orders->start);
    shop->start = orders->start;
    string_replace(&shop->unit, orders->unit);
    NameIndex known = {0};
    bool *kept = NEW(bool, old->job_count);
    for (JobIndex j = 0; j < old->job_count; j++)
        name_index_add(&known, old->jobs[j].name, j);
    for (JobIndex j = 0; j < orders->job_count; j++) {
        const JobIndex twin = name_index_find(&known, orders->jobs[j].name);
        if (twin == NONE) {
            shop_insert_job(shop, j, orders->jobs[j].name);
        } else {
            shop_insert_job_copy(shop, j, &old->jobs[twin]);
            kept[twin] = true;
        }
        take_job(&merge, j);
    }
    table->file->shop = shop;
    tell_of_jobs(table, old, kept);
    if (plant->plan && old->job_count > 0)
        carry_plan(table->file, plant);
    name_index_free(&known);
    free(kept);
    shop_free(orders);
}
