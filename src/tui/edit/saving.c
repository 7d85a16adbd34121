/* The questions of saving. Every refusal ends in a way out that loses nothing. */
#include "tui/edit/editing.h"
#include "tui/edit/paths.h"
#include "tui/prompt/prompt.h"

#include <string.h>

static void attempt_save(App *app, const char *path, bool replace);

static bool take_shop_name(App *app, void *context, const char *typed, Problem *problem)
{
    Editing *editing = context;
    if (!take_path(&editing->path, typed, ".yaml", problem))
        return false;
    attempt_save(app, editing->path.bytes, false);
    return true;
}

static void ask_shop_name(App *app, const char *question)
{
    ask_path(app, question, ".yaml", take_shop_name);
}

static void answer_replace(App *app, void *context, Key key)
{
    const Editing *editing = context;
    if (key == 'y')
        attempt_save(app, editing->path.bytes, true);
    else if (key == 'n')
        ask_shop_name(app, "Save as");
}

static void answer_refusal(App *app, void *context, Key key)
{
    (void)context;
    if (key == 'a')
        ask_shop_name(app, "Save as");
    else if (key == 'm')
        app->editing->merge(app);
    else if (key == 'r')
        app->editing->reload(app);
}

static void explain_refusal(App *app, SaveResult result, const char *path, const Problem *problem)
{
    ChoicePrompt prompt = {.title = "Not saved",
                           .options = {{'a', "save as"}, {K_ESCAPE, "back"}},
                           .answer = answer_refusal};
    if (result == SAVE_CHANGED_OUTSIDE) {
        prompt.options[1] = (PromptOption){'m', "merge both"};
        prompt.options[2] = (PromptOption){'r', "reload theirs"};
        prompt.options[3] = (PromptOption){K_ESCAPE, "back"};
    }
    Text text = {0};
    if (path && !strstr(problem->cause, path))
        text_printf(&text, "%s: ", path);
    append_sentences(&text, problem);
    text_append(&text, "\nNothing was written, and your edits are still here.");
    prompt.text = text.bytes;
    prompt_choice(app, &prompt);
    text_free(&text);
}

static void carry_on(App *app, bool passed_over)
{
    const Sequel sequel = app->editing->sequel;
    app_say(app, STYLE_GOOD, "Saved %s%s.%s", desk_path(app->desk),
            desk_plan_saved(app->desk) ? " with its plan" : "",
            passed_over ? " The plan that K shows is not in it." : "");
    if (sequel == THEN_QUIT)
        app->quitting = true;
    else if (sequel == THEN_OPEN_EDITOR)
        app->editing->open_editor(app, 0);
}

static void attempt_save(App *app, const char *path, bool replace)
{
    Problem problem;
    const bool other_plan = desk_loss(app->desk).other_plan;
    const SaveResult result =
        desk_save(app->desk, (SaveRequest){path, replace, app->editing->with_plan}, &problem);
    if (result == SAVE_DONE) {
        carry_on(app, other_plan);
    } else if (result == SAVE_WOULD_REPLACE) {
        ask_to_replace(app, answer_replace);
    } else if (result == SAVE_NEEDS_NAME) {
        Text question = {0};
        text_printf(&question, "Save as (%s)", problem.cause);
        ask_shop_name(app, desk_path(app->desk) ? question.bytes : "Save as");
        text_free(&question);
    } else {
        explain_refusal(app, result, path ? path : desk_title(app->desk), &problem);
    }
}

static void begin_save(App *app, bool with_plan, Sequel sequel)
{
    app->editing->with_plan = with_plan;
    app->editing->sequel = sequel;
}

void save_then(App *app, Sequel sequel)
{
    begin_save(app, false, sequel);
    attempt_save(app, NULL, false);
}

Redraw save_shop(App *app, int with_plan)
{
    begin_save(app, with_plan, THEN_STAY);
    attempt_save(app, NULL, false);
    return REDRAW_VIEW;
}

Redraw save_as(App *app, int unused)
{
    (void)unused;
    begin_save(app, false, THEN_STAY);
    ask_shop_name(app, "Save as");
    return REDRAW_VIEW;
}
