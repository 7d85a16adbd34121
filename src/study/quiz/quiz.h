/* A quiz on a run: each step that chose among positions is a question. It keeps its own copies of
 * the shop and the run. Release it with quiz_free(). */
#ifndef STUDY_QUIZ_QUIZ_H
#define STUDY_QUIZ_QUIZ_H

#include "shop/schedule.h"
#include "solve/run.h"

typedef struct {
    Shop *shop;
    Run *run;
    StepIndex step;
    int number, count;     /* this question's, from 1, and how many the quiz has */
    Candidate *candidates; /* those tried, ascending; a move's own position is always among them */
    int candidate_count;
    int answer;          /* an index into the candidates; NONE while the question is open */
    int answered, right; /* the score */
    Score lost;          /* the wrong answers' quiz_loss(), in all */
} Quiz;

/* Starts at the first question from step `from` on, or at the very first if there is none after
 * it. NULL if the run has no question. */
Quiz *quiz_new(const Shop *shop, const Run *run, StepIndex from);
void quiz_free(Quiz *quiz);

/* How much more tardiness it has than the heuristic's own choice or, with no more, makespan. */
Score quiz_loss(const Quiz *quiz, int candidate);
/* Any candidate that is as good as the heuristic's own is right. */
bool quiz_is_best(const Quiz *quiz, int candidate);
void quiz_answer(Quiz *quiz, int candidate);
/* Goes on, whether or not the question was answered. False after the last. */
bool quiz_next(Quiz *quiz);

/* The index of the candidate at `position`, or NONE. */
int quiz_candidate_at(const Quiz *quiz, Position position);
/* The caller frees these: the schedule as the question finds it, and as a candidate leaves it. */
Schedule *quiz_schedule_before(const Quiz *quiz);
Schedule *quiz_schedule_of(const Quiz *quiz, int candidate);

#endif
