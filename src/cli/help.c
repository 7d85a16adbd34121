#include "cli/help.h"

#include "cli/output.h"
#include "format/report/wrap.h"

#include <string.h>

enum { HELP_WIDTH = 79, OPTION_COLUMN = 29, COMMAND_COLUMN = 14 };

static void append_entry(Text *out, const char *term, int column, const char *meaning)
{
    const int used = (int)strlen(term) + 2;
    text_printf(out, "  %s", term);
    if (used + 2 > column)
        text_append_char(out, '\n');
    text_repeat(out, " ", used + 2 > column ? column : column - used);
    wrap_text(out, meaning, (Wrap){column, column, HELP_WIDTH, CHARSET_ASCII});
}

static void append_options(Text *out, const Option *options)
{
    text_append(out, "\nOptions:\n");
    for (const Option *option = options; option->name; option++) {
        Text term = {0};
        if (option->letter)
            text_printf(&term, "-%c, --%s", option->letter, option->name);
        else
            text_printf(&term, "    --%s", option->name);
        if (option->value)
            text_printf(&term, " %s", option->value);
        append_entry(out, text_string(&term), OPTION_COLUMN, option->help);
        text_free(&term);
    }
    append_entry(out, "-h, --help", OPTION_COLUMN, "show this help and exit");
    append_entry(out, "    --version", OPTION_COLUMN, "show the version and exit");
}

static void append_commands(Text *out)
{
    text_append(out, "\nCommands:\n");
    for (const Command *const *command = commands; *command; command++) {
        if ((*command)->name)
            append_entry(out, (*command)->name, COMMAND_COLUMN, (*command)->summary);
    }
}

static void append_usage(Text *out, const Command *command)
{
    text_append(out, "Usage: flowgantt ");
    if (command->name)
        text_printf(out, "%s ", command->name);
    text_printf(out, "[OPTION...]%s%s\n", command->operands[0] ? " " : "", command->operands);
    if (!command->name)
        text_append(out, "  or:  flowgantt COMMAND [OPTION...] [FILE]\n");
}

static void append_examples(Text *out)
{
    enum { EXAMPLE_COLUMN = 44 };
    text_append(out, "\nExamples:\n");
    append_entry(out, "flowgantt", EXAMPLE_COLUMN, "pick an example, and step through");
    append_entry(out, "flowgantt orders.xlsx", EXAMPLE_COLUMN, "chart and edit your own orders");
    append_entry(out, "flowgantt solve week.yaml -o week.html", EXAMPLE_COLUMN,
                 "plan a week, ready to print");
}

static void append_pointers(Text *out)
{
    text_append(out, "\nSee also:\n");
    append_entry(out, "flowgantt COMMAND --help", OPTION_COLUMN, "a command's own options");
    append_entry(out, "flowgantt list --examples", OPTION_COLUMN, "shops to try");
    append_entry(out, "man flowgantt", OPTION_COLUMN, "the manual, with the viewer's keys");
    append_entry(out, "man 5 flowgantt", OPTION_COLUMN, "how to write a shop file");
}

Status help_print(const Command *command)
{
    Text help = {0};
    append_usage(&help, command);
    if (!command->name)
        append_examples(&help);
    char *paragraphs = string_clone(command->description);
    for (char *rest = paragraphs; rest;) {
        text_append_char(&help, '\n');
        wrap_text(&help, strsep(&rest, "\n"), (Wrap){0, 0, HELP_WIDTH, CHARSET_ASCII});
    }
    free(paragraphs);
    if (!command->name)
        append_commands(&help);
    append_options(&help, command->options);
    if (!command->name)
        append_pointers(&help);
    return output_finish(NULL, &help);
}

Status help_print_version(void)
{
    Text version = {0};
    text_append(&version, "flowgantt " PACKAGE_VERSION "\n");
    return output_finish(NULL, &version);
}
