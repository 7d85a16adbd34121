#include "format/report/report.h"

#include "base/names.h"
#include "format/report/writers.h"
#include "solve/decode.h"
#include "format/report/wrap.h"

enum { LEAST_WIDTH = 30 };

bool report_write(Text *out, const Report *report, ReportFormat format, Problem *problem)
{
    Schedule *schedule = decode_checked(report->shop, report->run->plan, problem);
    if (!schedule)
        return false;
    Report sized = *report;
    sized.width = report->width ? MAX(report->width, LEAST_WIDTH) : USUAL_WIDTH;
    bool written = true;
    switch (format) {
    case REPORT_TEXT:
        written = write_text(out, &sized, schedule, problem);
        break;
    case REPORT_JSON:
        write_json(out, report, schedule);
        break;
    case REPORT_CSV:
        write_work_list(out, report, schedule);
        break;
    case REPORT_SVG:
        write_svg_chart(out, report, schedule);
        break;
    case REPORT_HTML:
        write_html(out, report, schedule);
        break;
    case REPORT_XLSX:
        written = write_workbook(out, report, schedule, problem);
        break;
    }
    schedule_free(schedule);
    return written;
}

const char *const report_format_names[] = {"text", "json", "csv", "svg", "html", "xlsx", NULL};

bool report_format_parse(const char *typed, ReportFormat *format, Problem *problem)
{
    const char *name = names_equal(typed, "txt")   ? "text"
                       : names_equal(typed, "htm") ? "html"
                                                   : typed;
    int count = 0;
    for (; report_format_names[count]; count++) {
        if (names_equal(name, report_format_names[count])) {
            *format = (ReportFormat)count;
            return true;
        }
    }
    problem_set(problem, "'%s' is not text, json, csv, svg, html or xlsx", typed);
    const int closest = name_closest(typed, report_format_names, count);
    return closest >= 0 &&
           problem_advise(problem, "Did you mean '%s'?", report_format_names[closest]);
}
