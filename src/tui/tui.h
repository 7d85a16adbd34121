/* The viewer, as the command line sees it. This header needs no curses. */
#ifndef TUI_TUI_H
#define TUI_TUI_H

#include "format/shop_file.h"
#include "solve/solve.h"

typedef struct {
    const char *path; /* "-" is standard input; NULL opens the file picker */
    ReadOptions read;
    Heuristic heuristic;
    bool heuristic_given; /* if not, a plan saved in the file is shown instead */
    SolveOptions solve;
    bool read_only;
    bool no_mouse;
    bool ascii;           /* whatever the locale allows */
    const char *examples; /* the folder of bundled shops; may be NULL */
} TuiOptions;

/* Runs until the user quits and returns the exit status; call setlocale() first. It reports its own
 * failures, such as a broken file or an unfit terminal, on standard error. */
int tui_run(const TuiOptions *options);

typedef struct {
    const char *section; /* "Steps": its heading on the help screen */
    const char *key;     /* in ASCII: "n", "Space", "Ctrl-R", "Shift-Left" */
    const char *help;
} TuiBinding;

/* Calls `visit` for every key of every view. The strings last for that call. */
void tui_each_binding(void (*visit)(void *context, const TuiBinding *binding), void *context);

#endif
