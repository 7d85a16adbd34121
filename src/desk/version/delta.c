#include "desk/version/delta.h"

#include "shop/property.h"

static bool same_columns(const Shop *a, const Shop *b)
{
    bool same = a->stage_count == b->stage_count;
    for (StageIndex k = 0; same && k < a->stage_count; k++)
        same = a->stages[k].id == b->stages[k].id;
    return same;
}

static bool same_job(const Job *a, const Job *b, int stage_count)
{
    return a->id == b->id && job_equal(a, b, stage_count);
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
    return delta->part ? shop_size(delta->part) : 0;
}

void delta_free(Delta *delta)
{
    shop_free(delta->part);
    delta->part = NULL;
}
