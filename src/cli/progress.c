#include "cli/progress.h"

#include "base/clock.h"
#include "cli/output.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { BAR_CELLS = 20 };
#define QUIET_SECONDS 0.3
#define REDRAW_SECONDS 0.1
#define CLEAR_REST "\033[K"

ProgressLine progress_begin(void)
{
    const char *terminal = getenv("TERM");
    const bool wanted = isatty(STDERR_FILENO) && terminal && strcmp(terminal, "dumb") != 0;
    const double now = clock_now();
    return (ProgressLine){.wanted = wanted, .began = now, .due = now + QUIET_SECONDS};
}

static void append_meter(Text *out, double fraction, Charset charset)
{
    const int filled = (int)(fraction * BAR_CELLS);
    text_repeat(out, charset == CHARSET_UTF8 ? "█" : "#", filled);
    text_repeat(out, charset == CHARSET_UTF8 ? "░" : ".", BAR_CELLS - filled);
    text_printf(out, " %3d%%  ", (int)(fraction * 100));
}

static void append_time_left(Text *out, double seconds)
{
    if (seconds < 100)
        text_printf(out, ", %.0f s left", ceil(seconds));
    else if (seconds < 100 * 60)
        text_printf(out, ", %.0f min left", seconds / 60);
    else
        text_printf(out, ", %.1f h left", seconds / 3600);
}

void progress_show(ProgressLine *line, double fraction, const char *format, ...)
{
    const double now = clock_now();
    if (!line->wanted || now < line->due)
        return;
    line->due = now + REDRAW_SECONDS;
    line->showing = true;
    fraction = CLAMP(fraction, 0, 1);

    Text words = {0};
    append_meter(&words, fraction, display_charset());
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&words, format, arguments);
    va_end(arguments);
    if (fraction > 0 && now - line->began >= 1)
        append_time_left(&words, (now - line->began) * (1 - fraction) / fraction);

    Text shown = {0};
    display_append(&shown, text_string(&words), terminal_width(STDERR_FILENO) - 1,
                   display_charset());
    fprintf(stderr, "\r%s" CLEAR_REST, text_string(&shown));
    text_free(&shown);
    text_free(&words);
}

void progress_clear(ProgressLine *line)
{
    if (line->showing)
        fputs("\r" CLEAR_REST, stderr);
    line->showing = false;
}
