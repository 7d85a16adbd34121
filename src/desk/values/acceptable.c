#include "desk/values/acceptable.h"

#include "base/names.h"
#include "base/utf8.h"
#include "shop/validate.h"

#include <string.h>

static bool count_fits(int count, int most, const char *whole, const char *part, Problem *problem)
{
    if (count < 1)
        return problem_set(problem, "a %s needs at least one %s", whole, part);
    return count <= most || problem_set(problem, "a %s is limited to %d %ss", whole, most, part);
}

static bool lists_fit(const Hours *hours, const Downtimes *down, Problem *problem)
{
    return (hours->count <= MAX_SHIFTS && down->count <= MAX_DOWNTIMES) ||
           problem_set(problem, "a list is limited to %d shifts or %d downtimes", MAX_SHIFTS,
                       MAX_DOWNTIMES);
}

static bool name_is_new(NameIndex *names, const char *name, const char *kind, Problem *problem)
{
    return name_index_add_apart(names, name, 0) == NONE ||
           problem_set(problem, "there would be two %ss called %s", kind, name);
}

static bool stage_acceptable(const Stage *stage, Problem *problem)
{
    bool ok = count_fits(stage->machine_count, MAX_MACHINES, "stage", "machine", problem) &&
              lists_fit(&stage->hours, &stage->down, problem);
    NameIndex names = {0};
    for (MachineIndex m = 0; ok && m < stage->machine_count; m++) {
        const Machine *machine = &stage->machines[m];
        ok = lists_fit(&machine->hours, &machine->down, problem) &&
             (!machine->name || name_is_new(&names, machine->name, "machine", problem));
    }
    name_index_free(&names);
    return ok;
}

bool shop_acceptable(const Shop *shop, Problem *problem)
{
    bool ok = count_fits(shop->job_count, MAX_JOBS, "shop", "job", problem) &&
              count_fits(shop->stage_count, MAX_STAGES, "shop", "stage", problem) &&
              lists_fit(&shop->hours, &shop->down, problem);
    NameIndex stages = {0};
    NameIndex jobs = {0};
    for (StageIndex k = 0; ok && k < shop->stage_count; k++)
        ok = name_is_new(&stages, shop->stages[k].name, "stage", problem) &&
             stage_acceptable(&shop->stages[k], problem);
    for (JobIndex j = 0; ok && j < shop->job_count; j++)
        ok = name_is_new(&jobs, shop->jobs[j].name, "job", problem);
    name_index_free(&stages);
    name_index_free(&jobs);
    return ok && shop_validate(shop, NULL, problem);
}

bool is_plain_text(const char *string)
{
    const char *end = string + strlen(string);
    while (string < end) {
        const CodePoint code = utf8_decode(&string, end);
        if (code < ' ' || (code >= 0x7f && code < 0xa0))
            return false;
    }
    return true;
}

void mend_decimal_comma(char *typed)
{
    char *comma = strchr(typed, ',');
    if (comma && strspn(comma + 1, "0123456789") != 3)
        *comma = '.';
}
