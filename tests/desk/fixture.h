/* What the desk's tests share: a scratch folder with its own state folder, and waiting. */
#ifndef TESTS_DESK_FIXTURE_H
#define TESTS_DESK_FIXTURE_H

#include "support/support.h"

#include "desk/edit.h"
#include "desk/save.h"
#include "desk/scene.h"
#include "desk/what_if.h"

/* Runs in an empty folder that holds shop.yaml, the worked example. */
#define DESK_TEST(name) cmocka_unit_test_setup_teardown(name, enter_scratch, leave_scratch)
int enter_scratch(void **state);
int leave_scratch(void **state);

enum { J1, J2, J3, J4 };
enum { MOULD, PRINT, PACK };

extern const char example_text[];
/* For calls whose Problem is looked at only if they fail. */
extern Problem problem;

void write_text(const char *path, const char *text);
/* Valid until the next call. */
const char *read_text(const char *path);
/* Changes the first `old` in a file. */
void replace_in_file(const char *path, const char *old, const char *replacement);
/* A shop whose heuristics take long enough to be caught running. */
void write_big_shop(const char *path, int job_count, int stage_count);

/* Opens a file and waits for its first run. */
Desk *open_desk(const char *path, const DeskOptions *options);
/* Sleeps until background work has news, as the event loop does. */
void await_news(Desk *desk);
void await_idle(Desk *desk);
/* The scene once nothing is left to work out. */
const Scene *settled_scene(Desk *desk);
/* The scene's sequence, as "J2 J1 J3 J4"; valid until the next call. */
const char *sequence_text(Desk *desk);

void type_time(Desk *desk, JobIndex job, StageIndex stage, const char *typed);
void move_job(Desk *desk, JobIndex job, Position position);
SaveResult save_to(Desk *desk, const char *path);
Heuristic heuristic_called(const char *name);

#endif
