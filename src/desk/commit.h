/* The one door for changing the shop or its plan: edit a copy of the whole shop, look at what it
 * would do, and commit it. Everything in desk/edit.h goes through here.
 *
 *     Shop *shop = desk_draft(desk);
 *     downtimes_add(&shop->stages[stage].machines[machine].down, from, to, NULL);
 *     return desk_commit(desk, shop, NULL, problem, "%s down", name);
 *
 * Both calls take over `shop`, also when they refuse it; NULL leaves the shop as it is. `plan` is
 * copied, and is for shop_scheduled(shop): it becomes the kept plan, and is shown. With
 * NULL the kept plan is carried over, and the chosen answer stays chosen. A refusal, which is that
 * of shop_validate(), of a limit or a repeated name, or of the checker, changes nothing. */
#ifndef DESK_COMMIT_H
#define DESK_COMMIT_H

#include "desk/desk.h"

/* The shop as edited so far, with its left-out jobs. */
const Shop *desk_whole_shop(const Desk *desk);
/* A copy of it to change. Jobs and stages keep their identities. */
Shop *desk_draft(const Desk *desk);

/* Makes it one step to undo, described by the format: "J3 at Print from 7 to 9". It is answered as
 * in desk/what_if.h, and reaches the recovery file. One that changes nothing is no step. */
bool desk_commit(Desk *desk, Shop *shop, const Plan *plan, Problem *problem, const char *format,
                 ...) PRINTF_LIKE(5, 6);

/* Shows the change in desk_scene(), with the plan kept, in place of any earlier preview. The
 * scene's `change` is then from the plan on show. Nothing else sees it, saving included. It lasts
 * until desk_end_preview(), desk_show_answer() or any command that changes the desk. */
bool desk_preview(Desk *desk, Shop *shop, const Plan *plan, Problem *problem);
void desk_end_preview(Desk *desk);

/* These also cover moves by hand, taken candidates, improvements and reloads. Each returns false
 * if there is nothing to do. */
bool desk_undo(Desk *desk);
bool desk_redo(Desk *desk);
/* What was last done, undone or redone. It is given once, and an edit that changes nothing leaves
 * NULL. */
const char *desk_take_last_edit(Desk *desk);

#endif
