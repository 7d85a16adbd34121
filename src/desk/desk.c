#include "desk/parts.h"
#include "desk/save.h"
#include "desk/disk/file_watch.h"
#include "format/file.h"

/* A first schedule that comes this soon is worth waiting for. */
#define OPENING_PATIENCE 0.2

struct Desk {
    Waker *waker;
    News news;
    Workspace *workspace;
    DiskFile *disk;
    Viewpoint *viewpoint;
    Autosave *autosave;
    FileWatch *watch;
    RecoveryOffer offer;
    SkippedTimes skipped;
    SceneRoom scene_room;
    Loss loss;
    SharedRun *accounted_for; /* the plan on show when the recovery file was last asked for */
    bool outdated;
};

Workspace *desk_workspace(const Desk *desk)
{
    return desk->workspace;
}

DiskFile *desk_disk_file(const Desk *desk)
{
    return desk->disk;
}

Viewpoint *desk_viewpoint(const Desk *desk)
{
    return desk->viewpoint;
}

Autosave *desk_autosave(const Desk *desk)
{
    return desk->autosave;
}

RecoveryOffer *desk_offer(Desk *desk)
{
    return &desk->offer;
}

SkippedTimes *desk_skipped_times(Desk *desk)
{
    return &desk->skipped;
}

SceneRoom *desk_scene_room(Desk *desk)
{
    return &desk->scene_room;
}

Viewpoint *desk_look(Desk *desk)
{
    Viewpoint *viewpoint = desk->viewpoint;
    const Baseline *baseline = &desk->workspace->baseline;
    const Version shown = workspace_shown(desk->workspace);
    const StepIndex taken = workspace_take_step(desk->workspace);
    if (taken != NONE)
        viewpoint_return(viewpoint);
    if (viewpoint->preview.snapshot)
        viewpoint_follow(viewpoint, viewpoint->preview.snapshot, viewpoint->preview.planning.kept);
    else if (viewpoint->on_baseline)
        viewpoint_follow(viewpoint, baseline->snapshot, baseline->run);
    else
        viewpoint_follow(viewpoint, shown.snapshot, planning_run(&shown.planning));
    if (taken != NONE)
        viewpoint_go_to_step(viewpoint, taken);
    return viewpoint;
}

static void take_stock(Desk *desk, bool at_once)
{
    const Version shown = workspace_shown(desk->workspace);
    desk->loss = disk_file_loss(desk->disk, &shown);
    if (autosave_request(desk->autosave, desk->disk, &shown, desk->loss, at_once))
        shared_run_assign(&desk->accounted_for, planning_run(&shown.planning));
    if (desk->workspace->taken_step != NONE)
        desk_look(desk);
}

void desk_settle(Desk *desk)
{
    viewpoint_return(desk->viewpoint);
    take_stock(desk, true);
}

void desk_settle_file(Desk *desk)
{
    file_watch_end(desk->watch);
    desk->watch = disk_file_can_read_again(desk->disk)
                      ? file_watch_start(desk->waker, desk->disk->path, false)
                      : NULL;
    desk->outdated = false;
    desk_settle(desk);
}

static Heuristic opening_heuristic(const ShopFile *file, const Heuristic *asked)
{
    Heuristic heuristic;
    Problem ignored;
    if (asked)
        return *asked;
    if (file->plan && file->plan_by && heuristic_parse(file->plan_by, &heuristic, &ignored))
        return heuristic;
    return heuristic_of(HEURISTIC_DFF_N);
}

static Workspace *open_workspace(Desk *desk, const DeskOptions *options)
{
    const SolveOptions solve = {.seed = options->solve.seed,
                                .threads = options->solve.threads,
                                .time_limit = options->solve.time_limit,
                                .work_limit = options->solve.work_limit,
                                .engine = options->solve.engine};
    Version first = version_open(desk->disk->edition);
    if (options->heuristic)
        planning_choose(&first.planning, ANSWER_AGAIN);
    return workspace_new(first, opening_heuristic(&first.edition->file, options->heuristic), solve,
                         desk->waker, &desk->news);
}

Desk *desk_open(const char *path, const DeskOptions *options, Problem *problem)
{
    static const DeskOptions defaults;
    options = options ? options : &defaults;
    DiskFile disk;
    if (!disk_file_open(&disk, path, &options->read, problem))
        return NULL;
    disk.read_only = options->read_only;
    disk.example = options->example;
    Waker *waker = waker_new(problem);
    if (!waker) {
        disk_file_free(&disk);
        return NULL;
    }
    Desk *desk = NEW(Desk, 1);
    *desk = (Desk){.waker = waker, .disk = CLONE(&disk, 1), .viewpoint = viewpoint_new()};
    desk->autosave = autosave_new(waker, &desk->news);
    desk->workspace = open_workspace(desk, options);
    workspace_collect(desk->workspace, OPENING_PATIENCE);
    desk_settle_file(desk);
    return desk;
}

void desk_close(Desk *desk)
{
    if (!desk)
        return;
    workspace_halt(desk->workspace);
    take_stock(desk, true);
    autosave_free(desk->autosave);
    file_watch_end(desk->watch);
    offer_withdraw(&desk->offer);
    viewpoint_free(desk->viewpoint);
    workspace_free(desk->workspace);
    disk_file_free(desk->disk);
    free(desk->disk);
    skipped_free(&desk->skipped);
    shared_run_drop(desk->accounted_for);
    waker_drop(desk->waker);
    news_free(&desk->news);
    free(desk);
}

int desk_wake_fd(const Desk *desk)
{
    return waker_fd(desk->waker);
}

bool desk_update(Desk *desk)
{
    const bool woken = waker_clear(desk->waker);
    const bool was_busy = desk->workspace->runner.task;
    workspace_collect(desk->workspace, 0);
    const Version shown = workspace_shown(desk->workspace);
    if (planning_run(&shown.planning) != desk->accounted_for ||
        (was_busy && !desk->workspace->runner.task))
        take_stock(desk, !workspace_provisional(desk->workspace));
    autosave_advance(desk->autosave);
    if (file_watch_take_sign(desk->watch))
        desk->outdated = disk_file_changed_outside(desk->disk);
    return woken;
}

const char *desk_take_news(Desk *desk)
{
    return news_take(&desk->news);
}

Loss desk_loss(const Desk *desk)
{
    return desk->loss;
}

bool desk_outdated(const Desk *desk)
{
    return desk->outdated;
}

bool desk_is_new(const Desk *desk)
{
    return !desk->disk->path && !desk->disk->from_stdin;
}

const char *desk_title(const Desk *desk)
{
    if (!desk->disk->path)
        return desk_is_new(desk) ? "new shop" : "standard input";
    return path_file_name(desk->disk->path);
}

const Notices *desk_notices(const Desk *desk)
{
    return &desk->disk->edition->file.notices;
}
