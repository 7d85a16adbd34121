#include "format/report/html_page.h"

#include "format/escape.h"
#include "format/report/caption.h"

#include <string.h>

static const char style[] =
    "@page { size: A4 landscape; margin: 11mm 12mm }\n"
    "* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }\n"
    "body { margin: 0; color: #1f2933; font: 13px/1.35 Helvetica, Arial, sans-serif }\n"
    "section + section { break-before: page }\n"
    "h1 { margin: 0 0 2px; font-size: 26px; overflow-wrap: anywhere }\n"
    "p { margin: 2px 0; color: #52606d; overflow-wrap: anywhere }\n"
    "h2 { display: flex; gap: 12px; align-items: baseline; margin: 0 0 4px; font-size: 19px;"
    " text-align: left; white-space: normal; overflow-wrap: anywhere }\n"
    "h2 span, h2 small { color: #52606d; font-size: 13px; font-weight: normal }\n"
    "h2 small { margin-left: auto; max-width: 30%; overflow: hidden; white-space: nowrap;"
    " text-overflow: ellipsis }\n"
    "dl { display: flex; flex-wrap: wrap; gap: 8px; margin: 12px 0 16px }\n"
    "dl div { flex: 1 1 auto; padding: 7px 12px; border-radius: 6px; background: #f4f6f8 }\n"
    "dt { color: #52606d; font-size: 11px }\n"
    "dd { margin: 0; font-size: 16px; font-weight: bold }\n"
    "table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }\n"
    "tr { break-inside: avoid }\n"
    "th, td { padding: 4px 7px; text-align: left; white-space: nowrap }\n"
    "th { border-bottom: 1.5px solid #1f2933; font-size: 11px }\n"
    "td { border-bottom: 1px solid #dde2e8 }\n"
    "td.heading { padding: 0 0 4px; border: 0; white-space: normal }\n"
    "td.words { white-space: normal; overflow-wrap: break-word }\n"
    "td.long { white-space: normal; overflow-wrap: anywhere }\n"
    ".figure { text-align: right }\n"
    ".figure + :not(.figure) { padding-left: 16px }\n"
    ".number { width: 1%; text-align: center }\n"
    "td.number b { display: inline-block; min-width: 30px; padding: 0 4px; border-radius: 3px }\n"
    "td.tick { width: 1%; text-align: center }\n"
    "td.tick::before { content: ''; display: inline-block; width: 12px; height: 12px;"
    " border: 1px solid #52606d; vertical-align: -2px }\n"
    "tr.late td { background: #fdf0ee }\n"
    "tr.late td:first-child { box-shadow: inset 3px 0 #b3261e }\n"
    "tr.late .alert, dl .late dd { color: #b3261e; font-weight: bold }\n"
    "tr.aside td { color: #616e7c; font-style: italic }\n"
    "svg { display: block; width: 100%; height: auto }\n"
    "nav { display: none }\n"
    "@media print {\n"
    "  table { font-size: 11.5px }\n"
    "  th, td { padding: 4px 5px }\n"
    "  .chart { break-inside: avoid }\n"
    "  svg { max-height: 176mm }\n"
    "}\n"
    "@media screen {\n"
    "  body { padding: 16px; background: #e4e7eb }\n"
    "  section, nav { max-width: 1240px; margin: 0 auto 16px }\n"
    "  section { padding: 24px 28px; border-radius: 8px; background: #fff; overflow-x: auto;"
    " box-shadow: 0 1px 3px #0003 }\n"
    "  svg { min-width: 800px }\n"
    "  nav { display: flex; flex-wrap: wrap; gap: 6px; max-height: 100px; overflow-y: auto }\n"
    "  nav a { padding: 4px 11px; border-radius: 13px; background: #fff; color: #0b4f8a;"
    " text-decoration: none }\n"
    "}\n";

void html_element(Text *out, const char *tag, const char *text)
{
    text_printf(out, "<%s>", tag);
    escape_xml(out, text);
    text_printf(out, "</%.*s>", (int)strcspn(tag, " "), tag);
}

void html_begin(Text *out, const char *title)
{
    text_append(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
                     "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                     "<meta http-equiv=\"Content-Security-Policy\" "
                     "content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n");
    html_element(out, "title", title);
    text_printf(out, "\n<style>\n%s</style>\n</head>\n<body>\n", style);
}

void html_end(Text *out)
{
    text_append(out, "</body>\n</html>\n");
}

void html_heading(Text *out, const Report *report, const char *heading, const char *detail)
{
    text_append(out, "<h2>");
    escape_xml(out, heading);
    text_append_char(out, ' ');
    html_element(out, "span", detail);
    text_append_char(out, ' ');
    html_element(out, "small", caption_title(report));
    text_append(out, "</h2>\n");
}
