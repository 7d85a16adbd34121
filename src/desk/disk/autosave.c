#include "desk/disk/autosave.h"

#include "base/clock.h"
#include "desk/disk/recovery_file.h"
#include "format/file.h"

#include <string.h>

/* While writes are this quick, an edit is on the disk before it is on the screen. */
#define PATIENCE 0.025
#define CLOSING_PATIENCE 30.0
/* Between the writes of a search's improvements. */
#define PAUSE 0.5

typedef struct {
    Plan *plan;
    char *by;
} SignedPlan;

typedef struct {
    char *stem, *path, *shop_path;
    Snapshot *snapshot;
    Objective objective;
    Edition *origin;
    Fingerprint fingerprint;
    SignedPlan first, hidden;
    bool ok;
    Problem problem;
    double seconds;
} RecoveryWrite;

struct Autosave {
    Waker *waker;
    News *news;
    LockedFile file;
    BackgroundTask *task;
    bool behind;         /* there has been a request since the last write began */
    RecoveryWrite *next; /* for that request; NULL if the file is to go */
    double requested_at;
    bool slow;      /* the last write was not worth waiting for */
    bool failing;   /* and the user has been told */
    bool abandoned; /* the user does not want the edits */
};

Autosave *autosave_new(Waker *waker, News *news)
{
    Autosave *autosave = NEW(Autosave, 1);
    *autosave = (Autosave){.waker = waker, .news = news};
    return autosave;
}

static void work(BackgroundTask *task, void *data)
{
    (void)task;
    RecoveryWrite *write = data;
    const double start = clock_now();
    char *real = write->shop_path ? realpath(write->shop_path, NULL) : NULL;
    Shop shop = *write->snapshot->whole;
    shop.objective = write->objective;
    Text text = {0};
    recovery_file_write(&text, &(ShopContent){&shop, write->first.plan, write->first.by},
                        &(ShopContent){&shop, write->hidden.plan, write->hidden.by},
                        &(Origin){real ? real : write->shop_path, write->origin->snapshot->whole,
                                  write->fingerprint});
    write->ok = file_write(write->path, &text, 0600, &write->problem);
    text_free(&text);
    free(real);
    write->seconds = clock_now() - start;
}

static void release(void *data)
{
    RecoveryWrite *write = data;
    if (!write)
        return;
    free(write->stem);
    free(write->path);
    free(write->shop_path);
    free(write->first.by);
    free(write->hidden.by);
    snapshot_drop(write->snapshot);
    edition_drop(write->origin);
    plan_free(write->first.plan);
    plan_free(write->hidden.plan);
    free(write);
}

static SignedPlan signed_copy(const ShopContent *content)
{
    return (SignedPlan){plan_clone(content->plan), string_clone(content->plan_by)};
}

/* The plan on show comes first, unless only the other would be lost. */
static RecoveryWrite *write_for(const DiskFile *disk, const Version *shown, Loss loss)
{
    Contents on_show;
    Contents other = {0};
    version_contents(shown, false, &on_show);
    if (loss.other_plan)
        version_contents_with(shown, answer_other(planning_shown(&shown->planning)), &other);
    const bool only_other = loss.other_plan && !loss.plan;
    RecoveryWrite *write = NEW(RecoveryWrite, 1);
    *write = (RecoveryWrite){.stem = locked_file_stem(disk->path, disk->read.instance),
                             .shop_path = string_clone(disk->path),
                             .snapshot = snapshot_hold(shown->snapshot),
                             .objective = shown->written_objective,
                             .origin = edition_hold(disk->edition),
                             /* Edits that match no edition of the file must say so next time. */
                             .fingerprint = disk->diverged ? 0 : disk->edition->fingerprint,
                             .first = signed_copy(only_other ? &other.content : &on_show.content)};
    if (!only_other)
        write->hidden = signed_copy(&other.content);
    return write;
}

static void report_failure(Autosave *autosave, const Problem *problem)
{
    if (!autosave->failing)
        news_post(autosave->news, "Save soon: no recovery file can be kept (%s).", problem->cause);
    autosave->failing = true;
}

static void start_write(Autosave *autosave, RecoveryWrite *write)
{
    Problem problem;
    if (autosave->file.path && !strstr(autosave->file.path, write->stem))
        locked_file_remove(&autosave->file); /* the shop was saved under another name */
    if (!autosave->file.path && !locked_file_create(&autosave->file, write->stem, &problem)) {
        report_failure(autosave, &problem);
        release(write);
        return;
    }
    write->path = string_clone(autosave->file.path);
    autosave->task = task_start(autosave->waker, work, release, write);
}

/* Returns whether no write is under way. */
static bool finish_write(Autosave *autosave, double patience)
{
    if (!autosave->task)
        return true;
    if (!task_wait(autosave->task, patience))
        return false;
    const RecoveryWrite *write = task_data(autosave->task);
    autosave->slow = write->seconds > 4 * PATIENCE;
    if (write->ok)
        autosave->failing = false;
    else
        report_failure(autosave, &write->problem);
    task_drop(autosave->task);
    autosave->task = NULL;
    return true;
}

void autosave_advance(Autosave *autosave)
{
    if (!finish_write(autosave, 0) || !autosave->behind)
        return;
    if (autosave->next)
        start_write(autosave, autosave->next);
    else
        locked_file_remove(&autosave->file);
    autosave->behind = false;
    autosave->next = NULL;
}

static void set_next(Autosave *autosave, RecoveryWrite *write)
{
    release(autosave->next);
    autosave->next = write;
    autosave->behind = true;
    autosave_advance(autosave);
}

bool autosave_request(Autosave *autosave, const DiskFile *disk, const Version *shown, Loss loss,
                      bool at_once)
{
    const bool wanted = loss_any(loss) && !disk->read_only && !autosave->abandoned;
    if (!at_once && wanted && autosave->file.path && clock_now() < autosave->requested_at + PAUSE)
        return false;
    const bool idle = finish_write(autosave, 0);
    autosave->requested_at = clock_now();
    set_next(autosave, wanted ? write_for(disk, shown, loss) : NULL);
    if (at_once && idle && !autosave->slow)
        finish_write(autosave, PATIENCE);
    return true;
}

void autosave_adopt(Autosave *autosave, LockedFile file)
{
    finish_write(autosave, CLOSING_PATIENCE);
    locked_file_remove(&autosave->file);
    autosave->file = file;
}

void autosave_abandon(Autosave *autosave)
{
    autosave->abandoned = true;
    set_next(autosave, NULL);
}

bool autosave_works(const Autosave *autosave)
{
    return autosave->file.path && !autosave->failing;
}

void autosave_free(Autosave *autosave)
{
    finish_write(autosave, CLOSING_PATIENCE);
    autosave_advance(autosave);
    finish_write(autosave, CLOSING_PATIENCE);
    task_drop(autosave->task);
    release(autosave->next);
    locked_file_release(&autosave->file);
    free(autosave);
}
