#include "cli/shared_options.h"

#include "format/read.h"

#include <string.h>

const char *const input_format_choices[] = {"yaml", "json", "csv", "tsv", "benchmark", NULL};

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
