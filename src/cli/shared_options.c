#include "cli/shared_options.h"

#include "format/read.h"
#include "shop/moment.h"

#include <string.h>

const char *const input_format_choices[] = {"yaml", "json", "csv", "tsv", "benchmark", NULL};
const char *const objective_choices[] = {"makespan", "tardiness", NULL};

Heuristic heuristic_chosen(HeuristicChoice choice)
{
    return choice.given ? choice.heuristic : heuristic_of(HEURISTIC_DFF_N);
}

bool option_heuristic(const Option *option, const char *typed, void *field, Problem *problem)
{
    (void)option;
    HeuristicChoice *choice = field;
    choice->given = heuristic_parse(typed, &choice->heuristic, problem);
    return choice->given;
}

bool option_input_format(const Option *option, const char *typed, void *field, Problem *problem)
{
    (void)option;
    return input_format_parse(typed, field, problem);
}

bool option_machines(const Option *option, const char *typed, void *field, Problem *problem)
{
    if (typed[strspn(typed, "0123456789, ")])
        return problem_set(problem, "'%s' is not a list of counts such as 2,1,2", typed);
    return option_text(option, typed, field, problem);
}

bool option_objective(const Option *option, const char *typed, void *field, Problem *problem)
{
    static const Objective objectives[] = {OBJECTIVE_MAKESPAN, OBJECTIVE_TARDINESS};
    int index = 0;
    if (!parse_choice(typed, option->choices, &index, problem))
        return false;
    *(const Objective **)field = &objectives[index];
    return true;
}

bool option_start(const Option *option, const char *typed, void *field, Problem *problem)
{
    WallTime start = 0;
    return wall_time_parse(typed, DAY_BEGINNING, &start, problem) &&
           option_text(option, typed, field, problem);
}

bool option_column(const Option *option, const char *typed, void *field, Problem *problem)
{
    (void)option;
    return column_choices_parse(field, typed, problem);
}

bool option_setting(const Option *option, const char *typed, void *field, Problem *problem)
{
    int *setting = field;
    if (typed)
        return problem_set(problem, "it takes no value");
    if (*setting && *setting != (int)option->least)
        return problem_set(problem, "its opposite was given too");
    *setting = (int)option->least;
    return true;
}
