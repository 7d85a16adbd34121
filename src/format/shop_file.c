#include "format/shop_file.h"

void shop_file_tell(ShopFile *file, bool in_doubt, const char *notice)
{
    notices_add(&file->notices, "%s", notice);
    if (in_doubt)
        notices_add(&file->preview.doubts, "%s", notice);
}

void shop_file_free(ShopFile *file)
{
    shop_free(file->shop);
    plan_free(file->plan);
    free(file->plan_by);
    text_free(&file->source);
    notices_free(&file->notices);
    table_preview_free(&file->preview);
    *file = (ShopFile){0};
}
