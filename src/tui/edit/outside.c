/* Changes made outside the viewer: running the user's editor, and reading the file again. */
#include "base/system.h"
#include "desk/edit.h"
#include "tui/edit/editing.h"
#include "tui/prompt/prompt.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CLASHES_NAMED = 2 };

static const char *editor_command(void)
{
    static const char *const variables[] = {"VISUAL", "EDITOR"};
    for (int i = 0; i < COUNT_OF(variables); i++) {
        const char *command = getenv(variables[i]);
        if (command && command[0])
            return command;
    }
    return "vi";
}

/* Ctrl-Z in the editor must stop the viewer too, or the shell would never get the terminal. */
static int await_child(pid_t child)
{
    for (;;) {
        int status = -1;
        if (waitpid(child, &status, WUNTRACED) < 0 && errno == EINTR)
            continue;
        if (!WIFSTOPPED(status))
            return status;
        raise(SIGSTOP);
        kill(child, SIGCONT);
    }
}

/* The shell splits the command, which may have options, but never sees the path as code. Returns
 * the exit status, or -1. */
static int run_editor(const char *path)
{
    Text script = {0};
    Text file = {0};
    text_printf(&script, "%s \"$1\"", editor_command());
    text_printf(&file, "%s%s", path[0] == '-' || path[0] == '+' ? "./" : "", path);
    char shell[] = "sh";
    char option[] = "-c";
    char *const arguments[] = {shell, option, script.bytes, shell, file.bytes, NULL};
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    if (!isatty(STDIN_FILENO))
        posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/tty", O_RDWR, 0);
    pid_t child;
    int status = -1;
    if (posix_spawn(&child, "/bin/sh", &files, NULL, arguments, system_environment()) == 0) {
        status = await_child(child);
    }
    posix_spawn_file_actions_destroy(&files);
    text_free(&script);
    text_free(&file);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static void edit_file(App *app)
{
    app_suspend(app);
    const int status = run_editor(desk_path(app->desk));
    app_resume(app);
    if (desk_changed_outside(app->desk))
        reload_now(app);
    else if (status != 0)
        app_say(app, STYLE_BAD, "The editor (%s) failed. Set $EDITOR to choose another.",
                editor_command());
    else
        app_say(app, STYLE_PLAIN, "The file is unchanged.");
}

static void answer_editor(App *app, void *context, Key key)
{
    (void)context;
    if (key == 's')
        save_then(app, THEN_OPEN_EDITOR);
    else if (key == 'e')
        edit_file(app);
}

static void explain_broken_file(App *app, const Problem *problem)
{
    Text text = {0};
    Problem why_not;
    problem_describe(&text, problem, desk_title(app->desk), app->canvas.charset);
    text_append(&text, "\nThe last good shop stays on screen.");
    ChoicePrompt prompt = {.title = "Not reloaded", .text = text.bytes, .answer = answer_editor};
    if (desk_may_edit_file(app->desk, &why_not)) {
        prompt.options[0] = (PromptOption){'e', "mend it in the editor"};
        prompt.options[1] = (PromptOption){K_ESCAPE, "back"};
    }
    prompt_choice(app, &prompt);
    text_free(&text);
}

void reload_now(App *app)
{
    const bool had_edits = desk_unsaved(app->desk);
    const int revision = desk_revision(app->desk);
    Problem problem;
    if (!desk_reload(app->desk, &problem)) {
        explain_broken_file(app, &problem);
    } else if (desk_revision(app->desk) == revision) {
        app_say(app, STYLE_PLAIN, "The file is unchanged.");
    } else {
        const Notices *notices = desk_notices(app->desk);
        app_say(app, notices->count ? STYLE_WARNING : STYLE_GOOD, "Reloaded %s%s%s.%s",
                desk_title(app->desk), notices->count ? ": " : "",
                notices->count ? notices->lines[notices->count - 1] : "",
                had_edits ? " u brings back your edits." : "");
    }
}

static void list_clashes(App *app, const Notices *clashes)
{
    Text text = {0};
    text_printf(&text, "Merged, with %d clash%s: %s", clashes->count,
                clashes->count == 1 ? "" : "es", clashes->lines[0]);
    for (int i = 1; i < MIN(clashes->count, CLASHES_NAMED); i++)
        text_printf(&text, "; %s", clashes->lines[i]);
    if (clashes->count > CLASHES_NAMED)
        text_printf(&text, "; and %d more", clashes->count - CLASHES_NAMED);
    app_say(app, STYLE_WARNING, "%s. u shows theirs; s saves.", text.bytes);
    text_free(&text);
}

void merge_now(App *app)
{
    Problem problem;
    Notices clashes = {0};
    if (!desk_merge(app->desk, &clashes, &problem))
        prompt_problem(app, "Not merged: S saves your edits under another name", &problem,
                       desk_title(app->desk));
    else if (clashes.count > 0)
        list_clashes(app, &clashes);
    else
        app_say(app, STYLE_GOOD, "Merged your edits with theirs. Look it over; s saves.");
    desk_take_news(app->desk); /* of a search that this cut short */
    notices_free(&clashes);
}

Redraw notice_outside_change(App *app)
{
    const bool outdated = desk_outdated(app->desk);
    const bool news = app->editing && outdated && !app->editing->told_outdated;
    if (app->editing)
        app->editing->told_outdated = outdated;
    if (!news)
        return REDRAW_NOTHING;
    return app_say(app, STYLE_WARNING, "%s has just been changed outside. R %s.",
                   desk_title(app->desk),
                   desk_unsaved(app->desk) ? "merges it with your edits" : "reads it again");
}

static void answer_reload(App *app, void *context, Key key)
{
    (void)context;
    if (key == 'm')
        merge_now(app);
    else if (key == 'r')
        reload_now(app);
}

Redraw open_editor(App *app, int unused)
{
    (void)unused;
    Problem problem;
    if (!desk_may_edit_file(app->desk, &problem)) {
        problem_advise(&problem, "S saves it under a name of your own.");
        return say_problem(app, &problem);
    }
    if (desk_unsaved(app->desk))
        prompt_choice(
            app, &(ChoicePrompt){.title = "Save first?",
                                 .text = "The editor gets the file without your unsaved edits.",
                                 .options = {{'s', "save, then edit"}, {K_ESCAPE, "back"}},
                                 .answer = answer_editor});
    else
        edit_file(app);
    return REDRAW_VIEW;
}

Redraw reload_shop(App *app, int unused)
{
    (void)unused;
    if (!desk_path(app->desk))
        return app_say(app, STYLE_PLAIN, "This shop has no file to read again.");
    if (!desk_unsaved(app->desk)) {
        reload_now(app);
        return REDRAW_VIEW;
    }
    Text text = {0};
    append_unsaved(&text, app->desk);
    prompt_choice(app, &(ChoicePrompt){.title = "Reload over unsaved edits?",
                                       .text = text.bytes,
                                       .options = {{'m', "merge them in"},
                                                   {'r', "reload without them"},
                                                   {K_ESCAPE, "back"}},
                                       .answer = answer_reload});
    text_free(&text);
    return REDRAW_VIEW;
}
