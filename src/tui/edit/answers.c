/* The line under the header that answers "what if?", and the keys that move between answers. */
#include "desk/edit.h"
#include "desk/work/figures.h"
#include "desk/what_if.h"
#include "tui/edit/editing.h"

typedef struct {
    const char *baseline, *kept, *again;
} AnswerWording;

static const AnswerWording wordings[] = {
    {"baseline", "if the plan is kept", "if planned again"},
    {"baseline", "plan kept", "planned again"},
    {"base", "kept", "again"},
};

/* The chart on show is bracketed as well as lit, for terminals without attributes. */
static void draw_figure(Pen *pen, const char *label, const char *figure, bool shown)
{
    pen_printf(pen, shown ? STYLE_CURSOR : STYLE_FAINT, "%s%s ", shown ? "[" : " ", label);
    pen_text(pen, shown ? STYLE_CURSOR | STYLE_BOLD : STYLE_STRONG, figure);
    pen_text(pen, shown ? STYLE_CURSOR : STYLE_PLAIN, shown ? "]" : " ");
}

static void draw_answer(Pen *pen, const Shop *shop, const WhatIf *what_if, Answer answer,
                        const char *label)
{
    const bool shown = !what_if->on_baseline && what_if->answer == answer;
    const Score score = answer == ANSWER_KEPT ? what_if->kept : what_if->again;
    const bool known = score_known(score);
    const MomentText figure = brief_figure(shop, known ? score : what_if->kept);
    pen->column += 1;
    draw_figure(pen, label, known ? figure.text : area_glyph(pen->area, GLYPH_ELLIPSIS), shown);
    pen->column += shown;
    if (known)
        pen_figure_change(pen, shop, what_if->baseline, score);
    pen->column += !shown;
}

/* Returns the columns used. */
static int draw_figures(Area row, const Shop *shop, const WhatIf *what_if,
                        const AnswerWording *wording)
{
    const bool own =
        !what_if->carried && (what_if->author == AUTHOR_SEARCH || what_if->author == AUTHOR_HAND);
    const char *own_label = what_if->author == AUTHOR_HAND ? "by hand" : "searched";
    Pen pen = pen_at(row, 0, 0);
    draw_figure(&pen, wording->baseline, brief_figure(shop, what_if->baseline).text,
                what_if->on_baseline);
    draw_answer(&pen, shop, what_if, ANSWER_KEPT, own ? own_label : wording->kept);
    draw_answer(&pen, shop, what_if, ANSWER_AGAIN, wording->again);
    return pen.column;
}

static void draw_fitting(Area row, const Shop *shop, const WhatIf *what_if)
{
    static const char keys[] = "b flip  K kept or again  B pin";
    const Area ruler = {row.canvas, 0, 0, 0, ANY_WIDTH};
    const AnswerWording *wording = wordings;
    while (wording < wordings + COUNT_OF(wordings) - 1 &&
           draw_figures(ruler, shop, what_if, wording) > row.width)
        wording++;
    Pen pen = pen_at(row, 0, draw_figures(row, shop, what_if, wording) + 4);
    if (pen_room(&pen) >= (int)sizeof keys)
        pen_text(&pen, STYLE_FAINT, keys);
}

int answers_draw(App *app, Area area)
{
    const WhatIf what_if = desk_what_if(app->desk);
    const bool unsaved = desk_unsaved(app->desk);
    const bool wanted = what_if.active || what_if.on_baseline;
    const bool outdated = desk_outdated(app->desk);
    if (!wanted && !unsaved && !outdated && !(app->editing && app->editing->editors))
        return 0;
    Area row = area_row(area, 0);
    static const char *const marks[2][2] = {{"", "file changed"},
                                            {"unsaved", "unsaved, file changed"}};
    const char *mark = marks[unsaved][outdated];
    const Area corner = area_take_right(&row, mark[0] ? area_measure(row, mark) + 2 : 0);
    Pen pen = pen_at(corner, 0, 1);
    pen_text(&pen, STYLE_WARNING, mark);
    pen = pen_at(row, 0, 1);
    if (wanted)
        draw_fitting(row, desk_shop(app->desk), &what_if);
    else if (outdated)
        pen_text(&pen, STYLE_FAINT,
                 unsaved ? "R merges or reloads it." : "R reads the file again.");
    else
        pen_printf(&pen, STYLE_FAINT, "Change anything, and its effect on the %s shows here.",
                   objective_name(desk_shop(app->desk)->objective));
    return 1;
}

static Redraw say_nothing_differs(App *app)
{
    return app_say(app, STYLE_PLAIN, "Nothing differs from the baseline yet.");
}

Redraw flip_baseline(App *app, int unused)
{
    (void)unused;
    const WhatIf what_if = desk_what_if(app->desk);
    if (!what_if.active && !what_if.on_baseline && what_if.author == AUTHOR_HEURISTIC)
        return say_nothing_differs(app);
    desk_flip_baseline(app->desk);
    if (what_if.on_baseline)
        return REDRAW_VIEW;
    return app_say(app, STYLE_WARNING, "This is the baseline's chart; b flips back.");
}

Redraw switch_answer(App *app, int unused)
{
    (void)unused;
    const WhatIf what_if = desk_what_if(app->desk);
    if (!what_if.active && what_if.author == AUTHOR_HEURISTIC && what_if.answer == ANSWER_AGAIN)
        return say_nothing_differs(app);
    if (what_if.answer == ANSWER_AGAIN) {
        desk_choose_answer(app->desk, ANSWER_KEPT);
        return app_say(app, STYLE_PLAIN, "Keeping the plan: the jobs stay in their order.");
    }
    desk_choose_answer(app->desk, ANSWER_AGAIN);
    return app_say(app, STYLE_PLAIN, "Planning again with %s after each edit.",
                   heuristic_title(desk_heuristic(app->desk)).text);
}

Redraw pin_baseline(App *app, int unused)
{
    (void)unused;
    desk_pin_baseline(app->desk);
    return app_say(app, STYLE_PLAIN, "Pinned: edits are now measured against %s.",
                   figure_text(desk_shop(app->desk), desk_what_if(app->desk).baseline).text);
}

Redraw undo_or_redo(App *app, int direction)
{
    const bool back = direction < 0;
    if (!(back ? desk_undo(app->desk) : desk_redo(app->desk)))
        return app_say(app, STYLE_PLAIN, "Nothing to %s.", back ? "undo" : "redo");
    desk_take_news(app->desk); /* of a search that this cut short */
    return app_say(app, STYLE_PLAIN, "%s: %s.", back ? "Undone" : "Redone",
                   desk_take_last_edit(app->desk));
}
