#include "study/findings/findings.h"

#include "format/report/svg.h"
#include "format/report/wrap.h"

#include <string.h>

enum { SVG_WIDTH = 760, SVG_MARGIN = 24, LINE_PIXELS = 17, CAPTION_COLUMNS = 112 };

Exhibit *findings_add(Findings *findings, PlotName key, const char *title, ...)
{
    RESERVE(findings->exhibits, findings->capacity, findings->count + 1);
    Exhibit *exhibit = &findings->exhibits[findings->count++];
    *exhibit = (Exhibit){.key = key};
    va_list arguments;
    va_start(arguments, title);
    text_vprintf(&exhibit->title, title, arguments);
    va_end(arguments);
    return exhibit;
}

void findings_free(Findings *findings)
{
    for (int i = 0; i < findings->count; i++) {
        Exhibit *exhibit = &findings->exhibits[i];
        text_free(&exhibit->title);
        text_free(&exhibit->caption);
        listing_free(&exhibit->listing);
        plot_free(&exhibit->plot);
    }
    free(findings->exhibits);
    *findings = (Findings){0};
}

static void write_exhibit(Text *out, const Exhibit *exhibit, PageStyle style)
{
    const Wrap wrap = {.width = MIN(style.width, WIDEST_PROSE), .charset = style.charset};
    text_append(out, style.colour ? "\033[1m" : "");
    wrap_text(out, text_string(&exhibit->title), wrap);
    text_append(out, style.colour ? "\033[22m" : "");
    if (exhibit->caption.length > 0)
        wrap_text(out, text_string(&exhibit->caption), wrap);
    if (exhibit->listing.cell_count > 0) {
        text_append_char(out, '\n');
        listing_write(out, &exhibit->listing, style.charset);
    }
    if (exhibit->plot.mark_count > 0) {
        text_append_char(out, '\n');
        plot_write(out, &exhibit->plot, style);
    }
}

void findings_write(Text *out, const Findings *findings, PageStyle style)
{
    for (int i = 0; i < findings->count; i++) {
        text_append(out, i > 0 ? "\n" : "");
        write_exhibit(out, &findings->exhibits[i], style);
    }
}

/* Each of these returns the `y` below what it drew. */
static double draw_caption(Text *out, const char *caption, double y)
{
    Text wrapped = {0};
    wrap_text(&wrapped, caption, (Wrap){.width = CAPTION_COLUMNS});
    char *lines = text_take(&wrapped), *rest = NULL;
    for (const char *line = strtok_r(lines, "\n", &rest); line;
         line = strtok_r(NULL, "\n", &rest)) {
        svg_text(out, SVG_MARGIN, y + LINE_PIXELS / 2.0, line, (SvgFont){.colour = SVG_MUTED});
        y += LINE_PIXELS;
    }
    free(lines);
    return y;
}

static double draw_exhibit(Text *out, const Exhibit *exhibit, double y)
{
    enum { GAP = 10 };
    svg_text(out, SVG_MARGIN, y + 8, text_string(&exhibit->title),
             (SvgFont){.size = 15, .bold = true, .room = SVG_WIDTH});
    y = draw_caption(out, text_string(&exhibit->caption), y + 22);
    if (exhibit->listing.cell_count > 0)
        y += GAP + listing_write_svg(out, &exhibit->listing, SVG_MARGIN, y + GAP);
    if (exhibit->plot.mark_count > 0)
        y += GAP + plot_write_svg(out, &exhibit->plot, SVG_MARGIN, y + GAP, SVG_WIDTH);
    return y;
}

void exhibits_write_svg(Text *out, const Exhibit *exhibits, int count)
{
    Text body = {0};
    double width = SVG_WIDTH, y = SVG_MARGIN;
    for (int i = 0; i < count; i++) {
        y = draw_exhibit(&body, &exhibits[i], i > 0 ? y + 12 : y) + SVG_MARGIN;
        width = MAX(width, listing_svg_width(&exhibits[i].listing));
    }
    svg_begin(out, width + 2 * SVG_MARGIN, y, text_string(&exhibits[0].title));
    text_append(out, text_string(&body));
    svg_end(out);
    text_free(&body);
}
