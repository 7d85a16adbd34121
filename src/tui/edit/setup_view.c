#include "tui/edit/setup_view.h"

#include "desk/edit.h"
#include "tui/edit/editing.h"
#include "tui/edit/overview.h"
#include "tui/edit/typing.h"
#include "tui/prompt/prompt.h"

#include <string.h>

/* Above the families' rows are the table's usual times, and the row of an empty machine. */
enum { ROW_USUAL = -2, ROW_FIRST = -1 };
enum { ROWS_ABOVE = 4, FEWEST_ROWS = 10, NARROWEST_CELL = 7, WIDEST_FAMILY = 14, CORNER = 15 };

typedef struct {
    Identity stage;
    int row, column;
    /* For the shop as it is now: see matrix_of(). */
    Owner owner;
    FamilyNames families;
    /* As last drawn. */
    Area cells;
    int first_row, first_column, cell_width;
} SetupMatrix;

/* An undo can take away the machine or the stage, and the matrix then shows the one above. */
static SetupMatrix *matrix_of(const App *app)
{
    SetupMatrix *matrix = app_state(app, &setup_view);
    const Shop *shop = desk_whole_shop(app->desk);
    Owner *owner = &matrix->owner;
    owner->stage = MAX(shop_stage_with_id(shop, matrix->stage), 0);
    if (owner->machine >= shop->stages[owner->stage].machine_count)
        owner->machine = NONE;
    free((void *)matrix->families.list);
    matrix->families = setup_table_families(shop, *owner);
    const int count = matrix->families.count;
    matrix->row = CLAMP(matrix->row, ROW_USUAL, count ? count - 1 : ROW_USUAL);
    matrix->column = CLAMP(matrix->column, 0, (matrix->row == ROW_USUAL ? SETUP_ENTRY : count) - 1);
    return matrix;
}

static SetupCell cell_at(const SetupMatrix *matrix, int row, int column)
{
    const char **names = matrix->families.list;
    if (row == ROW_USUAL)
        return (SetupCell){(SetupPart)column, NULL, NULL};
    return (SetupCell){SETUP_ENTRY, row == ROW_FIRST ? NULL : names[row], names[column]};
}

/* An entry that is not given shows, faintly and in brackets, the usual time that holds for it. */
static void draw_cell(const SetupMatrix *matrix, const Setups *setups, Pen *pen, int row,
                      int column)
{
    const SetupCell cell = cell_at(matrix, row, column);
    Text text = {0};
    setup_cell_text(&text, setups, cell);
    Style style = text.length ? STYLE_STRONG : STYLE_FAINT;
    if (text.length)
        text_append(&text, " ");
    else
        text_printf(&text, "(%s)", time_text(setups_time(setups, cell.from, cell.to)).text);
    if (row == matrix->row && column == matrix->column)
        style = STYLE_CURSOR | STYLE_BOLD;
    pen_right(pen, style, text.bytes, row == ROW_USUAL ? (int)text.length + 1 : matrix->cell_width);
    text_free(&text);
}

static void draw_usual(const SetupMatrix *matrix, const Setups *setups, Area row)
{
    Pen pen = pen_at(row, 0, 0);
    for (int part = SETUP_CHANGE; part < SETUP_ENTRY; part++) {
        Text label = {0};
        setup_cell_label(&label, cell_at(matrix, ROW_USUAL, part));
        pen_printf(&pen, STYLE_ACCENT, "%s ", label.bytes);
        text_free(&label);
        draw_cell(matrix, setups, &pen, ROW_USUAL, part);
        pen.column += 3;
    }
}

static void draw_matrix(SetupMatrix *matrix, const Setups *setups, Area area)
{
    const FamilyNames *families = &matrix->families;
    int width = MAX(NARROWEST_CELL, (int)strlen(time_text(setups_longest(setups)).text) + 3);
    for (int i = 0; i < families->count; i++)
        width = MAX(width, MIN(area_measure(area, families->list[i]), WIDEST_FAMILY) + 2);
    matrix->cell_width = width;
    const int shown = CLAMP((area.width - CORNER - 2) / width, 1, MAX(families->count, 1));
    if (matrix->row != ROW_USUAL)
        matrix->first_column = matrix->column < matrix->first_column
                                   ? matrix->column
                                   : MAX(matrix->first_column, matrix->column - shown + 1);
    matrix->first_column = CLAMP(matrix->first_column, 0, MAX(families->count - shown, 0));
    const int end = MIN(matrix->first_column + shown, families->count);
    Pen pen = pen_at(area_take_top(&area, 1), 0, 0);
    pen_left(&pen, STYLE_FAINT, "from \\ to", CORNER - 1);
    pen_text(&pen, STYLE_ACCENT, matrix->first_column ? area_glyph(area, GLYPH_LEFT) : " ");
    for (int c = matrix->first_column; c < end; c++) {
        const int next = pen.column + width;
        pen.column = next - 1 - MIN(area_measure(area, families->list[c]), width - 2);
        pen_short_name(&pen, STYLE_ACCENT | STYLE_BOLD, families->list[c], width - 2);
        pen.column = next;
    }
    pen_text(&pen, STYLE_ACCENT, end < families->count ? area_glyph(area, GLYPH_POINTER) : "");
    const int rows = families->count + 1;
    matrix->first_row =
        scroll_to_show(matrix->first_row, MAX(matrix->row + 1, 0), area.height, rows);
    matrix->cells = area_part(area, 0, CORNER, area.height, shown * width);
    for (int r = 0; r < area.height && matrix->first_row + r < rows; r++) {
        const int row = ROW_FIRST + matrix->first_row + r;
        pen = pen_at(area, r, 0);
        pen_short_name(&pen, row == ROW_FIRST ? STYLE_ACCENT : STYLE_ACCENT | STYLE_BOLD,
                       row == ROW_FIRST ? "nothing yet" : families->list[row], CORNER - 1);
        pen.column = CORNER;
        for (int c = matrix->first_column; c < end; c++)
            draw_cell(matrix, setups, &pen, row, c);
    }
    draw_scrollbar(area, matrix->first_row, area.height, rows);
}

static void draw(App *app, void *state, Area area)
{
    (void)state;
    SetupMatrix *matrix = matrix_of(app);
    const Shop *shop = desk_whole_shop(app->desk);
    const Owner owner = matrix->owner;
    const Setups *setups = setup_table_of(shop, owner);
    overview_header(app, &area);
    area_take_top(&area, area.height > 24);
    area = area_inset(area, 0, area.width >= 40);
    Text title = {0};
    text_append(&title, "Setups of ");
    owner_describe(&title, shop, owner);
    if (shop->unit)
        text_printf(&title, ", in %s", shop->unit);
    if (owner.machine != NONE && setups && setups == shop->stages[owner.stage].setups)
        text_append(&title, " (the stage's, until you change one)");
    const int wanted = ROWS_ABOVE + matrix->families.count + 2;
    Area inside =
        draw_box(overview_share(app, &area, MIN(wanted, FEWEST_ROWS + 2), wanted), title.bytes);
    text_free(&title);
    draw_usual(matrix, setups, area_take_top(&inside, 2));
    draw_matrix(matrix, setups, inside);
    overview_draw(app, area);
}

static void draw_hint(App *app, void *state, Area row)
{
    static const char *const meanings[] = {
        [SETUP_CHANGE] = "Between two families, where the table has no entry.",
        [SETUP_SAME] = "Between two jobs of one family, where the table has no entry.",
        [SETUP_FIRST] = "On a machine that has run nothing yet, for every family.",
        [SETUP_NEEDS_JOB] = "Whether a setup must wait for its job to arrive.",
        [SETUP_ENTRY] = "Type a time. Those in brackets come from the top line."};
    (void)state;
    const SetupMatrix *matrix = matrix_of(app);
    const SetupCell cell = cell_at(matrix, matrix->row, matrix->column);
    Text label = {0};
    setup_cell_label(&label, cell);
    Pen pen = pen_at(row, 0, 0);
    pen_cut(&pen, STYLE_STRONG, label.bytes, row.width / 2);
    pen_printf(&pen, STYLE_FAINT, "   %s", meanings[cell.part]);
    text_free(&label);
}

static bool take_time(App *app, void *context, const char *text, Problem *problem)
{
    (void)context;
    const SetupMatrix *matrix = matrix_of(app);
    if (!desk_type_setup(app->desk, matrix->owner, cell_at(matrix, matrix->row, matrix->column),
                         text, problem))
        return false;
    say_edit(app, true, problem);
    return true;
}

static Redraw set_at_once(App *app, const char *text)
{
    Problem problem;
    return take_time(app, NULL, text, &problem) ? REDRAW_VIEW : say_problem(app, &problem);
}

static Redraw ask(App *app, const char *typed)
{
    const SetupMatrix *matrix = matrix_of(app);
    const SetupCell cell = cell_at(matrix, matrix->row, matrix->column);
    const Setups *setups = setup_table_of(desk_whole_shop(app->desk), matrix->owner);
    if (cell.part == SETUP_NEEDS_JOB)
        return set_at_once(app, typed ? typed : setups && setups->needs_job ? "no" : "yes");
    Text question = {0};
    Text value = {0};
    text_append(&question, "Setup, ");
    setup_cell_label(&question, cell);
    setup_cell_text(&value, setups, cell);
    prompt_line(app, &(LinePrompt){.question = question.bytes,
                                   .initial = typed ? typed : text_string(&value),
                                   .replace = !typed,
                                   .answer = take_time});
    text_free(&question);
    text_free(&value);
    return REDRAW_VIEW;
}

static Redraw change(App *app, int clear)
{
    return clear ? set_at_once(app, "") : ask(app, NULL);
}

static Redraw move_down(App *app, int rows)
{
    matrix_of(app)->row += rows;
    return REDRAW_VIEW;
}

static Redraw move_right(App *app, int columns)
{
    matrix_of(app)->column += columns;
    return REDRAW_VIEW;
}

static bool take_event(App *app, void *state, const Event *event)
{
    SetupMatrix *matrix = state;
    if (event->kind == EVENT_CLICK && area_holds(matrix->cells, event->row, event->column)) {
        matrix->row = ROW_FIRST + matrix->first_row + event->row - matrix->cells.top;
        matrix->column =
            matrix->first_column + (event->column - matrix->cells.left) / matrix->cell_width;
        return true;
    }
    char digit[2];
    const char *typed = typed_by(event, digit);
    return typed && ask(app, typed);
}

static void release(App *app, void *state)
{
    (void)app;
    SetupMatrix *matrix = state;
    free((void *)matrix->families.list);
    free(matrix);
}

static const Action actions[] = {
    {{K_UP}, NULL, "up, down", move_down, -1, 9},
    {{K_DOWN}, NULL, NULL, move_down, +1, 9},
    {{K_LEFT, K_BACK_TAB}, NULL, "left, right", move_right, -1, 9},
    {{K_RIGHT, K_TAB}, NULL, NULL, move_right, +1, 9},
    {{K_ENTER, K_F2}, "change", "change it (or just type)", change, false, 0},
    {{K_DELETE, K_BACKSPACE}, "clear", "back to the usual time", change, true, 1},
    {{'b'}, NULL, "flip to the baseline", flip_baseline, 0, 9},
    {{'K'}, NULL, "plan kept, or again", switch_answer, 0, 9},
    {{'u'}, "undo", "undo", undo_or_redo, -1, 1},
    {{'U', CONTROL('r')}, NULL, "redo", undo_or_redo, +1, 9},
    {{'s'}, "save", "save", save_shop, false, 3},
};
static const ActionTable table = ACTION_TABLE("The table of setups", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind setup_view = {
    .tables = tables, .draw = draw, .draw_hint = draw_hint, .event = take_event, .close = release};

Redraw setup_view_open(App *app, Owner owner)
{
    SetupMatrix *matrix = NEW(SetupMatrix, 1);
    matrix->stage = desk_whole_shop(app->desk)->stages[owner.stage].id;
    matrix->owner = owner;
    matrix->row = ROW_USUAL;
    app_push(app, &setup_view, matrix);
    return REDRAW_VIEW;
}
