#include "desk/delta.h"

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

Delta delta_between(const Shop *from, const Shop *to)
{
    Delta delta = {0};
    if (from == to)
        return delta;
    const int common = same_columns(from, to) ? MIN(from->job_count, to->job_count) : 0;
    while (delta.before < common &&
           same_job(&from->jobs[delta.before], &to->jobs[delta.before], to->stage_count))
        delta.before++;
    while (delta.before + delta.after < common &&
           same_job(&from->jobs[from->job_count - 1 - delta.after],
                    &to->jobs[to->job_count - 1 - delta.after], to->stage_count))
        delta.after++;
    Shop part = *to;
    part.jobs += delta.before;
    part.job_count -= delta.before + delta.after;
    delta.part = shop_clone(&part);
    return delta;
}

Shop *delta_apply(const Delta *delta, const Shop *from)
{
    Shop joined = *delta->part;
    joined.job_count += delta->before + delta->after;
    joined.jobs = NEW(Job, joined.job_count);
    joined.next_id = MAX(joined.next_id, from->next_id);
    Job *next = joined.jobs;
    for (JobIndex j = 0; j < delta->before; j++)
        *next++ = from->jobs[j];
    for (JobIndex j = 0; j < delta->part->job_count; j++)
        *next++ = delta->part->jobs[j];
    for (JobIndex j = from->job_count - delta->after; j < from->job_count; j++)
        *next++ = from->jobs[j];
    Shop *shop = shop_clone(&joined);
    free(joined.jobs);
    return shop;
}

size_t delta_size(const Delta *delta)
{
    enum { NAME_SIZE = 32 };
    const Shop *part = delta->part;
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

void delta_free(Delta *delta)
{
    shop_free(delta->part);
    delta->part = NULL;
}
