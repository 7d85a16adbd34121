#include "format/machines.h"

#include <string.h>

bool machine_count_parse(const char *typed, const char *stage, int *count, Problem *problem)
{
    char *end = NULL;
    const long value = strtol(typed, &end, 10);
    if (end > typed && (*end == '.' || *end == ','))
        end += 1 + strspn(end + 1, "0");
    if (end[strspn(end, " ")] != '\0' || value < 1) {
        problem_set(problem, "\"%.40s\" is not a number of machines for stage %.60s", typed, stage);
        return problem_advise(problem, "Write a whole number, 1 or more.");
    }
    if (value > MAX_MACHINES)
        return problem_set(problem, "stage %.60s has %.40s machines; the limit is %d machines",
                           stage, typed, MAX_MACHINES);
    *count = (int)value;
    return true;
}

bool machines_set(Stage *stage, const char *typed, Problem *problem)
{
    int count = 0;
    if (!machine_count_parse(typed, stage->name, &count, problem))
        return false;
    stage_set_machine_count(stage, count);
    return true;
}

char *stage_list(const Shop *shop)
{
    enum { MOST_LISTED = 12 };
    Text names = {0};
    for (StageIndex k = 0; k < MIN(shop->stage_count, MOST_LISTED); k++)
        text_printf(&names, "%s%.40s", k ? ", " : "", shop->stages[k].name);
    if (shop->stage_count > MOST_LISTED)
        text_printf(&names, " and %d more", shop->stage_count - MOST_LISTED);
    return text_take(&names);
}

static bool refuse_list(const Shop *shop, int count, Problem *problem)
{
    char *stages = stage_list(shop);
    problem_set(problem, "--machines gives %d count%s, but the shop has %d stage%s", count,
                plural(count), shop->stage_count, plural(shop->stage_count));
    problem_advise(problem, "Give one for each of %s.", stages);
    free(stages);
    return false;
}

bool machines_apply(Shop *shop, const char *typed, Problem *problem)
{
    int count = 1;
    for (const char *c = typed; *c; c++)
        count += *c == ',';
    if (count != shop->stage_count)
        return refuse_list(shop, count, problem);
    char *list = string_clone(typed);
    char *rest = list;
    bool ok = true;
    for (StageIndex k = 0; ok && k < count; k++) {
        Stage *stage = &shop->stages[k];
        ok = machines_set(stage, strsep(&rest, ","), problem);
    }
    free(list);
    return ok || problem_set(problem, "--machines: %s", problem->cause);
}

void machines_decline(ShopFile *file, const ReadOptions *options)
{
    if (options->machines)
        notices_add(&file->notices, "--machines was not used: the file gives its own counts");
}

void machines_simplify_times(Shop *shop)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; shop->jobs[j].visits && k < shop->stage_count; k++) {
            const MachineTimes *times = &shop_visit(shop, j, k)->machine_times;
            bool alike = times->count == shop->stages[k].machine_count;
            for (int i = 0; alike && i < times->count; i++)
                alike = times->list[i].time == shop_time(shop, j, k);
            if (alike)
                shop_set_time(shop, j, k, shop_time(shop, j, k));
        }
    }
}
