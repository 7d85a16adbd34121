#include "cli/command.h"

#include "base/names.h"
#include "cli/help.h"
#include "cli/message.h"

#include <string.h>

/* Reads a call's words from left to right. */
typedef struct {
    const Command *command;
    char *const *words;
    int count, next;
    char *settings;
    Problem problem;
} Parser;

static bool refuse_option(Parser *parser, const char *name)
{
    const Option *options = parser->command->options;
    int count = 0;
    while (options[count].name)
        count++;
    const char **names = NEW(const char *, count + 2);
    for (int i = 0; i < count; i++)
        names[i] = options[i].name;
    names[count++] = "help";
    names[count++] = "version";
    int closest = name_closest(name, names, count);
    for (int i = 0; closest < 0 && name[0] && i < count; i++) {
        if (name_contains(names[i], name))
            closest = i;
    }
    problem_set(&parser->problem, "unknown option '--%s'", name);
    if (closest >= 0)
        problem_advise(&parser->problem, "Did you mean '--%s'?", names[closest]);
    free(names);
    return false;
}

/* `attached` is the value if it came in the option's own word, else NULL. */
static bool apply_option(Parser *parser, const Option *option, const char *attached)
{
    const char *typed = attached;
    if (option->value && !typed) {
        if (parser->next == parser->count)
            return problem_set(&parser->problem, "--%s needs a value: %s", option->name,
                               option->value);
        typed = parser->words[parser->next++];
    }
    Problem why = {.line = 0};
    if (option->parse(option, typed, parser->settings + option->offset, &why))
        return true;
    problem_set(&parser->problem, "--%s: %s", option->name, why.cause);
    return problem_advise(&parser->problem, "%s", why.advice);
}

static bool parse_long_option(Parser *parser, const char *word)
{
    char *name = string_clone(word);
    const size_t length = strcspn(name, "=");
    name[length] = '\0';
    const Option *option = parser->command->options;
    while (option->name && strcmp(option->name, name) != 0)
        option++;
    const bool parsed = option->name
                            ? apply_option(parser, option, word[length] ? word + length + 1 : NULL)
                            : refuse_option(parser, name);
    free(name);
    return parsed;
}

static bool parse_letters(Parser *parser, const char *word)
{
    for (const Option *option = parser->command->options; option->name; option++) {
        if (strcmp(option->name, word) == 0) {
            problem_set(&parser->problem, "unknown option '-%s'", word);
            return problem_advise(&parser->problem, "Did you mean '--%s'?", word);
        }
    }
    for (const char *letter = word; *letter; letter++) {
        const Option *option = parser->command->options;
        while (option->name && option->letter != *letter)
            option++;
        if (!option->name)
            return problem_set(&parser->problem, "unknown option '-%s'", letter);
        if (option->value)
            return apply_option(parser, option, letter[1] ? letter + 1 : NULL);
        if (!apply_option(parser, option, NULL))
            return false;
    }
    return true;
}

static bool parse_words(Parser *parser, Call *call)
{
    bool only_files = false;
    while (parser->next < parser->count) {
        const char *word = parser->words[parser->next++];
        if (only_files || word[0] != '-' || word[1] == '\0')
            call->files[call->file_count++] = word;
        else if (strcmp(word, "--") == 0)
            only_files = true;
        else if (word[1] == '-' ? !parse_long_option(parser, word + 2)
                                : !parse_letters(parser, word + 1))
            return false;
    }
    if (call->file_count < call->command->least_files)
        return problem_set(&parser->problem, "no FILE is given ('-' is standard input)");
    if (call->file_count > call->command->most_files && !call->command->name &&
        command_named(call->files[0]))
        return problem_set(&parser->problem, "the command '%s' must come before its options",
                           call->files[0]);
    if (call->file_count > call->command->most_files)
        return problem_set(&parser->problem, "'%s' is one argument too many",
                           call->files[call->command->most_files]);
    return true;
}

static bool asks_for(const char *flag, int count, char *const *words)
{
    for (int i = 0; i < count && strcmp(words[i], "--") != 0; i++) {
        if (strcmp(words[i], flag) == 0)
            return true;
    }
    return false;
}

Status command_run(const Command *command, int count, char *const *words)
{
    if (asks_for("--help", count, words) || asks_for("-h", count, words))
        return help_print(command);
    if (asks_for("--version", count, words))
        return help_print_version();

    Parser parser = {.command = command, .words = words, .count = count};
    parser.settings = NEW(char, command->settings_size);
    if (command->defaults)
        memcpy(parser.settings, command->defaults, command->settings_size);
    Call call = {command, parser.settings, NEW(const char *, count), 0};
    const Status status =
        parse_words(&parser, &call) ? command->run(&call) : refuse_call(command, &parser.problem);
    free(call.files);
    free(parser.settings);
    return status;
}
