#include "support/support.h"

#include <stdio.h>
#include <string.h>

void check_contains(const char *string, const char *part, const char *file, int line)
{
    if (!strstr(string, part))
        _assert_string_equal(string, part, file, line);
}

const char *source_path(const char *relative)
{
    static char path[4096];
    const char *top = getenv("SOURCE_DIR");
    snprintf(path, sizeof path, "%s/%s", top ? top : ".", relative);
    return path;
}

static Shop *blank_shop(int job_count, int stage_count)
{
    Shop *shop = shop_new();
    char name[16];
    for (StageIndex k = 0; k < stage_count; k++) {
        snprintf(name, sizeof name, "S%d", k + 1);
        shop_insert_stage(shop, k, name, 1);
    }
    for (JobIndex j = 0; j < job_count; j++) {
        snprintf(name, sizeof name, "J%d", j + 1);
        shop_insert_job(shop, j, name);
    }
    return shop;
}

Shop *shop_of_table(int job_count, int stage_count, const int *machines, const int *times)
{
    Shop *shop = blank_shop(job_count, stage_count);
    for (StageIndex k = 0; k < stage_count; k++) {
        stage_set_machine_count(&shop->stages[k], machines[k]);
        for (JobIndex j = 0; j < job_count; j++)
            shop->jobs[j].times[k] = times[j * stage_count + k] * TIME_UNIT;
    }
    return shop;
}

Shop *example_shop(void)
{
    static const char *const names[] = {"Mould", "Print", "Pack"};
    Shop *shop = shop_of_table(4, 3, (const int[]){2, 1, 2},
                               (const int[]){3, 1, 4, 5, 1, 2, 5, 7, 0, 8, 0, 3});
    for (StageIndex k = 0; k < COUNT_OF(names); k++) {
        free(shop->stages[k].name);
        shop->stages[k].name = string_clone(names[k]);
    }
    return shop;
}

Shop *random_shop(Random *random, int most_jobs, int most_stages, int most_machines)
{
    static const int longest_times[] = {3, 20, 99, 99};
    const int job_count = random_between(random, 1, most_jobs);
    Shop *shop = blank_shop(job_count, random_between(random, 1, most_stages));
    const int skip_percent = 20 * random_below(random, 4);
    const int longest = longest_times[random_below(random, COUNT_OF(longest_times))];
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        stage_set_machine_count(&shop->stages[k], random_between(random, 1, most_machines));
        for (JobIndex j = 0; j < job_count; j++) {
            if (random_below(random, 100) >= skip_percent)
                shop->jobs[j].times[k] = random_between(random, 1, longest) * TIME_UNIT;
        }
    }
    return shop;
}
