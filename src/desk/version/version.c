#include "desk/version/version.h"

#include <assert.h>

static void take_saved_plan(Version *version)
{
    const ShopFile *file = &version->edition->file;
    version_take_plan(version, file->plan, AUTHOR_FILE,
                      file->plan_carried ? "the file, carried over the changes made to it since"
                                         : "the file, where it was saved");
}

Version version_open(Edition *edition)
{
    Version version = {.snapshot = snapshot_hold(edition->snapshot),
                       .written_objective = edition->file.written_objective,
                       .edition = edition_hold(edition)};
    if (edition->file.plan) {
        take_saved_plan(&version);
        return version;
    }
    const Shop *shop = version.snapshot->shop;
    SharedRun *run =
        shared_run_of_plan(shop, plan_new(PLAN_FORWARD, shop->job_count, shop->stage_count),
                           "the order of the jobs in the file");
    planning_keep(&version.planning, version.snapshot, run, AUTHOR_HEURISTIC);
    shared_run_drop(run);
    return version;
}

Version version_copy(const Version *version)
{
    return (Version){snapshot_hold(version->snapshot), version->written_objective,
                     planning_copy(&version->planning), edition_hold(version->edition)};
}

void version_free(Version *version)
{
    snapshot_drop(version->snapshot);
    planning_free(&version->planning);
    edition_drop(version->edition);
    *version = (Version){0};
}

static Version carried_to(const Version *version, Snapshot *snapshot)
{
    assert(snapshot->whole->next_id >= version->snapshot->whole->next_id);
    Version next = version_copy(version);
    planning_carry_over(&next.planning, version->snapshot, snapshot);
    snapshot_assign(&next.snapshot, snapshot);
    return next;
}

Version version_with_shop(const Version *version, Shop *whole)
{
    const Shop *old = version->snapshot->whole;
    whole->next_id = MAX(whole->next_id, old->next_id);
    Snapshot *snapshot = snapshot_of(whole);
    Version next = carried_to(version, snapshot);
    if (whole->objective != old->objective)
        next.written_objective = whole->objective;
    snapshot_drop(snapshot);
    return next;
}

void version_take_run(Version *version, SharedRun *run, Author author)
{
    planning_keep(&version->planning, version->snapshot, run, author);
    planning_choose(&version->planning, ANSWER_KEPT);
}

void version_take_plan(Version *version, const Plan *plan, Author author, const char *origin)
{
    SharedRun *run = shared_run_of(run_of_plan(version->snapshot->shop, plan, origin));
    version_take_run(version, run, author);
    shared_run_drop(run);
}

Version version_reloaded(const Version *version, Edition *edition)
{
    Version next = carried_to(version, edition->snapshot);
    next.written_objective = edition->file.written_objective;
    edition_assign(&next.edition, edition);
    if (edition->file.plan) {
        take_saved_plan(&next);
    } else if (!edition->file.plan_stale || next.planning.author != AUTHOR_FILE) {
        next.planning.author = AUTHOR_HEURISTIC;
        planning_choose(&next.planning, ANSWER_AGAIN);
    }
    return next;
}

Shop version_written_shop(const Version *version)
{
    Shop shop = *version->snapshot->whole;
    shop.objective = version->written_objective;
    return shop;
}

static const char *signature(const Version *version, Answer answer, const Run *run, Label *room)
{
    const ShopFile *file = &version->edition->file;
    const Author author = planning_author(&version->planning, answer);
    if (author == AUTHOR_FILE || plan_equal(run->plan, file->plan))
        return file->plan_by;
    if (author >= AUTHOR_HAND)
        return "hand";
    if (author == AUTHOR_HEURISTIC && answer == ANSWER_KEPT && run->given)
        return version->planning.answer == ANSWER_KEPT ? "hand" : NULL;
    *room = heuristic_name(author == AUTHOR_SEARCH ? heuristic_of(HEURISTIC_BEST) : run->heuristic);
    return room->text;
}

void version_contents_with(const Version *version, Answer answer, Contents *contents)
{
    const SharedRun *run = answer == ANSWER_KEPT ? version->planning.kept : version->planning.again;
    assert(run);
    contents->shop = version_written_shop(version);
    contents->content =
        (ShopContent){.shop = &contents->shop,
                      .plan = run->run->plan,
                      .plan_by = signature(version, answer, run->run, &contents->by)};
}

static bool heuristic_brings_it_back(const Planning *planning)
{
    const SharedRun *again = planning->again;
    if (planning_work(planning, planning_shown(planning)))
        return false;
    if (planning->answer == ANSWER_AGAIN)
        return !again || !again->run->stopped;
    return again && !again->run->stopped && plan_equal(planning->kept->run->plan, again->run->plan);
}

void version_contents(const Version *version, bool with_plan, Contents *contents)
{
    const ShopFile *file = &version->edition->file;
    version_contents_with(version, planning_shown(&version->planning), contents);
    if (!with_plan && !file->plan && !file->plan_stale &&
        heuristic_brings_it_back(&version->planning))
        contents->content = (ShopContent){.shop = &contents->shop};
}
