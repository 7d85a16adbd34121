#include "tui/draw/style.h"

const char *glyph_text(Glyph glyph, Charset charset)
{
    static const char *const texts[GLYPH_COUNT][2] = {
        [GLYPH_DOT] = {"·", "-"},          [GLYPH_ARROW] = {"→", "->"},
        [GLYPH_POINTER] = {"▸", ">"},      [GLYPH_UP] = {"▲", "+"},
        [GLYPH_DOWN] = {"▼", "-"},         [GLYPH_LEFT] = {"◂", "<"},
        [GLYPH_ELLIPSIS] = {"…", "~"},     [GLYPH_BLOCK] = {"█", "#"},
        [GLYPH_SHADE] = {"░", "."},        [GLYPH_SKIP] = {"◇", "o"},
        [GLYPH_SKIP_LIT] = {"◆", "@"},     [GLYPH_STAR] = {"*", "*"},
        [GLYPH_ACROSS] = {"─", "-"},       [GLYPH_HEAVY] = {"━", "="},
        [GLYPH_UPRIGHT] = {"│", "|"},      [GLYPH_DASHED] = {"┊", ":"},
        [GLYPH_THUMB] = {"┃", "#"},        [GLYPH_TICK] = {"┬", "+"},
        [GLYPH_DASH] = {"–", "-"},         [GLYPH_TIMES] = {"×", "x"},
        [GLYPH_CARET] = {"▲", "^"},        [GLYPH_TOP_LEFT] = {"╭", "+"},
        [GLYPH_TOP_RIGHT] = {"╮", "+"},    [GLYPH_BOTTOM_LEFT] = {"╰", "+"},
        [GLYPH_BOTTOM_RIGHT] = {"╯", "+"}, [GLYPH_SETUP] = {"▒", "/"},
        [GLYPH_FOLD] = {"╎", ":"},
    };
    return texts[glyph][charset == CHARSET_ASCII];
}

const char *glyph_from_left(int eighths, Charset charset)
{
    static const char *const blocks[] = {" ", "▏", "▎", "▍", "▌", "▋", "▊", "▉", "█"};
    if (charset == CHARSET_ASCII)
        return eighths >= 4 ? "#" : eighths > 0 ? "|" : " ";
    return blocks[CLAMP(eighths, 0, 8)];
}

const char *glyph_from_bottom(int eighths, Charset charset)
{
    static const char *const blocks[] = {" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    static const char *const marks[] = {" ", "_", ".", ":", "-", "=", "+", "#", "#"};
    return (charset == CHARSET_ASCII ? marks : blocks)[CLAMP(eighths, 0, 8)];
}
