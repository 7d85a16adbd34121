#include "format/workbook/tabulation.h"

#include "format/escape.h"

#include <string.h>

Tabulation tabulation_new(const char *name)
{
    return (Tabulation){.name = string_clone(name)};
}

void tabulation_free(Tabulation *sheet)
{
    free(sheet->name);
    free(sheet->cells);
    text_free(&sheet->texts);
    *sheet = (Tabulation){0};
}

static void add(Tabulation *sheet, CellType type, int64_t value)
{
    RESERVE(sheet->cells, sheet->capacity, sheet->count + 1);
    sheet->cells[sheet->count++] = (TypedCell){type, sheet->row, sheet->column++, value};
}

void tabulate_text(Tabulation *sheet, const char *text)
{
    text = text ? text : "";
    add(sheet, TYPED_TEXT, (int64_t)sheet->texts.length);
    text_append_bytes(&sheet->texts, text, strlen(text) + 1);
}

void tabulate_count(Tabulation *sheet, int count)
{
    add(sheet, TYPED_NUMBER, count * TIME_UNIT);
}

void tabulate_number(Tabulation *sheet, Time number)
{
    add(sheet, TYPED_NUMBER, number);
}

void tabulate_day(Tabulation *sheet, WallTime midnight)
{
    add(sheet, TYPED_DAY, midnight);
}

void tabulate_date(Tabulation *sheet, WallTime time)
{
    add(sheet, TYPED_DATE, time);
}

void tabulate_duration(Tabulation *sheet, int64_t seconds)
{
    add(sheet, TYPED_DURATION, seconds);
}

void tabulate_moment(Tabulation *sheet, const Shop *shop, Time moment)
{
    if (moment == NO_TIME)
        tabulate_text(sheet, NULL);
    else if (shop_has_clock(shop))
        tabulate_date(sheet, moment_wall_time(shop, moment));
    else
        tabulate_number(sheet, moment);
}

void tabulate_end_row(Tabulation *sheet)
{
    sheet->row++;
    sheet->column = 0;
}

void tabulation_spell(Text *out, const Tabulation *sheet, const TypedCell *cell)
{
    const long long seconds = llabs(cell->value);
    if (cell->type == TYPED_TEXT) {
        text_append(out, sheet->texts.bytes + cell->value);
    } else if (cell->type == TYPED_NUMBER) {
        text_append(out, time_text(cell->value).text);
    } else if (cell->type == TYPED_DURATION) {
        text_printf(out, "%s%lld:%02lld:%02lld", cell->value < 0 ? "-" : "", seconds / 3600,
                    seconds / 60 % 60, seconds % 60);
    } else {
        const MomentText date = wall_time_text(cell->value, MOMENT_WRITTEN, DAY_BEGINNING);
        text_append_bytes(out, date.text, strcspn(date.text, cell->type == TYPED_DAY ? " " : ""));
    }
}

void tabulation_append_csv(Text *out, const Tabulation *sheet, CsvDialect dialect)
{
    Text field = {0};
    int row = 0;
    csv_begin(out, dialect);
    for (const TypedCell *cell = sheet->cells; cell && cell < sheet->cells + sheet->count; cell++) {
        text_repeat(out, "\n", cell->row - row);
        row = cell->row;
        if (cell->column > 0)
            text_append_char(out, csv_separator(dialect));
        text_truncate(&field, 0);
        tabulation_spell(&field, sheet, cell);
        if (cell->type == TYPED_TEXT)
            escape_csv(out, text_string(&field));
        else
            csv_append_number(out, text_string(&field), dialect);
    }
    text_repeat(out, "\n", sheet->row - row);
    text_free(&field);
}
