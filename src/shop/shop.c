#include "shop/shop.h"

#include "shop/property.h"

#include <assert.h>
#include <string.h>

Shop *shop_new(void)
{
    return CLONE((const Shop *)shop_properties.blank, 1);
}

static Stage clone_stage(const Stage *stage)
{
    Stage copy = *stage;
    properties_detach(&stage_properties, &copy);
    copy.machines = CLONE(stage->machines, stage->machine_count);
    for (MachineIndex m = 0; m < stage->machine_count; m++)
        properties_detach(&machine_properties, &copy.machines[m]);
    return copy;
}

static Job clone_job(const Job *job, int stage_count)
{
    Job copy = *job;
    properties_detach(&job_properties, &copy);
    copy.times = CLONE(job->times, stage_count);
    copy.visits = job->visits ? CLONE(job->visits, stage_count) : NULL;
    for (StageIndex k = 0; copy.visits && k < stage_count; k++)
        properties_detach(&visit_properties, &copy.visits[k]);
    return copy;
}

Shop *shop_clone_part(const Shop *shop, JobIndex first, int count)
{
    assert(first >= 0 && first + count <= shop->job_count);
    Shop *copy = CLONE(shop, 1);
    properties_detach(&shop_properties, copy);
    copy->stages = NEW(Stage, shop->stage_count);
    for (StageIndex k = 0; k < shop->stage_count; k++)
        copy->stages[k] = clone_stage(&shop->stages[k]);
    copy->jobs = NEW(Job, count);
    copy->job_count = copy->job_capacity = count;
    for (JobIndex j = 0; j < count; j++)
        copy->jobs[j] = clone_job(&shop->jobs[first + j], shop->stage_count);
    copy->left_out = CLONE(shop->left_out, shop->left_out_count);
    for (int i = 0; i < shop->left_out_count; i++)
        copy->left_out[i].name = string_clone(shop->left_out[i].name);
    return copy;
}

Shop *shop_clone(const Shop *shop)
{
    return shop_clone_part(shop, 0, shop->job_count);
}

Shop *shop_scheduled(const Shop *shop)
{
    Shop *copy = shop_clone_part(shop, 0, 0);
    int room = copy->left_out_count;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Job *job = &shop->jobs[j];
        if (job->left_out) {
            RESERVE(copy->left_out, room, copy->left_out_count + 1);
            copy->left_out[copy->left_out_count++] = (LeftOut){string_clone(job->name), j};
        } else {
            shop_insert_job_copy(copy, copy->job_count, job);
        }
    }
    return copy;
}

static void release_stage(const Stage *stage)
{
    for (MachineIndex m = 0; m < stage->machine_count; m++)
        properties_release(&machine_properties, &stage->machines[m]);
    free(stage->machines);
    properties_release(&stage_properties, stage);
}

static void release_job(const Job *job, int stage_count)
{
    for (StageIndex k = 0; job->visits && k < stage_count; k++)
        properties_release(&visit_properties, &job->visits[k]);
    free(job->visits);
    free(job->times);
    properties_release(&job_properties, job);
}

void shop_free(Shop *shop)
{
    if (!shop)
        return;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        release_stage(&shop->stages[k]);
    for (JobIndex j = 0; j < shop->job_count; j++)
        release_job(&shop->jobs[j], shop->stage_count);
    for (int i = 0; i < shop->left_out_count; i++)
        free(shop->left_out[i].name);
    free(shop->left_out);
    free(shop->stages);
    free(shop->jobs);
    properties_release(&shop_properties, shop);
    free(shop);
}

bool stage_equal(const Stage *a, const Stage *b)
{
    bool same = properties_equal(&stage_properties, a, b) && a->machine_count == b->machine_count;
    for (MachineIndex m = 0; same && m < a->machine_count; m++)
        same = properties_equal(&machine_properties, &a->machines[m], &b->machines[m]);
    return same;
}

bool job_equal(const Job *a, const Job *b, int stage_count)
{
    bool same = properties_equal(&job_properties, a, b) &&
                memcmp(a->times, b->times, (size_t)stage_count * sizeof(Time)) == 0;
    for (StageIndex k = 0; same && (a->visits || b->visits) && k < stage_count; k++)
        same = properties_equal(&visit_properties, job_visit(a, k), job_visit(b, k));
    return same;
}

bool shop_equal(const Shop *a, const Shop *b)
{
    bool same = properties_equal(&shop_properties, a, b) && a->stage_count == b->stage_count &&
                a->job_count == b->job_count;
    for (StageIndex k = 0; same && k < a->stage_count; k++)
        same = stage_equal(&a->stages[k], &b->stages[k]);
    for (JobIndex j = 0; same && j < a->job_count; j++)
        same = job_equal(&a->jobs[j], &b->jobs[j], a->stage_count);
    return same;
}

Stage *shop_insert_stage(Shop *shop, StageIndex at, const char *name, int machine_count)
{
    assert(at >= 0 && at <= shop->stage_count);
    const int after = shop->stage_count++ - at;
    RESIZE(shop->stages, shop->stage_count);
    OPEN_GAP(shop->stages, at, after);
    Stage *stage = &shop->stages[at];
    *stage = *(const Stage *)stage_properties.blank;
    stage->id = shop->next_id++;
    stage->name = string_clone(name);
    stage_set_machine_count(stage, machine_count);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        Job *job = &shop->jobs[j];
        RESIZE(job->times, shop->stage_count);
        OPEN_GAP(job->times, at, after);
        job->times[at] = 0;
        if (job->visits) {
            RESIZE(job->visits, shop->stage_count);
            OPEN_GAP(job->visits, at, after);
            job->visits[at] = blank_visit;
        }
    }
    return stage;
}

static Job *insert_job(Shop *shop, JobIndex at, Job job)
{
    assert(at >= 0 && at <= shop->job_count);
    const int after = shop->job_count++ - at;
    RESERVE(shop->jobs, shop->job_capacity, shop->job_count);
    OPEN_GAP(shop->jobs, at, after);
    shop->jobs[at] = job;
    return &shop->jobs[at];
}

Job *shop_insert_job(Shop *shop, JobIndex at, const char *name)
{
    Job job = *(const Job *)job_properties.blank;
    job.id = shop->next_id++;
    job.name = string_clone(name);
    job.times = NEW(Time, shop->stage_count);
    return insert_job(shop, at, job);
}

Job *shop_insert_job_copy(Shop *shop, JobIndex at, const Job *job)
{
    shop->next_id = MAX(shop->next_id, job->id + 1);
    return insert_job(shop, at, clone_job(job, shop->stage_count));
}

void shop_remove_stage(Shop *shop, StageIndex stage)
{
    assert(stage >= 0 && stage < shop->stage_count);
    const int after = --shop->stage_count - stage;
    release_stage(&shop->stages[stage]);
    CLOSE_GAP(shop->stages, stage, after);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Job *job = &shop->jobs[j];
        CLOSE_GAP(job->times, stage, after);
        if (job->visits) {
            properties_release(&visit_properties, &job->visits[stage]);
            CLOSE_GAP(job->visits, stage, after);
        }
    }
}

void shop_remove_job(Shop *shop, JobIndex job)
{
    assert(job >= 0 && job < shop->job_count);
    const int after = --shop->job_count - job;
    release_job(&shop->jobs[job], shop->stage_count);
    CLOSE_GAP(shop->jobs, job, after);
}
