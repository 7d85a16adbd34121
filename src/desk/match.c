#include "desk/match.h"

#include "base/names.h"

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
        name_index_add(&index, name_at(other, i), i);
    int *found = NEW(int, count);
    bool *taken = NEW(bool, other_count);
    for (int i = 0; i < count; i++) {
        found[i] = name_index_find(&index, name_at(shop, i));
        if (found[i] != NONE)
            taken[found[i]] = true;
    }
    for (int i = 0; count == other_count && i < count; i++) {
        if (found[i] == NONE && !taken[i])
            found[i] = i;
    }
    free(taken);
    name_index_free(&index);
    return found;
}

Match match_by_name(const Shop *shop, const Shop *other)
{
    return (Match){match_names(job_name, shop, shop->job_count, other, other->job_count),
                   match_names(stage_name, shop, shop->stage_count, other, other->stage_count)};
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
