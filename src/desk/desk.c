#include "desk/recovery.h"
#include "desk/state.h"
#include "format/file.h"
#include "solve/bound.h"
#include "solve/decode.h"

#include <string.h>

/* A first schedule that comes this soon is worth waiting for. */
#define OPENING_PATIENCE 0.2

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

/* The saved plan, or something to show until the heuristic has run. */
static SharedRun *opening_run(const Shop *shop, const Plan *saved)
{
    if (saved)
        return shared_run_of(run_of_plan(shop, saved, SAVED_ORIGIN));
    Plan *plan = plan_new(PLAN_FORWARD, shop->job_count, shop->stage_count);
    return shared_run_of_plan(plan, decode_score(shop, plan).makespan, bound_by_stage(shop),
                              "the order of the jobs in the file");
}

static void lay_out(Desk *desk, const DeskOptions *options)
{
    const ShopFile *file = &desk->disk.file;
    desk->read = options->read;
    desk->read.machines = desk->machines = string_clone(options->read.machines);
    desk->solve = (SolveOptions){.seed = options->solve.seed,
                                 .threads = options->solve.threads,
                                 .time_limit = options->solve.time_limit,
                                 .work_limit = options->solve.work_limit,
                                 .engine = options->solve.engine};
    desk->heuristic = opening_heuristic(file, options->heuristic);
    desk->read_only = options->read_only;
    desk->example = options->example;
    desk->snapshot = snapshot_hold(desk->disk.saved);
    desk->baseline.snapshot = snapshot_hold(desk->snapshot);
    desk->baseline.run = opening_run(desk->snapshot->shop, file->plan);
    planning_keep(&desk->planning, desk->snapshot, desk->baseline.run,
                  file->plan ? AUTHOR_FILE : AUTHOR_HEURISTIC);
    desk->planning.answer = file->plan && !options->heuristic ? ANSWER_KEPT : ANSWER_AGAIN;
    desk->viewpoint.job = desk->viewpoint.stage = desk->viewpoint.subject.moving = NONE;
    desk->recovery = recovery_new();
}

Desk *desk_open(const char *path, const DeskOptions *options, Problem *problem)
{
    static const DeskOptions defaults;
    options = options ? options : &defaults;
    DiskFile disk;
    if (!path)
        disk_file_blank(&disk);
    else if (!disk_file_read(&disk, path, &options->read, NULL, 0, problem))
        return NULL;
    Bell *bell = bell_new(problem);
    if (!bell) {
        disk_file_free(&disk);
        return NULL;
    }
    Desk *desk = NEW(Desk, 1);
    *desk = (Desk){.bell = bell, .disk = disk, .from_stdin = path && !disk.path};
    lay_out(desk, options);
    running_resume(desk);
    running_collect(desk, OPENING_PATIENCE);
    return desk;
}

void desk_close(Desk *desk)
{
    if (!desk)
        return;
    running_interrupt(desk);
    recovery_close(desk);
    viewpoint_free(&desk->viewpoint);
    history_free(&desk->undo);
    history_free(&desk->redo);
    planning_free(&desk->planning);
    snapshot_drop(desk->snapshot);
    snapshot_drop(desk->baseline.snapshot);
    shared_run_drop(desk->baseline.run);
    disk_file_free(&desk->disk);
    bell_drop(desk->bell);
    text_free(&desk->last_edit);
    text_free(&desk->news);
    free(desk->skipped);
    free(desk->machines);
    free(desk);
}

bool desk_is_new(const Desk *desk)
{
    return !desk->disk.path && !desk->from_stdin;
}

const char *desk_title(const Desk *desk)
{
    const char *path = desk->disk.path;
    if (!path)
        return desk_is_new(desk) ? "new shop" : "standard input";
    return path_file_name(path);
}

const Notices *desk_notices(const Desk *desk)
{
    return &desk->disk.file.notices;
}

const Shop *desk_shop(const Desk *desk)
{
    return desk->snapshot->shop;
}

int desk_revision(const Desk *desk)
{
    return desk->revision;
}

SolveOptions desk_solve_options(const Desk *desk)
{
    return desk->solve;
}

Heuristic desk_heuristic(const Desk *desk)
{
    return desk->heuristic;
}

Time desk_bound(const Desk *desk)
{
    const SharedRun *runs[] = {desk->planning.kept, desk->planning.again, desk->running.best};
    Time bound = 0;
    for (int i = 0; i < COUNT_OF(runs); i++) {
        if (runs[i])
            bound = MAX(bound, runs[i]->run->bound.makespan);
    }
    return bound;
}

int desk_wake_fd(const Desk *desk)
{
    return bell_fd(desk->bell);
}

bool desk_update(Desk *desk)
{
    const bool rang = bell_silence(desk->bell);
    running_collect(desk, 0);
    recovery_advance(desk);
    return rang;
}

void desk_announce(Desk *desk, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_truncate(&desk->news, 0);
    text_vprintf(&desk->news, format, arguments);
    va_end(arguments);
    desk->has_news = true;
}

const char *desk_take_news(Desk *desk)
{
    const bool has_news = desk->has_news;
    desk->has_news = false;
    return has_news ? text_string(&desk->news) : NULL;
}
