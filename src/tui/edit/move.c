#include "tui/edit/move.h"

#include "desk/by_hand.h"
#include "desk/work/figures.h"
#include "tui/widget/candidates.h"
#include "tui/edit/editing.h"
#include "tui/edit/overview.h"
#include "tui/prompt/job_label.h"

typedef struct {
    Position from;
    Area strip; /* as last drawn */
} Move;

static CandidateStrip strip_of(const Move *move, const Scene *scene)
{
    return (CandidateStrip){.candidates = scene->candidates,
                            .count = scene->candidate_count,
                            .taken = move->from,
                            .cursor = scene->trial};
}

/* Of equals, the one nearest to where the job is. NULL while they are being worked out. */
static const Candidate *best_candidate(const Move *move, const Scene *scene)
{
    const Candidate *best = scene->candidate_count ? scene->candidates : NULL;
    for (int i = 1; i < scene->candidate_count; i++) {
        const Candidate *other = &scene->candidates[i];
        if (score_better(other->score, best->score) ||
            (score_equal(other->score, best->score) &&
             abs(other->position - move->from) < abs(best->position - move->from)))
            best = other;
    }
    return best;
}

static void draw_sentences(const Move *move, const Scene *scene, const Labels *labels, Area area)
{
    const Schedule *schedule = scene->schedule;
    const Position at = sequence_find(schedule->sequence, schedule->length, scene->moving);
    Pen pen = pen_at(area, 0, 0);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "Move ");
    pen_job_label(&pen, scene->shop, labels, scene->moving, area.width / 3);
    if (scene->trial == move->from)
        pen_printf(&pen, STYLE_PLAIN, " from position %d", move->from + 1);
    else
        pen_printf(&pen, STYLE_PLAIN, " from position %d to %d", move->from + 1, scene->trial + 1);
    if (at > 0) {
        pen_text(&pen, STYLE_PLAIN, ", after ");
        pen_label(&pen, STYLE_PLAIN, labels, schedule->sequence[at - 1], ANY_WIDTH);
    }
    const Candidate *best = best_candidate(move, scene);
    pen = pen_at(area, 1, 0);
    if (!best) {
        pen_text(&pen, STYLE_FAINT, "Working out every position...");
    } else if (best->position == move->from) {
        pen_printf(&pen, STYLE_PLAIN, "No position beats %s.",
                   figure_text(scene->shop, best->score).text);
    } else {
        pen_printf(&pen, STYLE_PLAIN, "Position %d is best, with %s ", best->position + 1,
                   figure_text(scene->shop, best->score).text);
        pen_figure_change(&pen, scene->shop, scene->run->score, best->score);
    }
}

static void draw(App *app, void *state, Area area)
{
    Move *move = state;
    overview_header(app, &area);
    const Scene *scene = desk_scene(app->desk);
    if (scene->moving == NONE)
        return;
    const CandidateStrip strip = strip_of(move, scene);
    const bool roomy = area.height >= 16;
    area = area_inset(area, 0, area.width >= 40);
    draw_sentences(move, scene, chart_gantt(app, scene).labels, area_take_top(&area, 2 + roomy));
    const bool plotted = strip.count > area.width / 8;
    move->strip = area_take_top(&area, plotted ? CLAMP(area.height / 5, 2, 7) : 2);
    candidates_draw(move->strip, &strip);
    area_take_top(&area, roomy);
    overview_draw(app, area);
}

static Redraw go_to(App *app, int position)
{
    desk_show_trial(app->desk, CLAMP(position, 0, desk_shop(app->desk)->job_count - 1));
    return REDRAW_VIEW;
}

static Redraw shift(App *app, int by)
{
    return go_to(app, desk_scene(app->desk)->trial + by);
}

static Redraw go_to_best(App *app, int unused)
{
    (void)unused;
    const Candidate *best = best_candidate(app_state(app, &move_view), desk_scene(app->desk));
    return best ? go_to(app, best->position) : REDRAW_NOTHING;
}

static Redraw put_down(App *app, int unused)
{
    (void)unused;
    app_pop(app);
    return desk_finish_move(app->desk) ? say_edit(app, true, NULL) : REDRAW_VIEW;
}

static bool take_event(App *app, void *state, const Event *event)
{
    const Move *move = state;
    if ((event->kind != EVENT_CLICK && event->kind != EVENT_DRAG) ||
        !area_holds(move->strip, event->row, event->column))
        return false;
    const CandidateStrip strip = strip_of(move, desk_scene(app->desk));
    const Position position = candidates_at(move->strip, &strip, event->column);
    return position != NONE && desk_show_trial(app->desk, position);
}

/* A reload, asked for on the way to quitting, takes the job out of the user's hands. */
static Redraw tick(App *app, void *state)
{
    (void)state;
    if (app_on_top(app, &move_view) && desk_scene(app->desk)->moving == NONE)
        app_pop(app);
    return REDRAW_NOTHING;
}

static void release(App *app, void *state)
{
    desk_show_trial(app->desk, NONE);
    free(state);
}

static const Action actions[] = {
    {{K_LEFT, ',', K_UP}, "position", "a place earlier, later", shift, -1, 0},
    {{K_RIGHT, '.', K_DOWN}, NULL, NULL, shift, +1, 0},
    {{K_PAGE_UP, K_SHIFT | K_LEFT}, NULL, "ten earlier, later", shift, -10, 9},
    {{K_PAGE_DOWN, K_SHIFT | K_RIGHT}, NULL, NULL, shift, +10, 9},
    {{K_HOME, 'g'}, "first, last", "first and last", go_to, 0, 3},
    {{K_END, 'G'}, NULL, NULL, go_to, MAX_JOBS, 3},
    {{'b'}, "best", "the best position", go_to_best, 0, 1},
    {{K_ENTER}, "put it here", "put the job here", put_down, 0, 0},
};
static const ActionTable table = ACTION_TABLE("Moving a job", actions);
static const ActionTable *const tables[] = {&table, NULL};

const ViewKind move_view = {
    .tables = tables, .draw = draw, .event = take_event, .tick = tick, .close = release};

static void pick_up(App *app, JobIndex job)
{
    chart_select(app, job, NONE);
    move_open(app, 0);
}

Redraw move_open(App *app, int unused)
{
    (void)unused;
    desk_show_answer(app->desk);
    if (!desk_begin_move(app->desk)) {
        if (desk_shop(app->desk)->job_count == 0)
            return app_say(app, STYLE_PLAIN, "Every job is left out.");
        pick_job(app, "Move which job?", desk_shop(app->desk), pick_up);
        return REDRAW_VIEW;
    }
    Move *move = NEW(Move, 1);
    move->from = desk_scene(app->desk)->trial;
    app_push(app, &move_view, move);
    return REDRAW_VIEW;
}
