#include "format/table/moments.h"

#include "format/table/dates.h"

#include <stdio.h>
#include <string.h>

/* Further from the start than this, "27-03-01" more likely has its year first. */
enum { MOST_YEARS_AWAY = 3 };

void moments_observe(MomentColumn *column, Cell cell)
{
    WrittenDate written;
    Amount amount;
    if (amount_read(cell.text, 0, &amount) == CELL_TIME)
        column->plain_numbers |= !written_date_of_number(amount.text, &written);
    if (cell.kind != CELL_TEXT || !written_date_read(cell.text, &written))
        return;
    const Date date = written.date;
    column->day_first |= written.loose && date.day > 12 && date.month <= 12;
    column->month_first |= written.loose && date.month > 12 && date.day <= 12;
    const bool midnight = date.hour == 0 && date.minute == 0 && date.second == 0;
    column->midnights |= written.timed && midnight;
    column->other_times |= !midnight;
}

void moments_consult_table(MomentColumn *column)
{
    const Table *table = column->table;
    MomentColumn all = *column;
    if (column->day_first || column->month_first)
        return;
    for (RowIndex row = table->body; row < MIN(table->sheet.row_count, HEAD_ROWS); row++) {
        for (int i = 0; i < table->sheet.rows[row].filled; i++) {
            const Cell cell = sheet_filled_cell(&table->sheet, row, i);
            if (table->headings[cell.column].role != COLUMN_JOB &&
                !(table->headings[cell.column].meaning & WORD_UNKNOWN))
                moments_observe(&all, cell);
        }
    }
    column->day_first = all.day_first && !all.month_first;
    column->month_first = all.month_first && !all.day_first;
}

static DateOrder day_month_order(const MomentColumn *column, Cell cell)
{
    const Table *table = column->table;
    const char *heading = table->headings[cell.column].name;
    if (table->options->dates != DATES_UNTOLD)
        return table->options->dates;
    if (heading && (name_contains(heading, "dd/mm") || name_contains(heading, "dd.mm") ||
                    name_contains(heading, "tt.mm")))
        return DATES_DAY_FIRST;
    if (heading && name_contains(heading, "mm/dd"))
        return DATES_MONTH_FIRST;
    if (column->day_first == column->month_first)
        return DATES_UNTOLD;
    return column->day_first ? DATES_DAY_FIRST : DATES_MONTH_FIRST;
}

static bool settle_date(const MomentColumn *column, Cell cell, WrittenDate *written)
{
    Problem *problem = column->table->problem;
    const Shop *shop = column->table->file->shop;
    Date *date = &written->date;
    if (!shop_has_clock(shop)) {
        problem_set(problem, "\"%.60s\" is a date, but nothing says when time 0 is", cell.text);
        return problem_advise(problem, "Give --start, as in --start '2027-01-04 06:00'.");
    }
    const DateOrder order = day_month_order(column, cell);
    if (written->loose && order == DATES_UNTOLD && date->day != date->month &&
        MIN(date->day, date->month) <= 12) {
        problem_set(problem,
                    column->day_first ? "\"%.60s\" is among dates with the day first and others "
                                        "with the month first"
                                      : "\"%.60s\" may have the day or the month first",
                    cell.text);
        return problem_advise(problem, "Give --day-first or --month-first, or write 2027-01-04.");
    }
    if (written->loose && order == DATES_MONTH_FIRST) {
        const int day = date->month;
        date->month = date->day;
        date->day = day;
    }
    if (written->short_year && llabs(date->year - date_of(shop->start).year) > MOST_YEARS_AWAY) {
        problem_set(problem, "it is not plain which part of \"%.60s\" is the year", cell.text);
        return problem_advise(problem, "Write the year with four digits.");
    }
    return date_exists(*date) ||
           problem_set(problem, "there is no such date as \"%.60s\"%s", cell.text,
                       !written->loose              ? ""
                       : order == DATES_MONTH_FIRST ? ", with the month first"
                                                    : ", with the day first");
}

static bool read_date(const MomentColumn *column, Cell cell, WrittenDate written, Time *moment)
{
    if (!settle_date(column, cell, &written))
        return false;
    /* Databases write a plain date with 00:00:00. */
    if (column->side == DAY_END && (!written.timed || (column->midnights && !column->other_times)))
        written.date.hour = 24;
    *moment = moment_at(column->table->file->shop, wall_time_of(written.date));
    return true;
}

static bool read_number(const MomentColumn *column, Cell cell, Amount *amount, Time *moment)
{
    const Table *table = column->table;
    const Heading *heading = &table->headings[cell.column];
    const Shop *shop = table->file->shop;
    WrittenDate written;
    if (!column->plain_numbers && heading->unit == UNIT_NONE && shop_has_clock(shop) &&
        written_date_of_number(amount->text, &written))
        return read_date(column, cell, written, moment);
    if (amount->clock && shop_has_clock(shop)) {
        problem_set(table->problem, "\"%.60s\" has no day", cell.text);
        return problem_advise(table->problem, "Write the date too: 2027-01-04 06:00.");
    }
    if (amount->doubtful && (amount->doubtful == ',') != (table->sheet.separator == ';')) {
        problem_set(table->problem, "\"%.60s\" may have decimals or thousands", cell.text);
        return problem_advise(table->problem, "Write thousands without a mark.");
    }
    const size_t length = strlen(amount->text);
    if (amount->unit == UNIT_NONE && heading->unit != UNIT_NONE)
        snprintf(amount->text + length, sizeof amount->text - length, "%s",
                 unit_symbol(heading->unit));
    if (!time_parse(amount->text, shop->unit, moment, NULL, table->problem))
        return false;
    *moment = cell.kind == CELL_FAULT ? -*moment : *moment;
    return true;
}

bool moments_read(const MomentColumn *column, Cell cell, Time *moment)
{
    *moment = NO_TIME;
    if (cell.kind == CELL_EMPTY || cell.kind == CELL_SKIP)
        return true;
    Amount amount;
    WrittenDate written;
    if (cell.kind == CELL_TEXT && written_date_read(cell.text, &written))
        return read_date(column, cell, written, moment);
    if (amount_read(cell.text, 0, &amount) != CELL_TEXT && *cell.text != '#')
        return read_number(column, cell, &amount, moment);
    problem_set(column->table->problem, "\"%.60s\" is not a date", cell.text);
    return problem_advise(column->table->problem,
                          "Write the year, month and day, with no time zone (2027-01-04 or "
                          "2027-01-04 06:00), or leave the cell empty.");
}
