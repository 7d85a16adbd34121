#include "desk/patch.h"

#include <string.h>

static bool same_columns(const Shop *a, const Shop *b)
{
    bool same = a->stage_count == b->stage_count;
    for (StageIndex k = 0; same && k < a->stage_count; k++)
        same = a->stages[k].id == b->stages[k].id;
    return same;
}

static bool same_job(const Job *a, const Job *b, int stage_count)
{
    return a->id == b->id && a->left_out == b->left_out && strcmp(a->name, b->name) == 0 &&
           memcmp(a->times, b->times, (size_t)stage_count * sizeof(Time)) == 0;
}

Patch patch_between(const Shop *from, const Shop *to)
{
    Patch patch = {0};
    if (from == to)
        return patch;
    const int common = same_columns(from, to) ? MIN(from->job_count, to->job_count) : 0;
    while (patch.before < common &&
           same_job(&from->jobs[patch.before], &to->jobs[patch.before], to->stage_count))
        patch.before++;
    while (patch.before + patch.after < common &&
           same_job(&from->jobs[from->job_count - 1 - patch.after],
                    &to->jobs[to->job_count - 1 - patch.after], to->stage_count))
        patch.after++;
    Shop part = *to;
    part.jobs += patch.before;
    part.job_count -= patch.before + patch.after;
    patch.part = shop_clone(&part);
    return patch;
}

Shop *patch_apply(const Patch *patch, const Shop *from)
{
    Shop joined = *patch->part;
    joined.job_count += patch->before + patch->after;
    joined.jobs = NEW(Job, joined.job_count);
    joined.next_id = MAX(joined.next_id, from->next_id);
    Job *next = joined.jobs;
    for (JobIndex j = 0; j < patch->before; j++)
        *next++ = from->jobs[j];
    for (JobIndex j = 0; j < patch->part->job_count; j++)
        *next++ = patch->part->jobs[j];
    for (JobIndex j = from->job_count - patch->after; j < from->job_count; j++)
        *next++ = from->jobs[j];
    Shop *shop = shop_clone(&joined);
    free(joined.jobs);
    return shop;
}

size_t patch_size(const Patch *patch)
{
    enum { NAME_SIZE = 32 };
    const Shop *part = patch->part;
    if (!part)
        return 0;
    const size_t job_size = sizeof(Job) + NAME_SIZE + (size_t)part->stage_count * sizeof(Time);
    size_t size = (size_t)part->job_count * job_size;
    for (StageIndex k = 0; k < part->stage_count; k++) {
        const Stage *stage = &part->stages[k];
        size += sizeof(Stage) +
                NAME_SIZE * (size_t)(1 + (stage->machine_names ? stage->machine_count : 0));
    }
    return size;
}

void patch_free(Patch *patch)
{
    shop_free(patch->part);
    patch->part = NULL;
}
