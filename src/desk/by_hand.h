/* Overruling the heuristic: moving a job in the sequence, or taking another candidate at a step.
 * Either makes a plan by hand, which is kept through edits and saved with the shop. */
#ifndef DESK_BY_HAND_H
#define DESK_BY_HAND_H

#include "desk/desk.h"

/* Picks up the selected job in the finished plan. The scene's candidates are then its positions,
 * walked as in desk/scene.h, and ending the trial puts the job back. Returns false if no job is
 * selected. */
bool desk_begin_move(Desk *desk);
/* Puts the job down at the trial's position. Returns whether that changed the plan. */
bool desk_finish_move(Desk *desk);

/* Runs the heuristic again with the trial on show in place of its own choice at this step. Choices
 * made at earlier steps stay. The news tells how it ends. */
bool desk_take_candidate(Desk *desk, Problem *problem);

#endif
