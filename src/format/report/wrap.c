#include "format/report/wrap.h"

#include <string.h>

void wrap_piece(Text *out, const char *gap, const char *piece, Wrap *wrap)
{
    const int needed = display_width(gap, wrap->charset) + display_width(piece, wrap->charset);
    if (wrap->column + needed <= wrap->width) {
        wrap->column += display_append(out, gap, ANY_WIDTH, wrap->charset);
    } else if (wrap->column > wrap->indent) {
        text_append_char(out, '\n');
        text_repeat(out, " ", wrap->indent);
        wrap->column = wrap->indent;
    }
    wrap->column += display_append(out, piece, MAX(wrap->width - wrap->column, 1), wrap->charset);
}

void wrap_text(Text *out, const char *string, Wrap wrap)
{
    char *words = string_clone(string);
    const char *gap = "";
    for (char *rest = words; rest;) {
        const char *word = strsep(&rest, " ");
        if (word[0]) {
            wrap_piece(out, gap, word, &wrap);
            gap = " ";
        }
    }
    text_append_char(out, '\n');
    free(words);
}
