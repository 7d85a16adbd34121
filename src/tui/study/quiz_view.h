/* The quiz: hides a step's result, asks where the job should go, then shows why. While a question
 * is open, nothing on the screen depends on its answer, not even the time axis. */
#ifndef TUI_STUDY_QUIZ_VIEW_H
#define TUI_STUDY_QUIZ_VIEW_H

#include "study/quiz/quiz.h"
#include "tui/app/app.h"
#include "tui/widget/candidates.h"

typedef struct {
    Quiz *quiz;
    int cursor; /* an index into the quiz's candidates */
    int typed;  /* the digits of a position so far; 0 for none */
    bool critical;
    int scroll;
    int hidden_rows;   /* of the chart, */
    Area strip_area;   /* and where the positions were, as last drawn */
    Candidate *masked; /* the candidates without their scores */
} QuizView;

extern const ViewKind quiz_view;

Redraw quiz_open(App *app, int unused);

/* In quiz_draw.c. */
CandidateStrip quiz_strip(const QuizView *view);
void quiz_draw(App *app, void *state, Area area);
void quiz_draw_hint(App *app, void *state, Area row);

#endif
