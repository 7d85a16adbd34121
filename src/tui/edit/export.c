/* The questions of exporting the schedule. */
#include "format/workbook/xlsx_write.h"
#include "shop/property.h"
#include "tui/edit/editing.h"
#include "tui/edit/paths.h"
#include "tui/prompt/prompt.h"

#include <string.h>

static const struct {
    PromptOption option;
    const char *ending;
} formats[] = {
    {{'h', "hand-outs to print (HTML)"}, "-hand-outs.html"},
    {{'x', "Excel workbook"}, "-schedule.xlsx"},
    {{'c', "CSV work list"}, "-work-list.csv"},
    {{'s', "SVG chart"}, "-chart.svg"},
    {{'j', "JSON"}, "-schedule.json"},
    {{'t', "text"}, "-schedule.txt"},
};

enum { FORMATS_FOR_PLANTS = 2 }; /* the first ones, which a classic shop lists last */

static void ask_name(App *app);

static SaveResult attempt(App *app, bool replace, Problem *problem)
{
    const char *path = app->editing->path.bytes;
    const SaveResult result = desk_export(app->desk, path, replace, problem);
    if (result == SAVE_DONE)
        app_say(app, STYLE_GOOD, "Exported %s.", path);
    return result;
}

static void answer_replace(App *app, void *context, Key key)
{
    (void)context;
    Problem problem;
    if (key == 'n')
        ask_name(app);
    else if (key == 'y' && attempt(app, true, &problem) != SAVE_DONE)
        say_problem(app, &problem);
}

static bool take_name(App *app, void *context, const char *typed, Problem *problem)
{
    Editing *editing = context;
    if (!take_path(&editing->path, typed, strrchr(editing->ending, '.'), problem))
        return false;
    const SaveResult result = attempt(app, false, problem);
    if (result == SAVE_WOULD_REPLACE)
        ask_to_replace(app, answer_replace);
    return result != SAVE_FAILED;
}

static void ask_name(App *app)
{
    ask_path(app, "Export to", app->editing->ending, take_name);
}

static void answer_format(App *app, void *context, Key key)
{
    (void)context;
    Problem problem;
    if (key == 'x' && !xlsx_can_write(&problem)) {
        prompt_problem(app, "No workbooks", &problem, NULL);
        return;
    }
    for (int i = 0; i < COUNT_OF(formats); i++) {
        if (formats[i].option.key == key) {
            app->editing->ending = formats[i].ending;
            ask_name(app);
        }
    }
}

Redraw export_schedule(App *app, int unused)
{
    (void)unused;
    desk_show_answer(app->desk);
    const Scene *scene = desk_scene(app->desk);
    Text text = {0};
    text_printf(&text, "The schedule that ends at %s (%s), as:",
                moment_text(scene->shop, scene->run->score.makespan, MOMENT_WEEKDAY, DAY_END).text,
                scene->provisional ? "the best so far" : scene->label);
    ChoicePrompt prompt = {.title = "Export", .text = text.bytes, .answer = answer_format};
    const int first = shop_is_classic(scene->shop) ? FORMATS_FOR_PLANTS : 0;
    for (int i = 0; i < COUNT_OF(formats); i++)
        prompt.options[i] = formats[(first + i) % COUNT_OF(formats)].option;
    prompt_choice(app, &prompt);
    text_free(&text);
    return REDRAW_VIEW;
}
