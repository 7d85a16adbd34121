#include "desk/recovery.h"

#include "base/clock.h"
#include "desk/recover.h"
#include "desk/recovery_file.h"
#include "desk/save.h"
#include "desk/slot.h"
#include "desk/state.h"
#include "format/file.h"

#include <string.h>

/* While writes are this quick, an edit is on the disk before it is on the screen. */
#define PATIENCE 0.025
#define CLOSING_PATIENCE 30.0

typedef struct Recovery {
    Slot slot;
    Task *task;
    bool behind;    /* the desk has changed since the last write began */
    bool slow;      /* the last write was not worth waiting for */
    bool failing;   /* and the user has been told */
    bool abandoned; /* the user does not want the edits */
    Slot offered_slot;
    ShopFile offered;
    RecoveryOffer offer;
} Recovery;

typedef struct {
    char *path, *shop_path, *plan_by;
    Snapshot *snapshot, *saved;
    Fingerprint fingerprint;
    Plan *plan;
    bool ok;
    Problem problem;
    double seconds;
} Write;

Recovery *recovery_new(void)
{
    return NEW(Recovery, 1);
}

static void work(Task *task, void *data)
{
    (void)task;
    Write *write = data;
    const double start = clock_now();
    char *real = write->shop_path ? realpath(write->shop_path, NULL) : NULL;
    Text text = {0};
    recovery_file_write(
        &text, &(ShopContent){write->snapshot->whole, write->plan, write->plan_by},
        &(Origin){real ? real : write->shop_path, write->saved->whole, write->fingerprint});
    write->ok = file_write(write->path, &text, 0600, &write->problem);
    text_free(&text);
    free(real);
    write->seconds = clock_now() - start;
}

static void release(void *data)
{
    Write *write = data;
    free(write->path);
    free(write->shop_path);
    free(write->plan_by);
    snapshot_drop(write->snapshot);
    snapshot_drop(write->saved);
    plan_free(write->plan);
    free(write);
}

static void report_failure(Desk *desk, const Problem *problem)
{
    if (!desk->recovery->failing)
        desk_announce(desk, "Save soon: no recovery file can be kept (%s).", problem->cause);
    desk->recovery->failing = true;
}

static char *stem(const Desk *desk)
{
    return slot_stem(desk_path(desk), desk->read.instance);
}

static void start_write(Desk *desk)
{
    Recovery *recovery = desk->recovery;
    Problem problem;
    char *name = stem(desk);
    if (recovery->slot.path && !strstr(recovery->slot.path, name))
        slot_remove(&recovery->slot); /* the shop was saved under another name */
    const bool has_slot = recovery->slot.path || slot_create(&recovery->slot, name, &problem);
    free(name);
    if (!has_slot) {
        report_failure(desk, &problem);
        return;
    }
    Label by;
    const ShopContent content = content_to_save(desk, false, &by);
    Write *write = NEW(Write, 1);
    *write = (Write){.path = string_clone(recovery->slot.path),
                     .shop_path = string_clone(desk_path(desk)),
                     .plan_by = string_clone(content.plan_by),
                     .snapshot = snapshot_hold(desk->snapshot),
                     .saved = snapshot_hold(desk->disk.saved),
                     /* Edits that match no version of the file must say so next time too. */
                     .fingerprint = desk->diverged ? 0 : desk->disk.fingerprint,
                     .plan = plan_clone(content.plan)};
    recovery->task = task_start(desk->bell, work, release, write);
}

/* Returns whether no write is under way. */
static bool finish_write(Desk *desk, double patience)
{
    Recovery *recovery = desk->recovery;
    if (!recovery->task)
        return true;
    if (!task_wait(recovery->task, patience))
        return false;
    const Write *write = task_data(recovery->task);
    recovery->slow = write->seconds > 4 * PATIENCE;
    if (write->ok)
        recovery->failing = false;
    else
        report_failure(desk, &write->problem);
    task_drop(recovery->task);
    recovery->task = NULL;
    return true;
}

void recovery_advance(Desk *desk)
{
    Recovery *recovery = desk->recovery;
    if (!finish_write(desk, 0) || !recovery->behind)
        return;
    recovery->behind = false;
    if (desk_unsaved(desk) && !desk->read_only && !recovery->abandoned)
        start_write(desk);
    else
        slot_remove(&recovery->slot);
}

void recovery_note_change(Desk *desk)
{
    Recovery *recovery = desk->recovery;
    const bool idle = finish_write(desk, 0);
    recovery->behind = true;
    recovery_advance(desk);
    if (idle && !recovery->slow)
        finish_write(desk, PATIENCE);
}

static void withdraw_offer(Recovery *recovery)
{
    slot_release(&recovery->offered_slot);
    shop_file_free(&recovery->offered);
    recovery->offered = (ShopFile){0};
}

void recovery_close(Desk *desk)
{
    Recovery *recovery = desk->recovery;
    finish_write(desk, CLOSING_PATIENCE);
    recovery_advance(desk);
    finish_write(desk, CLOSING_PATIENCE);
    task_drop(recovery->task);
    slot_release(&recovery->slot);
    withdraw_offer(recovery);
    free(recovery);
}

bool desk_keeps_edits(const Desk *desk)
{
    return desk->recovery->slot.path && !desk->recovery->failing;
}

void desk_abandon_edits(Desk *desk)
{
    desk->recovery->abandoned = desk->recovery->behind = true;
}

static bool read_offer(Desk *desk, Problem *problem)
{
    Recovery *recovery = desk->recovery;
    const DiskFile *disk = &desk->disk;
    const Origin origin = {disk->path, disk->saved->whole, disk->fingerprint};
    Text text = {0};
    ShopFile file;
    const bool ok = file_read(recovery->offered_slot.path, MAX_FILE_BYTES, &text, problem) &&
                    recovery_file_read(&text, &origin, desk->snapshot->whole->next_id, &file,
                                       &recovery->offer.diverged, problem);
    text_free(&text);
    if (ok)
        recovery->offered = file;
    return ok;
}

const RecoveryOffer *desk_recovery_offer(Desk *desk)
{
    Recovery *recovery = desk->recovery;
    withdraw_offer(recovery);
    char *name = stem(desk);
    const bool found = !desk->read_only && !desk->from_stdin &&
                       slot_claim_abandoned(&recovery->offered_slot, name);
    free(name);
    if (!found)
        return NULL;
    Problem problem;
    if (!read_offer(desk, &problem)) {
        desk_announce(desk, "Cannot recover %s: %s.", recovery->offered_slot.path, problem.cause);
        withdraw_offer(recovery);
        return NULL;
    }
    recovery->offer.written = recovery->offered_slot.written;
    recovery->offer.shop = recovery->offered.shop;
    return &recovery->offer;
}

bool new_shop_left_unsaved(void)
{
    Slot slot = {0};
    char *name = slot_stem(NULL, 0);
    const bool found = slot_claim_abandoned(&slot, name);
    slot_release(&slot);
    free(name);
    return found;
}

static Author recovered_author(const Desk *desk, const ShopFile *file)
{
    const char *by = file->plan_by ? file->plan_by : "";
    const ShopFile *saved = &desk->disk.file;
    if (saved->plan && strcmp(by, saved->plan_by ? saved->plan_by : "") == 0)
        return AUTHOR_FILE;
    return strcmp(by, heuristic_name(heuristic_of(HEURISTIC_BEST)).text) == 0 ? AUTHOR_SEARCH
                                                                              : AUTHOR_HAND;
}

/* The file that was offered becomes this viewer's own, so the edits are never without one. */
static void accept_offer(Desk *desk)
{
    Recovery *recovery = desk->recovery;
    ShopFile *file = &recovery->offered;
    finish_write(desk, CLOSING_PATIENCE);
    slot_release(&recovery->slot);
    recovery->slot = recovery->offered_slot;
    recovery->offered_slot = (Slot){0};
    desk->diverged = recovery->offer.diverged;
    commit_shop(desk, snapshot_of(file->shop), file->plan, recovered_author(desk, file),
                "unsaved edits recovered");
    file->shop = NULL;
}

void desk_answer_offer(Desk *desk, OfferAnswer answer)
{
    if (answer == OFFER_ACCEPT)
        accept_offer(desk);
    else if (answer == OFFER_DISCARD)
        slot_remove(&desk->recovery->offered_slot);
    withdraw_offer(desk->recovery);
}
