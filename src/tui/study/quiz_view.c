#include "tui/study/quiz_view.h"

#include "format/report/caption.h"
#include "tui/prompt/prompt.h"

/* A move starts where the job is, and an insertion at the end, whatever the answer. */
static void pose_question(QuizView *view)
{
    const Quiz *quiz = view->quiz;
    const Position from = quiz->run->steps[quiz->step].from;
    view->cursor = from == NONE ? quiz->candidate_count - 1 : quiz_candidate_at(quiz, from);
    view->typed = 0;
    RESIZE(view->masked, quiz->candidate_count);
    for (int i = 0; i < quiz->candidate_count; i++)
        view->masked[i] =
            (Candidate){quiz->candidates[i].position, run_score_before(quiz->run, quiz->step)};
}

static Redraw move_by(App *app, int by)
{
    QuizView *view = app_state(app, &quiz_view);
    view->cursor = CLAMP(view->cursor + by, 0, view->quiz->candidate_count - 1);
    view->typed = 0;
    return REDRAW_VIEW;
}

static void describe_score(Text *out, const Quiz *quiz)
{
    text_printf(out, "You got %d of %d right.", quiz->right, quiz->answered);
    const int wrong = quiz->answered - quiz->right;
    const char *in_all = wrong > 1 ? " in all" : "";
    if (quiz->lost.tardiness > 0)
        text_printf(out, " The wrong answer%s added %s of tardiness%s.", plural(wrong),
                    caption_figure(quiz->shop, quiz->lost.tardiness).text, in_all);
    else if (wrong > 0)
        text_printf(out, " The wrong answer%s %s too long%s.", wrong > 1 ? "s were" : " was",
                    caption_figure(quiz->shop, quiz->lost.makespan).text, in_all);
}

static Redraw leave(App *app, int unused)
{
    (void)unused;
    const Quiz *quiz = ((QuizView *)app_state(app, &quiz_view))->quiz;
    app_pop(app);
    Text score = {0};
    describe_score(&score, quiz);
    if (quiz->answered > 0)
        app_say(app, STYLE_PLAIN, "%s", text_string(&score));
    text_free(&score);
    return REDRAW_VIEW;
}

static void answer_at_end(App *app, void *context, Key key)
{
    QuizView *view = context;
    if (key != 'r') {
        leave(app, 0);
        return;
    }
    Quiz *again = quiz_new(view->quiz->shop, view->quiz->run, 0);
    quiz_free(view->quiz);
    view->quiz = again;
    pose_question(view);
}

static Redraw go_on(App *app, int unused)
{
    (void)unused;
    QuizView *view = app_state(app, &quiz_view);
    if (quiz_next(view->quiz)) {
        pose_question(view);
        return REDRAW_VIEW;
    }
    Text score = {0};
    describe_score(&score, view->quiz);
    prompt_choice(app, &(ChoicePrompt){
                           .title = "That was the last question",
                           .text = text_string(&score),
                           .options = {{K_ENTER, "back to the chart"}, {'r', "start again"}},
                           .answer = answer_at_end,
                           .context = view,
                       });
    text_free(&score);
    return REDRAW_VIEW;
}

static Redraw answer_or_go_on(App *app, int unused)
{
    QuizView *view = app_state(app, &quiz_view);
    if (view->quiz->answer != NONE)
        return go_on(app, unused);
    quiz_answer(view->quiz, view->cursor);
    view->typed = 0;
    return REDRAW_VIEW;
}

static Redraw flip(App *app, int unused)
{
    (void)unused;
    QuizView *view = app_state(app, &quiz_view);
    const Quiz *quiz = view->quiz;
    if (quiz->answer == NONE)
        return app_say(app, STYLE_PLAIN, "Answer first: Enter takes the position marked.");
    const int taken = quiz_candidate_at(quiz, quiz->run->steps[quiz->step].position);
    view->cursor = view->cursor == taken ? quiz->answer : taken;
    return REDRAW_VIEW;
}

static Redraw switch_critical(App *app, int unused)
{
    (void)unused;
    QuizView *view = app_state(app, &quiz_view);
    view->critical = !view->critical;
    return REDRAW_VIEW;
}

static Redraw scroll_by(App *app, int rows)
{
    QuizView *view = app_state(app, &quiz_view);
    view->scroll = CLAMP(view->scroll + rows, 0, MAX(view->hidden_rows, 0));
    return REDRAW_VIEW;
}

/* Digits build up a number for as long as there are that many positions. */
static void take_digit(App *app, QuizView *view, int digit)
{
    const Quiz *quiz = view->quiz;
    const int positions = quiz->candidates[quiz->candidate_count - 1].position + 1;
    const int longer = view->typed * 10 + digit;
    view->typed = longer <= positions ? longer : digit;
    const int candidate = quiz_candidate_at(quiz, view->typed - 1);
    if (candidate != NONE)
        view->cursor = candidate;
    else
        app_say(app, STYLE_WARNING, "Position %d is not among those tried.", view->typed);
}

static bool take_event(App *app, void *state, const Event *event)
{
    QuizView *view = state;
    if (event->kind == EVENT_KEY && event->key >= '0' && event->key <= '9') {
        take_digit(app, view, event->key - '0');
        return true;
    }
    if (event->kind != EVENT_CLICK || !area_holds(view->strip_area, event->row, event->column))
        return false;
    const CandidateStrip strip = quiz_strip(view);
    const int candidate =
        quiz_candidate_at(view->quiz, candidates_at(view->strip_area, &strip, event->column));
    if (candidate != NONE)
        view->cursor = candidate;
    return true;
}

static void release(App *app, void *state)
{
    (void)app;
    QuizView *view = state;
    quiz_free(view->quiz);
    free(view->masked);
    free(view);
}

static const Action actions[] = {
    {{K_LEFT, ','}, "position", "position (or type it)", move_by, -1, 0},
    {{K_RIGHT, '.'}, NULL, NULL, move_by, 1, 0},
    {{K_HOME}, NULL, "first, last position", move_by, -MAX_JOBS, 0},
    {{K_END}, NULL, NULL, move_by, MAX_JOBS, 0},
    {{K_ENTER, ' '}, "answer", "answer, then go on", answer_or_go_on, 0, 0},
    {{'n'}, "next", "next question", go_on, 0, 2},
    {{K_TAB}, NULL, "your answer, or the best", flip, 0, 0},
    {{'C'}, "critical path", "show the critical path", switch_critical, 0, 3},
    {{K_UP}, NULL, "scroll the chart", scroll_by, -1, 0},
    {{K_DOWN}, NULL, NULL, scroll_by, 1, 0},
    {{'q', K_ESCAPE, 'Q'}, "leave", "leave the quiz", leave, 0, 0},
};
static const ActionTable table = ACTION_TABLE("Quiz", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind quiz_view = {
    .tables = tables,
    .draw = quiz_draw,
    .draw_hint = quiz_draw_hint,
    .event = take_event,
    .close = release,
};

/* From the finished schedule, the quiz starts at the beginning. */
static StepIndex first_step_unseen(const Scene *scene)
{
    Plan *plan = run_plan_after(scene->run, scene->step);
    const bool finished = plan_equal(plan, scene->run->plan);
    plan_free(plan);
    return finished ? 0 : scene->step + 1;
}

Redraw quiz_open(App *app, int unused)
{
    (void)unused;
    const Scene *scene = desk_scene(app->desk);
    if (scene->provisional)
        return app_say(app, STYLE_PLAIN, "The quiz can start once the heuristic has finished.");
    Quiz *quiz = quiz_new(scene->shop, scene->run, first_step_unseen(scene));
    if (!quiz)
        return app_say(app, STYLE_PLAIN,
                       "No step here chooses a position; with h, pick NEH or DFF for a quiz.");
    QuizView *view = NEW(QuizView, 1);
    view->quiz = quiz;
    pose_question(view);
    app_push(app, &quiz_view, view);
    return REDRAW_VIEW;
}
