/* What the files of the editing side share. Each action here suits an Action table. */
#ifndef TUI_EDIT_EDITING_H
#define TUI_EDIT_EDITING_H

#include "desk/save.h"
#include "desk/values/setting.h"
#include "shop/moment.h"
#include "tui/edit/pick_job.h"

/* What a save is a step toward. */
typedef enum { THEN_STAY, THEN_QUIT, THEN_OPEN_EDITOR } Sequel;

/* The questions that are open, one of each kind at most. */
typedef struct Editing {
    bool with_plan;
    Sequel sequel;
    const char *ending; /* of the export */
    Text path;          /* to save or export to */
    JobIndex job;       /* the bar being edited, in the whole shop */
    StageIndex stage;
    Setting setting; /* being typed, of the shop at that revision */
    int setting_revision;
    struct Grid *grid; /* NULL unless it is open */
    int editors;       /* open views that keep the line of answers on show */
    JobPicked *picked;
    bool told_outdated; /* the user has heard that the file changed */
    /* Where a save can lead: into outside.c, which itself asks for saves. */
    void (*merge)(App *app);
    void (*reload)(App *app);
    Redraw (*open_editor)(App *app, int unused);
} Editing;

/* outcome.c: each returns REDRAW_VIEW. */
/* Says the problem's cause and advice as sentences. */
Redraw say_problem(App *app, const Problem *problem);
/* Says what an edit did, or why it was refused. */
Redraw say_edit(App *app, bool done, const Problem *problem);
/* Appends the problem's cause and advice as sentences. */
void append_sentences(Text *out, const Problem *problem);

/* The objective's figure, short enough for a row of them. */
MomentText brief_figure(const Shop *shop, Score score);
/* Draws how the objective's figure went from `before` to `after`, with an arrow. */
void pen_figure_change(Pen *pen, const Shop *shop, Score before, Score after);

/* answers.c */
int answers_draw(App *app, Area area);
Redraw flip_baseline(App *app, int unused);
Redraw switch_answer(App *app, int unused);
Redraw pin_baseline(App *app, int unused);
/* Undoes for -1 and redoes for +1. */
Redraw undo_or_redo(App *app, int direction);

/* bar.c */
Redraw edit_bar(App *app, int unused);
Redraw take_candidate(App *app, int unused);

/* saving.c */
void save_then(App *app, Sequel sequel);
Redraw save_shop(App *app, int with_plan);
Redraw save_as(App *app, int unused);

/* export.c */
Redraw export_schedule(App *app, int unused);

/* outside.c */
Redraw open_editor(App *app, int unused);
Redraw reload_shop(App *app, int unused);
/* Says so, once, when someone else has written the file. */
Redraw notice_outside_change(App *app);
/* These two ask nothing first. */
void reload_now(App *app);
void merge_now(App *app);

/* unsaved.c */
/* Appends a short list of what quitting would lose. */
void append_unsaved(Text *out, const Desk *desk);
void offer_recovery(App *app);
bool ask_before_quitting(App *app);

#endif
