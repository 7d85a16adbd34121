#include "format/flexible.h"

#include "format/machines.h"
#include "format/table/route.h"

#include <assert.h>
#include <stdio.h>

/* One machine that can do an operation. */
typedef struct {
    JobIndex job;
    int operation; /* counted through the whole shop */
    int machine;   /* the file's number */
    Span time;
} Alternative;

/* One of the file's machines. */
typedef struct {
    int fellow; /* a machine of the same stage with a lower number, or itself */
    bool used;
    StageIndex stage;
    MachineIndex index;
} FlexibleMachine;

typedef struct {
    Shop *shop;
    Span source;
    Problem *problem;
    Alternative *alternatives;
    int count, capacity;
    FlexibleMachine *machines;
    int last_machine;
    RouteVisit *visits; /* one an operation; `row` is its first alternative */
    int visit_count;
} FlexibleReader;

static bool locate(const FlexibleReader *reader, const char *at)
{
    return problem_locate(reader->problem, reader->source.begin, span_length(reader->source),
                          (size_t)(at - reader->source.begin));
}

static int first_fellow(const FlexibleReader *reader, int machine)
{
    FlexibleMachine *machines = reader->machines;
    while (machines[machine].fellow != machine)
        machine = machines[machine].fellow = machines[machines[machine].fellow].fellow;
    return machine;
}

static long take_whole(Span *line, Span *word)
{
    take_word(line, word);
    return strtol(word->begin, NULL, 10);
}

static bool read_operation(FlexibleReader *reader, JobIndex job, Span *line)
{
    const int first = reader->count;
    Span word;
    for (long left = take_whole(line, &word); left > 0; left--) {
        const long machine = take_whole(line, &word);
        if (machine > reader->last_machine) {
            problem_set(reader->problem, "there is no machine %ld: the header promises %d", machine,
                        reader->last_machine);
            return locate(reader, word.begin);
        }
        take_word(line, &word);
        RESERVE(reader->alternatives, reader->capacity, reader->count + 1);
        reader->alternatives[reader->count++] =
            (Alternative){job, reader->visit_count, (int)machine, word};
        const int a = first_fellow(reader, (int)machine);
        const int b = first_fellow(reader, reader->alternatives[first].machine);
        reader->machines[MAX(a, b)].fellow = MIN(a, b);
        reader->machines[machine].used = true;
    }
    reader->visit_count++;
    return true;
}

static bool read_job_rows(FlexibleReader *reader, Span rows)
{
    Span line;
    Span word;
    for (JobIndex job = 0; benchmark_take_row(&rows, &line); job++) {
        for (long left = take_whole(&line, &word); left > 0; left--) {
            if (!read_operation(reader, job, &line))
                return false;
        }
    }
    return true;
}

static bool add_stages(const FlexibleReader *reader)
{
    Shop *shop = reader->shop;
    char name[16];
    for (int number = 0; number <= reader->last_machine; number++) {
        FlexibleMachine *machine = &reader->machines[number];
        const int fellow = first_fellow(reader, number);
        if (!machine->used)
            continue;
        if (fellow == number)
            shop_insert_stage(shop, shop->stage_count, "", 1);
        machine->stage = fellow == number ? shop->stage_count - 1 : reader->machines[fellow].stage;
        Stage *stage = &shop->stages[machine->stage];
        machine->index = fellow == number ? 0 : stage->machine_count;
        if (shop->stage_count > MAX_STAGES || machine->index == MAX_MACHINES)
            return problem_set(reader->problem, "the limit is %d stages of %d machines", MAX_STAGES,
                               MAX_MACHINES);
        stage_set_machine_count(stage, machine->index + 1);
        snprintf(name, sizeof name, "M%d", number);
        string_replace(&stage->machines[machine->index].name, name);
        if (fellow == number) {
            string_replace(&stage->name, name);
        }
    }
    return true;
}

static bool refuse_job_shop(const FlexibleReader *reader, const Alternative *alternative)
{
    problem_advise(reader->problem, "This looks like a job shop; only flow shops are read.");
    return locate(reader, alternative->time.begin);
}

static bool fill_times(FlexibleReader *reader, bool *rounded)
{
    Shop *shop = reader->shop;
    assert(reader->alternatives);
    int line = 1;
    const char *counted = reader->source.begin;
    for (int i = 0; i < reader->count; i++) {
        const Alternative *alternative = &reader->alternatives[i];
        const FlexibleMachine *machine = &reader->machines[alternative->machine];
        for (; counted < alternative->time.begin; counted++)
            line += *counted == '\n' || (*counted == '\r' && counted[1] != '\n');
        if (i == 0 || alternative[-1].operation != alternative->operation) {
            for (int before = alternative->operation - 1;
                 before >= 0 && reader->visits[before].job == alternative->job; before--) {
                if (reader->visits[before].stage != machine->stage)
                    continue;
                problem_set(reader->problem,
                            "job %d comes back to the machines of an earlier operation",
                            alternative->job + 1);
                return refuse_job_shop(reader, alternative);
            }
            reader->visits[alternative->operation] =
                (RouteVisit){i, line, alternative->job, machine->stage, NONE, i};
        }
        Time time = 0;
        char *typed = span_string(alternative->time);
        const bool read = time_parse(typed, NULL, &time, rounded, reader->problem);
        free(typed);
        if (!read)
            return locate(reader, alternative->time.begin);
        shop_set_machine_time(shop, alternative->job, machine->stage, machine->index, time);
    }
    machines_simplify_times(shop);
    return true;
}

/* Until their order is known, stages go by their first machines. */
static bool order_stages(const FlexibleReader *reader)
{
    Shop *shop = reader->shop;
    const RouteVisit *culprit =
        route_order_stages(shop, reader->visits, reader->visit_count, reader->problem);
    if (culprit)
        return refuse_job_shop(reader, &reader->alternatives[culprit->row]);
    char name[16];
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        snprintf(name, sizeof name, "S%d", k + 1);
        string_replace(&shop->stages[k].name, name);
    }
    return true;
}

bool flexible_fill(Shop *shop, Span source, const Instance *instance, bool *rounded,
                   Problem *problem)
{
    FlexibleReader reader = {shop, source, problem, .last_machine = instance->stage_count};
    reader.machines = NEW(FlexibleMachine, reader.last_machine + 1);
    for (int number = 0; number <= reader.last_machine; number++)
        reader.machines[number].fellow = number;
    bool ok = read_job_rows(&reader, instance->rows) && add_stages(&reader);
    reader.visits = NEW(RouteVisit, reader.visit_count);
    ok = ok && fill_times(&reader, rounded) && order_stages(&reader);
    free(reader.visits);
    free(reader.machines);
    free(reader.alternatives);
    return ok;
}
