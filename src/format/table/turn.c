#include "format/table/turn.h"

#include "format/table/orientation.h"

/* With no header to go by, a short row is more likely damage than a skip. */
static bool check_even(const Table *table)
{
    const Row *rows = table->sheet.rows;
    for (RowIndex row = table->body + 1; row < table->sheet.row_count; row++) {
        if (table_has_figures(table, row) && rows[row].fields != rows[table->body].fields) {
            problem_set(table->problem, "this row has %d cell%s, but the first has %d",
                        rows[row].fields, plural(rows[row].fields), rows[table->body].fields);
            return table_locate(table, sheet_filled_cell(&table->sheet, row, 0));
        }
    }
    return true;
}

static bool turn_round(Table *table, ColumnIndex labels)
{
    Sheet *sheet = &table->sheet;
    const RowIndex first = table->header == NONE ? table->body : table->header;
    if (!sheet_read(sheet, first + MAX_COLUMNS + 1, table->problem))
        return false;
    if (sheet->row_count > first + MAX_COLUMNS)
        return table_refuse_limit(table, sheet_filled_cell(sheet, first + MAX_STAGES + 1, 0),
                                  "stages", MAX_STAGES);
    RowIndex kept[MAX_COLUMNS];
    int count = 0;
    bool set_apart = false;
    for (RowIndex row = first; row < sheet->row_count; row++) {
        const Row *record = &sheet->rows[row];
        set_apart |= row > first && record->after_gap;
        if (row == first || table_has_figures(table, row) ||
            (record->filled > 1 && !set_apart && !table_repeats_header(table, row)))
            kept[count++] = row;
        else
            table_note_row(table, row, "it has no times");
    }
    sheet_turn(sheet, kept, count, labels);
    return true;
}

/* Passes a first row that counts the jobs and the stages of the matrix below it. */
static RowsAre take_counts(Table *table)
{
    const Sheet *sheet = &table->sheet;
    const RowIndex first = table->body + 1;
    Time jobs = 0;
    Time stages = 0;
    if (first >= sheet->row_count || sheet->rows[table->body].filled != 2 ||
        !cell_number(sheet_filled_cell(sheet, table->body, 0).text, &jobs) ||
        !cell_number(sheet_filled_cell(sheet, table->body, 1).text, &stages) ||
        sheet->rows[first].filled == 2)
        return ROWS_UNTOLD;
    const Time down = (sheet->row_count - first) * TIME_UNIT;
    const Time across = sheet->rows[first].fields * TIME_UNIT;
    const bool by_job = jobs == down && stages == across;
    if (!by_job && (jobs != across || stages != down))
        return ROWS_UNTOLD;
    if (table->options->rows == ROWS_UNTOLD)
        table_tell(table, jobs == stages,
                   "%s was read as the numbers of jobs and stages, and then one row a %s",
                   table_place(table, table->body).text,
                   by_job ? "job; --transpose reads one row a stage" : "stage");
    table->body++;
    return by_job ? ROWS_ARE_JOBS : ROWS_ARE_STAGES;
}

static bool refuse_untold(const Table *table)
{
    problem_set(table->problem, "there is no header, so nothing tells whether a row is a job");
    problem_advise(table->problem, "Give --no-transpose for one row a job or --transpose for one "
                                   "row a stage, or put a row such as job,Cut,Print above.");
    return table_locate(table, sheet_filled_cell(&table->sheet, table->body, 0));
}

bool turn_settle(Table *table)
{
    Sheet *sheet = &table->sheet;
    bool headed = table->header != NONE;
    if (!headed && !sheet_read(sheet, MAX_JOBS + SPARE_ROWS, table->problem))
        return false;
    const RowsAre counted = headed ? ROWS_UNTOLD : take_counts(table);
    ColumnIndex labels = NONE;
    const RowsAre told = orientation_decide(table, &labels);
    const RowsAre rows = told != ROWS_UNTOLD ? told : counted;
    if (rows == ROWS_UNTOLD)
        return refuse_untold(table);
    if (!headed && !check_even(table))
        return false;
    bool labelled = labels != NONE;
    if (rows == ROWS_ARE_STAGES) {
        if (!turn_round(table, labels))
            return false;
        table->turned_names = labelled = headed;
        headed = labels != NONE;
        table->header = 0;
        table->body = headed;
    }
    if (!sheet_narrow(sheet, table->problem))
        return false;
    if (!headed) {
        sheet_insert_header(sheet, table->body, labelled);
        table->header = table->body++;
        notices_add(table->notices,
                    "the stages have no names, so they are called S1, S2 and so on");
    }
    return true;
}
