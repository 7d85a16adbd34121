#include "format/read_options.h"

#include "base/names.h"

#include <string.h>

static const char *const role_names[COLUMN_ROLE_COUNT] = {
    "auto",   "ignore",  "job",      "stage",     "due",  "release",
    "family", "weight",  "quantity", "operation", "time", "piece-time",
    "setup",  "machine", "machines", "step",      "unit"};

const char *column_role_name(ColumnRole role)
{
    return role_names[role];
}

static bool add_choice(ColumnChoices *choices, ColumnChoice choice)
{
    if (choices->count == MAX_COLUMN_CHOICES)
        return false;
    choices->list[choices->count++] = choice;
    return true;
}

static bool refuse_role(const char *typed, Problem *problem)
{
    Text names = {0};
    for (ColumnRole role = COLUMN_IGNORED; role < COLUMN_ROLE_COUNT; role++)
        text_printf(&names, "%s%s", names.length ? ", " : "", role_names[role]);
    problem_set(problem, "'%.60s' is not a heading and a role, such as Wanted=due", typed);
    problem_advise(problem, "The roles are %s.", text_string(&names));
    text_free(&names);
    return false;
}

bool column_choices_parse(ColumnChoices *choices, const char *typed, Problem *problem)
{
    const char *sign = strrchr(typed, '=');
    const Span name = span_trimmed((Span){typed, sign ? sign : typed});
    for (ColumnRole role = 0; sign && span_length(name) > 0 && role < COLUMN_ROLE_COUNT; role++) {
        if (names_equal(sign + 1, role_names[role]))
            return add_choice(choices, (ColumnChoice){name, 0, role}) ||
                   problem_set(problem, "the limit is %d columns", MAX_COLUMN_CHOICES);
    }
    return refuse_role(typed, problem);
}

bool column_choices_set(ColumnChoices *choices, int index, ColumnRole role)
{
    int kept = 0;
    for (int i = 0; i < choices->count; i++) {
        if (choices->list[i].name.begin || choices->list[i].index != index)
            choices->list[kept++] = choices->list[i];
    }
    choices->count = kept;
    return add_choice(choices, (ColumnChoice){.index = index, .role = role});
}
