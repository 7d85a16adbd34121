#include "desk/version/edition.h"

#include "desk/version/match.h"
#include "format/file.h"
#include "format/read.h"
#include "solve/adapt.h"

/* FNV-1a */
Fingerprint fingerprint_of(const char *bytes, size_t length)
{
    Fingerprint hash = 0xcbf29ce484222325;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 0x100000001b3;
    return hash;
}

static Edition *edition_of(const ShopFile *file, Snapshot *snapshot, Fingerprint fingerprint)
{
    Edition *edition = NEW(Edition, 1);
    *edition = (Edition){1, *file, snapshot, fingerprint};
    edition->file.shop = NULL;
    return edition;
}

Edition *edition_blank(void)
{
    Shop *shop = shop_new();
    shop_insert_stage(shop, 0, "Stage 1", 1);
    shop_insert_job(shop, 0, "Job 1");
    return edition_of(&(ShopFile){0}, snapshot_of(shop), 0);
}

Edition *edition_read(const char *path, const ReadOptions *options, const Shop *earlier,
                      Identity next_id, Problem *problem)
{
    ShopFile file;
    Text bytes = {0};
    const bool ok = file_read(path, MAX_FILE_BYTES, &bytes, problem) &&
                    read_shop(text_string(&bytes), bytes.length, options, &file, problem);
    const Fingerprint fingerprint = fingerprint_of(bytes.bytes, bytes.length);
    text_free(&bytes);
    if (!ok)
        return NULL;
    if (earlier) {
        Match match = match_by_name(file.shop, earlier);
        match_take_identities(&match, file.shop, earlier, next_id);
        match_free(&match);
    }
    return edition_of(&file, snapshot_of(file.shop), fingerprint);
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

static bool write_into(Text *out, const Edition *old, const ShopContent *content, Problem *problem)
{
    const Shop before = edition_written_shop(old);
    return yaml_splice_shop(out, &old->file.source, &before, content, problem);
}

Edition *edition_of_content(const Edition *old, Snapshot *snapshot, const ShopContent *content,
                            Text *bytes, Problem *problem)
{
    ShopFile file = {.format = old ? old->file.format : INPUT_YAML,
                     .encoding = old ? old->file.encoding : (Encoding){0},
                     .written_objective = content->shop->objective,
                     .plan = plan_clone(content->plan),
                     .plan_by = string_clone(content->plan_by)};
    if (!(old ? write_into(&file.source, old, content, problem)
              : write_afresh(&file.source, content, problem))) {
        shop_file_free(&file);
        return NULL;
    }
    Problem recoding;
    if (!encoding_holds(file.encoding, &file.source, &recoding)) {
        notices_add(&file.notices, "%s", recoding.cause);
        file.encoding = (Encoding){0};
    }
    encoding_encode(&file.source, file.encoding, bytes);
    return edition_of(&file, snapshot_hold(snapshot), fingerprint_of(bytes->bytes, bytes->length));
}

Edition *edition_hold(Edition *edition)
{
    if (edition)
        atomic_fetch_add(&edition->holders, 1);
    return edition;
}

void edition_drop(Edition *edition)
{
    if (!edition || atomic_fetch_sub(&edition->holders, 1) > 1)
        return;
    shop_file_free(&edition->file);
    snapshot_drop(edition->snapshot);
    free(edition);
}

void edition_assign(Edition **holder, Edition *edition)
{
    Edition *old = *holder;
    *holder = edition_hold(edition);
    edition_drop(old);
}

bool edition_is_shop_file(const Edition *edition)
{
    return edition->file.format == INPUT_YAML || edition->file.format == INPUT_JSON;
}

Shop edition_written_shop(const Edition *edition)
{
    Shop shop = *edition->snapshot->whole;
    shop.objective = edition->file.written_objective;
    return shop;
}

Plan *edition_plan_for(const Edition *edition, const Snapshot *snapshot)
{
    const Plan *plan = edition->file.plan;
    if (!plan || snapshot == edition->snapshot)
        return plan_clone(plan);
    return plan_carry_over(plan, edition->snapshot->shop, snapshot->shop);
}
