/* One frame as a grid of cells, which terminal.h shows. Views draw on it through draw.h.
 * Start from `Canvas canvas = {0};` and end with canvas_free(). */
#ifndef TUI_DRAW_CANVAS_H
#define TUI_DRAW_CANVAS_H

#include "base/utf8.h"
#include "tui/draw/style.h"

enum { CELL_CODES = 3 };

typedef struct {
    CodePoint codes[CELL_CODES]; /* a character and its accents; none right of a wide character */
    Style style;
} CanvasCell;

typedef struct {
    int height, width;
    CanvasCell *cells;
    Charset charset;
    bool colour;                   /* false in monochrome */
    bool shades;                   /* 256 colours: there are greys, and every job has its own */
    int cursor_row, cursor_column; /* NONE to hide the cursor */
} Canvas;

static inline CanvasCell *canvas_cell(const Canvas *canvas, int row, int column)
{
    return &canvas->cells[row * canvas->width + column];
}

/* Blanks it at this size. */
void canvas_reset(Canvas *canvas, int height, int width);
void canvas_free(Canvas *canvas);
/* Writes text that base/display.h has made safe and that fits the row. */
void canvas_write(Canvas *canvas, int row, int column, Style style, const char *safe);

#endif
