/* Typing into a cell of the grid, in place. */
#include "desk/edit.h"
#include "tui/edit/editing.h"
#include "tui/edit/grid.h"
#include "tui/prompt/field.h"

typedef struct {
    Field field;
    Text complaint;
} CellEntry;

void cell_describe(Text *out, const App *app)
{
    const Grid *grid = grid_of(app);
    const Shop *shop = desk_whole_shop(app->desk);
    const GridCellKind cell = grid_cell_kind(grid);
    if (cell == CELL_SETTING)
        text_printf(out, "%s of ", grid_setting(grid, grid->row, grid->column).property->key);
    if (grid->row >= 0)
        label_append(out, grid->labels, grid->row, app->canvas.width / 3);
    if (cell == CELL_TIME)
        text_printf(out, " at %s", shop->stages[grid->column].name);
    else if (cell == CELL_UNIT)
        text_append(out, "The unit");
    else if (grid->row < 0)
        text_printf(out, "%s %s", cell == CELL_MACHINES ? "Machines at" : "Stage",
                    shop->stages[grid->column].name);
}

static bool type_machines(Desk *desk, StageIndex stage, const char *typed, Problem *problem)
{
    char *end;
    const long count = strtol(typed, &end, 10);
    while (*end == ' ')
        end++;
    if (*end)
        return problem_set(problem, "the number of machines must be a whole number");
    return desk_set_machines(desk, stage, (int)CLAMP(count, 0, MAX_MACHINES + 1), problem);
}

static bool commit(App *app)
{
    CellEntry *entry = app_state(app, &cell_entry_view);
    const Grid *grid = grid_of(app);
    const char *typed = text_string(&entry->field.text);
    Problem problem;
    const bool done = grid_cell_kind(grid) == CELL_MACHINES
                          ? type_machines(app->desk, grid->column, typed, &problem)
                          : desk_type_time(app->desk, grid->row, grid->column, typed, &problem);
    text_truncate(&entry->complaint, 0);
    if (done) {
        app_pop(app);
        say_edit(app, true, NULL);
    } else {
        append_sentences(&entry->complaint, &problem);
    }
    return done;
}

static Redraw commit_and_move_down(App *app, int rows)
{
    return commit(app) ? grid_move_down(app, rows) : REDRAW_VIEW;
}

static Redraw commit_and_move_on(App *app, int direction)
{
    return commit(app) ? grid_move_on(app, direction) : REDRAW_VIEW;
}

static bool take_event(App *app, void *state, const Event *event)
{
    (void)app;
    CellEntry *entry = state;
    text_truncate(&entry->complaint, 0);
    /* The wheel must not arrive again as an arrow and commit half a time. */
    return event->kind == EVENT_WHEEL || field_event(&entry->field, event);
}

static void draw(App *app, void *state, Area area)
{
    const CellEntry *entry = state;
    const Area cell = grid_of(app)->cursor;
    const int width = MAX(cell.width, area_measure(area, text_string(&entry->field.text)) + 3);
    const Area box =
        area_part(area, cell.top - area.top, cell.left - area.left, cell.height, width);
    draw_fill(box, STYLE_PLAIN);
    Pen pen = pen_at(box, 0, box.width - 1);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "]");
    pen = pen_at(area_part(box, 0, 0, 1, box.width - 1), 0, 0);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "[");
    field_draw(&entry->field, &pen);
    if (entry->complaint.length > 0)
        draw_footnote(area_inset(area, 0, 1), STYLE_BAD, entry->complaint.bytes);
}

static void draw_hint(App *app, void *state, Area row)
{
    const CellEntry *entry = state;
    Text cell = {0};
    cell_describe(&cell, app);
    Pen pen = pen_at(row, 0, 0);
    pen_cut(&pen, STYLE_STRONG, cell.bytes, row.width / 2);
    text_free(&cell);
    pen_printf(&pen, STYLE_PLAIN, ": %s   ", text_string(&entry->field.text));
    if (grid_cell_kind(grid_of(app)) == CELL_TIME)
        pen_printf(&pen, STYLE_FAINT, "0 skips, +5 adds%s",
                   unit_seconds(desk_whole_shop(app->desk)->unit) ? "; 90s, 1.5h and 1:30 work"
                                                                  : "");
}

static void release(App *app, void *state)
{
    (void)app;
    CellEntry *entry = state;
    field_free(&entry->field);
    text_free(&entry->complaint);
    free(entry);
}

static const Action actions[] = {
    {{K_ENTER}, "accept", "accept what is typed", commit_and_move_down, 0, 0},
    {{K_TAB}, "accept and go on", "accept, go to the next", commit_and_move_on, +1, 1},
    {{K_BACK_TAB}, NULL, "accept, go back one", commit_and_move_on, -1, 9},
    {{K_UP}, NULL, "accept, go up or down", commit_and_move_down, -1, 9},
    {{K_DOWN}, NULL, NULL, commit_and_move_down, +1, 9},
    {{K_ESCAPE}, "cancel", "cancel", close_view, 0, 0},
};
static const ActionTable table = ACTION_TABLE("Typing in a cell", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind cell_entry_view = {.tables = tables,
                                  .overlay = true,
                                  .typing = true,
                                  .draw = draw,
                                  .draw_hint = draw_hint,
                                  .event = take_event,
                                  .close = release};

void cell_entry_open(App *app, const char *typed)
{
    const Grid *grid = grid_of(app);
    const Shop *shop = desk_whole_shop(app->desk);
    const Time value = grid_cell_kind(grid) == CELL_MACHINES
                           ? shop->stages[grid->column].machine_count * TIME_UNIT
                           : shop_time(shop, grid->row, grid->column);
    CellEntry *entry = NEW(CellEntry, 1);
    field_insert(&entry->field, typed ? typed : time_text(value).text);
    entry->field.selected = !typed;
    app_push(app, &cell_entry_view, entry);
}
