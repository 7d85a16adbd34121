#include "base/problem.h"

#include "base/utf8.h"

#include <stdio.h>
#include <string.h>

enum { EXCERPT_BEFORE = 50, EXCERPT_AFTER = 40 };

bool problem_set(Problem *problem, const char *format, ...)
{
    Problem fresh = {.line = 0}; /* the arguments may point into the old problem */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fresh.cause, sizeof fresh.cause, format, arguments);
    va_end(arguments);
    *problem = fresh;
    return false;
}

bool problem_advise(Problem *problem, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem->advice, sizeof problem->advice, format, arguments);
    va_end(arguments);
    return false;
}

static void take_excerpt(Problem *problem, const char *source, size_t length, size_t offset)
{
    size_t begin = offset;
    size_t end = offset;
    for (int n = 0; n < EXCERPT_BEFORE && begin > 0 && !is_line_end(source[begin - 1]);)
        n += !utf8_continues(source[--begin]);
    for (int n = 0; end < length && !is_line_end(source[end]); end++) {
        n += !utf8_continues(source[end]);
        if (n > EXCERPT_AFTER)
            break;
    }
    const size_t count = MIN(end - begin, sizeof problem->excerpt - 1);
    for (size_t i = 0; i < count; i++)
        problem->excerpt[i] = source[begin + i] ? source[begin + i] : '?';
    problem->excerpt[count] = '\0';
    problem->caret = (int)MIN(offset - begin, count);
}

bool problem_locate(Problem *problem, const char *source, size_t length, size_t offset)
{
    offset = MIN(offset, length);
    problem->line = problem->column = 1;
    for (size_t i = 0; i < offset; i++) {
        if (source[i] == '\r' && i + 1 < length && source[i + 1] == '\n')
            continue;
        if (is_line_end(source[i])) {
            problem->line++;
            problem->column = 1;
        } else {
            problem->column += !utf8_continues(source[i]);
        }
    }
    take_excerpt(problem, source, length, offset);
    return false;
}

static void append_line(Text *out, const char *indent, const char *line, Charset charset)
{
    text_append(out, indent);
    display_append(out, line, ANY_WIDTH, charset);
    text_append_char(out, '\n');
}

void problem_describe(Text *out, const Problem *problem, const char *file, Charset charset)
{
    if (file) {
        display_append(out, file, ANY_WIDTH, charset);
        text_append(out, problem->line ? ":" : ": ");
    }
    if (problem->line)
        text_printf(out, "%d:%d: ", problem->line, problem->column);
    append_line(out, "", problem->cause, charset);
    if (problem->excerpt[0]) {
        char before[sizeof problem->excerpt];
        memcpy(before, problem->excerpt, sizeof before);
        before[problem->caret] = '\0';
        append_line(out, "    ", problem->excerpt, charset);
        text_repeat(out, " ", display_width(before, charset));
        text_append(out, "    ^\n");
    }
    if (problem->advice[0])
        append_line(out, "  ", problem->advice, charset);
}

void notices_add(Notices *notices, const char *format, ...)
{
    if (!notices)
        return;
    Text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&line, format, arguments);
    va_end(arguments);
    RESERVE(notices->lines, notices->capacity, notices->count + 1);
    notices->lines[notices->count++] = text_take(&line);
}

void notices_free(Notices *notices)
{
    for (int i = 0; i < notices->count; i++)
        free(notices->lines[i]);
    free(notices->lines);
    *notices = (Notices){0};
}
