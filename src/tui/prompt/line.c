#include "tui/prompt/prompt.h"

#include "tui/app/app.h"
#include "tui/prompt/complete.h"

#include <string.h>

typedef struct {
    LinePrompt prompt;
    char *question;
    Field field;
    Text complaint;
    Style complaint_style;
} Line;

void prompt_complain(Text *complaint, const Problem *problem)
{
    const size_t length = strlen(problem->cause);
    const bool has_stop = length > 0 && strchr(".?!", problem->cause[length - 1]);
    text_truncate(complaint, 0);
    text_append(complaint, problem->cause);
    if (problem->advice[0])
        text_printf(complaint, "%s %s", has_stop ? "" : ".", problem->advice);
}

static Redraw accept(App *app, int unused)
{
    (void)unused;
    Line *line = app_state(app, &line_view);
    Problem problem = {.line = 0};
    app_pop(app);
    if (!line->prompt.answer(app, line->prompt.context, text_string(&line->field.text), &problem)) {
        prompt_complain(&line->complaint, &problem);
        line->complaint_style = STYLE_BAD;
        app_reopen(app, line);
    }
    return REDRAW_VIEW;
}

static Redraw cancel(App *app, int unused)
{
    (void)unused;
    const Line *line = app_state(app, &line_view);
    app_pop(app);
    if (line->prompt.cancel)
        line->prompt.cancel(app, line->prompt.context);
    return REDRAW_VIEW;
}

static Redraw complete(App *app, int unused)
{
    (void)unused;
    Line *line = app_state(app, &line_view);
    if (!line->prompt.paths)
        return REDRAW_NOTHING;
    complete_path(&line->field, &line->complaint);
    line->complaint_style = STYLE_PLAIN;
    if (line->prompt.change)
        line->prompt.change(app, line->prompt.context, text_string(&line->field.text));
    return REDRAW_VIEW;
}

static int rank(const App *app, const void *state, const Action *action)
{
    (void)app;
    const Line *line = state;
    return action->run == complete && !line->prompt.paths ? NONE : action->rank;
}

static bool take_event(App *app, void *state, const Event *event)
{
    Line *line = state;
    if (!field_event(&line->field, event))
        return false;
    text_truncate(&line->complaint, 0);
    if (line->prompt.change)
        line->prompt.change(app, line->prompt.context, text_string(&line->field.text));
    return true;
}

static void draw_complaint(App *app, void *state, Area area)
{
    (void)app;
    const Line *line = state;
    if (line->complaint.length > 0)
        draw_footnote(area_inset(area, 0, 1), line->complaint_style, text_string(&line->complaint));
}

static void draw_question(App *app, void *state, Area row)
{
    (void)app;
    const Line *line = state;
    Pen pen = pen_at(row, 0, 0);
    pen_cut(&pen, STYLE_ACCENT | STYLE_BOLD, line->question, row.width * 2 / 3);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, ": ");
    field_draw(&line->field, &pen);
}

static void release(App *app, void *state)
{
    (void)app;
    Line *line = state;
    free(line->question);
    field_free(&line->field);
    text_free(&line->complaint);
    free(line);
}

static const Action actions[] = {
    {{K_ENTER}, "accept", "accept what is typed", accept, 0, 0},
    {{K_TAB}, "complete", "complete a path", complete, 0, 1},
    {{K_ESCAPE}, "cancel", "cancel", cancel, 0, 0},
};
static const ActionTable table = ACTION_TABLE("Typing", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind line_view = {
    .tables = tables,
    .overlay = true,
    .typing = true,
    .draw = draw_complaint,
    .draw_hint = draw_question,
    .rank = rank,
    .event = take_event,
    .close = release,
};

void prompt_line(App *app, const LinePrompt *prompt)
{
    Line *line = NEW(Line, 1);
    line->prompt = *prompt;
    line->question = string_clone(prompt->question);
    field_insert(&line->field, prompt->initial ? prompt->initial : "");
    line->field.selected = prompt->replace;
    app_push(app, &line_view, line);
}
