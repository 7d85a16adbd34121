#include "cli/message.h"

#include <stdio.h>
#include <string.h>

static void print_message(Text *message)
{
    fputs(text_string(message), stderr);
    text_free(message);
}

static PRINTF_LIKE(1, 0) void print_line(const char *format, va_list arguments)
{
    Text line = {0};
    text_vprintf(&line, format, arguments);
    Text message = {0};
    text_append(&message, "flowgantt: ");
    display_append(&message, text_string(&line), ANY_WIDTH, display_charset());
    text_append_char(&message, '\n');
    print_message(&message);
    text_free(&line);
}

static Status point_to_help(const Command *command)
{
    fprintf(stderr, "Try 'flowgantt %s%s--help'.\n", command->name ? command->name : "",
            command->name ? " " : "");
    return STATUS_WRONG_CALL;
}

void notify(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
}

Status fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
    return STATUS_FAILED;
}

Status fail_with(const Problem *problem, const char *path)
{
    Text message = {0};
    /* Editors jump to a place only if it starts the line. */
    if (!path || !problem->line)
        text_append(&message, "flowgantt: ");
    problem_describe(&message, problem, path ? path_shown(path) : NULL, display_charset());
    print_message(&message);
    return STATUS_FAILED;
}

Status wrong_call(const Command *command, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
    return point_to_help(command);
}

Status refuse_call(const Command *command, const Problem *problem)
{
    fail_with(problem, NULL);
    return point_to_help(command);
}

const char *path_shown(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}
