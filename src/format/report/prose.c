#include "format/report/prose.h"

#include "format/report/caption.h"
#include "format/report/wrap.h"

static Wrap begin_paragraph(Text *out, const Report *report, int indent)
{
    text_repeat(out, " ", indent);
    return (Wrap){indent, indent, MIN(report->width, WIDEST_PROSE), report->charset};
}

void prose_paragraph(Text *out, const Report *report, int indent, const char *format, ...)
{
    Text words = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&words, format, arguments);
    va_end(arguments);
    wrap_text(out, text_string(&words), begin_paragraph(out, report, indent));
    text_free(&words);
}

void prose_strong(Text *out, const Report *report, const char *string)
{
    text_append(out, report->colour ? "\033[1m" : "");
    prose_paragraph(out, report, 0, "%s", string);
    text_truncate(out, out->length - 1);
    text_append(out, report->colour ? "\033[0m\n" : "\n");
}

void prose_title(Text *out, const Report *report)
{
    Text size = {0};
    caption_size(&size, report->shop);
    prose_paragraph(out, report, 0, "%s: %s", caption_title(report), text_string(&size));
    text_free(&size);
}

void prose_heading(Text *out, const Report *report, const char *heading)
{
    const int width = display_width(heading, report->charset);
    text_append_char(out, '\n');
    prose_strong(out, report, heading);
    text_repeat(out, report->charset == CHARSET_UTF8 ? "─" : "-", MIN(width, report->width));
    text_append_char(out, '\n');
}

void prose_sequence(Text *out, const Report *report, int indent, const char *lead,
                    const JobIndex *jobs, int count)
{
    Wrap wrap = begin_paragraph(out, report, indent);
    wrap_piece(out, "", lead, &wrap);
    wrap.indent += 2;
    for (Position p = 0; p < count; p++) {
        Text piece = {0};
        text_printf(&piece, "%s%s", report->shop->jobs[jobs[p]].name, p + 1 < count ? "," : "");
        wrap_piece(out, " ", text_string(&piece), &wrap);
        text_free(&piece);
    }
    text_append_char(out, '\n');
}
