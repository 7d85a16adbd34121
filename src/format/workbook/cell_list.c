#include "format/workbook/cell_list.h"

#include "format/shop_file.h"
#include "format/workbook/package.h"

#include <string.h>

enum { MAX_CELLS = 1 << 23, LETTERS = 26, COVERED = -1 };
/* Rows are filled out with commas, as a spreadsheet does it, unless a stray cell lies far out. */
enum { WIDEST_FILLED_OUT = 256 };

static bool refuse_size(Problem *problem)
{
    return refuse_large_workbook(problem, "its cells come to more than 64 MB of text");
}

bool cell_place_take(const char **cursor, CellPlace *place)
{
    const char *at = *cursor;
    int column = 0;
    int row = 0;
    for (; *at >= 'A' && *at <= 'Z' && column <= SHEET_COLUMNS; at++)
        column = column * LETTERS + (*at - 'A' + 1);
    for (; is_digit(*at) && row <= SHEET_ROWS; at++)
        row = row * 10 + (*at - '0');
    *place = (CellPlace){row - 1, column - 1};
    *cursor = at;
    return row >= 1 && row <= SHEET_ROWS && column >= 1 && column <= SHEET_COLUMNS;
}

void cell_place_append(Text *out, CellPlace place)
{
    char letters[8];
    int count = 0;
    for (int rest = place.column; rest >= 0; rest = rest / LETTERS - 1)
        letters[count++] = (char)('A' + rest % LETTERS);
    while (count > 0)
        text_append_char(out, letters[--count]);
    text_printf(out, "%d", place.row + 1);
}

static void add(CellList *cells, FilledCell cell)
{
    RESERVE(cells->list, cells->capacity, cells->count + 1);
    cells->list[cells->count++] = cell;
}

bool cell_list_put(CellList *cells, CellPlace place, const char *value, Problem *problem)
{
    if (cells->count >= MAX_CELLS || cells->values.length > MAX_FILE_BYTES)
        return refuse_size(problem);
    if (*value) {
        add(cells, (FilledCell){place, (int)cells->values.length});
        text_append_bytes(&cells->values, value, strlen(value) + 1);
    }
    return true;
}

void cell_list_merge(CellList *cells, CellRange range)
{
    RESERVE(cells->merged, cells->merged_capacity, cells->merged_count + 1);
    cells->merged[cells->merged_count++] = range;
}

static int compare_places(CellPlace a, CellPlace b)
{
    return a.row != b.row ? a.row - b.row : a.column - b.column;
}

static int compare_cells(const void *one, const void *other)
{
    const FilledCell *a = one;
    const FilledCell *b = other;
    const int order = compare_places(a->place, b->place);
    return order ? order : a->value - b->value;
}

/* Sorts them, and keeps one for each place. */
static void put_in_order(CellList *cells)
{
    int sorted = 1;
    while (sorted < cells->count &&
           compare_cells(&cells->list[sorted - 1], &cells->list[sorted]) < 0)
        sorted++;
    if (sorted < cells->count)
        qsort(cells->list, (size_t)cells->count, sizeof *cells->list, compare_cells);
    int kept = 0;
    for (int i = 0; i < cells->count; i++) {
        const FilledCell cell = cells->list[i];
        if (cell.value != COVERED &&
            (i + 1 == cells->count || compare_places(cell.place, cells->list[i + 1].place) != 0))
            cells->list[kept++] = cell;
    }
    cells->count = kept;
}

/* The first of `count` sorted cells that is not before `place`. */
static int first_from(const FilledCell *list, int count, CellPlace place)
{
    int low = 0;
    while (low < count) {
        const int middle = low + (count - low) / 2;
        if (compare_places(list[middle].place, place) < 0)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

/* A range hides whatever its other cells hold. Returns the steps that it took. */
static int apply_merge(CellList *cells, int sorted, CellRange range)
{
    const int last_row = MIN(range.last.row, cells->list[sorted - 1].place.row);
    int value = COVERED;
    int steps = 0;
    for (int row = range.first.row; row <= last_row; row++, steps++) {
        const CellPlace left = {row, range.first.column};
        const CellPlace right = {row, range.last.column};
        for (int i = first_from(cells->list, sorted, left);
             i < sorted && compare_places(cells->list[i].place, right) <= 0; i++, steps++) {
            if (compare_places(cells->list[i].place, range.first) == 0)
                value = cells->list[i].value;
            else
                cells->list[i].value = COVERED;
        }
        if (row > range.first.row && left.column == right.column && value != COVERED)
            add(cells, (FilledCell){left, value});
    }
    return steps;
}

/* A line break would part the row from its line, so it becomes a space. */
static void append_field(Text *csv, const char *value)
{
    const bool quoted = *value == '#' || strpbrk(value, ",;|\"");
    if (quoted)
        text_append_char(csv, '"');
    for (; *value; value++) {
        if (*value == '"')
            text_append_char(csv, '"');
        if (value[0] != '\r' || value[1] != '\n')
            text_append_char(csv, (char)((unsigned char)*value < ' ' ? ' ' : *value));
    }
    if (quoted)
        text_append_char(csv, '"');
}

bool cell_list_to_csv(CellList *cells, size_t room, Text *csv, Problem *problem)
{
    put_in_order(cells);
    const int sorted = cells->count;
    for (int i = 0, steps = 0; sorted > 0 && i < cells->merged_count; i++) {
        steps += apply_merge(cells, sorted, cells->merged[i]);
        if (steps > MAX_CELLS)
            return refuse_large_workbook(problem, "it has millions of merged cells");
    }
    put_in_order(cells);
    int last_column = 0;
    for (int i = 0; i < cells->count; i++)
        last_column = MAX(last_column, cells->list[i].place.column);
    CellPlace at = {0, 0};
    for (int i = 0; i < cells->count; i++) {
        const FilledCell *cell = &cells->list[i];
        text_repeat(csv, "\n", cell->place.row - at.row);
        text_repeat(csv, ",", cell->place.column - at.column);
        append_field(csv, cells->values.bytes + cell->value);
        at = cell->place;
        if (i + 1 == cells->count || cell[1].place.row > at.row) {
            text_repeat(csv, ",", last_column < WIDEST_FILLED_OUT ? last_column - at.column : 0);
            text_append_char(csv, '\n');
            at = (CellPlace){at.row + 1, 0};
        }
        if (csv->length > room)
            return refuse_size(problem);
    }
    return true;
}

void cell_list_free(CellList *cells)
{
    free(cells->list);
    free(cells->merged);
    text_free(&cells->values);
    *cells = (CellList){0};
}
