/* Colours named by role, and the glyphs that have an ASCII stand-in.
 * theme.h decides what each role looks like on the terminal at hand. Several roles look alike in
 * monochrome, so never let colour alone carry a meaning. */
#ifndef TUI_DRAW_STYLE_H
#define TUI_DRAW_STYLE_H

#include "base/display.h"
#include "format/report/palette.h"

/* A role, with any of the flags or-ed in. */
typedef uint32_t Style;

enum {
    STYLE_PLAIN,
    STYLE_STRONG,   /* names and figures to read first */
    STYLE_FAINT,    /* labels and hints */
    STYLE_RULE,     /* frames, axes and the unfilled part of a meter */
    STYLE_CLOSED,   /* time in which a machine is closed */
    STYLE_ACCENT,   /* headings, keys, meters */
    STYLE_GOOD,     /* shorter, saved, best */
    STYLE_BAD,      /* longer, failed */
    STYLE_WARNING,  /* changed, or not the real plan */
    STYLE_SKIP,     /* a skipped stage */
    STYLE_CURSOR,   /* the selected row or cell: has a background */
    STYLE_BADGE,    /* a word such as TRIAL: has a background */
    STYLE_SKIP_LIT, /* the skip that a step is about: has a background */
    STYLE_BAR_MUTED,
    STYLE_BAR_SELECTED,
    STYLE_BAR_FIXED,
    STYLE_BAR_LATE,
    STYLE_BAR, /* the first of PALETTE_SIZE: see style_of_job() */
    ROLE_COUNT = STYLE_BAR + PALETTE_SIZE,

    STYLE_ROLE_MASK = 0xff,
    STYLE_BOLD = 1 << 16,
    STYLE_UNDERLINE = 1 << 17,
    STYLE_REVERSE = 1 << 18,
    STYLE_AS_INK = 1 << 19, /* a role's background colour used for the glyph instead */
};

/* Text on the colour that stays with the job. With STYLE_AS_INK, a glyph in that colour. */
static inline Style style_of_job(const Job *job)
{
    return STYLE_BAR + (Style)palette_index_of(job);
}

/* A glyph in the background colour of role `ink`, on that of role `paper`. */
static inline Style style_two_tone(Style ink, Style paper)
{
    return STYLE_AS_INK | ink | paper << 8;
}

/* Each is one column wide, except GLYPH_ARROW in ASCII. */
typedef enum {
    GLYPH_DOT,      /* · */
    GLYPH_ARROW,    /* → */
    GLYPH_POINTER,  /* ▸ */
    GLYPH_UP,       /* ▲ */
    GLYPH_DOWN,     /* ▼ */
    GLYPH_LEFT,     /* ◂ */
    GLYPH_ELLIPSIS, /* … */
    GLYPH_BLOCK,    /* █ */
    GLYPH_SHADE,    /* ░ */
    GLYPH_SKIP,     /* ◇ */
    GLYPH_SKIP_LIT, /* ◆ */
    GLYPH_STAR,     /* * */
    GLYPH_ACROSS,   /* ─ */
    GLYPH_HEAVY,    /* ━ */
    GLYPH_UPRIGHT,  /* │ */
    GLYPH_DASHED,   /* ┊ */
    GLYPH_THUMB,    /* ┃ */
    GLYPH_TICK,     /* ┬ */
    GLYPH_DASH,     /* – */
    GLYPH_TIMES,    /* × */
    GLYPH_CARET,    /* ▲, under what it points at */
    GLYPH_SETUP,    /* ▒ */
    GLYPH_FOLD,     /* ╎ */
    GLYPH_TOP_LEFT,
    GLYPH_TOP_RIGHT,
    GLYPH_BOTTOM_LEFT,
    GLYPH_BOTTOM_RIGHT,
    GLYPH_COUNT
} Glyph;

const char *glyph_text(Glyph glyph, Charset charset);
/* A cell filled 0 to 8 eighths, from the left or from the bottom. */
const char *glyph_from_left(int eighths, Charset charset);
const char *glyph_from_bottom(int eighths, Charset charset);

#endif
