/* The edits of the grid and the panels, each made as in desk/commit.h. Indexes are those of
 * desk_whole_shop(). */
#ifndef DESK_EDIT_H
#define DESK_EDIT_H

#include "desk/commit.h"
#include "desk/values/setup_table.h"

/* One time for every machine, in place of any machine times. */
bool desk_set_time(Desk *desk, JobIndex job, StageIndex stage, Time time, Problem *problem);
/* Whatever time_parse() takes, with a decimal comma too; "+20" and "-5" add and take away,
 * from each machine's time if it has its own. */
bool desk_type_time(Desk *desk, JobIndex job, StageIndex stage, const char *typed,
                    Problem *problem);
/* By one unit for each of `notches`, or by a tenth or less where the shop's times are small. */
bool desk_nudge_time(Desk *desk, JobIndex job, StageIndex stage, int notches, Problem *problem);
/* A skip gets back the time that it replaced; this fails if it never had one. */
bool desk_toggle_skip(Desk *desk, JobIndex job, StageIndex stage, Problem *problem);

/* A new job skips every stage. A copy goes right after its original, and is fixed nowhere. */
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

/* Any other value, as setting_type() and setup_cell_type() take it. */
bool desk_type_setting(Desk *desk, Setting setting, const char *typed, Problem *problem);
bool desk_type_setup(Desk *desk, Owner owner, SetupCell cell, const char *typed, Problem *problem);
bool desk_remove_machine(Desk *desk, StageIndex stage, MachineIndex machine, Problem *problem);

/* Each appends a name that is still free: "Job 5", "Stage 4", "Labels 2". */
void desk_suggest_job_name(const Desk *desk, JobIndex copy_of, Text *out);
void desk_suggest_stage_name(const Desk *desk, Text *out);

#endif
