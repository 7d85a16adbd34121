#include "format/shop_file.h"

void shop_file_tell(ShopFile *file, bool in_doubt, const char *notice)
{
    notices_add(&file->notices, "%s", notice);
    if (in_doubt)
        notices_add(&file->preview.doubts, "%s", notice);
}

void notice_idle_jobs(const Shop *shop, Notices *notices)
{
    int count = 0;
    const char *first = "";
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop_job_visits(shop, j) == 0 && count++ == 0)
            first = shop->jobs[j].name;
    }
    if (count == 1)
        notices_add(notices, "job \"%.60s\" skips every stage", first);
    if (count > 1)
        notices_add(notices, "job \"%.60s\" skips every stage, and so do%s %d more", first,
                    count == 2 ? "es" : "", count - 1);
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
