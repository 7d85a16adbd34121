#include "cli/command.h"
#include "sections.h"
#include "cli/shared_options.h"
#include "format/report/wrap.h"

#include <string.h>

enum { SCRIPT_WIDTH = 96, BASH_INDENT = 8 };

static const char *scope_of(const Command *command)
{
    return command->name ? command->name : "viewer";
}

static bool takes_file(const Option *option)
{
    return strcmp(option->value, "FILE") == 0;
}

static bool takes_heuristics(const Option *option)
{
    return option->parse == option_heuristic || strncmp(option->name, "heuristic", 9) == 0;
}

static void append_choices(Text *out, const Option *option)
{
    for (const char *const *choice = option->choices; *choice; choice++)
        text_printf(out, "%s%s", choice == option->choices ? "" : " ", *choice);
}

/* Appends `lead` and the words in single quotes, and frees the words. */
static void bash_echo(Text *out, const char *lead, Text *words, const char *end)
{
    text_printf(out, "%secho '", lead);
    const int column = (int)(strlen(lead) + strlen("echo '"));
    wrap_text(out, text_string(words), (Wrap){column, BASH_INDENT, SCRIPT_WIDTH, CHARSET_ASCII});
    text_truncate(out, out->length - 1);
    text_printf(out, "'%s\n", end);
    text_free(words);
}

static void bash_names(Text *out)
{
    Text words = {0};
    for (const Command *const *command = commands; *command; command++)
        text_printf(&words, " %s", (*command)->name ? (*command)->name : "");
    text_append(out, "_flowgantt_commands() {\n");
    bash_echo(out, "    ", &words, "\n}\n");
    for (int i = 0; i < heuristic_count(); i++)
        text_printf(&words, " %s", heuristic_name(heuristic_at(i)).text);
    text_append(out, "_flowgantt_heuristics() {\n");
    bash_echo(out, "    ", &words, "\n}\n");
}

static void bash_options(Text *out, const Command *command)
{
    Text words = {0};
    for (const Option *option = command->options; option->name; option++)
        text_printf(&words, "--%s ", option->name);
    text_append(&words, "--help --version");
    text_printf(out, "    %s)\n", scope_of(command));
    bash_echo(out, "        ", &words, " ;;");
}

static void bash_values(Text *out, const Command *command, const Option *option)
{
    text_printf(out, "    %s:--%s", scope_of(command), option->name);
    if (option->letter)
        text_printf(out, " | %s:-%c", scope_of(command), option->letter);
    if (option->choices) {
        text_append(out, ") echo '");
        append_choices(out, option);
        text_append(out, "' ;;\n");
    } else if (takes_heuristics(option)) {
        text_append(out, ") _flowgantt_heuristics ;;\n");
    } else {
        text_append(out, takes_file(option) ? ") echo FILE ;;\n" : ") ;;\n");
    }
}

void bash_tables(Text *out)
{
    bash_names(out);
    text_append(out, "_flowgantt_options() {\n    case $1 in\n");
    for (const Command *const *command = commands; *command; command++)
        bash_options(out, *command);
    text_append(out, "    esac\n}\n\n_flowgantt_values() {\n    case $1:$2 in\n");
    for (const Command *const *command = commands; *command; command++) {
        for (const Option *option = (*command)->options; option->name; option++) {
            if (option->value)
                bash_values(out, *command, option);
        }
    }
    text_append(out, "    *) return 1 ;;\n    esac\n}\n");
}

/* For use between single quotes, with a backslash before each of `special`. */
static void zsh_escape(Text *out, const char *string, const char *special)
{
    for (; *string; string++) {
        if (*string == '\'')
            text_append(out, "'\\''");
        else
            text_printf(out, "%s%c", strchr(special, *string) ? "\\" : "", *string);
    }
}

static void zsh_described(Text *out, const char *name, const char *description)
{
    text_append(out, "    '");
    zsh_escape(out, name, ":\\");
    text_append_char(out, ':');
    zsh_escape(out, description, "");
    text_append(out, "'\n");
}

static void zsh_option(Text *out, const Option *option)
{
    const char *long_end = option->value ? "=" : "";
    if (option->letter)
        text_printf(out, "    {-%c%s,--%s%s}'[", option->letter, option->value ? "+" : "",
                    option->name, long_end);
    else
        text_printf(out, "    '--%s%s[", option->name, long_end);
    zsh_escape(out, option->help, "[]:\\");
    text_append_char(out, ']');
    if (option->value) {
        text_append_char(out, ':');
        zsh_escape(out, option->value, ":\\");
        text_append_char(out, ':');
        if (option->choices) {
            text_append_char(out, '(');
            append_choices(out, option);
            text_append_char(out, ')');
        } else if (takes_heuristics(option)) {
            text_append(out, "{compset -P \"*,\"; _describe heuristic heuristics}");
        } else {
            text_append(out, takes_file(option) ? "_files" : " ");
        }
    }
    text_append(out, "'\n");
}

void zsh_tables(Text *out)
{
    text_append(out, "local -a subcommands=(\n");
    for (const Command *const *command = commands; *command; command++) {
        if ((*command)->name)
            zsh_described(out, (*command)->name, (*command)->summary);
    }
    text_append(out, ")\nlocal -a heuristics=(\n");
    for (int i = 0; i < heuristic_count(); i++)
        zsh_described(out, heuristic_name(heuristic_at(i)).text,
                      heuristic_summary(heuristic_at(i)).text);
    text_append(out, ")\n");
    for (const Command *const *command = commands; *command; command++) {
        text_printf(out, "local -a %s_arguments=(\n", scope_of(*command));
        for (const Option *option = (*command)->options; option->name; option++)
            zsh_option(out, option);
        if ((*command)->most_files > 0)
            text_printf(out, "    '%s:shop:_files'\n", (*command)->most_files > 1 ? "*" : "");
        text_append(out, ")\n");
    }
}
