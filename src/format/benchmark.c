#include "format/benchmark.h"

#include "format/lines.h"
#include "format/machines.h"

#include <stdio.h>

enum { MOST_HEADER_NUMBERS = 5, LONGEST_SHOWN = 40 };

typedef enum { ROW_A_JOB, ROW_A_STAGE, ROW_OF_PAIRS } BenchmarkLayout;

/* Where one shop is in the file, and its shape. */
typedef struct {
    Span name;     /* empty if it has none */
    Span machines; /* the line of machine counts; empty if it has none */
    Span rows;
    int job_count, stage_count;
    BenchmarkLayout layout;
} Instance;

typedef struct {
    Span source;
    Span rest;
    Problem *problem;
} Scanner;

static bool locate(const Scanner *scanner, const char *at)
{
    const Span source = scanner->source;
    return problem_locate(scanner->problem, source.begin, span_length(source),
                          (size_t)(at - source.begin));
}

static int shown(Span word)
{
    return (int)MIN(span_length(word), LONGEST_SHOWN);
}

static int row_count(const Instance *instance)
{
    return instance->layout == ROW_A_STAGE ? instance->stage_count : instance->job_count;
}

static int row_width(const Instance *instance)
{
    if (instance->layout == ROW_A_STAGE)
        return instance->job_count;
    return instance->stage_count * (instance->layout == ROW_OF_PAIRS ? 2 : 1);
}

static bool has_digit(Span line)
{
    while (line.begin < line.end && !is_digit(*line.begin))
        line.begin++;
    return line.begin < line.end;
}

/* Takes the next line of numbers, past captions such as "processing times :", and counts them. */
static bool take_numbers(Scanner *scanner, const char *wanted, Span *line, int *count)
{
    do {
        if (!take_line(&scanner->rest, line)) {
            problem_set(scanner->problem, "the file ends before %s", wanted);
            return locate(scanner, span_trimmed(scanner->source).end);
        }
    } while (!has_digit(*line));
    const char *stray = NULL;
    *count = count_numbers(*line, &stray);
    if (!stray)
        return true;
    Span word;
    take_word(&(Span){stray, line->end}, &word);
    problem_set(scanner->problem, "\"%.*s\" is not a number of 0 or more; expected %s", shown(word),
                word.begin, wanted);
    return locate(scanner, stray);
}

static bool take_size(const Scanner *scanner, Span *line, const char *what, int limit, int *size)
{
    Span word;
    take_word(line, &word);
    char *end = NULL;
    const long value = strtol(word.begin, &end, 10);
    *size = (int)MIN(value, limit);
    if (end != word.end || value < 1)
        problem_set(scanner->problem, "%.*s is not a number of %s", shown(word), word.begin, what);
    else if (value > limit)
        problem_set(scanner->problem, "the shop has %.*s %s; the limit is %d %s", shown(word),
                    word.begin, what, limit, what);
    else
        return true;
    return locate(scanner, word.begin);
}

/* Whether every other number counts the machines in order, from 0 or from 1. */
static bool is_in_order(Span line, const char **stray)
{
    Span machine;
    Span time;
    long next = NONE;
    while (take_word(&line, &machine) && take_word(&line, &time)) {
        const long number = strtol(machine.begin, NULL, 10);
        *stray = machine.begin;
        if (next == NONE ? number > 1 : number != next)
            return false;
        next = number + 1;
    }
    return true;
}

/* The two layouts with a line of machine counts are each other's transpose. */
static bool shape_after_machines(Scanner *scanner, Instance *instance, BenchmarkLayout if_square)
{
    Scanner ahead = *scanner;
    Span line;
    int count = 0;
    if (!take_numbers(&ahead, "the times", &line, &count))
        return false;
    instance->layout = if_square;
    if (count != row_width(instance) &&
        (count == instance->job_count || count == instance->stage_count))
        instance->layout = if_square == ROW_A_JOB ? ROW_A_STAGE : ROW_A_JOB;
    return true;
}

/* Finds the layout from the header's width and the line after it. */
static bool scan_shape(Scanner *scanner, Instance *instance, int header_width)
{
    Scanner ahead = *scanner;
    Span line;
    int count = 0;
    const char *stray = NULL;
    if (!take_numbers(&ahead, header_width > 2 ? "the times" : "the machines", &line, &count))
        return false;
    instance->layout = ROW_A_STAGE;
    if (header_width > 2)
        return true;
    if (count == instance->stage_count) {
        *scanner = ahead;
        instance->machines = line;
        return shape_after_machines(scanner, instance, header_width == 1 ? ROW_A_JOB : ROW_A_STAGE);
    }
    if (count == 2 * instance->stage_count &&
        (count != instance->job_count || is_in_order(line, &stray)))
        instance->layout = ROW_OF_PAIRS;
    if (count == row_width(instance))
        return true;
    problem_set(scanner->problem, "this line has %d number%s, but the shop has %d stage%s", count,
                plural(count), instance->stage_count, plural(instance->stage_count));
    problem_advise(scanner->problem, "Give a machine count, or a machine and a time, a stage.");
    return locate(scanner, line.begin);
}

static bool scan_row(Scanner *scanner, const Instance *instance, int row)
{
    Span line;
    int count = 0;
    const char *stray = NULL;
    const char *kind = instance->layout == ROW_A_STAGE ? "stage" : "job";
    if (!take_numbers(scanner, "the next row of times", &line, &count))
        return problem_advise(scanner->problem, "The header promises %d %s%s; this would be %s %d.",
                              row_count(instance), kind, plural(row_count(instance)), kind,
                              row + 1);
    if (count != row_width(instance)) {
        problem_set(scanner->problem, "the row of %s %d has %d number%s, but needs %d", kind,
                    row + 1, count, plural(count), row_width(instance));
        return locate(scanner, count < row_width(instance) ? span_trimmed(line).end : line.begin);
    }
    if (instance->layout == ROW_OF_PAIRS && !is_in_order(line, &stray)) {
        problem_set(scanner->problem, "job %d does not visit the machines in order", row + 1);
        problem_advise(scanner->problem, "This looks like a job shop; only flow shops are read.");
        return locate(scanner, stray);
    }
    return true;
}

static bool scan_instance(Scanner *scanner, Instance *instance)
{
    Span line;
    int width = 0;
    if (!take_numbers(scanner, "the number of jobs", &line, &width))
        return false;
    if (width > MOST_HEADER_NUMBERS) {
        problem_set(scanner->problem, "expected the numbers of jobs and stages, not %d numbers",
                    width);
        return locate(scanner, line.begin);
    }
    if (!take_size(scanner, &line, "jobs", MAX_JOBS, &instance->job_count))
        return false;
    int second_width = 1;
    if (width == 1 && !take_numbers(scanner, "the number of stages", &line, &second_width))
        return false;
    if (second_width != 1) {
        problem_set(scanner->problem, "expected the number of stages alone on this line");
        return locate(scanner, line.begin);
    }
    if (!take_size(scanner, &line, "stages", MAX_STAGES, &instance->stage_count) ||
        !scan_shape(scanner, instance, width))
        return false;
    instance->rows.begin = scanner->rest.begin;
    for (int row = 0; row < row_count(instance); row++) {
        if (!scan_row(scanner, instance, row))
            return false;
    }
    instance->rows.end = scanner->rest.begin;
    return true;
}

/* Moves to the next line of numbers, noting an OR-Library name on the way. */
static bool find_instance(Scanner *scanner, Instance *instance)
{
    *instance = (Instance){0};
    Span ahead = scanner->rest;
    for (Span line; take_line(&ahead, &line); scanner->rest = ahead) {
        const char *stray = NULL;
        const int words = count_numbers(line, &stray);
        if (!stray)
            return true;
        if (words == 2 && span_begins(span_trimmed(line), "instance ")) {
            take_word(&line, &instance->name);
            take_word(&line, &instance->name);
        }
    }
    return false;
}

/* What fails as a header, but is as wide as the rows just before it, is one more of them. */
static bool blame_extra_row(Scanner *scanner, const Instance *before)
{
    Span line;
    const char *stray = NULL;
    scanner->rest.begin = before->rows.end;
    if (!take_line(&scanner->rest, &line) || count_numbers(line, &stray) != row_width(before) ||
        stray)
        return false;
    problem_set(scanner->problem, "there are more rows than the %d that the header promises",
                row_count(before));
    return locate(scanner, line.begin);
}

/* Checks every shop in the file, counts them, and keeps the one that is wanted. */
static bool scan_file(Scanner *scanner, int wanted, Instance *kept, int *count)
{
    Instance before = {0};
    for (Instance instance; find_instance(scanner, &instance); before = instance) {
        if (!scan_instance(scanner, &instance))
            return *count > 0 && blame_extra_row(scanner, &before);
        if (++*count == wanted)
            *kept = instance;
    }
    if (*count == 0)
        return problem_set(scanner->problem, "no line gives the numbers of jobs and stages");
    return true;
}

static const char *word_string(Span word, Text *scratch)
{
    text_truncate(scratch, 0);
    text_append_bytes(scratch, word.begin, span_length(word));
    return text_string(scratch);
}

static Shop *empty_shop(const Instance *instance)
{
    Shop *shop = shop_new();
    if (instance->name.begin)
        shop->name = span_string(instance->name);
    char label[16];
    for (StageIndex k = 0; k < instance->stage_count; k++) {
        snprintf(label, sizeof label, "S%d", k + 1);
        shop_insert_stage(shop, k, label, 1);
    }
    for (JobIndex j = 0; j < instance->job_count; j++) {
        snprintf(label, sizeof label, "J%d", j + 1);
        shop_insert_job(shop, j, label);
    }
    return shop;
}

static bool fill_machines(const Scanner *scanner, Span line, Shop *shop)
{
    Text scratch = {0};
    Span word;
    bool ok = true;
    for (Stage *stage = shop->stages; ok && take_word(&line, &word); stage++)
        ok = machines_set(stage, word_string(word, &scratch), scanner->problem) ||
             locate(scanner, word.begin);
    text_free(&scratch);
    return ok;
}

static bool fill_times(const Scanner *scanner, const Instance *instance, Shop *shop, bool *rounded)
{
    Text scratch = {0};
    Span rest = instance->rows;
    Span line;
    Span word;
    bool ok = true;
    for (int row = 0; ok && take_line(&rest, &line);) {
        if (!has_digit(line))
            continue;
        for (int i = 0; ok && take_word(&line, &word); i++) {
            if (instance->layout == ROW_OF_PAIRS)
                take_word(&line, &word);
            Time *time = instance->layout == ROW_A_STAGE ? &shop->jobs[i].times[row]
                                                         : &shop->jobs[row].times[i];
            ok = time_parse(word_string(word, &scratch), NULL, time, rounded, scanner->problem) ||
                 locate(scanner, word.begin);
        }
        row++;
    }
    text_free(&scratch);
    return ok;
}

static void note_square(Notices *notices, const Instance *instance)
{
    if (instance->job_count != instance->stage_count || instance->job_count == 1)
        return;
    const bool by_job = instance->layout == ROW_A_JOB;
    notices_add(notices,
                "the shop is square, so one row a %s was assumed; for one row a %s, put the "
                "numbers of jobs and stages on %s",
                by_job ? "job" : "stage", by_job ? "stage" : "job",
                by_job ? "one line" : "two lines");
}

bool benchmark_read_shop(ShopFile *file, const ReadOptions *options, Problem *problem)
{
    const Span source = span_of_text(&file->source);
    Scanner scanner = {source, source, problem};
    Instance instance = {0};
    int count = 0;
    bool rounded = false;
    if (!scan_file(&scanner, MAX(options->instance, 1), &instance, &count))
        return false;
    if (options->instance > count)
        return problem_set(problem, "there is no instance %d: the file holds %d shop%s",
                           options->instance, count, plural(count));
    if (count > 1 && options->instance < 1)
        notices_add(&file->notices,
                    "the file holds %d shops and this is the first; --instance picks another",
                    count);
    file->shop = empty_shop(&instance);
    if (!fill_times(&scanner, &instance, file->shop, &rounded))
        return false;
    if (rounded)
        notices_add(&file->notices, "some times were rounded to six decimal places");
    if (!instance.machines.begin)
        return !options->machines || machines_apply(file->shop, options->machines, problem);
    note_square(&file->notices, &instance);
    machines_decline(file, options);
    return fill_machines(&scanner, instance.machines, file->shop);
}
