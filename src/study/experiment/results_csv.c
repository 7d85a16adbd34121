/* The rows of study/experiment/results.h as CSV. */
#include "format/encoding.h"
#include "format/escape.h"
#include "format/file.h"
#include "format/lines.h"
#include "study/experiment/results.h"

#include <inttypes.h>
#include <string.h>

#define VERSION_FIELD "1,"

/* The fields that are read, counted from shop_id. */
enum { ID, JOBS, STAGES, MISSING, REPLICATE, SEED, LIMIT, HEURISTIC, MAKESPAN, SECONDS, FIELDS };

void result_row_write(Text *out, const ResultRow *row, const char *shop, const char *machines)
{
    Text one_line = {0};
    display_append(&one_line, shop, ANY_WIDTH, CHARSET_UTF8);
    text_append(out, VERSION_FIELD);
    escape_csv(out, text_string(&one_line));
    text_free(&one_line);
    text_printf(out, ",%s,%" PRIu64 ",%d,%d,%d,%d,%" PRIu64 ",%.15g,%s,%s,%.7f\n", machines,
                row->shop.id, row->shop.jobs, row->shop.stages, row->shop.missing,
                row->shop.replicate, row->shop.seed, row->time_limit,
                heuristic_name(row->heuristic).text, time_text(row->measure.makespan).text,
                row->measure.seconds);
}

/* From the right, since only the shop's name, on the left, can hold a comma. */
static bool split_fields(char *line, const char **fields)
{
    for (int field = FIELDS - 1; field >= 0; field--) {
        char *comma = strrchr(line, ',');
        if (!comma)
            return false;
        *comma = '\0';
        fields[field] = comma + 1;
    }
    return strchr(line, ',') != strrchr(line, ',');
}

static bool read_numbers(const char *const *fields, double *numbers, Problem *problem)
{
    for (int field = 0; field < FIELDS; field++) {
        if (field == HEURISTIC)
            continue;
        const double most = field >= JOBS && field <= REPLICATE ? INT_MAX : 0x1p53;
        char *end;
        numbers[field] = strtod(fields[field], &end);
        if (!is_digit(fields[field][0]) || *end != '\0' || numbers[field] > most)
            return problem_set(problem, "'%s' is not a number that belongs here", fields[field]);
    }
    if (strspn(fields[ID], "0123456789") != strlen(fields[ID]))
        return problem_set(problem, "the shop_id '%s' has lost digits", fields[ID]);
    return true;
}

static bool read_row(char *line, ResultRow *row, Problem *problem)
{
    const char *fields[FIELDS];
    double numbers[FIELDS] = {0};
    if (!split_fields(line, fields))
        return problem_set(problem, "this row has too few fields");
    if (strncmp(line, VERSION_FIELD, strlen(VERSION_FIELD)) != 0)
        return problem_set(problem, "this row is not of version 1, which this flowgantt reads");
    if (!read_numbers(fields, numbers, problem))
        return false;
    *row = (ResultRow){
        .shop = {(uint64_t)numbers[ID], (int)numbers[JOBS], (int)numbers[STAGES],
                 (int)numbers[MISSING], (int)numbers[REPLICATE], (uint64_t)numbers[SEED]},
        .time_limit = numbers[LIMIT],
        .measure = {.known = true, .seconds = numbers[SECONDS]},
    };
    return heuristic_parse(fields[HEURISTIC], &row->heuristic, problem) &&
           time_parse(fields[MAKESPAN], NULL, &row->measure.makespan, NULL, problem);
}

static bool ends_with_header(Span line)
{
    const size_t length = strlen(RESULTS_HEADER);
    return span_length(line) >= length && memcmp(line.end - length, RESULTS_HEADER, length) == 0;
}

/* The last line has no end, or another file was joined to such a line. */
static bool is_cut_short(Span line)
{
    if (ends_with_header(line))
        return span_length(line) > strlen(RESULTS_HEADER);
    return strpbrk(line.end, "\r\n") == NULL;
}

static bool add_line(Results *results, Span line, Problem *problem)
{
    Text copy = {0};
    text_append_bytes(&copy, line.begin, span_length(line));
    ResultRow row = {0};
    const bool added = read_row(copy.bytes, &row, problem) && results_add(results, &row, problem);
    text_free(&copy);
    return added;
}

static bool add_lines(Results *results, const Text *text, Notices *notices, Problem *problem)
{
    const Span whole = span_of_text(text);
    Span rest = whole, line;
    int repeats = 0;
    for (bool first = true; take_line(&rest, &line); first = false) {
        const bool header = ends_with_header(line);
        const int runs_before = results->run_count;
        bool read = true;
        if (first && !header) {
            problem_set(problem, "this is not a file of runs from 'flowgantt experiment'");
            read = problem_advise(
                problem,
                "Use the file as it was written, not as a spreadsheet saves it. It starts with %s",
                RESULTS_HEADER);
        } else if (is_cut_short(line)) {
            notices_add(notices, "a row that was cut short is left out");
        } else if (!header) {
            read = add_line(results, line, problem);
            repeats += results->run_count == runs_before;
        }
        if (!read)
            return problem_locate(problem, whole.begin, text->length,
                                  (size_t)(line.begin - whole.begin));
    }
    if (repeats > 0)
        notices_add(notices, "%d run%s given twice, and the first counts", repeats,
                    repeats == 1 ? " is" : "s are");
    return true;
}

bool results_parse(Results *results, const char *bytes, size_t length, Notices *notices,
                   Problem *problem)
{
    Text text = {0};
    Encoding encoding;
    const bool read = encoding_decode(bytes, length, &text, &encoding, problem) &&
                      add_lines(results, &text, notices, problem);
    text_free(&text);
    return read;
}

bool results_read(Results *results, const char *path, Notices *notices, Problem *problem)
{
    Text bytes = {0};
    const bool read = file_read(path, MAX_RESULTS_BYTES, &bytes, problem) &&
                      results_parse(results, text_string(&bytes), bytes.length, notices, problem);
    text_free(&bytes);
    return read;
}
