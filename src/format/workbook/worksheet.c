#include "format/workbook/worksheet.h"

#include "format/workbook/cell_list.h"

#include <string.h>

typedef enum { STORED_NUMBER, STORED_SHARED, STORED_TEXT, STORED_FLAG, STORED_DATE } Storage;

typedef struct {
    CellPlace place;
    Storage storage;
    NumberFormat format;
    bool has_formula, has_value;
} OpenCell;

typedef struct {
    const SheetSource *source;
    const char *name;
    CellList cells;
    /* The formulas that have no result, and those whose result is 0, each spelled "=B2*C2". */
    CellList unanswered, zeros;
    bool calculated; /* some formula has another result */
    OpenCell cell;
    Text formula, value;
    bool in_data, phonetic, row_hidden;
    int hidden_rows;
} SheetReading;

static bool is(const char *name, const char *other)
{
    return name[0] == other[0] && strcmp(name, other) == 0;
}

static bool refuse_place(const SheetReading *reading, const char *place)
{
    return refuse_damaged_workbook(reading->source->problem,
                                   "sheet %.60s has a cell outside its rows and columns (%.20s)",
                                   reading->name, *place ? place : "past the last");
}

static Storage storage_of(const char *type)
{
    if (!*type || is(type, "n"))
        return STORED_NUMBER;
    if (is(type, "s"))
        return STORED_SHARED;
    if (is(type, "b"))
        return STORED_FLAG;
    return is(type, "d") ? STORED_DATE : STORED_TEXT;
}

/* A row or a cell that does not give its place follows the one before. */
static bool open_row(SheetReading *reading, const char *const *attributes)
{
    const char *number = xml_attribute(attributes, "r");
    const int row = *number ? xml_number(number) - 1 : reading->cell.place.row + 1;
    reading->cell.place = (CellPlace){row, -1};
    reading->row_hidden = xml_flag(attributes, "hidden");
    return (row >= 0 && row < SHEET_ROWS) || refuse_place(reading, number);
}

static bool open_cell(SheetReading *reading, const char *const *attributes)
{
    const Lookups *lookups = &reading->source->lookups;
    const char *given = xml_attribute(attributes, "r");
    const char *cursor = given;
    CellPlace place = {MAX(reading->cell.place.row, 0), reading->cell.place.column + 1};
    if (*given ? !cell_place_take(&cursor, &place) || *cursor : place.column >= SHEET_COLUMNS)
        return refuse_place(reading, given);
    const int style = MAX(xml_number(xml_attribute(attributes, "s")), 0);
    reading->cell =
        (OpenCell){.place = place, .storage = storage_of(xml_attribute(attributes, "t"))};
    if (style < lookups->style_count)
        reading->cell.format = lookups->styles[style];
    text_truncate(&reading->value, 0);
    return true;
}

static void note_merge(SheetReading *reading, const char *cursor)
{
    CellRange range;
    if (cell_place_take(&cursor, &range.first) && *cursor++ == ':' &&
        cell_place_take(&cursor, &range.last))
        cell_list_merge(&reading->cells, range);
}

static bool open_in_sheet(void *context, const char *name, const char *const *attributes)
{
    SheetReading *reading = context;
    if (reading->in_data && is(name, "c"))
        return open_cell(reading, attributes);
    if (reading->in_data && is(name, "row"))
        return open_row(reading, attributes);
    if (is(name, "mergeCell"))
        note_merge(reading, xml_attribute(attributes, "ref"));
    reading->in_data |= is(name, "sheetData");
    reading->phonetic |= is(name, "rPh");
    return true;
}

static bool take_shared(SheetReading *reading, const char *stored)
{
    const Lookups *lookups = &reading->source->lookups;
    const int index = xml_number(stored);
    if (index >= 0 && index < lookups->string_count) {
        text_append(&reading->value, lookups->strings.bytes + lookups->string_starts[index]);
        return true;
    }
    Text place = {0};
    cell_place_append(&place, reading->cell.place);
    refuse_damaged_workbook(reading->source->problem,
                            "the text of cell %s in sheet %.60s is missing", place.bytes,
                            reading->name);
    text_free(&place);
    return false;
}

static bool take_stored_value(SheetReading *reading, const char *stored)
{
    OpenCell *cell = &reading->cell;
    const int unix_day = reading->source->lookups.unix_day;
    if (!*stored && cell->storage != STORED_TEXT)
        return true;
    cell->has_value = true;
    reading->calculated |= cell->has_formula && !is(stored, "0");
    text_truncate(&reading->value, 0);
    switch (cell->storage) {
    case STORED_SHARED:
        return take_shared(reading, stored);
    case STORED_NUMBER:
        append_stored_number(&reading->value, stored, cell->format, unix_day);
        break;
    case STORED_DATE:
        append_stored_date(&reading->value, stored, cell->format, unix_day);
        break;
    case STORED_FLAG:
        text_append(&reading->value, is(stored, "0") || is(stored, "false") ? "FALSE" : "TRUE");
        break;
    case STORED_TEXT:
        append_stored_text(&reading->value, stored);
        break;
    }
    return true;
}

static bool close_cell(SheetReading *reading)
{
    const OpenCell *cell = &reading->cell;
    Problem *problem = reading->source->problem;
    if (cell->place.row < 0 || cell->place.column < 0)
        return refuse_place(reading, "a row inside it");
    if (reading->row_hidden && reading->value.length > 0) {
        reading->hidden_rows++;
        reading->row_hidden = false;
    }
    if (cell->has_formula && (!cell->has_value || !reading->calculated) &&
        !cell_list_put(cell->has_value ? &reading->zeros : &reading->unanswered, cell->place,
                       reading->formula.bytes, problem))
        return false;
    return cell_list_put(&reading->cells, cell->place, text_string(&reading->value), problem);
}

static bool close_in_sheet(void *context, const char *name, const char *text)
{
    SheetReading *reading = context;
    if (!reading->in_data)
        return true;
    if (is(name, "v"))
        return take_stored_value(reading, text);
    if (is(name, "c"))
        return close_cell(reading);
    if (is(name, "t") && !reading->phonetic) {
        reading->cell.has_value = true;
        append_stored_text(&reading->value, text);
    } else if (is(name, "f")) {
        reading->cell.has_formula = true;
        text_truncate(&reading->formula, 0);
        text_printf(&reading->formula, "=%s", *text ? text : "formula");
    }
    reading->phonetic &= !is(name, "rPh");
    reading->in_data &= !is(name, "sheetData");
    return true;
}

/* An empty cell or a 0 would pass for a skip, so a formula without a result stands as its text. */
static bool show_formulas(SheetReading *reading, const CellList *formulas, Notices *notices)
{
    for (int i = 0; i < formulas->count; i++) {
        const FilledCell *cell = &formulas->list[i];
        if (!cell_list_put(&reading->cells, cell->place, formulas->values.bytes + cell->value,
                           reading->source->problem))
            return false;
    }
    if (formulas->count > 0) {
        Text place = {0};
        cell_place_append(&place, formulas->list[0].place);
        notices_add(notices,
                    "sheet %.60s has %d formula%s with no stored result, from %s on; open the "
                    "workbook in a spreadsheet, recalculate and save it",
                    reading->name, formulas->count, plural(formulas->count), place.bytes);
        text_free(&place);
    }
    return true;
}

bool worksheet_read(SheetSource *source, const char *part, Worksheet *sheet)
{
    SheetReading reading = {.source = source, .name = sheet->name, .cell.place = {-1, -1}};
    Notices *notices = sheet->hidden ? NULL : source->notices;
    bool ok = package_parse(source->package, part,
                            (XmlHandler){open_in_sheet, close_in_sheet, &reading}) &&
              show_formulas(&reading, &reading.unanswered, notices);
    /* Programs that cannot calculate store 0 for every formula. */
    if (ok && source->lookups.never_calculated && !reading.calculated)
        ok = show_formulas(&reading, &reading.zeros, notices);
    ok = ok && cell_list_to_csv(&reading.cells, source->room, &sheet->csv, source->problem);
    if (ok)
        source->room -= sheet->csv.length;
    if (reading.hidden_rows > 0)
        notices_add(notices, "sheet %.60s has %d hidden row%s, read like the others", sheet->name,
                    reading.hidden_rows, plural(reading.hidden_rows));
    cell_list_free(&reading.cells);
    cell_list_free(&reading.unanswered);
    cell_list_free(&reading.zeros);
    text_free(&reading.formula);
    text_free(&reading.value);
    return ok;
}
