#include "study/test_bed.h"

#include "base/random.h"

#include <inttypes.h>
#include <string.h>

TestBed test_bed_of_hardness(bool full)
{
    return (TestBed){
        .jobs = {{5, 6, 7, 8}, 4},
        .stages = {{3, 5, 10, 15}, 4},
        .missing = {{0, 20, 40, 60}, 4},
        .layouts = {{{1, 1}, {1, 5}, {2, 2}, {2, 4}}, 4},
        .replicates = full ? 300 : 5,
    };
}

TestBed test_bed_of_experiment(bool full)
{
    return (TestBed){
        .jobs = {{5, 10, 20, 30, 40, 50, 100, 200}, full ? 8 : 6},
        .stages = {{3, 5, 10, 15, 20}, 5},
        .missing = {{0, 20, 40, 60}, 4},
        .layouts = {{{1, 5}}, 1},
        .replicates = full ? 30 : 1,
    };
}

bool levels_add(Levels *levels, int value)
{
    int at = 0;
    while (at < levels->count && levels->values[at] < value)
        at++;
    if (at < levels->count && levels->values[at] == value)
        return true;
    if (levels->count == MAX_LEVELS)
        return false;
    OPEN_GAP(levels->values, at, levels->count++ - at);
    levels->values[at] = value;
    return true;
}

static bool too_many_levels(Problem *problem)
{
    return problem_set(problem, "the limit is %d values in a list", MAX_LEVELS);
}

static bool add_level(void *list, const char *word, Problem *problem)
{
    char *end;
    const long value = strtol(word, &end, 10);
    if (end == word || value < 0 || (*end != '\0' && strcmp(end, "%") != 0)) {
        problem_set(problem, "'%s' is not a whole number", word);
        return problem_advise(problem, "Write a number, or several as in 5,10,20.");
    }
    if (value > INT_MAX)
        return problem_set(problem, "%s is too large", word);
    return levels_add(list, (int)value) || too_many_levels(problem);
}

static bool add_layout(void *list, const char *word, Problem *problem)
{
    Layouts *layouts = list;
    MachineRange range;
    if (!machine_range_parse(word, &range, problem))
        return false;
    for (int i = 0; i < layouts->count; i++)
        if (machine_range_equal(layouts->ranges[i], range))
            return true;
    if (layouts->count == MAX_LEVELS)
        return too_many_levels(problem);
    layouts->ranges[layouts->count++] = range;
    return true;
}

static bool add_each(const char *typed, bool (*add)(void *, const char *, Problem *), void *list,
                     Problem *problem)
{
    char *words = string_clone(typed);
    char *rest = words;
    bool added = true;
    while (rest && added) {
        const char *word = strsep(&rest, ",");
        added = add(list, word + strspn(word, " "), problem);
    }
    free(words);
    return added;
}

bool levels_parse(const char *typed, Levels *levels, Problem *problem)
{
    levels->count = 0;
    return add_each(typed, add_level, levels, problem);
}

bool layouts_parse(const char *typed, Layouts *layouts, Problem *problem)
{
    layouts->count = 0;
    return add_each(typed, add_layout, layouts, problem);
}

int test_bed_cell_count(const TestBed *grid)
{
    return grid->jobs.count * grid->stages.count * grid->missing.count * grid->layouts.count;
}

bool test_bed_check(const TestBed *grid, Problem *problem)
{
    const long long shops = (long long)test_bed_cell_count(grid) * grid->replicates;
    if (shops > MAX_GRID_SHOPS)
        return problem_set(problem, "that is %lld shops, and the limit is %d", shops,
                           MAX_GRID_SHOPS);
    for (int cell = 0; cell < test_bed_cell_count(grid); cell++) {
        const Recipe recipe = test_bed_recipe(grid, cell, 1);
        if (!recipe_check(&recipe, problem))
            return false;
    }
    return true;
}

/* Takes the last digit off a number whose digits have different bases. */
static int take_digit(int *number, int base)
{
    const int digit = *number % base;
    *number /= base;
    return digit;
}

Recipe test_bed_recipe(const TestBed *grid, int cell, int replicate)
{
    int digits = test_bed_cell_count(grid) - 1 - cell;
    Recipe recipe = {.seed = grid->seed};
    recipe.machines = grid->layouts.ranges[take_digit(&digits, grid->layouts.count)];
    recipe.missing = grid->missing.values[take_digit(&digits, grid->missing.count)];
    recipe.stages = grid->stages.values[take_digit(&digits, grid->stages.count)];
    recipe.jobs = grid->jobs.values[digits];

    const int parts[] = {recipe.jobs,          recipe.stages,
                         recipe.missing,       recipe.machines.fewest,
                         recipe.machines.most, replicate};
    for (int i = 0; i < COUNT_OF(parts); i++)
        recipe.seed = random_seeded(recipe.seed, (uint64_t)parts[i]).state;
    recipe.seed %= SHOP_ID_LIMIT;
    return recipe;
}

static void describe_levels(Text *out, const char *before, const Levels *levels)
{
    for (int i = 0; i < levels->count; i++)
        text_printf(out, "%s%d", i == 0 ? before : ", ", levels->values[i]);
}

void test_bed_describe(Text *out, const TestBed *grid)
{
    describe_levels(out, "jobs ", &grid->jobs);
    describe_levels(out, "; stages ", &grid->stages);
    describe_levels(out, "; missing ", &grid->missing);
    for (int i = 0; i < grid->layouts.count; i++)
        text_printf(out, "%s%s", i == 0 ? "%; machines " : ", ",
                    machine_range_text(grid->layouts.ranges[i]).text);
    text_printf(out, "; %d shop%s a cell; seed %" PRIu64, grid->replicates,
                plural(grid->replicates), grid->seed);
}
