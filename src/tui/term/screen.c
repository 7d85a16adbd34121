#include "tui/term/screen.h"

#include "base/embedded.h"
#include "base/system.h"
#include "tui/term/theme.h"

#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <unistd.h>

enum { MOST_PAIRS = 256, LARGEST_SIDE = 2000 };

struct Screen {
    SCREEN *curses;
    Depth depth;
    Abilities abilities;
    Look pairs[MOST_PAIRS]; /* made as they are needed, since some terminals have only 64 */
    int pair_count;
};

/* NULL if the terminal lacks it. */
static const char *capability(const char *name)
{
    const char *value = tigetstr(name);
    return (intptr_t)value == -1 ? NULL : value;
}

typedef enum { TYPE_UNKNOWN, TYPE_UNFIT, TYPE_FIT } Fitness;

static Fitness look_up(const char *type)
{
    int error = 0;
    if (!type[0] || setupterm(type, STDOUT_FILENO, &error) != OK)
        return error == 1 ? TYPE_UNFIT : TYPE_UNKNOWN;
    const bool fit = capability("cup") != NULL;
    del_curterm(cur_term);
    return fit ? TYPE_FIT : TYPE_UNFIT;
}

/* A description that the program carries is handed to curses through $TERMINFO. */
static Fitness fitness_of(const char *type)
{
    const Fitness fitness = look_up(type);
    const char *carried = embedded_text("terminfo", type);
    if (fitness != TYPE_UNKNOWN || !carried)
        return fitness;
    setenv("TERMINFO", carried, 1);
    return look_up(type);
}

static const char *choose_type(Notices *notices, Problem *problem)
{
    static const char *const stand_ins[] = {"xterm-256color", "xterm", "vt100"};
    const char *type = getenv("TERM");
    type = type ? type : "";
    const Fitness fitness = fitness_of(type);
    if (fitness == TYPE_FIT)
        return type;
    for (int i = 0; fitness == TYPE_UNKNOWN && i < COUNT_OF(stand_ins); i++) {
        if (fitness_of(stand_ins[i]) == TYPE_FIT) {
            notices_add(notices, "TERM=%s is unknown here, so %s is used instead.", type,
                        stand_ins[i]);
            return stand_ins[i];
        }
    }
    problem_set(problem, "this terminal (TERM=%s) %s", type,
                fitness == TYPE_UNFIT ? "cannot move its cursor" : "has no description here");
    problem_advise(problem, "Set TERM to match your terminal, or print the schedule with "
                            "`flowgantt solve FILE`.");
    return NULL;
}

static Depth start_colours(void)
{
    const char *refused = getenv("NO_COLOR");
    if ((refused && refused[0]) || !has_colors() || start_color() != OK ||
        use_default_colors() != OK || COLORS < 8)
        return DEPTH_MONO;
    return COLORS == 256 ? DEPTH_256 : DEPTH_8; /* above 256, the numbers mean red, green, blue */
}

/* DEC's terminals, and the Linux console with its small fonts. */
static bool has_few_glyphs(const char *type)
{
    return strncmp(type, "linux", strlen("linux")) == 0 ||
           (strncmp(type, "vt", 2) == 0 && is_digit(type[2]));
}

Screen *screen_open(FILE *keyboard, Notices *notices, Problem *problem)
{
    use_env(FALSE);
    use_tioctl(TRUE);
    const char *given = getenv("TERMINFO");
    char *terminfo = given ? string_clone(given) : NULL;
    const char *type = choose_type(notices, problem);
    SCREEN *curses = type ? newterm(type, stdout, keyboard) : NULL;
    if (getenv("TERMINFO") != given) /* an editor must get the user's own */
        free(system_swap_variable("TERMINFO", terminfo));
    free(terminfo);
    if (!type)
        return NULL;
    if (!curses) {
        problem_set(problem, "cannot start the screen for TERM=%s", type);
        return NULL;
    }
    raw();
    noecho();
    nonl();
    typeahead(-1);
    Screen *screen = NEW(Screen, 1);
    screen->curses = curses;
    screen->depth = start_colours();
    screen->pairs[screen->pair_count++] = (Look){DEFAULT_COLOUR, DEFAULT_COLOUR, 0};
    screen->abilities = (Abilities){
        .charset = has_few_glyphs(type) ? CHARSET_ASCII : display_charset(),
        .colour = screen->depth != DEPTH_MONO,
        .shades = screen->depth == DEPTH_256,
        .mouse = capability("kmous") != NULL,
        .replies = capability("u7") && strcmp(capability("u7"), "\033[6n") == 0,
    };
    return screen;
}

void screen_close(Screen *screen)
{
    delscreen(screen->curses);
    free(screen);
}

Abilities screen_abilities(const Screen *screen)
{
    return screen->abilities;
}

void screen_farewell(Text *out)
{
    static const char *const names[] = {"sgr0", "op", "cnorm", "rmcup"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        const char *bytes = capability(names[i]);
        if (bytes) /* without the padding, which is written $<2> */
            text_append_bytes(out, bytes, strcspn(bytes, "$"));
    }
}

void screen_prepare(Canvas *canvas)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0) {
        const int height = MIN(size.ws_row, LARGEST_SIDE);
        const int width = MIN(size.ws_col, LARGEST_SIDE);
        if (is_term_resized(height, width)) {
            resize_term(height, width);
            screen_forget();
        }
    }
    canvas_reset(canvas, LINES, COLS);
}

/* When the pairs run out, one with the same background will do. */
static short pair_for(Screen *screen, Look look)
{
    short nearest = 0;
    for (int i = 0; i < screen->pair_count; i++) {
        if (screen->pairs[i].paper == look.paper && screen->pairs[i].ink == look.ink)
            return (short)i;
        if (screen->pairs[i].paper == look.paper && nearest == 0)
            nearest = (short)i;
    }
    if (screen->pair_count >= MIN(MOST_PAIRS, COLOR_PAIRS))
        return nearest;
    const short pair = (short)screen->pair_count++;
    screen->pairs[pair] = look;
    init_pair(pair, look.ink, look.paper);
    return pair;
}

static attr_t attributes_of(Look look)
{
    return (look.flags & STYLE_BOLD ? A_BOLD : 0) | (look.flags & STYLE_REVERSE ? A_REVERSE : 0) |
           (look.flags & STYLE_UNDERLINE ? A_UNDERLINE : 0);
}

/* Returns how many characters the row makes. */
static int convert_row(Screen *screen, const CanvasCell *cells, int width, cchar_t *row)
{
    Style style = STYLE_PLAIN;
    attr_t attributes = A_NORMAL;
    short pair = 0;
    int count = 0;
    for (const CanvasCell *cell = cells; cell < cells + width; cell++) {
        if (!cell->codes[0])
            continue;
        if (cell->style != style) {
            style = cell->style;
            const Look look = theme_look(style, screen->depth);
            attributes = attributes_of(look);
            pair = pair_for(screen, look);
        }
        wchar_t characters[CELL_CODES + 1] = {0};
        for (int i = 0; i < CELL_CODES; i++)
            characters[i] = (wchar_t)cell->codes[i];
        setcchar(&row[count++], characters, attributes, pair, NULL);
    }
    return count;
}

void screen_show(Screen *screen, const Canvas *canvas)
{
    cchar_t *characters = NEW(cchar_t, canvas->width + 1);
    erase();
    for (int row = 0; row < canvas->height; row++) {
        const CanvasCell *cells = canvas_cell(canvas, row, 0);
        const int count = convert_row(screen, cells, canvas->width, characters);
        mvadd_wchnstr(row, 0, characters, count);
    }
    free(characters);
    const bool typing = canvas->cursor_row != NONE;
    leaveok(stdscr, !typing);
    if (typing)
        move(canvas->cursor_row, canvas->cursor_column);
    curs_set(typing);
    refresh();
}

void screen_forget(void)
{
    clearok(curscr, TRUE);
}

void screen_leave(void)
{
    endwin();
}

void screen_return(void)
{
    erase();
    refresh();
}
