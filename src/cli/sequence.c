#include "cli/sequence.h"

#include "base/names.h"
#include "cli/option.h"

typedef struct {
    const Shop *shop;
    NameIndex names;
    bool takes_numbers;
    bool *listed; /* one a job */
} Roll;

static bool read_number(const char *name, int most, int *number)
{
    Problem ignored;
    char *trimmed = name_trimmed(name);
    const bool read = parse_int(trimmed, 1, most, number, &ignored);
    free(trimmed);
    return read;
}

static Roll roll_of_shop(const Shop *shop)
{
    Roll roll = {.shop = shop, .takes_numbers = true, .listed = NEW(bool, shop->job_count)};
    for (JobIndex j = 0; j < shop->job_count; j++) {
        int number = 0;
        name_index_add_apart(&roll.names, shop->jobs[j].name, j);
        if (read_number(shop->jobs[j].name, INT_MAX, &number))
            roll.takes_numbers = false;
    }
    return roll;
}

/* Moves *cursor past the name and its comma, or to NULL after the last. */
static void take_name(const char **cursor, Text *name)
{
    const char *at = *cursor;
    text_truncate(name, 0);
    for (; *at && *at != ','; at++) {
        if (at[0] == '\\' && (at[1] == ',' || at[1] == '\\'))
            at++;
        text_append_char(name, *at);
    }
    *cursor = *at ? at + 1 : NULL;
}

static void refuse_name(const Shop *shop, const char *name, Problem *problem)
{
    const char **names = NEW(const char *, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++)
        names[j] = shop->jobs[j].name;
    const JobIndex closest = name_closest(name, names, shop->job_count);
    free(names);
    problem_set(problem, "--sequence: no job to schedule is called '%s'", name);
    if (closest >= 0)
        problem_advise(problem, "Did you mean '%s'?", shop->jobs[closest].name);
    else
        problem_advise(problem, "Part the names with commas; write a comma within one as \\,");
}

/* Ticks the job off the roll; NONE if it is not on it, or is there no longer. */
static JobIndex call_job(Roll *roll, const char *name, Problem *problem)
{
    JobIndex job = name_index_find(&roll->names, name);
    int number = 0;
    if (job < 0 && roll->takes_numbers && read_number(name, roll->shop->job_count, &number))
        job = number - 1;
    if (job < 0) {
        refuse_name(roll->shop, name, problem);
        return NONE;
    }
    if (roll->listed[job]) {
        problem_set(problem, "--sequence: '%s' is listed twice", roll->shop->jobs[job].name);
        return NONE;
    }
    roll->listed[job] = true;
    return job;
}

static bool check_nobody_is_missing(const Roll *roll, int listed, Problem *problem)
{
    const int total = roll->shop->job_count;
    for (JobIndex j = 0; j < total; j++) {
        if (!roll->listed[j])
            return problem_set(problem, "--sequence: it lists %d of the %d jobs; '%s' is missing",
                               listed, total, roll->shop->jobs[j].name);
    }
    return true;
}

static bool parse_job_names(const char *typed, Roll *roll, JobIndex *sequence, Problem *problem)
{
    Text name = {0};
    int listed = 0;
    JobIndex job = 0;
    while (typed && job != NONE) {
        take_name(&typed, &name);
        job = call_job(roll, text_string(&name), problem);
        if (job != NONE)
            sequence[listed++] = job;
    }
    text_free(&name);
    return job != NONE && check_nobody_is_missing(roll, listed, problem);
}

Plan *sequence_parse(const char *typed, const Shop *shop, PlanKind kind, Problem *problem)
{
    Roll roll = roll_of_shop(shop);
    Plan *plan = plan_new(kind, shop->job_count, shop->stage_count);
    const bool read = parse_job_names(typed, &roll, plan->jobs, problem);
    name_index_free(&roll.names);
    free(roll.listed);
    if (read)
        return plan;
    plan_free(plan);
    return NULL;
}
