#include "format/table/separator.h"

#include <string.h>

enum { TRIAL_ROWS = 60, TRIAL_BYTES = 1 << 18 };

typedef struct {
    int score;
    bool headed; /* a row of words has times below it */
} SeparatorFit;

static Span sample_of(const Sheet *sheet)
{
    return (Span){sheet->rest.begin,
                  sheet->rest.begin + MIN(span_length(sheet->rest), TRIAL_BYTES)};
}

/* How table-like the first rows come out. A wrong separator leaves few cells that are numbers. */
static SeparatorFit try_separator(Sheet trial, char separator)
{
    Problem ignored;
    trial.separator = separator;
    trial.source = trial.rest = sample_of(&trial);
    const bool read = sheet_read(&trial, TRIAL_ROWS, &ignored);
    SeparatorFit fit = {read ? 0 : trial.cell_count / MAX_STAGES, false};
    int headings = 0;
    for (RowIndex row = 0; row < trial.row_count; row++) {
        const int fields = trial.rows[row].fields;
        const int times = sheet_count(&trial, row, CELL_TIME);
        if (fields < 2)
            continue;
        fit.score += 1 + times;
        fit.headed |= times > 0 && fields <= headings;
        if (times == 0)
            headings = MAX(headings, fields);
    }
    sheet_free(&trial);
    return fit;
}

/* The same score for spaces, on the lines that have no surer separator. */
static int try_spaces(Span rest)
{
    int score = 0;
    Span line;
    for (int i = 0; i < TRIAL_ROWS && take_line(&rest, &line); i++) {
        Span values;
        const bool labelled = take_label(line, &values);
        if (!labelled && span_holds_any(line, "\t;|"))
            continue;
        int words = 0;
        int times = 0;
        line = labelled ? values : line;
        for (Span word; labelled ? take_value(&line, &word) : take_word(&line, &word);) {
            words += unit_named(word) == UNIT_NONE;
            times += span_kind(word) == CELL_TIME;
        }
        if (times > 0)
            score += words + labelled > 1 ? 1 + times : -2;
    }
    return score;
}

/* Excel's first line "sep=;", which may be in quotes. */
static bool take_declared_separator(Sheet *sheet)
{
    const size_t quotes = span_begins(sheet->rest, "\"");
    const Span line = {sheet->rest.begin + quotes, sheet->rest.end};
    if (!span_begins(line, "sep=") || span_length(line) < 5 || !strchr(",;\t|:", line.begin[4]))
        return false;
    sheet->separator = line.begin[4];
    sheet->rest.begin += strcspn(sheet->rest.begin, "\r\n");
    return true;
}

/* Markdown, and what databases print: a rule of dashes next to cells between bars. */
static bool is_ruled(Span rest)
{
    bool after_rule = false;
    bool after_bars = false;
    Span line;
    for (int i = 0; i < TRIAL_ROWS && take_line(&rest, &line); i++) {
        const bool rule = is_rule(line);
        const bool bars = !rule && span_holds_any(line, "|");
        if ((rule && after_bars) || (bars && after_rule))
            return true;
        after_rule = rule;
        after_bars = bars;
    }
    return false;
}

void separator_find(Sheet *sheet)
{
    if (take_declared_separator(sheet))
        return;
    sheet->ruled = is_ruled(sample_of(sheet));
    if (sheet->ruled) {
        sheet->separator = '|';
        return;
    }
    SeparatorFit best = {0};
    for (const char *separator = "\t;,|"; *separator; separator++) {
        if (*separator == '|' && best.score > 1)
            break;
        const SeparatorFit fit = try_separator(*sheet, *separator);
        if (fit.score > best.score) {
            best = fit;
            sheet->separator = *separator;
        }
    }
    if (!best.headed && try_spaces(sample_of(sheet)) > best.score)
        sheet->separator = ' ';
}
