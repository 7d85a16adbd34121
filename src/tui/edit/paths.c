#include "tui/edit/paths.h"

#include "base/names.h"
#include "format/file.h"
#include "tui/edit/editing.h"
#include "tui/prompt/prompt.h"

#include <string.h>

bool take_path(Text *path, const char *typed, const char *ending, Problem *problem)
{
    char *name = name_trimmed(typed);
    const char *home = getenv("HOME");
    const bool at_home = home && strncmp(name, "~/", 2) == 0;
    const char *last = path_file_name(name);
    const bool named = last[0];
    text_truncate(path, 0);
    text_printf(path, "%s%s%s", at_home ? home : "", name + at_home,
                strchr(last, '.') ? "" : ending);
    free(name);
    return named || problem_set(problem, "Type a name for the file");
}

void ask_path(App *app, const char *question, const char *ending,
              bool (*answer)(App *, void *, const char *, Problem *))
{
    Text suggestion = {0};
    desk_suggest_path(app->desk, ending, &suggestion);
    prompt_line(app, &(LinePrompt){.question = question,
                                   .initial = suggestion.bytes,
                                   .replace = true,
                                   .answer = answer,
                                   .context = app->editing,
                                   .paths = true});
    text_free(&suggestion);
}

void ask_to_replace(App *app, void (*answer)(App *, void *, Key))
{
    Text text = {0};
    text_printf(&text, "%s is already there. What it holds now would be lost.",
                app->editing->path.bytes);
    prompt_choice(
        app,
        &(ChoicePrompt){"Replace the file?",
                        text.bytes,
                        {{'y', "replace it"}, {'n', "choose another name"}, {K_ESCAPE, "cancel"}},
                        answer,
                        app->editing});
    text_free(&text);
}
