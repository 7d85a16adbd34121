/* The frame of the HTML hand-out, and its chart. */
#ifndef FORMAT_REPORT_HTML_PAGE_H
#define FORMAT_REPORT_HTML_PAGE_H

#include "format/report/report.h"

/* A document that loads nothing and runs nothing. Each <section> is a page on paper. */
void html_begin(Text *out, const char *title);
void html_end(Text *out);
/* A page's heading, with the report's title so that a loose sheet says where it belongs. */
void html_heading(Text *out, const Report *report, const char *heading, const char *detail);
/* <tag>text</tag>, where `tag` may carry attributes. */
void html_element(Text *out, const char *tag, const char *text);

void html_chart_pages(Text *out, const Report *report, const Schedule *schedule);

#endif
