#include "format/table/wide_layout.h"

#include <string.h>

/* Times or skips, as opposed to words or nothing. */
static bool has_stage_figures(const Table *table, const WideLayout *layout, RowIndex row)
{
    for (int k = 0; k < layout->stage_count; k++) {
        const CellKind kind = table_cell(table, row, layout->stages[k]).kind;
        if (kind != CELL_EMPTY && kind != CELL_TEXT)
            return true;
    }
    return false;
}

/* For a row without figures, which is otherwise a job that skips every stage, or a mistake. */
static bool is_note(const Table *table, const WideLayout *layout, RowIndex row, bool set_apart)
{

    const bool alone = table->sheet.rows[row].fields == 1 && layout->names != NONE;
    const bool nameless =
        layout->names != NONE && table_cell(table, row, layout->names).kind == CELL_EMPTY;
    return set_apart || alone || (nameless && table->sheet.rows[row].filled == 1) ||
           table_reads_like_a_note(table, row);
}

/* The unused rows of a template, where formulas have left zeros or dashes. */
static bool is_unused(const Table *table, const WideLayout *layout, RowIndex row)
{
    bool unused = layout->names != NONE && table_cell(table, row, layout->names).kind == CELL_EMPTY;
    for (int i = 0; unused && i < table->sheet.rows[row].filled; i++) {
        const Cell cell = sheet_filled_cell(&table->sheet, row, i);
        unused = cell.kind == CELL_SKIP || cell.text[strspn(cell.text, "0.,:")] == '\0';
    }
    return unused;
}

/* A row of due dates below the times. A table as we write it may have a job of that name. */
static bool labels_a_detail(const Table *table, const WideLayout *layout, Cell label,
                            Meaning meaning)
{
    return layout->machines == NONE && means(meaning, WORD_DETAIL | WORD_NEVER_STAGE, WORD_TIME) &&
           topics_of(&table->topics, label.text) & (TOPIC_DUE | TOPIC_RELEASE | TOPIC_WEIGHT);
}

static RowRole role_of(const WideLayout *layout, Cell label, Meaning meaning)
{
    if (means_total(meaning))
        return ROW_TOTAL;
    const bool nameless =
        layout->names != NONE && (label.kind == CELL_EMPTY || label.column != layout->names);
    return meaning & WORD_TOTAL || nameless || may_label_summary(label.text) ? ROW_MAYBE_TOTAL
                                                                             : ROW_JOB;
}

/* Hand-written files drop trailing separators, but so does a file that was cut short. */
static void note_short_rows(const Table *table, const WideLayout *layout)
{
    int count = 0;
    int line = 0;
    for (int i = 0; i < layout->row_count; i++) {
        const Row *row = &table->sheet.rows[layout->rows[i].row];
        if (layout->rows[i].role != ROW_TOTAL &&
            row->fields <= layout->stages[layout->stage_count - 1] && count++ == 0)
            line = row->line;
    }
    if (count > 0 && !table->worksheet)
        notices_add(table->notices,
                    "line %d%s fewer cells than the header; those missing were read as skips", line,
                    count > 1 ? " and others have" : " has");
}

static bool has_job(const WideLayout *layout)
{
    int totals = 0;
    for (int i = 0; i < layout->row_count; i++)
        totals += layout->rows[i].role == ROW_TOTAL;
    return totals < layout->row_count;
}

static bool refuse_shape(const Table *table, const char *lack)
{
    problem_set(table->problem, "the table has no %s", lack);
    problem_advise(table->problem,
                   "Write a header such as job,Cut,Print and below it one row of times a job, "
                   "with commas, semicolons or tabs between the cells.");
    return table_locate(table, sheet_filled_cell(&table->sheet, table->header, 0));
}

bool wide_find_rows(Table *table, WideLayout *layout)
{
    if (layout->stage_count == 0)
        return refuse_shape(table, "column of times");
    RowIndex last = table->sheet.row_count - 1;
    while (last >= table->body &&
           (!has_stage_figures(table, layout, last) || is_unused(table, layout, last)))
        last--;
    layout->rows = NEW(TimedRow, table->sheet.row_count);
    bool set_apart = false;
    for (RowIndex row = table->body; row < table->sheet.row_count; row++) {
        if (row == layout->machines || table_repeats_header(table, row) ||
            is_unused(table, layout, row))
            continue;
        const Cell label = wide_label(table, layout, row);
        const Meaning meaning = table_meaning(table, label);
        set_apart |= row > last && table->sheet.rows[row].after_gap;
        if (means_statistic(meaning) || labels_a_detail(table, layout, label, meaning))
            table_note_row(table, row, "it is not a job (if it is, put an apostrophe before it)");
        else if (!has_stage_figures(table, layout, row) && is_note(table, layout, row, set_apart))
            table_note_row(table, row, "it has no times");
        else
            layout->rows[layout->row_count++] = (TimedRow){row, role_of(layout, label, meaning)};
        set_apart |= row >= last && means_total(meaning);
    }
    if (last < table->body || !has_job(layout))
        return refuse_shape(table, "jobs");
    note_short_rows(table, layout);
    return true;
}
