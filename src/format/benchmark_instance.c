#include "format/benchmark_instance.h"

enum { LONGEST_SHOWN = 40 };

bool scanner_locate(const Scanner *scanner, const char *at)
{
    const Span source = scanner->source;
    return problem_locate(scanner->problem, source.begin, span_length(source),
                          (size_t)(at - source.begin));
}

static int shown(Span word)
{
    return (int)MIN(span_length(word), LONGEST_SHOWN);
}

int instance_row_count(const Instance *instance)
{
    return instance->layout == ROW_A_STAGE ? instance->stage_count : instance->job_count;
}

int instance_row_width(const Instance *instance)
{
    if (instance->layout == ROW_A_STAGE)
        return instance->job_count;
    if (instance->layout == ROW_AFTER_ITS_NUMBER)
        return instance->stage_count + 1;
    return instance->stage_count * (instance->layout == ROW_OF_PAIRS ? 2 : 1);
}

bool line_has_digit(Span line)
{
    while (line.begin < line.end && !is_digit(*line.begin))
        line.begin++;
    return line.begin < line.end;
}

/* A caption such as "Due dates" or "Reldue". */
bool line_names_other_data(Span line)
{
    static const char *const openings[] = {"due",      "reldue", "release", "ready",
                                           "deadline", "weight", "setup",   "ssd"};
    for (Span word; take_word(&line, &word);) {
        for (int i = 0; i < COUNT_OF(openings); i++) {
            if (span_begins(word, openings[i]))
                return true;
        }
    }
    return false;
}

/* Takes the next line of numbers, past captions such as "processing times :", and counts them. */
static bool take_numbers(Scanner *scanner, const char *wanted, Span *line, int *count)
{
    do {
        if (!take_line(&scanner->rest, line)) {
            problem_set(scanner->problem, "the file ends before %s", wanted);
            return scanner_locate(scanner, span_trimmed(scanner->source).end);
        }
        if (line_names_other_data(*line) && !line_has_digit(*line)) {
            problem_set(scanner->problem, "other data begins before %s", wanted);
            return scanner_locate(scanner, line->begin);
        }
    } while (!line_has_digit(*line));
    const char *stray = NULL;
    *count = count_numbers(*line, &stray);
    if (!stray)
        return true;
    Span word;
    take_word(&(Span){stray, line->end}, &word);
    problem_set(scanner->problem, "\"%.*s\" is not a number of 0 or more; expected %s", shown(word),
                word.begin, wanted);
    return scanner_locate(scanner, stray);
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
    return scanner_locate(scanner, word.begin);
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
    if (count != instance_row_width(instance) &&
        (count == instance->job_count || count == instance->stage_count))
        instance->layout = if_square == ROW_A_JOB ? ROW_A_STAGE : ROW_A_JOB;
    return true;
}

static long take_count(Span *line)
{
    Span word;
    char *end = NULL;
    const long count = take_word(line, &word) ? strtol(word.begin, &end, 10) : 0;
    return end == word.end ? count : 0;
}

static bool lists_operations(Span line)
{
    Span word;
    long operations = take_count(&line);
    bool whole = operations > 0;
    for (; whole && operations > 0; operations--) {
        long machines = take_count(&line);
        whole = machines > 0;
        for (; whole && machines > 0; machines--)
            whole =
                take_word(&line, &word) && !span_holds_any(word, ".") && take_word(&line, &word);
    }
    return whole && !take_word(&line, &word);
}

/* No stage has a use for more machines than there are jobs. */
static bool could_be_machines(Span line, const Instance *instance)
{
    for (Span word; take_word(&line, &word);) {
        if (strtol(word.begin, NULL, 10) > instance->job_count)
            return false;
    }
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
    if (scanner->expected == EXPECT_OPERATIONS) {
        instance->layout = ROW_OF_OPERATIONS;
        return true;
    }
    /* A header as wide as its rows is more likely one of them. */
    const bool like_a_row = header_width > 2 && count == header_width;
    if (scanner->expected == EXPECT_MATRIX && !like_a_row &&
        (header_width > 1 || !could_be_machines(line, instance))) {
        if (count == instance->stage_count)
            instance->layout = ROW_A_JOB;
        else if (count == instance->stage_count + 1 && strtol(line.begin, NULL, 10) <= 1)
            instance->layout = ROW_AFTER_ITS_NUMBER;
        if (instance->layout != ROW_A_STAGE)
            return true;
    }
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
    if (count == instance_row_width(instance))
        return true;
    problem_set(scanner->problem, "this line has %d number%s, but the shop has %d stage%s", count,
                plural(count), instance->stage_count, plural(instance->stage_count));
    problem_advise(scanner->problem, "Give a machine count, or a machine and a time, a stage.");
    return scanner_locate(scanner, line.begin);
}

static bool scan_row(Scanner *scanner, const Instance *instance, int row)
{
    Span line;
    int count = 0;
    const char *stray = NULL;
    const char *kind = instance->layout == ROW_A_STAGE ? "stage" : "job";
    if (!take_numbers(scanner, "the next row of times", &line, &count))
        return problem_advise(scanner->problem, "The header promises %d %s%s; this would be %s %d.",
                              instance_row_count(instance), kind,
                              plural(instance_row_count(instance)), kind, row + 1);
    if (instance->layout == ROW_OF_OPERATIONS) {
        if (lists_operations(line))
            return true;
        problem_set(scanner->problem,
                    "the row of job %d does not hold the operations and machines "
                    "that it counts",
                    row + 1);
        return scanner_locate(scanner, line.begin);
    }
    const long first = strtol(line.begin, NULL, 10);
    if (instance->layout == ROW_AFTER_ITS_NUMBER && first != row && first != row + 1) {
        problem_set(scanner->problem, "the row of job %d does not begin with its number", row + 1);
        return scanner_locate(scanner, line.begin);
    }
    if (count != instance_row_width(instance)) {
        problem_set(scanner->problem, "the row of %s %d has %d number%s, but needs %d", kind,
                    row + 1, count, plural(count), instance_row_width(instance));
        return scanner_locate(scanner, count < instance_row_width(instance) ? span_trimmed(line).end
                                                                            : line.begin);
    }
    if (instance->layout == ROW_OF_PAIRS && !is_in_order(line, &stray)) {
        problem_set(scanner->problem, "job %d does not visit the machines in order", row + 1);
        problem_advise(scanner->problem, "This looks like a job shop; only flow shops are read.");
        return scanner_locate(scanner, stray);
    }
    return true;
}

bool scan_instance(Scanner *scanner, Instance *instance)
{
    Span line;
    int width = 0;
    if (!take_numbers(scanner, "the number of jobs", &line, &width))
        return false;
    instance->header_width = width;
    if (width > MOST_HEADER_NUMBERS) {
        problem_set(scanner->problem, "expected the numbers of jobs and stages, not %d numbers",
                    width);
        return scanner_locate(scanner, line.begin);
    }
    if (!take_size(scanner, &line, "jobs", MAX_JOBS, &instance->job_count))
        return false;
    int second_width = 1;
    if (width == 1 && !take_numbers(scanner, "the number of stages", &line, &second_width))
        return false;
    if (second_width != 1) {
        problem_set(scanner->problem, "expected the number of stages alone on this line");
        return scanner_locate(scanner, line.begin);
    }
    if (!take_size(scanner, &line, "stages", MAX_STAGES, &instance->stage_count) ||
        !scan_shape(scanner, instance, width))
        return false;
    instance->rows.begin = scanner->rest.begin;
    for (int row = 0; row < instance_row_count(instance); row++) {
        if (!scan_row(scanner, instance, row))
            return false;
    }
    instance->rows.end = scanner->rest.begin;
    return true;
}
