#include "desk/merge.h"

#include "base/names.h"
#include "desk/match.h"

#include <string.h>

typedef struct {
    const Shop *base, *mine;
    Shop *merged;
    Match in_base, in_merged; /* both for the jobs and stages of `mine` */
    int clashes;
} Merge;

static bool same_text(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static void merge_text(Merge *merge, const char *base, const char *mine, char **theirs)
{
    if (same_text(base, mine))
        return;
    merge->clashes += !same_text(*theirs, base) && !same_text(*theirs, mine);
    free(*theirs);
    *theirs = string_clone(mine);
}

static int64_t merged_number(Merge *merge, int64_t base, int64_t mine, int64_t theirs)
{
    merge->clashes += mine != base && theirs != base && theirs != mine;
    return mine == base ? theirs : mine;
}

static void remove_what_i_removed(Merge *merge)
{
    Shop *merged = merge->merged;
    Match in_base = match_by_identity(merged, merge->base);
    Match in_mine = match_by_identity(merged, merge->mine);
    for (JobIndex j = merged->job_count - 1; j >= 0; j--) {
        if (in_base.jobs[j] != NONE && in_mine.jobs[j] == NONE)
            shop_remove_job(merged, j);
    }
    for (StageIndex k = merged->stage_count - 1; k >= 0; k--) {
        if (in_base.stages[k] != NONE && in_mine.stages[k] == NONE)
            shop_remove_stage(merged, k);
    }
    match_free(&in_base);
    match_free(&in_mine);
}

/* Each goes after the one that it follows in my version. */
static void add_what_i_added(Merge *merge)
{
    const Shop *mine = merge->mine;
    Shop *merged = merge->merged;
    for (StageIndex k = 0, at = 0; k < mine->stage_count; k++) {
        const Stage *stage = &mine->stages[k];
        if (merge->in_base.stages[k] == NONE)
            shop_insert_stage(merged, at, stage->name, stage->machine_count)->id = stage->id;
        at = MAX(at, shop_stage_with_id(merged, stage->id) + 1);
    }
    for (JobIndex j = 0, at = 0; j < mine->job_count; j++) {
        const Job *job = &mine->jobs[j];
        if (merge->in_base.jobs[j] == NONE)
            shop_insert_job(merged, at, job->name)->id = job->id;
        at = MAX(at, shop_job_with_id(merged, job->id) + 1);
    }
}

static void merge_stage(Merge *merge, StageIndex k)
{
    if (merge->in_base.stages[k] == NONE || merge->in_merged.stages[k] == NONE)
        return;
    const Stage *base = &merge->base->stages[merge->in_base.stages[k]];
    const Stage *mine = &merge->mine->stages[k];
    Stage *stage = &merge->merged->stages[merge->in_merged.stages[k]];
    merge_text(merge, base->name, mine->name, &stage->name);
    stage_set_machine_count(stage, (int)merged_number(merge, base->machine_count,
                                                      mine->machine_count, stage->machine_count));
}

static bool merge_job(Merge *merge, JobIndex j, Problem *problem)
{
    const Job *mine = &merge->mine->jobs[j];
    const Job *base =
        merge->in_base.jobs[j] == NONE ? NULL : &merge->base->jobs[merge->in_base.jobs[j]];
    Job *job =
        merge->in_merged.jobs[j] == NONE ? NULL : &merge->merged->jobs[merge->in_merged.jobs[j]];
    for (StageIndex k = 0; k < merge->mine->stage_count; k++) {
        const StageIndex was = merge->in_base.stages[k];
        const StageIndex now = merge->in_merged.stages[k];
        const Time before = base && was != NONE ? base->times[was] : 0;
        if (job && now != NONE)
            job->times[now] = merged_number(merge, before, mine->times[k], job->times[now]);
        else if (mine->times[k] != before)
            return problem_set(problem, "you changed %s at %s, which the file no longer has",
                               mine->name, merge->mine->stages[k].name);
    }
    if (job && base)
        merge_text(merge, base->name, mine->name, &job->name);
    if (job)
        job->left_out = merged_number(merge, base && base->left_out, mine->left_out, job->left_out);
    return true;
}

static bool is_valid(const Shop *shop, Problem *problem)
{
    if (shop->job_count < 1 || shop->job_count > MAX_JOBS || shop->stage_count < 1 ||
        shop->stage_count > MAX_STAGES || shop_total_time(shop) > MAX_TOTAL_TIME)
        return problem_set(problem, "together the two versions are past the limits of a shop");
    const char *repeated = NULL;
    NameIndex jobs = {0};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (name_index_add(&jobs, shop->jobs[j].name, j) != NONE)
            repeated = shop->jobs[j].name;
    }
    name_index_free(&jobs);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (shop_stage_named(shop, shop->stages[k].name) != k)
            repeated = shop->stages[k].name;
    }
    return !repeated || problem_set(problem, "both versions bring in the name %s", repeated);
}

Shop *shop_merged(const Shop *base, const Shop *mine, const Shop *theirs, int *clashes,
                  Problem *problem)
{
    Merge merge = {base, mine, shop_clone(theirs), match_by_identity(mine, base), {0}, 0};
    remove_what_i_removed(&merge);
    add_what_i_added(&merge);
    merge.in_merged = match_by_identity(mine, merge.merged);
    merge_text(&merge, base->unit, mine->unit, &merge.merged->unit);
    for (StageIndex k = 0; k < mine->stage_count; k++)
        merge_stage(&merge, k);
    bool ok = true;
    for (JobIndex j = 0; ok && j < mine->job_count; j++)
        ok = merge_job(&merge, j, problem);
    match_free(&merge.in_base);
    match_free(&merge.in_merged);
    *clashes = merge.clashes;
    if (ok && is_valid(merge.merged, problem))
        return merge.merged;
    shop_free(merge.merged);
    return NULL;
}
