/* The rows that the chart's table of what-ifs and the grid's have in common. */
#ifndef TUI_EDIT_WHAT_IF_KEYS_H
#define TUI_EDIT_WHAT_IF_KEYS_H

#include "tui/edit/editing.h"
#include "tui/edit/move.h"
#include "tui/edit/plant_panel.h"
#include "tui/edit/stage_panel.h"

// clang-format off
#define WHAT_IF_KEYS \
    {{'m'}, "move", "move a job by hand", move_open, 0, 8}, \
    {{'t'}, NULL, "take this candidate", take_candidate, 0, 9}, \
    {{'F'}, "plant", "hours, machines, setups", plant_panel_open, 0, 6}, \
    {{'M'}, "machines", "try a machine or overtime", stage_panel_open, 0, 5}, \
    {{'b'}, NULL, "flip to the baseline", flip_baseline, 0, 9}, \
    {{'B'}, NULL, "pin as the baseline", pin_baseline, 0, 9}, \
    {{'K'}, NULL, "plan kept, or again", switch_answer, 0, 9}, \
    {{'u'}, "undo", "undo", undo_or_redo, -1, 7}, \
    {{'U', CONTROL('r')}, NULL, "redo", undo_or_redo, +1, 9}, \
    {{'s'}, "save", "save", save_shop, false, 6}, \
    {{'S'}, NULL, "save as", save_as, 0, 9}, \
    {{'W'}, NULL, "save with the plan", save_shop, true, 9}, \
    {{'x'}, "export", "export the schedule", export_schedule, 0, 5}, \
    {{'E'}, NULL, "open in $EDITOR", open_editor, 0, 9}, \
    {{'R'}, NULL, "read the file again", reload_shop, 0, 9}
// clang-format on

#endif
