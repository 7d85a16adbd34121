#include "format/benchmark_scan.h"

#include "format/benchmark_instance.h"

enum { MOST_FALSE_STARTS = 100 };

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
    if (!take_line(&scanner->rest, &line) ||
        count_numbers(line, &stray) != instance_row_width(before) || stray)
        return false;
    problem_set(scanner->problem, "there are more rows than the %d that the header promises",
                instance_row_count(before));
    return scanner_locate(scanner, line.begin);
}

/* Whether half of its words are numbers, of any sign. */
static bool holds_data(Span line)
{
    int balance = 0;
    for (Span word; take_word(&line, &word);)
        balance += is_digit(word.begin[*word.begin == '-']) && !span_holds_any(word, "x/") ? 1 : -1;
    return balance >= 0;
}

/* Notes the data that lies between a shop's times and `end`. */
static void note_trailer(Instance *instance, const char *end)
{
    Span rest = {instance->rows.end, end};
    Span caption = {NULL, NULL};
    for (Span line; take_line(&rest, &line);) {
        if (!holds_data(line) && !(line_names_other_data(line) && line_has_digit(line)))
            caption = line;
        else if (instance->trailer_lines++ == 0)
            instance->trailer = span_trimmed(caption.begin ? caption : line);
    }
}

/* Whether what comes next, if it is no shop, is other data rather than damage. */
static bool may_be_other_data(const Scanner *scanner, const Instance *before)
{
    Span between = {before->rows.end, scanner->rest.begin};
    Span line;
    while (take_line(&between, &line)) {
        if (line_names_other_data(line))
            return true;
    }
    const char *stray = NULL;
    take_line(&(Span){scanner->rest.begin, scanner->rest.end}, &line);
    const int width = count_numbers(line, &stray);
    return width != before->header_width && width != instance_row_width(before);
}

static bool scan_file(Scanner *scanner, int wanted, Instance *kept, int *count)
{
    Instance before = {0};
    bool in_trailer = false;
    int false_starts = 0;
    *count = 0;
    for (Instance instance; find_instance(scanner, &instance);) {
        const Span start = scanner->rest;
        in_trailer = in_trailer || (*count > 0 && may_be_other_data(scanner, &before));
        Span line;
        const char *stray = NULL;
        take_line(&(Span){start.begin, start.end}, &line);
        const bool tried = !in_trailer || (count_numbers(line, &stray) == before.header_width &&
                                           false_starts++ < MOST_FALSE_STARTS);
        if (tried && scan_instance(scanner, &instance)) {
            if (*count == wanted)
                note_trailer(kept, start.begin);
            if (++*count == wanted)
                *kept = instance;
            before = instance;
            in_trailer = false;
            false_starts = 0;
        } else if (in_trailer) {
            scanner->rest.begin = line.end;
        } else {
            return *count > 0 && blame_extra_row(scanner, &before);
        }
    }
    if (*count == wanted)
        note_trailer(kept, scanner->source.end);
    return *count > 0 ||
           problem_set(scanner->problem, "no line gives the numbers of jobs and stages");
}

bool benchmark_scan(Span source, int wanted, Instance *kept, int *count, Problem *problem)
{
    for (Expectation expected = 0; expected < EXPECTATION_COUNT; expected++) {
        Problem found;
        Scanner scanner = {source, source, &found, expected};
        if (scan_file(&scanner, wanted, kept, count))
            return true;
        if (expected == 0 || found.line > problem->line)
            *problem = found;
    }
    return false;
}

bool benchmark_take_row(Span *rows, Span *line)
{
    while (take_line(rows, line)) {
        if (line_has_digit(*line))
            return true;
    }
    return false;
}
