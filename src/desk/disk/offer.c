#include "desk/disk/offer.h"

#include "format/file.h"

#define ORIGIN "your earlier work"

static bool read_offer(RecoveryOffer *offer, const DiskFile *disk, Identity next_id,
                       Problem *problem)
{
    const Origin origin = {disk->path, disk->edition->snapshot->whole, disk->edition->fingerprint};
    Text text = {0};
    Recovered found;
    const bool ok = file_read(offer->file.path, MAX_FILE_BYTES, &text, problem) &&
                    recovery_file_read(&text, &origin, next_id, &found, problem);
    text_free(&text);
    if (!ok)
        return false;
    if (found.file.written_objective == disk->edition->file.written_objective)
        found.file.shop->objective = origin.shop->objective;
    offer->content = found;
    return true;
}

bool offer_find(RecoveryOffer *offer, const DiskFile *disk, const Version *version, News *news)
{
    offer_withdraw(offer);
    char *stem = locked_file_stem(disk->path, disk->read.instance);
    const bool found =
        !disk->read_only && !disk->from_stdin && locked_file_claim_abandoned(&offer->file, stem);
    free(stem);
    Problem problem;
    if (!found || read_offer(offer, disk, version->snapshot->whole->next_id, &problem))
        return found;
    news_post(news, "Cannot recover %s: %s.", offer->file.path, problem.cause);
    offer_withdraw(offer);
    return false;
}

static bool was_searched_for(const ShopFile *file)
{
    Heuristic heuristic;
    Problem ignored;
    return file->plan_by && heuristic_parse(file->plan_by, &heuristic, &ignored) &&
           heuristic.kind == HEURISTIC_BEST;
}

static Author author_of(const ShopFile *file, const Version *version)
{
    Plan *saved = edition_plan_for(version->edition, version->snapshot);
    const bool from_file = plan_equal(saved, file->plan);
    plan_free(saved);
    if (from_file)
        return AUTHOR_FILE;
    return was_searched_for(file) ? AUTHOR_SEARCH : AUTHOR_HAND;
}

static void restore_search(Workspace *workspace, const Plan *plan)
{
    Run *run = run_of_plan(workspace->history.current.snapshot->shop, plan, ORIGIN);
    run->heuristic = heuristic_of(HEURISTIC_BEST);
    SharedRun *shared = shared_run_of(run);
    workspace_turn_to(workspace, run->heuristic, shared);
    shared_run_drop(shared);
}

/* Of two plans, one was the kept plan, and the other can only have been the answer of a search. */
void offer_accept(RecoveryOffer *offer, Workspace *workspace)
{
    ShopFile *first = &offer->content.file;
    const ShopFile *hidden = &offer->content.hidden;
    const bool kept_on_show = !hidden->plan || was_searched_for(hidden);
    const ShopFile *kept = kept_on_show ? first : hidden;
    const ShopFile *searched = kept_on_show ? hidden : first;
    Version next = version_with_shop(workspace_halt(workspace), first->shop);
    first->shop = NULL;
    next.written_objective = first->written_objective;
    if (kept->plan)
        version_take_plan(&next, kept->plan, author_of(kept, &next), ORIGIN);
    workspace_commit(workspace, next, "unsaved edits recovered");
    if (searched->plan) {
        restore_search(workspace, searched->plan);
        workspace_choose(workspace, kept_on_show ? ANSWER_KEPT : ANSWER_AGAIN);
    }
}

void offer_withdraw(RecoveryOffer *offer)
{
    locked_file_release(&offer->file);
    shop_file_free(&offer->content.file);
    shop_file_free(&offer->content.hidden);
    *offer = (RecoveryOffer){0};
}
