#include "cli/command.h"
#include "sections.h"
#include "format/report/wrap.h"
#include "solve/heuristic.h"
#include "tui/tui.h"

#include <ctype.h>
#include <string.h>

enum { SOURCE_WIDTH = 76 };

/* Ends the line at each sentence, as roff wants, and keeps options' hyphens plain. */
static void append_escaped(Text *out, const char *string)
{
    for (const char *at = string; *at; at++) {
        const bool begins_word = at == string || at[-1] == ' ';
        if (*at == '\\')
            text_append(out, "\\e");
        else if (*at == '"')
            text_append(out, "\\(dq");
        else if (*at == '-' && (begins_word || at[-1] == '-'))
            text_append(out, "\\-");
        else if (*at == ' ' && at - string > 1 && strchr(".?", at[-1]) &&
                 isupper((unsigned char)at[1]))
            text_append_char(out, '\n');
        else
            text_printf(out, "%s%c", begins_word && strchr(".'", *at) ? "\\&" : "", *at);
    }
}

static void append_prose(Text *out, const char *prose)
{
    Text escaped = {0};
    append_escaped(&escaped, prose);
    for (char *rest = escaped.bytes; rest;)
        wrap_text(out, strsep(&rest, "\n"), (Wrap){0, 0, SOURCE_WIDTH, CHARSET_ASCII});
    text_free(&escaped);
}

/* A phrase from a table, as a sentence. */
static void append_meaning(Text *out, const char *phrase)
{
    Text sentence = {0};
    text_printf(&sentence, "%s%s", phrase, phrase[strlen(phrase) - 1] == '?' ? "" : ".");
    sentence.bytes[0] = (char)toupper((unsigned char)sentence.bytes[0]);
    append_prose(out, sentence.bytes);
    text_free(&sentence);
}

void manual_synopsis(Text *out)
{
    for (const Command *const *entry = commands; *entry; entry++) {
        const Command *command = *entry;
        text_append(out, ".Nm\n");
        if (command->name)
            text_printf(out, ".Cm %s\n", command->name);
        text_append(out, ".Op Ar OPTION ...\n");
        if (command->most_files > 0)
            text_printf(out, ".%sAr FILE%s\n", command->least_files ? "" : "Op ",
                        command->most_files > 1 ? " ..." : "");
    }
}

static void append_options(Text *out, const Option *options)
{
    if (!options->name)
        return;
    text_append(out, ".Bl -tag -width Ds\n");
    for (const Option *option = options; option->name; option++) {
        text_append(out, ".It ");
        if (option->letter)
            text_printf(out, "Fl %c , ", option->letter);
        text_printf(out, "Fl -%s", option->name);
        if (option->value)
            text_printf(out, " Ar %s", option->value);
        text_append_char(out, '\n');
        append_meaning(out, option->help);
    }
    text_append(out, ".El\n");
}

void manual_commands(Text *out)
{
    for (const Command *const *entry = commands; *entry; entry++) {
        const Command *command = *entry;
        text_printf(out, ".Ss %s\n", command->name ? command->name : "The viewer");
        char *paragraphs = string_clone(command->description);
        for (char *rest = paragraphs; rest && *rest;) {
            text_append(out, rest == paragraphs ? "" : ".Pp\n");
            append_prose(out, strsep(&rest, "\n"));
        }
        free(paragraphs);
        append_options(out, command->options);
    }
}

void manual_heuristics(Text *out)
{
    text_append(out, ".Bl -tag -width 10n -compact\n");
    for (int i = 0; i < heuristic_count(); i++) {
        text_printf(out, ".It Cm %s\n", heuristic_name(heuristic_at(i)).text);
        append_meaning(out, heuristic_summary(heuristic_at(i)).text);
    }
    text_append(out, ".El\n");
}

/* Keys in a row with the same help share an item, as they do on the help screen. */
typedef struct {
    Text *out;
    char *section; /* of the list that is open, or NULL */
    char *help;    /* of the item that is open, or NULL */
} KeyList;

static void close_item(KeyList *list)
{
    if (!list->help)
        return;
    text_append(list->out, "\\&\"\n");
    append_meaning(list->out, list->help);
    free(list->help);
    list->help = NULL;
}

static void close_section(KeyList *list)
{
    close_item(list);
    text_append(list->out, list->section ? ".El\n" : "");
    free(list->section);
    list->section = NULL;
}

/* The grid offers some of the chart's sections again. */
static bool has_section(const Text *out, const char *section)
{
    Text heading = {0};
    text_printf(&heading, ".Ss %s\n", section);
    const bool found = out->bytes && strstr(out->bytes, heading.bytes);
    text_free(&heading);
    return found;
}

static void append_key(void *context, const TuiBinding *binding)
{
    KeyList *list = context;
    if (!list->section || strcmp(list->section, binding->section) != 0) {
        close_section(list);
        if (has_section(list->out, binding->section))
            return;
        text_printf(list->out, ".Ss %s\n.Bl -tag -width 22n -compact\n", binding->section);
        list->section = string_clone(binding->section);
    }
    if (list->help && strcmp(list->help, binding->help) == 0) {
        text_append_char(list->out, ' ');
    } else {
        close_item(list);
        /* Fenced, so that a key such as "," is not taken for punctuation. */
        text_append(list->out, ".It Ic \"\\&");
        list->help = string_clone(binding->help);
    }
    append_escaped(list->out, binding->key);
}

void manual_keys(Text *out)
{
    KeyList list = {.out = out};
    tui_each_binding(append_key, &list);
    close_section(&list);
}
