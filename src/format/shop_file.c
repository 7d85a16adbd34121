#include "format/shop_file.h"

void shop_file_free(ShopFile *file)
{
    shop_free(file->shop);
    plan_free(file->plan);
    free(file->plan_by);
    text_free(&file->source);
    notices_free(&file->notices);
    *file = (ShopFile){0};
}
