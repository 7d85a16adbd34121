#include "desk/disk_file.h"

#include "desk/match.h"
#include "format/file.h"
#include "format/read.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* FNV-1a */
Fingerprint fingerprint_of(const char *bytes, size_t length)
{
    Fingerprint hash = 0xcbf29ce484222325;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 0x100000001b3;
    return hash;
}

void disk_file_blank(DiskFile *disk)
{
    Shop *shop = shop_new();
    shop_insert_stage(shop, 0, "Stage 1", 1);
    shop_insert_job(shop, 0, "Job 1");
    *disk = (DiskFile){.saved = snapshot_of(shop)};
}

bool disk_file_read(DiskFile *disk, const char *path, const ReadOptions *options,
                    const Shop *earlier, Identity next_id, Problem *problem)
{
    *disk = (DiskFile){0};
    Text bytes = {0};
    const bool ok = file_read(path, MAX_FILE_BYTES, &bytes, problem) &&
                    read_shop(text_string(&bytes), bytes.length, options, &disk->file, problem);
    disk->fingerprint = fingerprint_of(bytes.bytes, bytes.length);
    text_free(&bytes);
    if (!ok)
        return false;
    Shop *shop = disk->file.shop;
    if (earlier) {
        Match match = match_by_name(shop, earlier);
        match_take_identities(&match, shop, earlier, next_id);
        match_free(&match);
    }
    disk->path = strcmp(path, "-") == 0 ? NULL : string_clone(path);
    disk->saved = snapshot_of(shop);
    disk->file.shop = NULL;
    return true;
}

void disk_file_free(DiskFile *disk)
{
    free(disk->path);
    shop_file_free(&disk->file);
    snapshot_drop(disk->saved);
}

bool disk_file_is_shop_file(const DiskFile *disk)
{
    return disk->file.format == INPUT_YAML || disk->file.format == INPUT_JSON;
}

bool disk_file_changed_outside(const DiskFile *disk)
{
    if (!disk->path || (access(disk->path, F_OK) != 0 && (errno == ENOENT || errno == ENOTDIR)))
        return false;
    Text bytes = {0};
    Problem ignored;
    const bool same = file_read(disk->path, MAX_FILE_BYTES, &bytes, &ignored) &&
                      fingerprint_of(bytes.bytes, bytes.length) == disk->fingerprint;
    text_free(&bytes);
    return !same;
}

/* A new file gets the same proof as a spliced one. */
static bool write_afresh(Text *out, const ShopContent *content, Problem *problem)
{
    ShopFile again = {.format = INPUT_YAML};
    yaml_write_shop(&again.source, content, NULL);
    const bool same = yaml_read_shop(&again, problem) && shop_equal(again.shop, content->shop) &&
                      plan_equal(again.plan, content->plan);
    if (same)
        text_append_bytes(out, again.source.bytes, again.source.length);
    shop_file_free(&again);
    return same || problem_set(problem, "the new text would not read back as this shop");
}

bool disk_file_write(DiskFile *disk, const char *path, Snapshot *snapshot,
                     const ShopContent *content, bool afresh, Problem *problem)
{
    const ShopFile *old = &disk->file;
    ShopFile file = {.format = afresh ? INPUT_YAML : old->format,
                     .encoding = afresh ? (Encoding){0} : old->encoding,
                     .plan = plan_clone(content->plan),
                     .plan_by = string_clone(content->plan_by)};
    bool ok =
        afresh ? write_afresh(&file.source, content, problem)
               : yaml_splice_shop(&file.source, &old->source, disk->saved->whole, content, problem);
    Text bytes = {0};
    if (ok) {
        encoding_encode(&file.source, file.encoding, &bytes);
        ok = file_write(path, &bytes, 0666, problem);
    }
    if (ok) {
        const DiskFile written = {string_clone(path), file, snapshot_hold(snapshot),
                                  fingerprint_of(bytes.bytes, bytes.length)};
        disk_file_free(disk);
        *disk = written;
    } else {
        shop_file_free(&file);
    }
    text_free(&bytes);
    return ok;
}
