#include "format/table/times.h"

#include <stdio.h>
#include <string.h>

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
}

void times_settle(Times *times)
{
    Shop *shop = times->table->file->shop;
    if (shop->unit) {
        times->spelled = UNIT_NONE;
        times->headed = UNIT_NONE;
        times->headed_unevenly = false;
    } else {
        shop->unit = string_clone(unit_symbol(times->headed ? times->headed : times->spelled));
    }
}

static char proved_mark(const Times *times)
{
    return times->point_seen == times->comma_seen ? 0 : times->point_seen ? '.' : ',';
}

static bool first_time(bool *told)
{
    const bool first = !*told;
    *told = true;
    return first;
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
        notices_add(times->table->notices,
                    "\"%s\" and its like were read as decimals, not thousands", cell.text);
    return true;
}

/* A bare number takes the unit of its column, or else the only one that the headings name. */
static bool add_unit(Times *times, Cell cell, Unit unit, Amount *amount)
{
    Table *table = times->table;
    const char *shop_unit = table->file->shop->unit;
    const size_t length = strlen(amount->text);
    if (unit != UNIT_NONE) {
        if (strcmp(unit_symbol(unit), shop_unit) != 0)
            snprintf(amount->text + length, sizeof amount->text - length, "%s", unit_symbol(unit));
        return true;
    }
    if (strspn(amount->text, "0.") == length)
        return true;
    if (times->headed_unevenly || (times->headed == UNIT_NONE && times->spelled != UNIT_NONE)) {
        problem_set(table->problem, "\"%s\" has no unit, but other times in the table have",
                    cell.text);
        return problem_advise(table->problem, "Put the unit in the heading, as in \"Cut (min)\".");
    }
    if (times->headed != UNIT_NONE && first_time(&times->told_unit))
        notices_add(table->notices, "times with no unit were taken to be in %s, like the others",
                    shop_unit);
    return true;
}

static void settle_clock(Times *times, Cell cell, Unit unit, Amount *amount)
{
    if (strchr(amount->text, ':') != strrchr(amount->text, ':'))
        return;
    if (unit == UNIT_MINUTES_AND_SECONDS) {
        memmove(amount->text + 2, amount->text, strlen(amount->text) + 1);
        memcpy(amount->text, "0:", 2);
    } else if (unit != UNIT_HOURS && first_time(&times->told_clock)) {
        notices_add(times->table->notices,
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

static bool read_time(Times *times, Cell cell, Unit unit, Time *time)
{
    Table *table = times->table;
    Amount amount;
    amount_read(cell.text, proved_mark(times), &amount);
    if (amount.doubtful && !proved_mark(times) &&
        !accept_doubtful_mark(times, cell, amount.doubtful))
        return false;
    if (amount.clock)
        settle_clock(times, cell, unit, &amount);
    else if (amount.unit == UNIT_NONE && !add_unit(times, cell, unit, &amount))
        return false;
    bool rounded = false;
    if (!time_parse(amount.text, table->file->shop->unit, time, &rounded, table->problem))
        return false;
    if (rounded && first_time(&times->rounded))
        notices_add(table->notices, "\"%s\" and its like were rounded to six decimal places",
                    cell.text);
    return true;
}

bool times_read(Times *times, Cell cell, Unit unit, const char *stage, Time *time)
{
    *time = 0;
    if (cell.kind == CELL_EMPTY || cell.kind == CELL_SKIP)
        return true;
    return cell.kind == CELL_TIME ? read_time(times, cell, unit, time)
                                  : refuse_cell(times->table->problem, cell, stage);
}
