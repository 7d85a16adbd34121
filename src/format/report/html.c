/* The hand-out in one file: the orders, the chart, and a page for each machine that has work. */
#include "format/report/caption.h"
#include "format/report/html_page.h"
#include "format/report/palette.h"
#include "format/report/docket.h"
#include "format/report/writers.h"
#include "shop/uses.h"

#include <string.h>

/* A word longer than this may be broken anywhere, lest it push the table off the page. */
enum { LONGEST_WORD = 24, LONGEST_UNBROKEN = 12, MOST_DOWNTIMES_NAMED = 6 };

static void append_figure(Text *out, const char *name, Text *value, bool late)
{
    text_append(out, late ? "<div class=\"late\">" : "<div>");
    html_element(out, "dt", name);
    html_element(out, "dd", text_string(value));
    text_append(out, "</div>\n");
    text_truncate(value, 0);
}

/* The one date with its year. */
static void append_now(Text *out, const Shop *shop)
{
    if (shop_has_clock(shop)) {
        const Date date = date_of(moment_wall_time(shop, shop->now));
        text_printf(out, "%s %d %s %d, ", weekday_name(date.weekday), date.day,
                    month_name(date.month), (int)date.year);
    }
    text_append(out, moment_text(shop, shop->now, MOMENT_CLOCK, DAY_BEGINNING).text);
}

static void append_figures(Text *out, const Shop *shop, const Schedule *schedule)
{
    Text value = {0};
    text_append(out, "<dl>\n");
    text_printf(&value, "%d", shop->job_count);
    if (shop->left_out_count > 0)
        text_printf(&value, ", and %d left out", shop->left_out_count);
    append_figure(out, "Orders", &value, false);
    if (shop_has_clock(shop) || shop->now > 0) {
        append_now(&value, shop);
        append_figure(out, "Planned from", &value, false);
    }
    caption_moment(&value, shop, schedule->makespan);
    append_figure(out, shop_has_clock(shop) ? "All done" : "Makespan", &value, false);
    if (shop_uses(shop) & USES_DUE_DATES) {
        caption_lateness(&value, shop, schedule_lateness(shop, schedule));
        append_figure(out, "Due dates", &value, schedule->tardiness > 0);
    }
    text_append(out, "</dl>\n");
    text_free(&value);
}

static void append_summary(Text *out, const Report *report, const Schedule *schedule)
{
    Text line = {0};
    html_element(out, "h1", caption_title(report));
    caption_result(&line, report, schedule);
    html_element(out, "p", text_string(&line));
    text_truncate(&line, 0);
    if (caption_planned_for_makespan(&line, report->shop, schedule))
        html_element(out, "p", text_string(&line));
    text_free(&line);
    append_figures(out, report->shop, schedule);
}

static bool is_figure(const Docket *docket, int column)
{
    const DocketValue value = docket->columns[column].value;
    return value == DOCKET_NUMBER || value == DOCKET_SPAN ||
           (value != DOCKET_TEXT && !shop_has_clock(docket->shop));
}

static bool has_long_word(const char *text)
{
    for (size_t length; *text; text += length + (text[length] == ' ')) {
        length = strcspn(text, " ");
        if (length > LONGEST_WORD)
            return true;
    }
    return false;
}

/* The first column is the job's number, in its colour on the chart. */
static void append_number_cell(Text *out, const Docket *docket, JobIndex job, const char *number)
{
    if (job == NONE) {
        html_element(out, "td class=\"number\"", number);
        return;
    }
    const Colour *colour = palette_colour(palette_index_of(&docket->shop->jobs[job]));
    text_printf(out, "<td class=\"number\"><b style=\"background:%s;color:%s\">%s</b></td>",
                colour->rgb, colour->dark ? "#fff" : "#000", number);
}

static const char *cell_tag(const Docket *docket, int row, int column, const char *text)
{
    const DocketValue value = docket->columns[column].value;
    if (value == DOCKET_TEXT)
        return has_long_word(text)               ? "td class=\"long\""
               : strlen(text) > LONGEST_UNBROKEN ? "td class=\"words\""
                                                 : "td";
    if (value == DOCKET_SPAN && docket->rows[row].stage == NONE)
        return "td class=\"figure alert\""; /* an order's lateness */
    return is_figure(docket, column) ? "td class=\"figure\"" : "td";
}

static void append_row(Text *out, const Docket *docket, int row, const bool *used)
{
    const DocketRow *at = &docket->rows[row];
    const bool aside =
        at->job == NONE || (at->stage != NONE && shop_is_fixed(docket->shop, at->job, at->stage));
    text_printf(out, "<tr class=\"%s%s\">", docket_is_late(docket, row) ? "late " : "",
                aside ? "aside" : "");
    Text cell = {0};
    for (int c = 0; c < docket->column_count; c++) {
        text_truncate(&cell, 0);
        docket_text(&cell, docket, row, c, MOMENT_DATED);
        if (c == 0)
            append_number_cell(out, docket, at->job, text_string(&cell));
        else if (used[c])
            html_element(out, cell_tag(docket, row, c, text_string(&cell)), text_string(&cell));
    }
    text_free(&cell);
    text_append(out, at->stage == NONE ? "</tr>\n" : "<td class=\"tick\"></td></tr>\n");
}

/* The columns that have anything in these rows. The caller frees the flags. */
static bool *columns_used(const Docket *docket, int first, int end)
{
    bool *used = NEW(bool, docket->column_count);
    Text cell = {0};
    for (int c = 0; c < docket->column_count; c++) {
        text_truncate(&cell, 0);
        for (int row = first; row < end && cell.length == 0; row++)
            docket_text(&cell, docket, row, c, MOMENT_CLOCK);
        used[c] = cell.length > 0;
    }
    text_free(&cell);
    return used;
}

/* `heading` is HTML, and is repeated on each page that the table runs on to. */
static void append_table(Text *out, const Docket *docket, int first, int end, const Text *heading)
{
    bool *used = columns_used(docket, first, end);
    const bool ticked = first < end && docket->rows[first].stage != NONE;
    int count = ticked;
    for (int c = 0; c < docket->column_count; c++)
        count += used[c];
    text_printf(out,
                "<table>\n<thead>\n<tr><td class=\"heading\" colspan=\"%d\">%s</td></tr>\n<tr>",
                MAX(count, 1), text_string(heading));
    for (int c = 0; c < docket->column_count; c++) {
        if (used[c])
            html_element(out,
                         c == 0                 ? "th class=\"number\""
                         : is_figure(docket, c) ? "th class=\"figure\""
                                                : "th",
                         docket->columns[c].heading);
    }
    text_printf(out, "%s</tr>\n</thead>\n<tbody>\n", ticked ? "<th>Done</th>" : "");
    for (int row = first; row < end; row++)
        append_row(out, docket, row, used);
    text_append(out, "</tbody>\n</table>\n");
    free(used);
}

static void append_unit(Text *out, const Shop *shop)
{
    if (shop->unit && shop->unit[0] && !shop_has_clock(shop))
        text_printf(out, "%stimes in %s", out->length ? " · " : "", shop->unit);
}

static void append_orders(Text *out, const Report *report, const Schedule *schedule)
{
    Docket orders = docket_of(report->shop, schedule, DOCKET_ORDERS);
    Text detail = {0};
    Text heading = {0};
    append_unit(&detail, report->shop);
    html_heading(&heading, report, "Orders", text_string(&detail));
    text_append(out, "<section id=\"orders\">\n");
    append_summary(out, report, schedule);
    append_table(out, &orders, 0, orders.row_count, &heading);
    text_append(out, "</section>\n");
    text_free(&detail);
    text_free(&heading);
    docket_free(&orders);
}

/* The machine's downtime between `now` and `until`, from all three levels. */
static void append_downtime(Text *out, const Shop *shop, const DocketRow *at, Time until)
{
    const Stage *stage = &shop->stages[at->stage];
    const Downtimes *levels[] = {&stage->machines[at->machine].down, &stage->down, &shop->down};
    Text line = {0};
    int count = 0;
    for (int level = 0; level < COUNT_OF(levels); level++) {
        for (int i = 0; i < levels[level]->count; i++) {
            const Downtime *down = &levels[level]->list[i];
            if (down->to <= shop->now || down->from >= until || count++ >= MOST_DOWNTIMES_NAMED)
                continue;
            text_printf(&line, "%s%s to %s", count > 1 ? "; " : "Down ",
                        moment_text(shop, down->from, MOMENT_DATED, DAY_BEGINNING).text,
                        moment_text(shop, down->to, MOMENT_DATED, DAY_END).text);
            if (down->note)
                text_printf(&line, " (%s)", down->note);
        }
    }
    if (count > MOST_DOWNTIMES_NAMED)
        text_printf(&line, "; and %d more", count - MOST_DOWNTIMES_NAMED);
    if (count > 0)
        html_element(out, "p", text_string(&line));
    text_free(&line);
}

static void append_machine_page(Text *out, const Report *report, const Docket *work, int first,
                                int end)
{
    const Shop *shop = report->shop;
    const DocketRow *at = &work->rows[first];
    const Hours *hours = shop_hours(shop, at->stage, at->machine);
    Text name = {0};
    Text detail = {0};
    Text heading = {0};
    docket_machine_title(&name, work, first);
    text_printf(&detail, "%s · %d job%s", shop->stages[at->stage].name, end - first,
                plural(end - first));
    for (int i = 0; i < hours->count; i++)
        text_printf(&detail, "%s%s", i ? ", " : " · ", shift_text(hours->shifts[i]).text);
    append_unit(&detail, shop);
    html_heading(&heading, report, text_string(&name), text_string(&detail));
    append_downtime(&heading, shop, at, work->schedule->makespan);
    text_printf(out, "<section id=\"machine-%d-%d\">\n", at->stage + 1, at->machine + 1);
    append_table(out, work, first, end, &heading);
    text_append(out, "</section>\n");
    text_free(&name);
    text_free(&detail);
    text_free(&heading);
}

static void append_links(Text *out, const Docket *work)
{
    text_append(out, "<nav>\n<a href=\"#orders\">Orders</a>\n<a href=\"#chart\">Chart</a>\n");
    for (int row = 0; row < work->row_count; row = docket_machine_end(work, row)) {
        const DocketRow *at = &work->rows[row];
        Text tag = {0};
        Text name = {0};
        text_printf(&tag, "a href=\"#machine-%d-%d\"", at->stage + 1, at->machine + 1);
        docket_machine_title(&name, work, row);
        html_element(out, text_string(&tag), text_string(&name));
        text_append_char(out, '\n');
        text_free(&tag);
        text_free(&name);
    }
    text_append(out, "</nav>\n");
}

void write_html(Text *out, const Report *report, const Schedule *schedule)
{
    Docket work = docket_of(report->shop, schedule, DOCKET_MACHINE);
    html_begin(out, caption_title(report));
    append_links(out, &work);
    append_orders(out, report, schedule);
    html_chart_pages(out, report, schedule);
    for (int row = 0; row < work.row_count; row = docket_machine_end(&work, row))
        append_machine_page(out, report, &work, row, docket_machine_end(&work, row));
    html_end(out);
    docket_free(&work);
}
