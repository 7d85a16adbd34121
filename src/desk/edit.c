#include "desk/edit.h"

#include "base/names.h"
#include "base/utf8.h"
#include "desk/state.h"

#include <string.h>

const Shop *desk_whole_shop(const Desk *desk)
{
    return desk->snapshot->whole;
}

static Shop *draft(const Desk *desk)
{
    return shop_clone(desk->snapshot->whole);
}

bool commit_draft(Desk *desk, Shop *shop, Problem *problem, const char *format, ...)
{
    if (shop_total_time(shop) > MAX_TOTAL_TIME) {
        shop_free(shop);
        return problem_set(problem, "the times would add up to more than the limit of %s",
                           time_text(MAX_TOTAL_TIME).text);
    }
    if (shop_equal(shop, desk->snapshot->whole)) {
        shop_free(shop);
        desk->has_last_edit = false;
        return true;
    }
    Text what = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&what, format, arguments);
    va_end(arguments);
    commit_shop(desk, snapshot_of(shop), NULL, AUTHOR_HEURISTIC, what.bytes);
    text_free(&what);
    return true;
}

static bool is_plain_text(const char *string)
{
    const char *end = string + strlen(string);
    while (string < end) {
        const CodePoint code = utf8_decode(&string, end);
        if (code < ' ' || (code >= 0x7f && code < 0xa0))
            return false;
    }
    return true;
}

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
    Shop *shop = draft(desk);
    const Job *job = shop_insert_job(shop, at, name);
    free(name);
    if (!model)
        return commit_draft(desk, shop, problem, "%s added", job->name);
    memcpy(job->times, model->times, (size_t)shop->stage_count * sizeof(Time));
    return commit_draft(desk, shop, problem, "%s added as a copy of %s", job->name, model->name);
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
    Shop *shop = draft(desk);
    free(shop->jobs[job].name);
    shop->jobs[job].name = accepted;
    return commit_draft(desk, shop, problem, "%s renamed to %s", old->jobs[job].name, accepted);
}

bool desk_delete_job(Desk *desk, JobIndex job, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    if (old->job_count == 1)
        return problem_set(problem, "a shop needs at least one job");
    Shop *shop = draft(desk);
    shop_remove_job(shop, job);
    return commit_draft(desk, shop, problem, "%s deleted", old->jobs[job].name);
}

bool desk_toggle_left_out(Desk *desk, JobIndex job, Problem *problem)
{
    Shop *shop = draft(desk);
    Job *changed = &shop->jobs[job];
    changed->left_out = !changed->left_out;
    return commit_draft(desk, shop, problem, "%s %s", changed->name,
                        changed->left_out ? "left out" : "taken back in");
}

bool desk_add_stage(Desk *desk, StageIndex at, const char *name, Problem *problem)
{
    if (desk_whole_shop(desk)->stage_count >= MAX_STAGES)
        return problem_set(problem, "a shop is limited to %d stages", MAX_STAGES);
    char *accepted = accept_stage_name(desk_whole_shop(desk), NONE, name, problem);
    if (!accepted)
        return false;
    Shop *shop = draft(desk);
    const Stage *stage = shop_insert_stage(shop, at, accepted, 1);
    free(accepted);
    return commit_draft(desk, shop, problem, "stage %s added", stage->name);
}

bool desk_rename_stage(Desk *desk, StageIndex stage, const char *name, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    char *accepted = accept_stage_name(old, stage, name, problem);
    if (!accepted)
        return false;
    Shop *shop = draft(desk);
    free(shop->stages[stage].name);
    shop->stages[stage].name = accepted;
    return commit_draft(desk, shop, problem, "stage %s renamed to %s", old->stages[stage].name,
                        accepted);
}

bool desk_remove_stage(Desk *desk, StageIndex stage, Problem *problem)
{
    const Shop *old = desk_whole_shop(desk);
    if (old->stage_count == 1)
        return problem_set(problem, "a shop needs at least one stage");
    Shop *shop = draft(desk);
    shop_remove_stage(shop, stage);
    return commit_draft(desk, shop, problem, "stage %s removed", old->stages[stage].name);
}

bool desk_set_machines(Desk *desk, StageIndex stage, int count, Problem *problem)
{
    if (count < 1 || count > MAX_MACHINES)
        return problem_set(problem, "a stage has from 1 to %d machines", MAX_MACHINES);
    const Stage *old = &desk_whole_shop(desk)->stages[stage];
    Shop *shop = draft(desk);
    stage_set_machine_count(&shop->stages[stage], count);
    return commit_draft(desk, shop, problem, "%s from %d to %d machine%s", old->name,
                        old->machine_count, count, plural(count));
}

bool desk_set_unit(Desk *desk, const char *unit, Problem *problem)
{
    if (!is_plain_text(unit))
        return problem_set(problem, "a unit cannot hold control characters");
    Shop *shop = draft(desk);
    free(shop->unit);
    shop->unit = name_trimmed(unit);
    if (shop->unit[0])
        return commit_draft(desk, shop, problem, "unit set to %s", shop->unit);
    free(shop->unit);
    shop->unit = NULL;
    return commit_draft(desk, shop, problem, "unit removed");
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
