#include "study/generate.h"

#include "base/random.h"

#include <stdio.h>

enum { SHORTEST_TIME = 1, LONGEST_TIME = 99 };
enum { STREAM_MACHINES, STREAM_TIMES, STREAM_SKIPS };

static bool machine_range_check(MachineRange range, Problem *problem)
{
    if (range.fewest < 1)
        return problem_set(problem, "a stage needs at least 1 machine");
    if (MAX(range.fewest, range.most) > MAX_MACHINES)
        return problem_set(problem, "the limit is %d machines a stage", MAX_MACHINES);
    if (range.fewest > range.most) {
        problem_set(problem, "the range of machines %d-%d runs backward", range.fewest, range.most);
        return problem_advise(problem, "Write %d-%d.", range.most, range.fewest);
    }
    return true;
}

/* Any number past the limit reads as one past it. */
static bool read_machines(const char **cursor, int *count)
{
    const char *start = *cursor;
    for (*count = 0; is_digit(**cursor); (*cursor)++)
        *count = MIN(*count * 10 + (**cursor - '0'), MAX_MACHINES + 1);
    return *cursor > start;
}

bool machine_range_parse(const char *typed, MachineRange *range, Problem *problem)
{
    const char *cursor = typed;
    bool readable = read_machines(&cursor, &range->fewest);
    range->most = range->fewest;
    if (readable && *cursor == '-') {
        cursor++;
        readable = read_machines(&cursor, &range->most);
    }
    if (!readable || *cursor != '\0') {
        problem_set(problem, "'%s' is not a number of machines", typed);
        return problem_advise(problem, "Write a number such as 2, or a range such as 1-5.");
    }
    return machine_range_check(*range, problem);
}

MachineRangeText machine_range_text(MachineRange range)
{
    MachineRangeText out;
    if (range.fewest == range.most)
        snprintf(out.text, sizeof out.text, "%d", range.fewest);
    else
        snprintf(out.text, sizeof out.text, "%d-%d", range.fewest, range.most);
    return out;
}

/* Halves round up. */
static int skips_wanted(const Recipe *recipe)
{
    return (recipe->missing * recipe->jobs * recipe->stages + 50) / 100;
}

bool recipe_check(const Recipe *recipe, Problem *problem)
{
    if (recipe->jobs < 1 || recipe->jobs > MAX_JOBS)
        return problem_set(problem, "a shop has from 1 to %d jobs, not %d", MAX_JOBS, recipe->jobs);
    if (recipe->stages < 1 || recipe->stages > MAX_STAGES)
        return problem_set(problem, "a shop has from 1 to %d stages, not %d", MAX_STAGES,
                           recipe->stages);
    if (recipe->missing < 0 || recipe->missing > 100)
        return problem_set(problem, "%d is not a percentage from 0 to 100", recipe->missing);
    if (skips_wanted(recipe) > recipe->jobs * (recipe->stages - 1)) {
        problem_set(problem, "%d%% missing operations would leave some job with none",
                    recipe->missing);
        return problem_advise(problem, "With %d stage%s, ask for %d%% at most.", recipe->stages,
                              plural(recipe->stages), 100 * (recipe->stages - 1) / recipe->stages);
    }
    return machine_range_check(recipe->machines, problem);
}

static void add_stages(Shop *shop, const Recipe *recipe)
{
    Random random = random_seeded(recipe->seed, STREAM_MACHINES);
    for (StageIndex stage = 0; stage < recipe->stages; stage++) {
        char name[16];
        snprintf(name, sizeof name, "S%d", stage + 1);
        shop_insert_stage(shop, stage, name,
                          random_between(&random, recipe->machines.fewest, recipe->machines.most));
    }
}

static void add_jobs(Shop *shop, const Recipe *recipe)
{
    Random random = random_seeded(recipe->seed, STREAM_TIMES);
    for (JobIndex job = 0; job < recipe->jobs; job++) {
        char name[16];
        snprintf(name, sizeof name, "J%d", job + 1);
        Time *times = shop_insert_job(shop, job, name)->times;
        for (StageIndex stage = 0; stage < recipe->stages; stage++)
            times[stage] = random_between(&random, SHORTEST_TIME, LONGEST_TIME) * TIME_UNIT;
    }
}

/* Takes the operations in a random order, passing over any that is the last of its job. */
static void add_skips(Shop *shop, const Recipe *recipe)
{
    const int count = recipe->jobs * recipe->stages;
    int *operations = NEW(int, count);
    int *skipped = NEW(int, recipe->jobs);
    for (int i = 0; i < count; i++)
        operations[i] = i;
    Random random = random_seeded(recipe->seed, STREAM_SKIPS);
    random_shuffle(&random, operations, count);

    for (int i = 0, left = skips_wanted(recipe); i < count && left > 0; i++) {
        const JobIndex job = operations[i] / recipe->stages;
        if (skipped[job] == recipe->stages - 1)
            continue;
        shop->jobs[job].times[operations[i] % recipe->stages] = 0;
        skipped[job]++;
        left--;
    }
    free(skipped);
    free(operations);
}

Shop *generate_shop(const Recipe *recipe, Problem *problem)
{
    if (!recipe_check(recipe, problem))
        return NULL;
    Shop *shop = shop_new();
    add_stages(shop, recipe);
    add_jobs(shop, recipe);
    add_skips(shop, recipe);
    return shop;
}
