#include "format/report/svg.h"

#include "base/utf8.h"
#include "format/escape.h"

#include <math.h>
#include <string.h>

enum { ELLIPSIS = 0x2026 };

/* To two places, and with a point whatever the locale. */
static void append_number(Text *out, double value)
{
    const long long hundredths = isfinite(value) ? llround(fabs(value) * 100) : 0;
    text_printf(out, "%s%lld", value < 0 && hundredths ? "-" : "", hundredths / 100);
    if (hundredths % 10)
        text_printf(out, ".%02lld", hundredths % 100);
    else if (hundredths % 100)
        text_printf(out, ".%lld", hundredths % 100 / 10);
}

static void append_pair(Text *out, double first, double second)
{
    append_number(out, first);
    text_append_char(out, ' ');
    append_number(out, second);
}

static void append_attribute(Text *out, const char *name, double value)
{
    text_printf(out, " %s=\"", name);
    append_number(out, value);
    text_append_char(out, '"');
}

static void append_title(Text *out, const char *title)
{
    text_append(out, "<title>");
    escape_xml(out, title);
    text_append(out, "</title>");
}

static void close_shape(Text *out, const char *element, SvgPaint paint)
{
    text_printf(out, " fill=\"%s\"", paint.fill ? paint.fill : "none");
    if (paint.stroke)
        text_printf(out, " stroke=\"%s\"", paint.stroke);
    if (paint.stroke_width > 0)
        append_attribute(out, "stroke-width", paint.stroke_width);
    if (paint.dashes)
        text_printf(out, " stroke-dasharray=\"%s\"", paint.dashes);
    if (paint.opacity > 0)
        append_attribute(out, "opacity", paint.opacity);
    if (!paint.tip) {
        text_append(out, "/>\n");
        return;
    }
    text_append_char(out, '>');
    append_title(out, paint.tip);
    text_printf(out, "</%s>\n", element);
}

void svg_begin(Text *out, double width, double height, const char *title)
{
    text_append(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg_begin_within(out, width, height, title);
}

void svg_begin_within(Text *out, double width, double height, const char *title)
{
    text_append(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    append_attribute(out, "width", width);
    append_attribute(out, "height", height);
    text_append(out, " viewBox=\"0 0 ");
    append_pair(out, width, height);
    text_append(out, "\" font-family=\"Helvetica, Arial, sans-serif\">\n");
    append_title(out, title);
    text_append_char(out, '\n');
    svg_rect(out, 0, 0, width, height, (SvgPaint){.fill = SVG_PAPER});
}

void svg_end(Text *out)
{
    text_append(out, "</svg>\n");
}

void svg_rect(Text *out, double x, double y, double width, double height, SvgPaint paint)
{
    text_append(out, "<rect");
    append_attribute(out, "x", x);
    append_attribute(out, "y", y);
    append_attribute(out, "width", width);
    append_attribute(out, "height", height);
    if (paint.rounding > 0)
        append_attribute(out, "rx", paint.rounding);
    close_shape(out, "rect", paint);
}

void svg_line(Text *out, double x1, double y1, double x2, double y2, SvgPaint paint)
{
    text_append(out, "<line");
    append_attribute(out, "x1", x1);
    append_attribute(out, "y1", y1);
    append_attribute(out, "x2", x2);
    append_attribute(out, "y2", y2);
    close_shape(out, "line", paint);
}

static void append_through_points(Text *out, const char *element, const SvgPoint *points, int count,
                                  SvgPaint paint)
{
    text_printf(out, "<%s points=\"", element);
    for (int i = 0; i < count; i++) {
        text_append(out, i ? " " : "");
        append_pair(out, points[i].x, points[i].y);
    }
    text_append_char(out, '"');
    close_shape(out, element, paint);
}

void svg_polyline(Text *out, const SvgPoint *points, int count, SvgPaint paint)
{
    append_through_points(out, "polyline", points, count, paint);
}

void svg_polygon(Text *out, const SvgPoint *points, int count, SvgPaint paint)
{
    append_through_points(out, "polygon", points, count, paint);
}

static double font_size(SvgFont font)
{
    return font.size > 0 ? font.size : 12;
}

static double character_ems(CodePoint code)
{
    if (code >= 0x300 && code <= 0x36f)
        return 0;
    if (code >= 0x1100)
        return 1.02;
    if (code <= 0 || code >= 0x80)
        return 0.66;
    if (strchr(" !'(),-./:;I[]fijlrt|", code))
        return 0.35;
    if (strchr("%@MWmw", code))
        return 0.95;
    return code >= 'A' && code <= 'Z' ? 0.72 : 0.61;
}

static double character_width(CodePoint code, SvgFont font)
{
    return character_ems(code) * font_size(font) * (font.bold ? 1.12 : 1);
}

double svg_text_width(const char *string, SvgFont font)
{
    double width = 0;
    for (const char *end = string + strlen(string); string < end;)
        width += character_width(utf8_decode(&string, end), font);
    return width;
}

static void append_cut(Text *out, const char *string, SvgFont font)
{
    Text cut = {0};
    double used = character_width(ELLIPSIS, font);
    for (const char *end = string + strlen(string); string < end;) {
        const char *start = string;
        used += character_width(utf8_decode(&string, end), font);
        if (used > font.room)
            break;
        text_append_bytes(&cut, start, (size_t)(string - start));
    }
    while (cut.length > 0 && cut.bytes[cut.length - 1] == ' ')
        text_truncate(&cut, cut.length - 1);
    utf8_append(&cut, ELLIPSIS);
    escape_xml(out, text_string(&cut));
    text_free(&cut);
}

void svg_text(Text *out, double x, double y, const char *string, SvgFont font)
{
    text_append(out, "<text");
    append_attribute(out, "x", x);
    append_attribute(out, "y", y + 0.35 * font_size(font));
    append_attribute(out, "font-size", font_size(font));
    text_printf(out, " fill=\"%s\"", font.colour ? font.colour : SVG_INK);
    if (font.anchor != SVG_START)
        text_printf(out, " text-anchor=\"%s\"", font.anchor == SVG_END ? "end" : "middle");
    if (font.bold)
        text_append(out, " font-weight=\"bold\"");
    if (font.upward) {
        text_append(out, " transform=\"rotate(-90 ");
        append_pair(out, x, y);
        text_append(out, ")\"");
    }
    text_append_char(out, '>');
    if (font.room > 0 && svg_text_width(string, font) > font.room)
        append_cut(out, string, font);
    else
        escape_xml(out, string);
    text_append(out, "</text>\n");
}
