/* Changing the shop, and taking changes back. Indexes are those of desk_whole_shop().
 * An edit that is refused fills in the Problem and changes nothing. One that is made is a step to
 * undo, is answered as in desk/what_if.h, and reaches the recovery file. */
#ifndef DESK_EDIT_H
#define DESK_EDIT_H

#include "desk/desk.h"

/* The shop as edited so far, with its left-out jobs. */
const Shop *desk_whole_shop(const Desk *desk);

bool desk_set_time(Desk *desk, JobIndex job, StageIndex stage, Time time, Problem *problem);
/* Whatever time_parse() takes, with a decimal comma too; "+20" and "-5" add and take away. */
bool desk_type_time(Desk *desk, JobIndex job, StageIndex stage, const char *typed,
                    Problem *problem);
/* By one unit for each of `notches`, or by a tenth or less where the shop's times are small. */
bool desk_nudge_time(Desk *desk, JobIndex job, StageIndex stage, int notches, Problem *problem);
/* A skip gets back the time that it replaced; this fails if it never had one. */
bool desk_toggle_skip(Desk *desk, JobIndex job, StageIndex stage, Problem *problem);

/* A new job skips every stage. A copy goes right after its original. */
bool desk_add_job(Desk *desk, JobIndex at, const char *name, Problem *problem);
bool desk_duplicate_job(Desk *desk, JobIndex job, const char *name, Problem *problem);
bool desk_rename_job(Desk *desk, JobIndex job, const char *name, Problem *problem);
bool desk_delete_job(Desk *desk, JobIndex job, Problem *problem);
bool desk_toggle_left_out(Desk *desk, JobIndex job, Problem *problem);

/* A new stage has one machine, and every job skips it. */
bool desk_add_stage(Desk *desk, StageIndex at, const char *name, Problem *problem);
bool desk_rename_stage(Desk *desk, StageIndex stage, const char *name, Problem *problem);
bool desk_remove_stage(Desk *desk, StageIndex stage, Problem *problem);
bool desk_set_machines(Desk *desk, StageIndex stage, int count, Problem *problem);
/* The label of the times, which are not converted; an empty one for none. */
bool desk_set_unit(Desk *desk, const char *unit, Problem *problem);

/* Each appends a name that is still free: "Job 5", "Stage 4", "Labels 2". */
void desk_suggest_job_name(const Desk *desk, JobIndex copy_of, Text *out);
void desk_suggest_stage_name(const Desk *desk, Text *out);

/* These also cover moves by hand, taken candidates, improvements and reloads. Each returns false
 * if there is nothing to do. */
bool desk_undo(Desk *desk);
bool desk_redo(Desk *desk);
/* What was last done, undone or redone: "J3 at Print from 7 to 9". It is given once, and an edit
 * that changes nothing leaves NULL. */
const char *desk_take_last_edit(Desk *desk);

#endif
