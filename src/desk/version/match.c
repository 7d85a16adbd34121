#include "desk/version/match.h"

#include "base/names.h"
#include "shop/property.h"

typedef const char *NameAt(const Shop *shop, int index);

static const char *job_name(const Shop *shop, JobIndex job)
{
    return shop->jobs[job].name;
}

static const char *stage_name(const Shop *shop, StageIndex stage)
{
    return shop->stages[stage].name;
}

Match match_by_identity(const Shop *shop, const Shop *other)
{
    int *numbers = NEW(int, MAX(shop->next_id, other->next_id));
    for (JobIndex j = 0; j < other->job_count; j++)
        numbers[other->jobs[j].id] = j + 1;
    for (StageIndex k = 0; k < other->stage_count; k++)
        numbers[other->stages[k].id] = k + 1;
    const Match match = {NEW(JobIndex, shop->job_count), NEW(StageIndex, shop->stage_count)};
    for (JobIndex j = 0; j < shop->job_count; j++)
        match.jobs[j] = numbers[shop->jobs[j].id] - 1;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        match.stages[k] = numbers[shop->stages[k].id] - 1;
    free(numbers);
    return match;
}

static int *match_names(NameAt *name_at, const Shop *shop, int count, const Shop *other,
                        int other_count)
{
    NameIndex index = {0};
    for (int i = 0; i < other_count; i++)
        name_index_add_apart(&index, name_at(other, i), i);
    int *found = NEW(int, count);
    for (int i = 0; i < count; i++)
        found[i] = name_index_find(&index, name_at(shop, i));
    name_index_free(&index);
    return found;
}

typedef bool SameWork(const Match *match, const Shop *shop, int index, const Shop *other,
                      int other_index);

static bool same_stage_work(const Match *match, const Shop *shop, StageIndex stage,
                            const Shop *other, StageIndex other_stage)
{
    int votes = 0;
    bool any = false;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (match->jobs[j] == NONE)
            continue;
        const Time time = shop_time(shop, j, stage);
        const Time was = shop_time(other, match->jobs[j], other_stage);
        any |= time > 0 || was > 0;
        votes += time != was ? -1 : time > 0;
    }
    return any ? votes > 0
               : shop->stages[stage].machine_count == other->stages[other_stage].machine_count;
}

static bool same_job_work(const Match *match, const Shop *shop, JobIndex job, const Shop *other,
                          JobIndex other_job)
{
    Job renamed = shop->jobs[job];
    renamed.name = other->jobs[other_job].name;
    bool same = properties_equal(&job_properties, &renamed, &other->jobs[other_job]);
    int compared = 0;
    for (StageIndex k = 0; same && k < shop->stage_count; k++) {
        const StageIndex was = match->stages[k];
        compared += was != NONE;
        same = was == NONE || (shop_time(shop, job, k) == shop_time(other, other_job, was) &&
                               properties_equal(&visit_properties, shop_visit(shop, job, k),
                                                shop_visit(other, other_job, was)));
    }
    return same && compared > 0;
}

/* One without a match may be the one that followed its neighbour in the other version. */
static void find_renamed(const Match *match, int *found, SameWork *same_work, const Shop *shop,
                         int count, const Shop *other, int other_count)
{
    bool *taken = NEW(bool, other_count);
    for (int i = 0; i < count; i++) {
        if (found[i] != NONE)
            taken[found[i]] = true;
    }
    for (int i = 0, next = 0; i < count; i++) {
        if (found[i] == NONE && next < other_count && !taken[next] &&
            same_work(match, shop, i, other, next)) {
            found[i] = next;
            taken[next] = true;
        }
        next = found[i] == NONE ? next : found[i] + 1;
    }
    free(taken);
}

Match match_by_name(const Shop *shop, const Shop *other)
{
    const Match match = {
        match_names(job_name, shop, shop->job_count, other, other->job_count),
        match_names(stage_name, shop, shop->stage_count, other, other->stage_count)};
    find_renamed(&match, match.stages, same_stage_work, shop, shop->stage_count, other,
                 other->stage_count);
    find_renamed(&match, match.jobs, same_job_work, shop, shop->job_count, other, other->job_count);
    return match;
}

void match_take_identities(const Match *match, Shop *shop, const Shop *other, Identity next_id)
{
    for (JobIndex j = 0; j < shop->job_count; j++)
        shop->jobs[j].id = match->jobs[j] == NONE ? next_id++ : other->jobs[match->jobs[j]].id;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        shop->stages[k].id =
            match->stages[k] == NONE ? next_id++ : other->stages[match->stages[k]].id;
    shop->next_id = next_id;
}

void match_free(Match *match)
{
    free(match->jobs);
    free(match->stages);
    *match = (Match){0};
}
