/* Whatever the reader accepts, the splicer must give back untouched, and must survive edits of.
 * It may refuse a text that no person would write: set STRICT_SPLICE to make that a finding too. */
#include "format/yaml/yaml_shop.h"
#include "format/yaml/plant_edits.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void save_unchanged(const ShopFile *file)
{
    Text out = {0};
    Problem problem;
    if (!yaml_splice_shop(&out, &file->source, file->shop,
                          &(ShopContent){file->shop, file->plan, file->plan_by}, &problem) ||
        strcmp(out.bytes, file->source.bytes) != 0)
        abort();
    text_free(&out);
}

static void save_edited(const ShopFile *file, Random *random)
{
    Shop *shop = shop_clone(file->shop);
    for (int edits = random_between(random, 1, 5); edits > 0; edits--)
        random_plant_edit(random, &shop);
    Plan *plan = random_plant_plan(random, shop);
    ShopFile saved = {0};
    Problem problem;
    if (yaml_splice_shop(&saved.source, &file->source, file->shop,
                         &(ShopContent){shop, plan, "hand"}, &problem)) {
        if (!yaml_read_shop(&saved, &problem) || !shop_equal(saved.shop, shop) ||
            !plan_equal(saved.plan, plan))
            abort();
    } else if (saved.source.length > 0 || getenv("STRICT_SPLICE")) {
        abort();
    }
    shop_file_free(&saved);
    plan_free(plan);
    shop_free(shop);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    ShopFile file = {0};
    Problem problem;
    text_append_bytes(&file.source, (const char *)data, size);
    if (yaml_read_shop(&file, &problem)) {
        Random random = {0};
        for (size_t i = 0; i < size; i++)
            random = random_seeded(random.state, data[i]);
        if (!file.plan_stale && !file.plan_carried)
            save_unchanged(&file);
        save_edited(&file, &random);
    }
    shop_file_free(&file);
    return 0;
}
