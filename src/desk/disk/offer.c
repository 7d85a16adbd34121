#include "desk/disk/offer.h"

#include "desk/disk/recovery_file.h"
#include "format/file.h"

static bool read_offer(RecoveryOffer *offer, const DiskFile *disk, Identity next_id,
                       Problem *problem)
{
    const Origin origin = {disk->path, disk->edition->snapshot->whole, disk->edition->fingerprint};
    Text text = {0};
    ShopFile file;
    const bool ok = file_read(offer->file.path, MAX_FILE_BYTES, &text, problem) &&
                    recovery_file_read(&text, &origin, next_id, &file, &offer->diverged, problem);
    text_free(&text);
    if (!ok)
        return false;
    if (file.written_objective == disk->edition->file.written_objective)
        file.shop->objective = origin.shop->objective;
    offer->content = file;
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

static Author author_of(const ShopFile *file, const Version *version)
{
    Plan *saved = edition_plan_for(version->edition, version->snapshot);
    const bool from_file = plan_equal(saved, file->plan);
    plan_free(saved);
    Heuristic heuristic;
    Problem ignored;
    if (from_file)
        return AUTHOR_FILE;
    return file->plan_by && heuristic_parse(file->plan_by, &heuristic, &ignored) &&
                   heuristic.kind == HEURISTIC_BEST
               ? AUTHOR_SEARCH
               : AUTHOR_HAND;
}

Version offer_accept(RecoveryOffer *offer, const Version *version)
{
    ShopFile *file = &offer->content;
    Version next = version_with_shop(version, file->shop);
    file->shop = NULL;
    next.written_objective = file->written_objective;
    if (file->plan)
        version_take_plan(&next, file->plan, author_of(file, &next), "your earlier work");
    return next;
}

void offer_withdraw(RecoveryOffer *offer)
{
    locked_file_release(&offer->file);
    shop_file_free(&offer->content);
    *offer = (RecoveryOffer){0};
}
