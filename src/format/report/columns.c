#include "format/report/columns.h"

#include <string.h>

enum { GAP = 2, LEAST_COLUMN = 4 };

void columns_add(Columns *table, const char *format, ...)
{
    Text cell = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&cell, format, arguments);
    va_end(arguments);
    RESERVE(table->cells, table->capacity, table->count + 1);
    table->cells[table->count++] = text_take(&cell);
}

static int column_count(const Columns *table)
{
    return (int)strlen(table->alignment);
}

static int *measure(const Columns *table, Charset charset, int *total)
{
    const int count = column_count(table);
    int *widths = NEW(int, count);
    *total = table->indent - GAP;
    for (int c = 0; c < count; c++) {
        for (int i = c; i < table->count; i += count) {
            const int width = display_width(table->cells[i], charset);
            widths[c] = MAX(widths[c], width);
        }
        *total += GAP + widths[c];
    }
    return widths;
}

int columns_width(const Columns *table, Charset charset)
{
    int total = 0;
    free(measure(table, charset, &total));
    return total;
}

static void shrink(const Columns *table, int *widths, int excess)
{
    for (; excess > 0; excess--) {
        int *widest = NULL;
        for (int c = 0; c < column_count(table); c++) {
            if (table->alignment[c] == 'l' && widths[c] > (widest ? *widest : LEAST_COLUMN))
                widest = &widths[c];
        }
        if (!widest)
            return;
        --*widest;
    }
}

void columns_write(Text *out, const Columns *table, int width, Charset charset)
{
    const int count = column_count(table);
    int total = 0;
    int *widths = measure(table, charset, &total);
    shrink(table, widths, total - width);
    for (int row = 0; row + count <= table->count && count > 0; row += count) {
        for (int c = 0; c < count; c++) {
            text_repeat(out, " ", c == 0 ? table->indent : GAP);
            if (table->alignment[c] == 'l')
                display_left(out, table->cells[row + c], widths[c], charset);
            else
                display_right(out, table->cells[row + c], widths[c], charset);
        }
        end_line(out);
    }
    free(widths);
}

void columns_free(Columns *table)
{
    for (int i = 0; i < table->count; i++)
        free(table->cells[i]);
    free(table->cells);
}

void end_line(Text *out)
{
    size_t length = out->length;
    while (length > 0 && out->bytes[length - 1] == ' ')
        length--;
    text_truncate(out, length);
    text_append_char(out, '\n');
}
