#include "cli/option.h"

#include "base/names.h"

#include <errno.h>
#include <string.h>

static const char digits[] = "0123456789";

static bool is_whole_number(const char *typed)
{
    return typed[0] && typed[strspn(typed, digits)] == '\0';
}

bool parse_int(const char *typed, int least, int most, int *value, Problem *problem)
{
    const long long number = strtoll(typed, NULL, 10);
    if (!is_whole_number(typed + (typed[0] == '-')) || number < least || number > most)
        return problem_set(problem, "'%s' is not a whole number from %d to %d", typed, least, most);
    *value = (int)number;
    return true;
}

bool parse_choice(const char *typed, const char *const *choices, int *index, Problem *problem)
{
    int count = 0;
    for (; choices[count]; count++) {
        if (names_equal(typed, choices[count])) {
            *index = count;
            return true;
        }
    }
    Text list = {0};
    for (int i = 0; i < count; i++)
        text_printf(&list, "%s%s", i == 0 ? "" : i == count - 1 ? " or " : ", ", choices[i]);
    problem_set(problem, "'%s' is not %s", typed, text_string(&list));
    text_free(&list);
    const int closest = name_closest(typed, choices, count);
    return closest >= 0 && problem_advise(problem, "Did you mean '%s'?", choices[closest]);
}

bool option_flag(const Option *option, const char *typed, void *field, Problem *problem)
{
    (void)option;
    if (typed)
        return problem_set(problem, "it takes no value");
    *(bool *)field = true;
    return true;
}

bool option_text(const Option *option, const char *typed, void *field, Problem *problem)
{
    if (!typed[0])
        return problem_set(problem, "%s is empty", option->value);
    *(const char **)field = typed;
    return true;
}

bool option_int(const Option *option, const char *typed, void *field, Problem *problem)
{
    return parse_int(typed, (int)option->least, (int)option->most, field, problem);
}

bool option_real(const Option *option, const char *typed, void *field, Problem *problem)
{
    char *end = NULL;
    const double number = strtod(typed, &end);
    const bool plain = end != typed && !*end && !typed[strspn(typed, "0123456789.eE+-")];
    if (!plain || number < option->least || number > option->most)
        return problem_set(problem, "'%s' is not a number from %.10g to %.10g", typed,
                           option->least, option->most);
    *(double *)field = number;
    return true;
}

bool option_seed(const Option *option, const char *typed, void *field, Problem *problem)
{
    (void)option;
    errno = 0;
    const unsigned long long seed = strtoull(typed, NULL, 10);
    if (!is_whole_number(typed) || errno == ERANGE)
        return problem_set(problem, "'%s' is not a whole number from 0 to 2^64 - 1", typed);
    *(uint64_t *)field = seed;
    return true;
}

bool option_choice(const Option *option, const char *typed, void *field, Problem *problem)
{
    return parse_choice(typed, option->choices, field, problem);
}
