#include "desk/edit.h"

#include "base/names.h"
#include "desk/values/acceptable.h"

/* The name without its surrounding spaces, or NULL. `holder` already has that name, if any does. */
static char *accept_name(const char *typed, const char *kind, const char *holder, Problem *problem)
{
    char *name = name_trimmed(typed);
    if (!name[0])
        problem_set(problem, "a %s needs a name", kind);
    else if (!is_plain_text(name))
        problem_set(problem, "a name cannot hold control characters");
    else if (holder)
        problem_set(problem, "there is already a %s called %s", kind, holder);
    else
        return name;
    free(name);
    return NULL;
}

static char *accept_job_name(const Shop *shop, JobIndex job, const char *typed, Problem *problem)
{
    const JobIndex other = shop_job_named(shop, typed);
    return accept_name(typed, "job", other == NONE || other == job ? NULL : shop->jobs[other].name,
                       problem);
}

static char *accept_stage_name(const Shop *shop, StageIndex stage, const char *typed,
                               Problem *problem)
{
    const StageIndex other = shop_stage_named(shop, typed);
    /* Its times would be saved over any notes that stand among the jobs' times. */
    if (other == NONE && names_equal(typed, "note")) {
        problem_set(problem, "a shop file keeps the word note for your own notes");
        return NULL;
    }
    return accept_name(typed, "stage",
                       other == NONE || other == stage ? NULL : shop->stages[other].name, problem);
}

static bool insert_job(Desk *desk, JobIndex at, const Job *model, const char *typed,
                       Problem *problem)
{
    if (desk_whole_shop(desk)->job_count >= MAX_JOBS)
        return problem_set(problem, "a shop is limited to %d jobs", MAX_JOBS);
    char *name = accept_job_name(desk_whole_shop(desk), NONE, typed, problem);
    if (!name)
        return false;
    Shop *shop = desk_draft(desk);
    if (!model) {
        const Job *job = shop_insert_job(shop, at, name);
        free(name);
        return desk_commit(desk, shop, NULL, problem, "%s added", job->name);
    }
    Job *job = shop_insert_job_copy(shop, at, model);
    free(job->name);
    job->name = name;
    job->id = shop->next_id++;
    job->left_out = false;
    /* What has happened to one order has not happened to its copy. */
    for (StageIndex k = 0; job->visits && k < shop->stage_count; k++)
        job->visits[k].fixed = NOT_FIXED;
    return desk_commit(desk, shop, NULL, problem, "%s added as a copy of %s", name, model->name);
}

bool desk_add_job(Desk *desk, JobIndex at, const char *name, Problem *problem)
{
    return insert_job(desk, at, NULL, name, problem);
}

bool desk_duplicate_job(Desk *desk, JobIndex job, const char *name, Problem *problem)
{
    return insert_job(desk, job + 1, &desk_whole_shop(desk)->jobs[job], name, problem);
}

bool desk_rename_job(Desk *desk, JobIndex job, const char *name, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    char *accepted = accept_job_name(old, job, name, problem);
    if (!accepted)
        return false;
    Shop *shop = desk_draft(desk);
    free(shop->jobs[job].name);
    shop->jobs[job].name = accepted;
    return desk_commit(desk, shop, NULL, problem, "%s renamed to %s", old->jobs[job].name,
                       accepted);
}

bool desk_delete_job(Desk *desk, JobIndex job, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    if (old->job_count == 1)
        return problem_set(problem, "a shop needs at least one job");
    Shop *shop = desk_draft(desk);
    shop_remove_job(shop, job);
    return desk_commit(desk, shop, NULL, problem, "%s deleted", old->jobs[job].name);
}

bool desk_toggle_left_out(Desk *desk, JobIndex job, Problem *problem)
{
    Shop *shop = desk_draft(desk);
    Job *changed = &shop->jobs[job];
    changed->left_out = !changed->left_out;
    return desk_commit(desk, shop, NULL, problem, "%s %s", changed->name,
                       changed->left_out ? "left out" : "taken back in");
}

bool desk_add_stage(Desk *desk, StageIndex at, const char *name, Problem *problem)
{
    if (desk_whole_shop(desk)->stage_count >= MAX_STAGES)
        return problem_set(problem, "a shop is limited to %d stages", MAX_STAGES);
    char *accepted = accept_stage_name(desk_whole_shop(desk), NONE, name, problem);
    if (!accepted)
        return false;
    Shop *shop = desk_draft(desk);
    const Stage *stage = shop_insert_stage(shop, at, accepted, 1);
    free(accepted);
    return desk_commit(desk, shop, NULL, problem, "stage %s added", stage->name);
}

bool desk_rename_stage(Desk *desk, StageIndex stage, const char *name, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    char *accepted = accept_stage_name(old, stage, name, problem);
    if (!accepted)
        return false;
    Shop *shop = desk_draft(desk);
    free(shop->stages[stage].name);
    shop->stages[stage].name = accepted;
    return desk_commit(desk, shop, NULL, problem, "stage %s renamed to %s", old->stages[stage].name,
                       accepted);
}

bool desk_remove_stage(Desk *desk, StageIndex stage, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    if (old->stage_count == 1)
        return problem_set(problem, "a shop needs at least one stage");
    Shop *shop = desk_draft(desk);
    shop_remove_stage(shop, stage);
    return desk_commit(desk, shop, NULL, problem, "stage %s removed", old->stages[stage].name);
}

bool desk_set_machines(Desk *desk, StageIndex stage, int count, Problem *problem)
{
    if (count < 1 || count > MAX_MACHINES)
        return problem_set(problem, "a stage has from 1 to %d machines", MAX_MACHINES);
    const Stage *old = &desk_whole_shop(desk)->stages[stage];
    Shop *shop = desk_draft(desk);
    for (MachineIndex m = old->machine_count - 1; m >= count; m--) {
        const JobIndex job = shop_job_needing_machine(shop, stage, m);
        if (job != NONE) {
            problem_set(problem, "%s needs machine %d of %s", shop->jobs[job].name, m + 1,
                        old->name);
            shop_free(shop);
            return false;
        }
        shop_remove_machine(shop, stage, m);
    }
    stage_set_machine_count(&shop->stages[stage], count);
    return desk_commit(desk, shop, NULL, problem, "%s from %d to %d machine%s", old->name,
                       old->machine_count, count, plural(count));
}

bool desk_set_unit(Desk *desk, const char *unit, Problem *problem)
{
    if (!is_plain_text(unit))
        return problem_set(problem, "a unit cannot hold control characters");
    Shop *shop = desk_draft(desk);
    free(shop->unit);
    shop->unit = name_trimmed(unit);
    if (shop->unit[0])
        return desk_commit(desk, shop, NULL, problem, "unit set to %s", shop->unit);
    free(shop->unit);
    shop->unit = NULL;
    return desk_commit(desk, shop, NULL, problem, "unit removed");
}

static void append_free_name(Text *out, const Shop *shop, const char *stem, int number,
                             int (*find)(const Shop *, const char *))
{
    const size_t start = out->length;
    do {
        text_truncate(out, start);
        text_printf(out, "%s %d", stem, number++);
    } while (find(shop, out->bytes + start) != NONE);
}

void desk_suggest_job_name(const Desk *desk, JobIndex copy_of, Text *out)
{
    const Shop *shop = desk_whole_shop(desk);
    if (copy_of == NONE)
        append_free_name(out, shop, "Job", shop->job_count + 1, shop_job_named);
    else
        append_free_name(out, shop, shop->jobs[copy_of].name, 2, shop_job_named);
}

void desk_suggest_stage_name(const Desk *desk, Text *out)
{
    const Shop *shop = desk_whole_shop(desk);
    append_free_name(out, shop, "Stage", shop->stage_count + 1, shop_stage_named);
}
