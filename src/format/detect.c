#include "format/detect.h"

#include "format/benchmark_scan.h"
#include "format/table/amount.h"

#include <string.h>

enum { SAMPLE_LINES = 300, SAMPLE_BYTES = 1 << 20, LONGEST_KEY = 60 };

/* What the first lines look like. */
typedef struct {
    int yaml;      /* a key and a colon, or a list item */
    int items;     /* of those, the list items */
    int delimited; /* cells between separators */
    int numeric;   /* numbers and white space only */
    int other;
    int timed;         /* of those, the ones that end in a number */
    int labelled;      /* of the first kind, those like "M1: 14 31 8" */
    int heading_words; /* on the line before the first numeric one, if it is of the last kind */
    int first_width;   /* the numbers on that first one */
    bool counted;      /* it begins with 0 or 1, as a column that counts the jobs does */
    bool uneven;       /* numeric lines differ in that */
    bool shop_key;     /* "stages:" or "jobs:" stands alone */
    int widest;        /* the most numbers on a numeric line */
    int tabs;          /* on each numeric line; NONE if they differ */
    bool tab_header;   /* words between tabs come before the first numeric line */
    bool shop_list;    /* "stages:" or "jobs:" opens a list */
    bool machines_row; /* as only a table has */
} Clues;

static int count_tabs(Span line)
{
    int count = 0;
    for (const char *c = line.begin; c < line.end; c++)
        count += *c == '\t';
    return count;
}

/* What follows "key:", or a NULL span if the line has no key. 1:30 is a time, not a key. */
static Span value_of_key(Span line)
{
    const char *limit = line.begin + MIN(span_length(line), LONGEST_KEY);
    for (const char *c = line.begin; c < limit && !strchr(",;\t|", *c); c++) {
        if (*c == ':' && c > line.begin && !is_digit(c[1]) && c[1] != ',' && c[1] != ';')
            return span_trimmed((Span){c + 1, line.end});
    }
    return (Span){NULL, NULL};
}

static bool is_item(Span line)
{
    return span_begins(line, "- ") || span_begins(line, "-{") || span_begins(line, "{") ||
           (span_length(line) == 1 && strchr("-]}", *line.begin));
}

static bool opens_shop_list(Span line, Span value, Span rest)
{
    if (!span_begins(line, "stages") && !span_begins(line, "jobs"))
        return false;
    if (span_begins(value, "["))
        return true;
    Span next;
    return take_line(&rest, &next) && is_item(span_trimmed(next));
}

/* Below a header, "Order 7: rush,3,4" is a row like any other. */
static bool continues_table(const Clues *census, Span line)
{
    return census->delimited > 0 && census->yaml == 0 && span_holds_any(line, ",;\t") &&
           !strchr("]}", line.end[-1]);
}

static bool is_labelled_row(Span line)
{
    Span values;
    int count = 0;
    if (!take_label(line, &values))
        return false;
    for (Span value; take_value(&values, &value); count++) {
        if (span_kind(value) == CELL_TEXT)
            return false;
    }
    return count > 1;
}

static void count_line(Clues *census, Span whole, Span rest)
{
    const Span line = span_trimmed(whole);
    const Span value = value_of_key(line);
    const char *stray = NULL;
    const int words = count_numbers(line, &stray);
    census->machines_row |= span_begins(whole, "machines,") || span_begins(whole, "machines;");
    if (stray && census->numeric == 0 && !is_rule(line))
        census->heading_words = value.begin || span_holds_any(line, ",;") ? 0 : words;
    if (!stray) {
        census->first_width = census->numeric == 0 ? words : census->first_width;
        census->counted |= census->numeric == 0 && strtol(line.begin, NULL, 10) <= 1;
        census->uneven |= words != census->first_width;
        const int tabs = count_tabs(whole);
        census->tabs = census->numeric++ == 0 || tabs == census->tabs ? tabs : NONE;
        census->widest = MAX(census->widest, words);
    } else if ((value.begin || is_item(line)) && !continues_table(census, line)) {
        census->yaml++;
        census->items += is_item(line);
        census->labelled += is_labelled_row(line);
        census->shop_key |= value.begin && span_length(value) == 0 &&
                            (span_begins(line, "stages") || span_begins(line, "jobs"));
        census->shop_list |= value.begin && opens_shop_list(line, value, rest);
    } else if (span_holds_any(line, ",;\t|")) {
        census->delimited++;
        census->tab_header |= census->numeric == 0 && span_holds_any(line, "\t");
    } else {
        census->other++;
        census->timed += words > 1 && is_digit(line.end[-1]);
    }
}

static bool is_benchmark(const Clues *census)
{
    const int worded = census->yaml + census->delimited + census->other;
    const bool one_column = census->widest == 1 && worded > 0;
    const bool even_grid = census->numeric > 1 && census->tabs >= (worded ? 1 : 2);
    if (census->numeric == 0 || census->tab_header || one_column || even_grid)
        return false;
    return census->delimited <= census->numeric + census->other;
}

/* Numbers between spaces, with no line that counts the jobs and the stages. */
static bool is_plain_table(const Clues *census, const Text *source, RowsAre rows)
{
    const bool grid = census->numeric > 1 && !census->uneven && census->widest > 1;
    const bool headed = census->heading_words > 1 && census->first_width > 2;
    if (grid && census->widest > 2 &&
        (rows != ROWS_UNTOLD || census->heading_words == census->widest))
        return true;
    if (headed && census->counted && census->heading_words == census->first_width)
        return true;
    Instance instance;
    int count = 0;
    Problem ignored;
    return (grid || headed) &&
           !benchmark_scan(span_of_text(source), 1, &instance, &count, &ignored);
}

/* Not a header such as "[Job],[Saw]". */
static bool opens_json(Span line)
{
    if (*line.begin != '[')
        return *line.begin == '{';
    const Span inside = span_trimmed((Span){line.begin + 1, line.end});
    return span_length(inside) == 0 || is_digit(*inside.begin) || strchr("{[]\"", *inside.begin);
}

InputFormat detect_format(const Text *source, RowsAre rows)
{
    Span rest = span_of_text(source);
    Span line;
    if (!take_line(&rest, &line) || span_begins(line, "%YAML"))
        return INPUT_YAML;
    if (opens_json(span_trimmed(line)))
        return INPUT_JSON;
    line.end = rest.begin = line.begin + MIN(span_length(line), SAMPLE_BYTES);
    rest.end = rest.begin + MIN(span_length(rest), SAMPLE_BYTES);
    Clues census = {0};
    int lines = 0;
    do
        count_line(&census, line, rest);
    while (++lines < SAMPLE_LINES && take_line(&rest, &line));
    if (census.machines_row)
        return INPUT_CSV;
    if (census.shop_list)
        return INPUT_YAML;
    if (census.items == 0 && !census.shop_key && census.labelled > census.numeric &&
        (census.labelled > 1 ? 2 : 1) * census.labelled >= census.yaml)
        return INPUT_CSV;
    if (is_benchmark(&census) && census.yaml <= 2 * census.numeric)
        return is_plain_table(&census, source, rows) ? INPUT_CSV : INPUT_BENCHMARK;
    /* Lines such as "Week: 12" may outnumber the rows of a small table. */
    if (census.items == 0 && (census.delimited >= 2 || (census.timed >= 2 && !census.shop_key)))
        return INPUT_CSV;
    return census.yaml > census.delimited + census.numeric ? INPUT_YAML : INPUT_CSV;
}
