/* Whatever the reader accepts must come back the same from the writer. */
#include "format/yaml/yaml_shop.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    ShopFile file = {0};
    ShopFile again = {0};
    Problem problem;
    text_append_bytes(&file.source, (const char *)data, size);
    if (yaml_read_shop(&file, &problem)) {
        yaml_write_shop(&again.source, &(ShopContent){file.shop, file.plan, file.plan_by},
                        file.shop->name);
        if (!yaml_read_shop(&again, &problem) || !shop_equal(file.shop, again.shop) ||
            !plan_equal(file.plan, again.plan) || again.plan_carried)
            abort();
    } else {
        problem_describe(&again.source, &problem, "fuzz.yaml", CHARSET_UTF8);
    }
    shop_file_free(&file);
    shop_file_free(&again);
    return 0;
}
