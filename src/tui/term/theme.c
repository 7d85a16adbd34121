#include "tui/term/theme.h"

enum { OWN = DEFAULT_COLOUR, BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE, BRIGHT = 15 };
enum { BOLD = STYLE_BOLD, REVERSE = STYLE_REVERSE, FLAGS = BOLD | REVERSE | STYLE_UNDERLINE };

static const Look looks[STYLE_BAR][DEPTH_COUNT] = {
    [STYLE_PLAIN] = {{OWN, OWN, 0}, {OWN, OWN, 0}, {OWN, OWN, 0}},
    [STYLE_STRONG] = {{OWN, OWN, BOLD}, {OWN, OWN, BOLD}, {OWN, OWN, BOLD}},
    [STYLE_FAINT] = {{OWN, OWN, 0}, {OWN, OWN, 0}, {244, OWN, 0}},
    [STYLE_RULE] = {{OWN, OWN, 0}, {OWN, OWN, 0}, {243, OWN, 0}},
    [STYLE_CLOSED] = {{OWN, OWN, 0}, {BLUE, OWN, 0}, {241, OWN, 0}},
    [STYLE_ACCENT] = {{OWN, OWN, BOLD}, {CYAN, OWN, 0}, {32, OWN, 0}},
    [STYLE_GOOD] = {{OWN, OWN, BOLD}, {GREEN, OWN, 0}, {35, OWN, 0}},
    [STYLE_BAD] = {{OWN, OWN, BOLD}, {RED, OWN, 0}, {167, OWN, 0}},
    [STYLE_WARNING] = {{OWN, OWN, BOLD}, {RED, OWN, 0}, {172, OWN, 0}},
    [STYLE_SKIP] = {{OWN, OWN, BOLD}, {MAGENTA, OWN, 0}, {169, OWN, 0}},
    [STYLE_CURSOR] = {{OWN, OWN, REVERSE}, {BLACK, CYAN, 0}, {BRIGHT, 25, 0}},
    [STYLE_BADGE] = {{OWN, OWN, REVERSE}, {BLACK, YELLOW, 0}, {BLACK, 214, 0}},
    [STYLE_SKIP_LIT] = {{OWN, OWN, REVERSE | BOLD}, {WHITE, MAGENTA, BOLD}, {BRIGHT, 162, BOLD}},
    [STYLE_BAR_MUTED] = {{OWN, OWN, 0}, {OWN, OWN, 0}, {244, OWN, 0}},
    [STYLE_BAR_SELECTED] = {{OWN, OWN, STYLE_UNDERLINE | BOLD},
                            {OWN, OWN, REVERSE | BOLD},
                            {OWN, OWN, REVERSE | BOLD}},
    [STYLE_BAR_FIXED] = {{OWN, OWN, 0}, {WHITE, BLUE, 0}, {BRIGHT, 60, 0}},
    [STYLE_BAR_LATE] = {{OWN, OWN, BOLD}, {WHITE, RED, BOLD}, {BRIGHT, 160, BOLD}},
};

static Look look_of_role(Style role, Depth depth)
{
    if (role < STYLE_BAR)
        return looks[role][depth];
    const Colour *colour = palette_colour((int)(role - STYLE_BAR));
    if (depth == DEPTH_256)
        return (Look){colour->dark ? BRIGHT : BLACK, (short)colour->xterm, 0};
    return depth == DEPTH_8 ? (Look){BLACK, (short)colour->basic, 0} : (Look){OWN, OWN, REVERSE};
}

Look theme_look(Style style, Depth depth)
{
    Look look = look_of_role(style & STYLE_ROLE_MASK, depth);
    if (style & STYLE_AS_INK)
        look = (Look){look.paper, look_of_role(style >> 8 & STYLE_ROLE_MASK, depth).paper, 0};
    look.flags |= style & FLAGS;
    if (look.ink == BLACK && (look.flags & BOLD)) { /* many terminals turn bold black to grey */
        if (depth == DEPTH_256)
            look.ink = 16;
        else
            look.flags &= ~(Style)BOLD;
    }
    return look;
}
