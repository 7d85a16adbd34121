/* A list of a shop's jobs to choose from. */
#ifndef TUI_EDIT_PICK_JOB_H
#define TUI_EDIT_PICK_JOB_H

#include "tui/app/app.h"

typedef void JobPicked(App *app, JobIndex job);

void pick_job(App *app, const char *title, const Shop *shop, JobPicked *picked);

#endif
