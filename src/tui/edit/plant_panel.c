#include "tui/edit/plant_panel.h"

#include "desk/edit.h"
#include "tui/edit/editing.h"
#include "tui/edit/setup_view.h"
#include "tui/edit/typing.h"

static PlantPanel *panel_of(const App *app)
{
    PlantPanel *panel = app_state(app, &plant_panel_view);
    plant_panel_refresh(panel, desk_whole_shop(app->desk));
    return panel;
}

static Redraw move_down(App *app, int rows)
{
    PlantPanel *panel = panel_of(app);
    *(panel->in_values ? &panel->value : &panel->record) += rows;
    return REDRAW_VIEW;
}

/* The cursor stays on the same value, so that one can be set for machine after machine. */
static Redraw next_record(App *app, int direction)
{
    PlantPanel *panel = panel_of(app);
    const char *key = panel->values[panel->value].property->key;
    panel->record += direction;
    panel = panel_of(app);
    for (int i = panel->value_count - 1; i >= 0; i--)
        panel->value = setting_is(panel->values[i], key) ? i : panel->value;
    return REDRAW_VIEW;
}

static Redraw cross(App *app, int to_values)
{
    PlantPanel *panel = panel_of(app);
    panel->value = panel->in_values == (bool)to_values ? panel->value : 0;
    panel->in_values = to_values;
    return REDRAW_VIEW;
}

static Redraw change(App *app, int unused)
{
    (void)unused;
    const PlantPanel *panel = panel_of(app);
    const Setting setting = panel->values[panel->value];
    if (!panel->in_values)
        return cross(app, true);
    return setting.property->type == PROPERTY_SETUPS ? setup_view_open(app, setting.owner)
                                                     : ask_setting(app, setting, NULL);
}

static Redraw clear(App *app, int unused)
{
    (void)unused;
    const PlantPanel *panel = panel_of(app);
    if (!panel->in_values)
        return app_say(app, STYLE_PLAIN, "Move right to a value first.");
    return clear_setting(app, panel->values[panel->value]);
}

static Redraw rename_record(App *app, int unused)
{
    (void)unused;
    const PlantPanel *panel = panel_of(app);
    const Owner owner = panel->outline[panel->outline[0].job == NONE ? panel->record : 0];
    return ask_setting(app, setting_named(owner, "name"), NULL);
}

static Redraw add_machine(App *app, int unused)
{
    (void)unused;
    PlantPanel *panel = panel_of(app);
    const Owner owner = panel->outline[panel->record];
    if (owner.job != NONE || owner.stage == NONE)
        return app_say(app, STYLE_PLAIN, "Move to a stage of the plant first.");
    const int count = desk_whole_shop(app->desk)->stages[owner.stage].machine_count;
    Problem problem;
    const bool done = desk_set_machines(app->desk, owner.stage, count + 1, &problem);
    panel->record += done ? count - owner.machine : 0;
    return say_edit(app, done, &problem);
}

static Redraw remove_machine(App *app, int unused)
{
    (void)unused;
    const PlantPanel *panel = panel_of(app);
    const Owner owner = panel->outline[panel->record];
    Problem problem;
    if (owner.machine == NONE)
        return app_say(app, STYLE_PLAIN, "Move to a machine first.");
    return say_edit(app, desk_remove_machine(app->desk, owner.stage, owner.machine, &problem),
                    &problem);
}

static bool take_click(PlantPanel *panel, const Event *event)
{
    const bool on_value = area_holds(panel->values_area, event->row, event->column);
    if (on_value)
        panel->value = panel->first_value + event->row - panel->values_area.top;
    else if (area_holds(panel->outline_area, event->row, event->column))
        panel->record = panel->first_record + event->row - panel->outline_area.top;
    else
        return false;
    panel->in_values = on_value;
    return true;
}

static bool take_event(App *app, void *state, const Event *event)
{
    if (event->kind == EVENT_CLICK)
        return take_click(state, event);
    const PlantPanel *panel = panel_of(app);
    char digit[2];
    const char *typed = typed_by(event, digit);
    return typed && panel->in_values && ask_setting(app, panel->values[panel->value], typed);
}

static void draw_hint(App *app, void *state, Area row)
{
    (void)state;
    const PlantPanel *panel = panel_of(app);
    Pen pen = pen_at(row, 0, 0);
    pen_text(&pen, STYLE_FAINT,
             panel->in_values
                 ? setting_advice(desk_whole_shop(app->desk), panel->values[panel->value])
                 : "Choose on the left, then Enter goes to its values.");
}

static int rank(const App *app, const void *state, const Action *action)
{
    (void)app;
    const PlantPanel *panel = state;
    const bool for_machines = action->run == add_machine || action->run == remove_machine;
    if ((for_machines && panel->job != NONE) || (action->run == clear && !panel->in_values))
        return NONE;
    return for_machines && panel->in_values ? 6 : action->rank;
}

static void release(App *app, void *state)
{
    PlantPanel *panel = state;
    app->editing->editors--;
    free(panel->outline);
    free(panel->values);
    free(panel);
}

static const Action actions[] = {
    {{K_UP}, NULL, "up, down", move_down, -1, 9},
    {{K_DOWN}, NULL, NULL, move_down, +1, 9},
    {{K_LEFT}, "side", "to the outline, values", cross, false, 4},
    {{K_RIGHT}, NULL, NULL, cross, true, 4},
    {{K_TAB}, "next", "next, previous record", next_record, +1, 5},
    {{K_BACK_TAB}, NULL, NULL, next_record, -1, 9},
    {{K_ENTER, K_F2}, "change", "change the value", change, 0, 0},
    {{K_DELETE, K_BACKSPACE}, "clear", "clear the value", clear, 0, 1},
    {{'a'}, "add machine", "add a machine", add_machine, 0, 2},
    {{'d'}, "remove", "remove the machine", remove_machine, 0, 2},
    {{'r'}, "rename", "rename", rename_record, 0, 6},
    {{'b'}, NULL, "flip to the baseline", flip_baseline, 0, 9},
    {{'K'}, NULL, "plan kept, or again", switch_answer, 0, 9},
    {{'u'}, "undo", "undo", undo_or_redo, -1, 1},
    {{'U', CONTROL('r')}, NULL, "redo", undo_or_redo, +1, 9},
    {{'s'}, "save", "save", save_shop, false, 3},
};
static const ActionTable table = ACTION_TABLE("The plant and job panels", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind plant_panel_view = {.tables = tables,
                                   .draw = plant_panel_draw,
                                   .draw_hint = draw_hint,
                                   .rank = rank,
                                   .event = take_event,
                                   .close = release};

static Redraw open_at(App *app, Identity job, StageIndex stage)
{
    PlantPanel *panel = NEW(PlantPanel, 1);
    panel->job = job;
    panel->in_values = job != NONE;
    plant_panel_refresh(panel, desk_whole_shop(app->desk));
    while (panel->outline[panel->record].stage != stage)
        panel->record++;
    app->editing->editors++;
    app_push(app, &plant_panel_view, panel);
    return REDRAW_VIEW;
}

Redraw plant_panel_open(App *app, int unused)
{
    (void)unused;
    desk_show_answer(app->desk);
    const Scene *scene = desk_scene(app->desk);
    return open_at(app, NONE, scene->stage);
}

Redraw job_panel_open(App *app, JobIndex job, StageIndex stage)
{
    return open_at(app, desk_whole_shop(app->desk)->jobs[job].id, stage);
}
