#include "cli/study/study_options.h"

#include "base/names.h"
#include "cli/input.h"
#include "cli/message.h"
#include "cli/output.h"

bool option_levels(const Option *option, const char *typed, void *field, Problem *problem)
{
    (void)option;
    return levels_parse(typed, field, problem);
}

bool grid_is_chosen(const ShopChoice *choice)
{
    return choice->full || choice->jobs.count > 0 || choice->stages.count > 0 ||
           choice->missing.count > 0 || choice->replicates > 0;
}

Status choose_grid(const Call *call, const ShopChoice *choice, TestBed *grid)
{
    if (choice->read.objective && *choice->read.objective != OBJECTIVE_MAKESPAN)
        return wrong_call(call->command,
                          "%s measures only the makespan; compare takes either objective",
                          call->command->name);
    grid->seed = choice->seed;
    if (call->file_count > 0 && grid_is_chosen(choice))
        return wrong_call(call->command, "give either files or the options of a grid, not both");
    if (call->file_count > 0)
        return STATUS_OK;
    if (choice->read.format != INPUT_ANY || choice->read.instance > 0)
        return wrong_call(call->command, "--input-format and --instance need a FILE");

    grid->jobs = choice->jobs.count > 0 ? choice->jobs : grid->jobs;
    grid->stages = choice->stages.count > 0 ? choice->stages : grid->stages;
    grid->missing = choice->missing.count > 0 ? choice->missing : grid->missing;
    grid->replicates = choice->replicates > 0 ? choice->replicates : grid->replicates;
    Problem problem;
    if (choice->read.machines && !layouts_parse(choice->read.machines, &grid->layouts, &problem))
        return refuse_call(call->command, &problem);
    return test_bed_check(grid, &problem) ? STATUS_OK : refuse_call(call->command, &problem);
}

Status choose_lineup(const Call *call, const char *typed, Lineup *lineup)
{
    Problem problem;
    return lineup_parse(lineup, typed, &problem) ? STATUS_OK : refuse_call(call->command, &problem);
}

int choose_format(int asked, const char *path, const char *const *formats, int otherwise)
{
    if (asked != NONE)
        return asked;
    if (names_equal(output_ending(path), "txt"))
        return 0;
    int format;
    Problem problem;
    return parse_choice(output_ending(path), formats, &format, &problem) ? format : otherwise;
}

Shop *load_scheduled(const char *path, const ReadOptions *options)
{
    ShopFile file;
    if (!input_load(path, options, &file))
        return NULL;
    Shop *shop = input_scheduled(path, &file);
    shop_file_free(&file);
    return shop;
}

Shop *load_for_makespan(const Call *call, const char *path, const ReadOptions *options)
{
    Shop *shop = load_scheduled(path, options);
    if (!shop || shop->objective == OBJECTIVE_MAKESPAN)
        return shop;
    shop_free(shop);
    Problem problem;
    problem_set(&problem, "this shop is planned for tardiness, and %s measures only the makespan",
                call->command->name);
    problem_advise(&problem,
                   "Add --objective makespan, or use 'flowgantt compare', which takes either.");
    fail_with(&problem, path);
    return NULL;
}
