#include "format/table/times.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static bool has_three_parts(const Amount *amount)
{
    return strchr(amount->text, ':') != strrchr(amount->text, ':');
}

void times_observe(Times *times, Cell cell, Unit unit)
{
    if (unit != UNIT_NONE) {
        times->headed_unevenly |= times->headed != UNIT_NONE && times->headed != unit;
        times->headed = unit_finer(times->headed, unit);
    }
    Amount amount;
    if (cell.kind != CELL_TIME || amount_read(cell.text, 0, &amount) != CELL_TIME)
        return;
    times->point_seen |= amount.decimal == '.';
    times->comma_seen |= amount.decimal == ',';
    times->spelled = unit_finer(times->spelled, amount.unit);
    times->stopwatch |= amount.stopwatch;
    if (unit == UNIT_MINUTES_AND_SECONDS && has_three_parts(&amount)) {
        const bool whole = strcmp(strrchr(amount.text, ':'), ":00") == 0;
        times->stretched |= whole && strtol(amount.text, NULL, 10) > 0;
        times->hours_seen |= !whole;
    }
}

/* The unit in the table's corner is that of its bare numbers, like one in every heading. */
static bool adopt_plant_unit(Times *times)
{
    Table *table = times->table;
    const char *own = table->corner_unit;
    const char *unit = table->plant->unit;
    table->file->shop->unit = string_clone(unit);
    if (own && !names_equal(own, unit)) {
        times->headed = unit_named(span_of_string(own));
        times->headed_unevenly = false;
    }
    const bool labelled = own && !names_equal(own, unit) && times->headed == UNIT_NONE;
    if (labelled || (!unit_seconds(unit) && (times->headed || times->spelled))) {
        problem_set(table->problem, "the table's times are in %.40s, but the plant's in %.40s",
                    own ? own : unit_symbol(unit_finer(times->headed, times->spelled)), unit);
        return table_locate(table, sheet_filled_cell(&table->sheet, table->header, 0));
    }
    times->spelled = UNIT_NONE;
    times->told_unit = own != NULL;
    return true;
}

bool times_settle(Times *times)
{
    Table *table = times->table;
    Shop *shop = table->file->shop;
    if (table->plant && table->plant->unit)
        return adopt_plant_unit(times);
    if (table->corner_unit) {
        times->spelled = times->headed = UNIT_NONE;
        times->headed_unevenly = false;
    }
    const char *unit = unit_symbol(times->headed ? times->headed : times->spelled);
    unit = table->corner_unit ? table->corner_unit : unit;
    if (!unit && shop_has_clock(shop)) {
        unit = unit_symbol(UNIT_MINUTES);
        table_doubt(table, "the times have no unit, so they were taken to be minutes; a heading "
                           "such as \"Cut (h)\" says otherwise");
    }
    shop->unit = string_clone(unit);
    return true;
}

static char proved_mark(const Times *times)
{
    return times->point_seen == times->comma_seen ? 0 : times->point_seen ? '.' : ',';
}

/* With no other number to go by, the separator suggests a mark, as it does to a spreadsheet. */
static bool accept_doubtful_mark(Times *times, Cell cell, char mark)
{
    const char separator = times->table->sheet.separator;
    Problem *problem = times->table->problem;
    if (times->comma_seen || mark != (separator == ';' ? ',' : '.')) {
        problem_set(problem, "\"%s\" is ambiguous: the %s may mark decimals or thousands",
                    cell.text, mark == ',' ? "comma" : "point");
        return problem_advise(problem,
                              "Write thousands without a mark (1234), or give decimals a "
                              "fourth place (1%c2340).",
                              mark);
    }
    if (separator != ',' && first_time(&times->told_mark))
        table_doubt(times->table, "\"%s\" and its like were read as decimals, not thousands",
                    cell.text);
    return true;
}

static void add_unit_symbol(const Times *times, Unit unit, Amount *amount)
{
    const size_t length = strlen(amount->text);
    if (strcmp(unit_symbol(unit), times->table->file->shop->unit) != 0) {
        snprintf(amount->text + length, sizeof amount->text - length, "%s", unit_symbol(unit));
        amount->unit = unit;
    }
}

/* A bare number takes the unit of its column, or else the only one that the headings name. */
static bool add_unit(Times *times, Cell cell, Unit unit, Amount *amount)
{
    Table *table = times->table;
    if (unit != UNIT_NONE) {
        add_unit_symbol(times, unit, amount);
        return true;
    }
    if (!amount->text[strspn(amount->text, "0.")])
        return true;
    if (times->headed_unevenly || (times->headed == UNIT_NONE && times->spelled != UNIT_NONE)) {
        problem_set(table->problem, "\"%s\" has no unit, but other times in the table have",
                    cell.text);
        return problem_advise(table->problem, "Put the unit in the heading, as in \"Cut (min)\".");
    }
    if (times->headed == UNIT_NONE)
        return true;
    add_unit_symbol(times, times->headed, amount);
    if (first_time(&times->told_unit))
        table_doubt(table, "times with no unit were taken to be in %s, like the others",
                    unit_symbol(times->headed));
    return true;
}

/* Respells "75:30", and whatever follows it, for time_parse(). */
static void spell_minutes_and_seconds(Amount *amount)
{
    const long minutes = strtol(amount->text, NULL, 10);
    const char *seconds = strchr(amount->text, ':') + 1;
    char spelled[sizeof amount->text];
    snprintf(spelled, sizeof spelled, "%ld:%02ld:%.*s", minutes / 60, minutes % 60,
             (int)MIN(strcspn(seconds, ":"), LONGEST_AMOUNT), seconds);
    memcpy(amount->text, spelled, sizeof spelled);
}

/* A spreadsheet takes a typed 25:30 for hours and minutes, and saves it as 25:30:00. */
static void settle_three_parts(Times *times, Cell cell, Amount *amount)
{
    const bool stretched = times->stretched && !times->hours_seen;
    if (strtol(amount->text, NULL, 10) > 0 && first_time(&times->told_clock))
        table_doubt(times->table, "under (mm:ss), \"%s\" and its like were read as %s", cell.text,
                    stretched ? "minutes and seconds, without the last :00; for hours, end the "
                                "heading with (h:mm:ss)"
                              : "hours, minutes and seconds");
    if (stretched)
        spell_minutes_and_seconds(amount);
}

static void settle_clock(Times *times, Cell cell, Unit unit, Amount *amount)
{
    if (has_three_parts(amount)) {
        if (unit == UNIT_MINUTES_AND_SECONDS)
            settle_three_parts(times, cell, amount);
        return;
    }
    const bool hours = unit == UNIT_HOURS || !is_digit(cell.text[strlen(cell.text) - 1]);
    if (amount->stopwatch || unit == UNIT_MINUTES_AND_SECONDS ||
        (!hours && (times->stopwatch || unit == UNIT_SECONDS))) {
        spell_minutes_and_seconds(amount);
        if (unit != UNIT_MINUTES_AND_SECONDS && first_time(&times->told_clock))
            notices_add(times->table->notices,
                        "\"%s\" and its like were read as minutes and seconds", cell.text);
    } else if (unit != UNIT_HOURS && first_time(&times->told_clock)) {
        table_doubt(times->table,
                    "\"%s\" and its like were read as hours and minutes; for minutes and seconds, "
                    "end the heading with (mm:ss)",
                    cell.text);
    }
}

static bool refuse_cell(Problem *problem, Cell cell, const char *stage)
{
    if (cell.kind == CELL_FAULT && *cell.text != '#')
        problem_set(problem, "the time %s at stage %.60s is negative", cell.text, stage);
    else
        problem_set(problem, "\"%.60s\" is not a time for stage %.60s", cell.text, stage);
    return problem_advise(problem, "Write a number, or nothing for a skip. If the column does not "
                                   "hold times, start its heading with \"note\".");
}

/* The cell's number, with its mark settled. */
static bool read_amount(Times *times, Cell cell, Amount *amount)
{
    amount_read(cell.text, proved_mark(times), amount);
    return !amount->doubtful || proved_mark(times) ||
           accept_doubtful_mark(times, cell, amount->doubtful);
}

static bool read_quantity(Times *times, Cell cell, Time *quantity)
{
    Table *table = times->table;
    Amount amount;
    table_set_role(table, cell.column, COLUMN_QUANTITY);
    if (cell.kind == CELL_TIME && !read_amount(times, cell, &amount))
        return table_locate(table, cell);
    if (cell.kind == CELL_TIME && time_parse(amount.text, NULL, quantity, NULL, table->problem))
        return true;
    if (cell.kind == CELL_EMPTY)
        problem_set(table->problem, "the time is for one piece, but there is no quantity");
    else
        problem_set(table->problem, "\"%.60s\" is not a quantity", cell.text);
    problem_advise(table->problem, "Write the number of pieces under \"%.60s\".",
                   table->headings[cell.column].name);
    return table_locate(table, cell);
}

/* Works in seconds where it can, so that nothing is rounded before it is multiplied. */
static bool read_piece_time(Times *times, Cell cell, const Amount *amount, RowIndex quantity_row,
                            Time *time)
{
    Table *table = times->table;
    const char *unit = table->file->shop->unit;
    const int seconds = amount->unit != UNIT_NONE ? unit_seconds(unit) : 0;
    Time each = 0;
    Time quantity = 0;
    if (!time_parse(amount->text, seconds ? "s" : unit, &each, NULL, table->problem))
        return table_locate(table, cell);
    if (each == 0)
        return true;
    if (!read_quantity(times, table_cell(table, quantity_row, table->quantity), &quantity))
        return false;
    const double whole = (double)each * ((double)quantity / (double)TIME_UNIT) /
                         table->headings[cell.column].pieces / MAX(seconds, 1);
    *time = quantity == 0 ? 0 : MAX(llround(fmin(whole, 2.0 * (double)MAX_TOTAL_TIME)), 1);
    if (first_time(&times->told_pieces))
        notices_add(table->notices,
                    "the times a piece, as in \"%.60s\", were multiplied by \"%.60s\"",
                    table_cell(table, table->header, cell.column).text,
                    table->headings[table->quantity].name);
    return true;
}

static bool spell_time(Times *times, Cell cell, Unit unit, Amount *amount)
{
    if (!read_amount(times, cell, amount))
        return false;
    if (amount->clock)
        settle_clock(times, cell, unit, amount);
    return amount->unit != UNIT_NONE || add_unit(times, cell, unit, amount);
}

bool times_read(Times *times, Cell cell, Unit unit, RowIndex quantity_row, const char *stage,
                Time *time)
{
    Table *table = times->table;
    Amount amount;
    *time = 0;
    if (cell.kind == CELL_EMPTY || cell.kind == CELL_SKIP)
        return true;
    if (cell.kind != CELL_TIME)
        return refuse_cell(table->problem, cell, stage) || table_locate(table, cell);
    if (!spell_time(times, cell, unit, &amount))
        return table_locate(table, cell);
    if (table->headings[cell.column].pieces && table->quantity != NONE)
        return read_piece_time(times, cell, &amount, quantity_row, time);
    if (table->headings[cell.column].pieces && first_time(&times->told_pieces))
        table_doubt(table,
                    "\"%.60s\" is a time a piece, but no column gives a quantity; "
                    "--column NAME=quantity names one",
                    table_cell(table, table->header, cell.column).text);
    bool rounded = false;
    if (!time_parse(amount.text, table->file->shop->unit, time, &rounded, table->problem))
        return table_locate(table, cell);
    if (rounded && first_time(&times->rounded))
        notices_add(table->notices, "\"%s\" and its like were rounded to six decimal places",
                    cell.text);
    return true;
}
