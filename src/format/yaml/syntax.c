#include "format/yaml/parsers.h"

#include "format/yaml/source.h"

#include <string.h>

typedef struct {
    const char *sign; /* a part of libyaml's message, or of the file */
    const char *cause, *advice;
    bool blames_opening;
} Mistake;

static const char line_up[] = "Indent it as far as the entries that it belongs with. If it is text "
                              "that holds quotes or brackets, put all of it in quotes.";

static const Mistake mistakes[] = {
    {"expected ',' or ']'", "expected a comma or ]", "Add the comma, or close the list", false},
    {"expected ',' or '}'", "expected a comma or }", "Add the comma, or close the mapping", false},
    {"could not find expected ':'", "expected a colon after this key",
     "Write key: value, with a space after the colon. A comment starts with #.", true},
    {"mapping values are not allowed", "a colon is not allowed here",
     "Check this line's indentation and the colon on the line above. Text that holds a colon "
     "needs quotes.",
     false},
    {"block sequence entries are not allowed", "a dash is not allowed here",
     "For a skip, write skip or \"-\" in quotes. A list's entry starts a line of its own.", false},
    {"expected key", "this does not line up with the keys above it", line_up, false},
    {"expected '-' indicator", "this does not line up with the list above it", line_up, false},
    {"expected node content", "a value is missing here",
     "Look for a doubled comma or a bracket never closed. For a skip, write skip.", false},
    {"unexpected end of stream", "this quote is never closed", "Add the closing quote.", true},
    {"unexpected document indicator", "this quote is never closed", "Add the closing quote.", true},
    {"escape", "this is not a valid escape",
     "In double quotes, write a backslash as \\\\; or use single quotes.", false},
    {"cannot start any token", "a value cannot start with this character",
     "Put the text in quotes.", false},
    {"alphabetic or numeric", "& and * start an anchor and an alias, which need a name",
     "If this is text, put it in quotes.", true},
    {"control characters", "the file holds a control character",
     "Delete it. In double quotes it can be written as an escape, such as \\u001b.", false},
    {"UTF-8", "this is not valid UTF-8", "Save the file as UTF-8.", false},
    {"<document start>", "this comes after the end of the shop",
     "Remove it, or check the indentation and brackets above.", false},
};

/* The tab that libyaml tripped over, or NONE. */
static Offset stray_tab(const Document *document, const char *complaint, Offset at)
{
    if (document->source[at] == '\t')
        return at;
    const Offset start = line_start(document, at);
    const char *tab = memchr(document->source + start, '\t', (size_t)(at - start));
    const bool indents = tab && begins_line(document, (Offset)(tab - document->source));
    return indents && strstr(complaint, "tab") ? (Offset)(tab - document->source) : NONE;
}

/* Text that came from elsewhere, and that trips libyaml up on its own line or the next. */
static const Mistake intruders[] = {
    {"```", "this is a Markdown fence, not YAML", "Delete the lines of backticks.", false},
    {"// ", "a comment cannot start with //", "Start it with # in YAML. JSON has no comments.",
     false},
    {"\xc2\xa0", "this is a no-break space, which YAML takes for a letter",
     "Retype it as an ordinary space.", false},
};

/* Moves *at to the intruder, if there is one. */
static const Mistake *intruder_near(const Document *document, Offset *at)
{
    Offset start = line_start(document, *at);
    while (start > 0 && strchr(" \r\n", document->source[start - 1]))
        start--;
    start = line_start(document, start);
    const size_t length = (size_t)(line_end(document, *at) - start);
    for (int i = 0; i < COUNT_OF(intruders); i++) {
        const char *sign = intruders[i].sign;
        const char *found = memmem(document->source + start, length, sign, strlen(sign));
        const Offset place = found ? (Offset)(found - document->source) : NONE;
        if (found && (begins_line(document, place) || strchr(":-", found[-1]))) {
            *at = place;
            return &intruders[i];
        }
    }
    return NULL;
}

static const Mistake *mistake_for(const char *complaint)
{
    for (int i = 0; i < COUNT_OF(mistakes); i++) {
        if (strstr(complaint, mistakes[i].sign))
            return &mistakes[i];
    }
    return NULL;
}

void explain_syntax(const Builder *builder, const char *complaint, Offset at, Offset opened)
{
    Problem *problem = builder->problem;
    const Offset tab = stray_tab(builder->document, complaint, at);
    if (strncmp(builder->document->source, "// ", 3) == 0)
        at = 0; /* the whole of what follows is misread */
    const Mistake *intruder = intruder_near(builder->document, &at);
    const Mistake *mistake = intruder ? intruder : mistake_for(complaint);
    builder_blame(builder, opened);
    const int opening_line = problem->line;
    if (tab != NONE) {
        problem_set(problem, "a tab is used as indentation, which YAML does not allow");
        problem_advise(problem, "Replace the tab with spaces.");
        at = tab;
    } else if (!mistake) {
        problem_set(problem, "this is not valid YAML: %s", complaint);
        problem_advise(problem, "If this is text, put it in quotes.");
    } else {
        problem_set(problem, "%s", mistake->cause);
        if (strstr(mistake->sign, "','"))
            problem_advise(problem, "%s that opens on line %d.", mistake->advice, opening_line);
        else
            problem_advise(problem, "%s", mistake->advice);
        at = mistake->blames_opening ? opened : at;
    }
    builder_blame(builder, at);
}
