#include "tui/chart/chart_view.h"

enum { WIDEST_STAGE = 14, ROOMY_WIDTH = 56 };

static void write_planning_hint(Pen *pen, const Scene *scene, bool ascii)
{
    if (scene->job != NONE && scene->stage != NONE) {
        const Operation *operation = schedule_at(scene->schedule, scene->job, scene->stage);
        if (operation->machine != NONE) {
            pen_hint(pen, "D", "machine down");
            pen_hint(pen, "r", "ran long");
        }
        if (operation->machine != NONE && !operation->fixed)
            pen_hint(pen, "y", "moves it");
        pen_hint(pen, "Esc", "back to the list");
    } else if (scene->job != NONE) {
        pen_hint(pen, ascii ? "Left Right" : "←→", "bars");
        if (schedule_job_late(scene->shop, scene->schedule, scene->job) > 0)
            pen_hint(pen, "w", "why late");
    } else {
        pen_hint(pen, ascii ? "Up Down" : "↑↓", "orders");
        if (scene->schedule->tardiness > 0)
            pen_hint(pen, "w", "why late");
    }
}

static void write_hint(Pen *pen, App *app, const ChartView *view, const Scene *scene)
{
    const StepIndex last = scene->run->step_count - 1;
    const bool by_stage = look_fit(app).by_stage;
    const bool ascii = pen->area.canvas->charset == CHARSET_ASCII;
    if (view->playing) {
        const double rate = steps_per_second(view);
        pen_printf(pen, STYLE_GOOD, "Playing, %g step%s a second.  ", rate, rate == 1 ? "" : "s");
        pen_hint(pen, "< >", "speed");
    } else if (scene->trial != NONE) {
        pen_hint(pen, "t", "takes this candidate");
        pen_hint(pen, "Esc", "ends the trial");
    } else if (app->chart.critical) {
        pen_text(pen, STYLE_PLAIN, "The solid bars are the critical path.  ");
    } else if (app->chart.planning) {
        write_planning_hint(pen, scene, ascii);
    } else if (last > 0 && steps_are_done(scene)) {
        const bool roomy = !by_stage && pen_room(pen) >= ROOMY_WIDTH;
        const bool early = roomy && scene->step < last;
        pen_text(pen, STYLE_STRONG, "Final schedule");
        pen_text(pen, STYLE_PLAIN, early ? ": no later gain.  " : ".  ");
        pen_hint(pen, "g", roomy && !early ? "replays it step by step" : "replays");
        if (!run_is_optimal(scene->run))
            pen_hint(pen, "i", "improves");
    } else if (last > 0) {
        pen_hint(pen, "N", "next improvement");
        pen_hint(pen, "G", "last step");
    }
    if (by_stage && pen_room(pen) >= ROOMY_WIDTH / 3)
        pen_hint(pen, "v", "shows machines");
}

/* `bottleneck` is NONE to leave it out. */
static void write_legend(Pen *pen, const Gantt *gantt, StageIndex bottleneck, bool named)
{
    const Shop *shop = gantt->shop;
    const bool skips = shop_skip_count(shop) > 0;
    if (skips) {
        pen_glyph(pen, STYLE_SKIP, GLYPH_SKIP);
        pen_text(pen, STYLE_FAINT, " skip");
    }
    if (bottleneck == NONE || shop_stage_load(shop, bottleneck) == 0)
        return;
    pen->column += skips ? 2 : 0;
    pen_glyph(pen, STYLE_WARNING | STYLE_BOLD, GLYPH_STAR);
    pen_text(pen, STYLE_FAINT, named ? " bottleneck: " : " bottleneck");
    pen_cut(pen, STYLE_FAINT, shop->stages[bottleneck].name, named ? WIDEST_STAGE : 0);
}

/* A plant's marks come first, and the rest of the legend has what they leave. */
void hint_draw(App *app, void *state, Area row)
{
    const Scene *scene = desk_scene(app->desk);
    const Gantt gantt = chart_gantt(app, scene);
    const StageIndex bottleneck = gantt.loads ? gantt_bottleneck(&gantt) : NONE;
    Pen pen = pen_at(row, 0, 0);
    write_hint(&pen, app, state, scene);
    Pen marks = pen_ruler(row);
    gantt_legend(&marks, &gantt, pen_room(&pen) + 2);
    for (int named = 1; named >= 0; named--) {
        Pen ruler = marks;
        write_legend(&ruler, &gantt, bottleneck, named);
        if (ruler.column <= pen_room(&pen)) {
            pen.column = row.width - ruler.column;
            gantt_legend(&pen, &gantt, marks.column);
            write_legend(&pen, &gantt, bottleneck, named);
            return;
        }
    }
    pen.column = row.width - marks.column + 2;
    gantt_legend(&pen, &gantt, marks.column);
}
