#include "tui/import/import_view.h"

#include "shop/moment.h"
#include "tui/app/app.h"
#include "tui/import/import_draw.h"
#include "tui/prompt/prompt.h"

#include <string.h>

enum { FAR = 1000 };

typedef struct {
    Import *import;
    ImportAnswer *answer;
    ImportCursor cursor;
} ImportView;

static const char *const encodings[] = {
    "UTF-8",        "Windows-1252", "Windows-1250", "Windows-1251", "Windows-1253",
    "Windows-1254", "GBK",          "Shift-JIS",    "Windows-949",  "MacRoman"};

static ImportView *view_of(const App *app)
{
    return app_state(app, &import_view);
}

/* NULL if there are no columns. Any reading may have left fewer than before. */
static const PreviewColumn *selected(ImportView *view)
{
    const TablePreview *preview = &view->import->file.preview;
    view->cursor.column = MAX(MIN(view->cursor.column, preview->column_count - 1), 0);
    return preview->column_count > 0 ? &preview->columns[view->cursor.column] : NULL;
}

static Redraw move(App *app, int by)
{
    ImportView *view = view_of(app);
    view->cursor.column += by;
    selected(view);
    return REDRAW_VIEW;
}

static bool take_role(App *app, void *context, int index, const char *typed, Problem *problem)
{
    (void)app;
    ImportView *view = context;
    if (index == NONE)
        return problem_set(problem, "\"%.60s\" is not a role", typed);
    return import_choose_role(view->import, view->cursor.column, (ColumnRole)index) ||
           problem_set(problem, "At most %d columns can be given a role", MAX_COLUMN_CHOICES);
}

static Redraw ask_role(App *app, int unused)
{
    (void)unused;
    ImportView *view = view_of(app);
    const PreviewColumn *column = selected(view);
    if (!column)
        return app_say(app, STYLE_WARNING, "No columns were found.");
    ListItem items[COLUMN_ROLE_COUNT];
    for (ColumnRole role = 0; role < COLUMN_ROLE_COUNT; role++) {
        const char *group = role < COLUMN_OPERATION ? NULL : "With one row an operation";
        items[role] = (ListItem){column_role_name(role), import_role_meaning(role), group};
    }
    Text title = {0};
    text_printf(&title, "What is in %s?", *column->heading ? column->heading : "this column");
    prompt_list(app, &(ListPrompt){.title = text_string(&title),
                                   .items = items,
                                   .count = COLUMN_ROLE_COUNT,
                                   .current = (int)column->role,
                                   .answer = take_role,
                                   .context = view});
    text_free(&title);
    return REDRAW_VIEW;
}

static Redraw toggle_ignored(App *app, int unused)
{
    (void)unused;
    ImportView *view = view_of(app);
    const PreviewColumn *column = selected(view);
    if (!column)
        return app_say(app, STYLE_WARNING, "No columns were found.");
    const bool ignored = column->role == COLUMN_IGNORED;
    Problem problem;
    if (!take_role(app, view, ignored ? COLUMN_UNTOLD : COLUMN_IGNORED, "", &problem))
        return app_say(app, STYLE_WARNING, "%s.", problem.cause);
    column = selected(view);
    return ignored && column && column->role == COLUMN_IGNORED ? ask_role(app, 0) : REDRAW_VIEW;
}

static Redraw turn(App *app, int unused)
{
    (void)unused;
    import_turn(view_of(app)->import);
    return move(app, -FAR);
}

static Redraw swap_dates(App *app, int unused)
{
    (void)unused;
    Import *import = view_of(app)->import;
    const bool day_first = import->options.dates != DATES_DAY_FIRST;
    import->options.dates = day_first ? DATES_DAY_FIRST : DATES_MONTH_FIRST;
    import_read(import);
    return app_say(app, STYLE_PLAIN, "03/04 is now %s.", day_first ? "3 April" : "March 4");
}

static bool take_start(App *app, void *context, const char *text, Problem *problem)
{
    (void)app;
    WallTime start = 0;
    if (*text && !wall_time_parse(text, DAY_BEGINNING, &start, problem))
        return false;
    import_choose_start(context, text);
    return true;
}

static Redraw ask_start(App *app, int unused)
{
    (void)unused;
    Import *import = view_of(app)->import;
    prompt_line(app, &(LinePrompt){.question = "Start (as 2027-01-04 06:00)",
                                   .initial = import->options.start,
                                   .answer = take_start,
                                   .context = import});
    return REDRAW_VIEW;
}

static bool take_source(App *app, void *context, int index, const char *typed, Problem *problem)
{
    (void)app;
    Import *import = context;
    if (index == NONE)
        return problem_set(problem, "\"%.60s\" is not in the list", typed);
    if (import->file.preview.sheet_count > 0) {
        import_choose_sheet(import, index);
    } else {
        import->options.encoding = encodings[index];
        import_read(import);
    }
    return true;
}

/* A workbook has sheets, and text has an encoding. */
static Redraw ask_source(App *app, int for_sheet)
{
    Import *import = view_of(app)->import;
    const TablePreview *preview = &import->file.preview;
    if (for_sheet != (preview->sheet_count > 0))
        return app_say(app, STYLE_PLAIN, "%s",
                       for_sheet ? "Only a workbook has sheets." : "A workbook has no encoding.");
    const int count = for_sheet ? preview->sheet_count : COUNT_OF(encodings);
    int current = for_sheet ? MAX(preview->sheet, 0) : 0;
    ListItem *items = NEW(ListItem, count);
    for (int i = 0; i < count; i++) {
        items[i].name = for_sheet ? preview->sheets[i] : encodings[i];
        if (preview->encoding && strcmp(preview->encoding, items[i].name) == 0)
            current = i;
    }
    prompt_list(app, &(ListPrompt){.title = for_sheet ? "Which sheet?" : "Which encoding?",
                                   .items = items,
                                   .count = count,
                                   .current = current,
                                   .answer = take_source,
                                   .context = import});
    free(items);
    return REDRAW_VIEW;
}

static Redraw go_on(App *app, int unused)
{
    (void)unused;
    const ImportView *view = view_of(app);
    Problem problem;
    if (!view->import->file.shop)
        return app_say(app, STYLE_WARNING, "It cannot be read yet: change a role, or turn it.");
    if (!view->answer(app, view->import, &problem))
        prompt_problem(app, "Cannot open it", &problem, view->import->path);
    return REDRAW_VIEW;
}

static Redraw leave(App *app, int unused)
{
    (void)unused;
    if (app->open.count == 1)
        app_quit(app);
    while (app->open.count > 1)
        app_pop(app);
    return REDRAW_VIEW;
}

static const Action actions[] = {
    {{K_ENTER}, "open", "open the shop as it is read now", go_on, 0, 0},
    {{K_LEFT, 'h', K_BACK_TAB}, "column", "select the column to the left, right", move, -1, 3},
    {{K_RIGHT, 'l', K_TAB}, NULL, NULL, move, 1, 3},
    {{K_HOME}, NULL, "select the column at the start, end", move, -FAR, 0},
    {{K_END}, NULL, NULL, move, FAR, 0},
    {{'r', ' '}, "role", "say what the column holds", ask_role, 0, 0},
    {{'x'}, "ignore", "leave the column out, or take it back", toggle_ignored, 0, 4},
    {{'t'}, "turn", "turn the table round", turn, 0, 0},
    {{'d'}, "day/month", "read dates with the day or the month first", swap_dates, 0, 5},
    {{'c'}, "start", "set the clock at time 0, which dates need", ask_start, 0, 5},
    {{'s'}, "sheet", "read another sheet", ask_source, true, 5},
    {{'e'}, "encoding", "read it in another encoding", ask_source, false, 5},
    {{K_ESCAPE, 'q'}, "leave", "leave without opening it", leave, 0, 2},
};

static const ActionTable table = ACTION_TABLE("Preview of a table", actions);

static bool mentions(const Import *import, const char *option)
{
    const Notices *notices = &import->file.notices;
    bool found = !import->file.shop && strstr(import->problem.advice, option);
    for (int i = 0; i < notices->count; i++)
        found |= strstr(notices->lines[i], option) != NULL;
    return found;
}

/* The key bar offers what the reader asks for, and what has been chosen already. */
static int rank(const App *app, const void *state, const Action *action)
{
    (void)app;
    const Import *import = ((const ImportView *)state)->import;
    const ReadOptions *options = &import->options;
    if (action->run == swap_dates)
        return options->dates != DATES_UNTOLD || mentions(import, "--day-first") ? 0 : NONE;
    if (action->run == ask_start)
        return options->start || mentions(import, "--start") ? 1 : NONE;
    if (action->run == ask_source && action->argument)
        return import->file.preview.sheet_count > 1 ? 0 : NONE;
    if (action->run == ask_source)
        return options->encoding || mentions(import, "--encoding") ? 0 : NONE;
    return action->run == go_on && !import->file.shop ? NONE : action->rank;
}

static void draw(App *app, void *state, Area area)
{
    (void)app;
    ImportView *view = state;
    selected(view);
    import_draw(area, view->import, &view->cursor);
}

static void draw_hint(App *app, void *state, Area row)
{
    (void)app;
    ImportView *view = state;
    const PreviewColumn *column = selected(view);
    if (!column)
        return;
    Pen pen = pen_at(row, 0, 0);
    pen_printf(&pen, STYLE_FAINT, "Column %d of %d  ", view->cursor.column + 1,
               view->import->file.preview.column_count);
    pen_cut(&pen, STYLE_STRONG, column->heading, row.width / 3);
    pen_printf(&pen, STYLE_PLAIN, "%s%s", *column->heading ? ": " : "",
               column->role == COLUMN_UNTOLD ? "not settled" : import_role_meaning(column->role));
}

static bool click(App *app, void *state, const Event *event)
{
    ImportView *view = state;
    if (event->kind != EVENT_CLICK)
        return false;
    const int column = import_column_at(view->import, &view->cursor, event->row, event->column);
    if (column == view->cursor.column)
        ask_role(app, 0);
    else if (column != NONE)
        view->cursor.column = column;
    return true;
}

static void release(App *app, void *state)
{
    (void)app;
    free(state);
}

const ViewKind import_view = {
    .tables = (const ActionTable *const[]){&table, NULL},
    .mouse = "click a column to select it, and again to say what it holds",
    .draw = draw,
    .draw_hint = draw_hint,
    .rank = rank,
    .event = click,
    .close = release,
};

void import_view_open(App *app, Import *import, ImportAnswer *answer)
{
    const ImportView view = {.import = import, .answer = answer};
    app_push(app, &import_view, CLONE(&view, 1));
}
