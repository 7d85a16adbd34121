#include "tui/draw/canvas.h"

#include <string.h>
#include <wchar.h>

void canvas_reset(Canvas *canvas, int height, int width)
{
    if (!canvas->cells || height * width != canvas->height * canvas->width) {
        free(canvas->cells);
        canvas->cells = NEW(CanvasCell, height * width);
    }
    canvas->height = height;
    canvas->width = width;
    canvas->cursor_row = canvas->cursor_column = NONE;
    for (int i = 0; i < height * width; i++)
        canvas->cells[i] = (CanvasCell){{' '}, STYLE_PLAIN};
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    *canvas = (Canvas){0};
}

/* Half a wide character cannot stay, so the other half becomes a space. */
static void vacate(Canvas *canvas, int row, int column)
{
    CanvasCell *cell = canvas_cell(canvas, row, column);
    if (!cell->codes[0])
        cell[-1] = (CanvasCell){{' '}, cell[-1].style};
    else if (column + 1 < canvas->width && !cell[1].codes[0])
        cell[1] = (CanvasCell){{' '}, cell[1].style};
}

static void add_accent(CanvasCell *cell, CodePoint accent)
{
    for (int i = 1; cell && i < CELL_CODES; i++) {
        if (!cell->codes[i]) {
            cell->codes[i] = accent;
            return;
        }
    }
}

void canvas_write(Canvas *canvas, int row, int column, Style style, const char *safe)
{
    const char *end = safe + strlen(safe);
    CanvasCell *last = NULL;
    while (safe < end) {
        const CodePoint code = utf8_decode(&safe, end);
        const int columns = code < 0x80 ? 1 : abs(wcwidth((wchar_t)code));
        if (columns == 0) {
            add_accent(last, code);
            continue;
        }
        if (column + columns > canvas->width)
            return;
        for (int i = 0; i < columns; i++)
            vacate(canvas, row, column + i);
        last = canvas_cell(canvas, row, column);
        for (int i = 0; i < columns; i++)
            last[i] = (CanvasCell){{i == 0 ? code : 0}, style};
        column += columns;
    }
}
