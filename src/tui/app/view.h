/* Views and their actions. One set of tables gives the bindings, the help screen, the menu and
 * the key bar. The views form a stack (see app.h) and the top one has the keyboard. No view runs a
 * loop. */
#ifndef TUI_APP_VIEW_H
#define TUI_APP_VIEW_H

#include "tui/draw/draw.h"
#include "tui/term/key.h"

typedef struct App App;

/* What a handler leaves to be done. Frames are drawn once the waiting keys have been handled. */
typedef enum {
    REDRAW_NOTHING,
    REDRAW_VIEW,     /* draw a frame and send what changed */
    REDRAW_TERMINAL, /* send everything again */
} Redraw;

typedef struct {
    Key keys[3];       /* the first is the one on the key bar; with none, only the menu runs it */
    const char *label; /* a word or two for the key bar; NULL keeps it off */
    /* NULL joins it to the action before, whose help and label then speak for both. The menu
     * tells the two apart by the words around a comma: "pan to the start, end". */
    const char *help;
    Redraw (*run)(App *app, int argument);
    int argument;
    int rank; /* a narrow key bar drops the highest ranks first; 0 to 9 */
} Action;

typedef struct {
    const char *title; /* a heading on the help screen */
    const Action *actions;
    int count;
} ActionTable;

#define ACTION_TABLE(title, actions)                                                               \
    {                                                                                              \
        title, actions, COUNT_OF(actions)                                                          \
    }

/* Only `draw` is required. An event goes to the view's tables, then to `event`, then to the keys
 * that work everywhere: ? (help), ; (the menu), Esc and q (close the view), Ctrl-C, Ctrl-L and
 * Ctrl-Z. */
typedef struct {
    const ActionTable *const *tables; /* ends with NULL */
    const char *mouse;                /* what the mouse does, for the help screen; may be NULL */
    bool overlay;                     /* drawn over the view below, which still shows */
    bool typing;                      /* takes every character, so ? and q are not offered */
    bool gives_way;                   /* a key that only the view below knows closes it and acts */
    /* `area` is the screen without its last two rows, which hold the status and the key bar. */
    void (*draw)(App *app, void *state, Area area);
    /* Draws the status row while there is no message for it. */
    void (*draw_hint)(App *app, void *state, Area row);
    /* Varies the key bar, by layout for instance: an action's rank now, or NONE to keep it off. */
    int (*rank)(const App *app, const void *state, const Action *action);
    /* Unbound keys, pastes and the mouse; returns whether it took the event. A wheel that it
     * leaves arrives again as an arrow key. */
    bool (*event)(App *app, void *state, const Event *event);
    /* Called for every view on the stack whenever the loop wakes; see app_wake_in(). */
    Redraw (*tick)(App *app, void *state);
    /* Releases the state, once the view has left the stack and the handler has returned. */
    void (*close)(App *app, void *state);
} ViewKind;

#endif
