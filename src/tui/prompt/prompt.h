/* Questions for the user. Each pushes a view and returns at once; the answer comes to a callback,
 * by which time that view is off the stack, so a callback may ask again or close its own view.
 * Strings and arrays are copied. `context` is the caller's and must outlive the question. */
#ifndef TUI_PROMPT_PROMPT_H
#define TUI_PROMPT_PROMPT_H

#include "base/problem.h"
#include "tui/app/view.h"

typedef struct {
    const char *question; /* "Go to step" */
    const char *initial;  /* may be NULL */
    bool replace;         /* the first character typed replaces `initial` */
    /* Return false, with the problem set, to show its cause and let the user mend the text. */
    bool (*answer)(App *app, void *context, const char *text, Problem *problem);
    void (*change)(App *app, void *context, const char *text); /* may be NULL */
    void (*cancel)(App *app, void *context);                   /* may be NULL */
    void *context;
    bool paths; /* Tab completes the name of a file */
} LinePrompt;

/* One line of text, typed or pasted, at the foot of the screen. */
void prompt_line(App *app, const LinePrompt *prompt);

typedef struct {
    Key key;
    const char *label; /* static */
} PromptOption;

typedef struct {
    const char *title;
    const char *text;        /* wrapped; may have several lines, as from problem_describe() */
    PromptOption options[6]; /* with none it is a message, which Enter or Esc closes */
    /* Gets the option's key, or K_ESCAPE. May be NULL. */
    void (*answer)(App *app, void *context, Key key);
    void *context;
} ChoicePrompt;

/* A box in the middle of the screen, answered with one key. */
void prompt_choice(App *app, const ChoicePrompt *prompt);
/* A message box with the problem's place, line, caret and advice. `file` may be NULL. */
void prompt_problem(App *app, const char *title, const Problem *problem, const char *file);

typedef struct {
    const char *name;
    const char *detail; /* may be NULL */
    const char *group;  /* a heading, shown where it changes; may be NULL */
} ListItem;

typedef struct {
    const char *title;
    const ListItem *items;
    int count;
    int current; /* where the cursor starts */
    /* `index` is into `items`, or NONE if nothing matches what was typed. Return false, with the
     * problem set, to show its cause and keep the list open. */
    bool (*answer)(App *app, void *context, int index, const char *typed, Problem *problem);
    void (*cancel)(App *app, void *context); /* may be NULL */
    void *context;
    void (*release)(void *context); /* may be NULL; called once the list has gone */
    const char *const *aliases; /* may be NULL, and so may each: another name that finds the item */
    bool details_are_keys;
    bool paths; /* Tab completes the name of a file */
} ListPrompt;

/* A list that filters as the user types: each word typed must be somewhere in an item. */
void prompt_list(App *app, const ListPrompt *prompt);

/* For the prompts themselves, and for listing their keys. */
extern const ViewKind line_view, list_view;
/* Replaces the text with the problem's cause and advice. */
void prompt_complain(Text *complaint, const Problem *problem);

#endif
