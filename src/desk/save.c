#include "desk/save.h"

#include "desk/parts.h"
#include "format/file.h"
#include "format/report/report.h"
#include "solve/decode.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

const char *desk_path(const Desk *desk)
{
    return desk_disk_file(desk)->path;
}

const Shop *desk_saved_shop(const Desk *desk)
{
    return desk_disk_file(desk)->edition->snapshot->whole;
}

bool desk_read_only(const Desk *desk)
{
    return desk_disk_file(desk)->read_only;
}

bool desk_plan_saved(const Desk *desk)
{
    return desk_disk_file(desk)->edition->file.plan;
}

bool desk_unsaved(const Desk *desk)
{
    return loss_any(desk_loss(desk));
}

bool desk_changed_outside(const Desk *desk)
{
    return disk_file_changed_outside(desk_disk_file(desk));
}

static bool same_file(const char *a, const char *b)
{
    struct stat x;
    struct stat y;
    return a && b && stat(a, &x) == 0 && stat(b, &y) == 0 && x.st_dev == y.st_dev &&
           x.st_ino == y.st_ino;
}

static bool exists(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0;
}

static bool is_regular_or_missing(const char *path)
{
    struct stat status;
    return stat(path, &status) != 0 || S_ISREG(status.st_mode);
}

static bool is_installed_example(const char *path)
{
    char *real = realpath(path, NULL);
    char *slash = real ? strrchr(real, '/') : NULL;
    if (slash)
        *slash = '\0';
    const bool installed = slash && same_file(real, EXAMPLES_DIR);
    free(real);
    return installed;
}

static bool is_example(const Desk *desk)
{
    return desk_disk_file(desk)->example ||
           (desk_path(desk) && is_installed_example(desk_path(desk)));
}

bool desk_may_edit_file(const Desk *desk, Problem *problem)
{
    if (!desk_path(desk) || !is_regular_or_missing(desk_path(desk)))
        return problem_set(problem, "this shop has no file yet");
    if (desk_disk_file(desk)->read_only)
        return problem_set(problem, "%s is open read-only", desk_title(desk));
    if (is_example(desk))
        return problem_set(problem, "this is a bundled example");
    return true;
}

static bool may_save_in_place(const Desk *desk, Problem *problem)
{
    return desk_may_edit_file(desk, problem) &&
           (edition_is_shop_file(desk_disk_file(desk)->edition) ||
            problem_set(problem, "an imported file is never overwritten"));
}

static SaveResult clear_to_write(const char *path, bool replace, Problem *problem)
{
    if (!path[0] || !is_regular_or_missing(path)) {
        problem_set(problem, "%s is not the name of a file", path[0] ? path : "that");
        return SAVE_FAILED;
    }
    if (is_installed_example(path)) {
        problem_set(problem, "%s is a bundled example", path);
        return SAVE_FAILED;
    }
    return exists(path) && !replace ? SAVE_WOULD_REPLACE : SAVE_DONE;
}

static SaveResult clear_to_save_in_place(const Desk *desk, Problem *problem)
{
    if (!may_save_in_place(desk, problem))
        return desk_disk_file(desk)->read_only ? SAVE_FAILED : SAVE_NEEDS_NAME;
    if (desk_disk_file(desk)->diverged) {
        problem_set(problem, "the file is newer than these edits");
        return SAVE_NEEDS_NAME;
    }
    if (!desk_changed_outside(desk))
        return SAVE_DONE;
    problem_set(problem, "%s has changed on disk since it was read", desk_title(desk));
    return SAVE_CHANGED_OUTSIDE;
}

static SaveResult clear_to_save_as(const Desk *desk, const SaveRequest *request, Problem *problem)
{
    const char *ending = path_ending(request->path);
    if (same_file(request->path, desk_path(desk))) {
        if (!may_save_in_place(desk, problem))
            return SAVE_FAILED;
        const bool theirs = desk_disk_file(desk)->diverged || desk_changed_outside(desk);
        return theirs && !request->replace ? SAVE_WOULD_REPLACE : SAVE_DONE;
    }
    if (!strcasecmp(ending, ".csv") || !strcasecmp(ending, ".tsv") || !strcasecmp(ending, ".txt") ||
        (!strcasecmp(ending, ".json") &&
         desk_disk_file(desk)->edition->file.format != INPUT_JSON)) {
        problem_set(problem, "a shop is saved as YAML, so end the name in .yaml, not %s", ending);
        return SAVE_FAILED;
    }
    return clear_to_write(request->path, request->replace, problem);
}

static bool plan_is_sound(const Shop *shop, const Plan *plan, Problem *problem)
{
    Schedule *schedule = decode_checked(shop, plan, problem);
    const bool sound = schedule != NULL;
    schedule_free(schedule);
    return sound;
}

/* Into the text that this version came from, so that undoing an edit brings its bytes back. */
static bool write_shop(Desk *desk, const char *path, const Version *shown,
                       const ShopContent *content, Problem *problem)
{
    DiskFile *disk = desk_disk_file(desk);
    const Edition *own = edition_is_shop_file(shown->edition) ? shown->edition : NULL;
    const Edition *last = edition_is_shop_file(disk->edition) ? disk->edition : NULL;
    if ((own && own != last && disk_file_write(disk, path, own, shown, content, problem)) ||
        disk_file_write(disk, path, last, shown, content, problem))
        return true;
    /* Should the old text defeat the splicer, a copy without it still saves the work. */
    if (!last || same_file(path, disk->path) || !strcasecmp(path_ending(path), ".json") ||
        !disk_file_write(disk, path, NULL, shown, content, problem))
        return false;
    news_post(desk_workspace(desk)->news,
              "Saved %s, but without the comments and layout of the old file.", path);
    return true;
}

SaveResult desk_save(Desk *desk, SaveRequest request, Problem *problem)
{
    const SaveResult clearance = request.path ? clear_to_save_as(desk, &request, problem)
                                              : clear_to_save_in_place(desk, problem);
    if (clearance != SAVE_DONE)
        return clearance;
    desk_stop_searching(desk);
    const Version shown = workspace_shown(desk_workspace(desk));
    Contents contents;
    version_contents(&shown, request.with_plan, &contents);
    const ShopContent *content = &contents.content;
    if ((content->plan && !plan_is_sound(desk_shop(desk), content->plan, problem)) ||
        !write_shop(desk, request.path ? request.path : desk_path(desk), &shown, content, problem))
        return SAVE_FAILED;
    const Notices *recoding = &desk_disk_file(desk)->edition->file.notices;
    if (recoding->count > 0)
        news_post(desk_workspace(desk)->news, "Saved, but %s.", recoding->lines[0]);
    workspace_note_saved(desk_workspace(desk), desk_disk_file(desk)->edition);
    desk_settle_file(desk);
    return SAVE_DONE;
}

static bool write_report(Desk *desk, const char *path, ReportFormat format, Problem *problem)
{
    desk_stop_searching(desk);
    Run run = *desk_run(desk);
    run.bound = workspace_bound(desk_workspace(desk));
    run.proved = workspace_proves(desk_workspace(desk), run.score);
    const Report report = {.shop = desk_shop(desk),
                           .run = &run,
                           .title = desk_title(desk),
                           .csv =
                               csv_dialect_for_spreadsheet(&desk_disk_file(desk)->edition->file)};
    Text text = {0};
    const bool ok =
        report_write(&text, &report, format, problem) && file_write(path, &text, 0666, problem);
    text_free(&text);
    return ok;
}

SaveResult desk_export(Desk *desk, const char *path, bool replace, Problem *problem)
{
    const char *ending = path_ending(path);
    ReportFormat format;
    if (!ending[0] || !report_format_parse(ending + 1, &format, problem)) {
        problem_set(problem,
                    "end the name in .html, .xlsx, .csv, .svg, .json or .txt to choose the format");
        return SAVE_FAILED;
    }
    if (same_file(path, desk_path(desk))) {
        problem_set(problem, "%s is the shop itself", path);
        return SAVE_FAILED;
    }
    const SaveResult clearance = clear_to_write(path, replace, problem);
    if (clearance != SAVE_DONE)
        return clearance;
    return write_report(desk, path, format, problem) ? SAVE_DONE : SAVE_FAILED;
}

void desk_suggest_path(const Desk *desk, const char *ending, Text *out)
{
    const char *path = desk_path(desk);
    if (!path || !is_regular_or_missing(path))
        path = "shop";
    else if (is_example(desk))
        path = desk_title(desk);
    const size_t start = out->length;
    for (int number = 1; number == 1 || exists(out->bytes + start); number++) {
        text_truncate(out, start);
        text_append_bytes(out, path, (size_t)(path_ending(path) - path));
        if (number > 1)
            text_printf(out, "-%d", number);
        text_append(out, ending);
    }
}
