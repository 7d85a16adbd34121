#include "base/names.h"
#include "base/system.h"
#include "cli/help.h"
#include "cli/message.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

static const char *closest_command(const char *typed)
{
    int count = 0;
    while (commands[count])
        count++;
    const char **names = NEW(const char *, count);
    for (int i = 0; i < count; i++)
        names[i] = commands[i]->name ? commands[i]->name : "help";
    const int closest = name_closest(typed, names, count);
    const char *name = closest >= 0 ? names[closest] : NULL;
    free(names);
    return name;
}

/* A bare word that names no file. */
static bool looks_like_command(const char *word)
{
    return word[0] != '-' && !strpbrk(word, "./") && access(word, F_OK) != 0;
}

static Status refuse_command(const char *typed)
{
    Problem problem;
    problem_set(&problem, "'%s' is neither a command nor a file", typed);
    if (closest_command(typed))
        problem_advise(&problem, "Did you mean '%s'?", closest_command(typed));
    return refuse_call(&view_command, &problem);
}

static Status run_help(const char *topic)
{
    const Command *command = topic ? command_named(topic) : &view_command;
    return command ? help_print(command) : refuse_command(topic);
}

int main(int argc, char **argv)
{
    /* Only the character set follows the locale: numbers always have a decimal point. */
    system_use_locale();
    /* Passing a limit on file size is then a write error like any other. */
    signal(SIGXFSZ, SIG_IGN);

    const char *first = argc > 1 ? argv[1] : "-";
    if (command_named(first))
        return command_run(command_named(first), argc - 2, argv + 2);
    if (strcmp(first, "help") == 0)
        return run_help(argv[2]);
    if (looks_like_command(first))
        return refuse_command(first);
    return command_run(&view_command, MAX(argc - 1, 0), argv + 1);
}
