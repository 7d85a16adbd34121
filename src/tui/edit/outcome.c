/* Telling the user what an edit did, or why it could not be done. */
#include "desk/edit.h"
#include "tui/draw/times.h"
#include "tui/edit/editing.h"
#include "tui/prompt/prompt.h"

#include <string.h>

void append_sentences(Text *out, const Problem *problem)
{
    Text words = {0};
    prompt_complain(&words, problem);
    text_append(out, text_string(&words));
    if (words.length > 0 && !strchr(".?!", words.bytes[words.length - 1]))
        text_append_char(out, '.');
    text_free(&words);
}

Redraw say_problem(App *app, const Problem *problem)
{
    Text text = {0};
    append_sentences(&text, problem);
    app_say(app, STYLE_BAD, "Not done: %s", text_string(&text));
    text_free(&text);
    return REDRAW_VIEW;
}

Redraw say_edit(App *app, bool done, const Problem *problem)
{
    if (!done)
        return say_problem(app, problem);
    const char *what = desk_take_last_edit(app->desk);
    return what ? app_say(app, STYLE_PLAIN, "Done: %s.", what) : REDRAW_VIEW;
}

MomentText brief_figure(const Shop *shop, Score score)
{
    return brief_span(shop, score_figure(score, shop->objective));
}

void pen_figure_change(Pen *pen, const Shop *shop, Score before, Score after)
{
    pen_time_change(pen, shop, score_figure(score_change(before, after), shop->objective));
}
