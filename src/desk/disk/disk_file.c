#include "desk/disk/disk_file.h"

#include "format/file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool disk_file_open(DiskFile *disk, const char *path, const ReadOptions *options, Problem *problem)
{
    Edition *edition = path ? edition_read(path, options, NULL, 0, problem) : edition_blank();
    if (!edition)
        return false;
    const bool from_stdin = path && strcmp(path, "-") == 0;
    *disk = (DiskFile){.path = from_stdin ? NULL : string_clone(path),
                       .edition = edition,
                       .read = *options,
                       .from_stdin = from_stdin};
    return true;
}

void disk_file_free(DiskFile *disk)
{
    free(disk->path);
    edition_drop(disk->edition);
    plan_free(disk->passed_over);
}

static const Plan *plan_not_on_show(const Planning *planning)
{
    const SharedRun *other = planning_work(planning, answer_other(planning_shown(planning)));
    return other ? other->run->plan : NULL;
}

Loss disk_file_loss(const DiskFile *disk, const Version *shown)
{
    const Planning *planning = &shown->planning;
    const Shop edited = version_written_shop(shown);
    const Shop written = edition_written_shop(disk->edition);
    const Plan *plan = planning_run(planning)->run->plan;
    const Plan *other = plan_not_on_show(planning);
    Loss loss = {.shop = shown->snapshot == disk->edition->snapshot
                             ? edited.objective != written.objective
                             : !shop_equal(&edited, &written)};
    Plan *saved = loss.shop ? edition_plan_for(disk->edition, shown->snapshot)
                            : plan_clone(disk->edition->file.plan);
    loss.plan = planning_work(planning, planning_shown(planning)) && !plan_equal(plan, saved);
    loss.other_plan = other && !plan_equal(other, saved) && !plan_equal(other, plan) &&
                      !plan_equal(other, disk->passed_over);
    plan_free(saved);
    return loss;
}

bool disk_file_can_read_again(const DiskFile *disk)
{
    struct stat status;
    return disk->path && (stat(disk->path, &status) != 0 || S_ISREG(status.st_mode));
}

bool disk_file_changed_outside(const DiskFile *disk)
{
    if (!disk_file_can_read_again(disk) ||
        (access(disk->path, F_OK) != 0 && (errno == ENOENT || errno == ENOTDIR)))
        return false;
    Text bytes = {0};
    Problem ignored;
    const bool same = file_read(disk->path, MAX_FILE_BYTES, &bytes, &ignored) &&
                      fingerprint_of(bytes.bytes, bytes.length) == disk->edition->fingerprint;
    text_free(&bytes);
    return !same;
}

Edition *disk_file_read_again(const DiskFile *disk, const Version *version, Problem *problem)
{
    if (!disk_file_can_read_again(disk)) {
        problem_set(problem, "this shop has no file to read again");
        return NULL;
    }
    const Shop *shop = version->snapshot->whole;
    ReadOptions options = disk->read;
    if (options.objective && *options.objective != shop->objective)
        options.objective = NULL; /* the user has switched away from it */
    return edition_read(disk->path, &options, disk->edition->snapshot->whole, shop->next_id,
                        problem);
}

void disk_file_accept(DiskFile *disk, Edition *edition)
{
    edition_assign(&disk->edition, edition);
    disk->diverged = false;
}

bool disk_file_write(DiskFile *disk, const char *path, const Edition *old, const Version *shown,
                     const ShopContent *content, Problem *problem)
{
    Text bytes = {0};
    Edition *edition = edition_of_content(old, shown->snapshot, content, &bytes, problem);
    const bool ok = edition && file_write(path, &bytes, 0666, problem);
    if (ok) {
        const DiskFile written = {.path = string_clone(path),
                                  .edition = edition_hold(edition),
                                  .read.objective = disk->read.objective,
                                  .passed_over = plan_clone(plan_not_on_show(&shown->planning))};
        disk_file_free(disk);
        *disk = written;
    }
    edition_drop(edition);
    text_free(&bytes);
    return ok;
}
