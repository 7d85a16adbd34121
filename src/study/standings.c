#include "study/standings.h"

#include "format/escape.h"
#include "format/report/caption.h"
#include "format/report/wrap.h"
#include "shop/schedule.h"
#include "shop/uses.h"
#include "study/findings/listing.h"
#include "study/timed.h"

#include <math.h>
#include <stdio.h>

enum { SHORTEST_BAR = 8, LONGEST_BAR = 40, ROOM_FOR_FIGURES = 56, ROOM_FOR_LATENESS = 16 };

static bool shows_lateness(const Shop *shop)
{
    return shop->objective == OBJECTIVE_TARDINESS || shop_has_due_dates(shop);
}

static double gap_of(const Entry *entry, const Standings *standings)
{
    return gap_percent(entry->run->score.makespan, standings->bound.makespan);
}

bool metric_applies(Metric metric, const Shop *shop)
{
    if (metric == METRIC_GAP)
        return shop->objective == OBJECTIVE_MAKESPAN;
    return metric >= METRIC_MAKESPAN || shows_lateness(shop);
}

const char *metric_heading(Metric metric)
{
    static const char *const headings[] = {"tardiness", "late", "makespan", "gap", "time"};
    return headings[metric];
}

MomentText metric_text(Metric metric, const Entry *entry, const Standings *standings)
{
    MomentText out;
    if (metric == METRIC_TARDINESS)
        out = caption_figure(standings->shop, entry->tardiness);
    else if (metric == METRIC_MAKESPAN)
        out = caption_figure(standings->shop, entry->run->score.makespan);
    else if (metric == METRIC_LATE)
        snprintf(out.text, sizeof out.text, "%d", entry->late_jobs);
    else if (metric == METRIC_GAP)
        snprintf(out.text, sizeof out.text, "%.1f%%", gap_of(entry, standings));
    else
        snprintf(out.text, sizeof out.text, "%s", seconds_text(entry->seconds).text);
    return out;
}

bool entry_leads(const Entry *entry, const Standings *standings)
{
    return entry->run && score_equal(entry->run->score, standings->best);
}

bool entry_is_optimal(const Entry *entry, const Standings *standings)
{
    return standings->optimal && entry_leads(entry, standings);
}

double entry_bar(const Entry *entry, const Standings *standings)
{
    const Objective objective = standings->shop->objective;
    const Time own = score_figure(score_change(standings->bound, entry->run->score), objective);
    const Time range = score_figure(score_change(standings->bound, standings->worst), objective);
    return range > 0 ? (double)own / (double)range : 0;
}

const char *entry_remark(const Entry *entry, const Standings *standings)
{
    if (entry_is_optimal(entry, standings))
        return "optimal";
    return entry->state == ENTRY_DONE ? "" : entry_state_name(entry->state);
}

static void list_entry(Listing *listing, const Entry *entry, const Standings *standings,
                       PageStyle style)
{
    Text bar = {0};
    listing_cell(listing, "%s", heuristic_title(entry->heuristic).text);
    for (Metric metric = 0; metric < METRIC_COUNT; metric++)
        if (metric_applies(metric, standings->shop))
            listing_cell(listing, "%s",
                         entry->run ? metric_text(metric, entry, standings).text : "-");
    if (entry->run) {
        const int figures =
            ROOM_FOR_FIGURES + (shows_lateness(standings->shop) ? ROOM_FOR_LATENESS : 0);
        const int width = CLAMP(style.width - figures, SHORTEST_BAR, LONGEST_BAR);
        text_repeat(&bar, style.charset == CHARSET_UTF8 ? "■" : "#",
                    (int)ceil(entry_bar(entry, standings) * width));
    }
    listing_cell(listing, "%s%s%s", text_string(&bar), bar.length > 0 ? " " : "",
                 entry_remark(entry, standings));
    text_free(&bar);
}

void standings_write_text(Text *out, const Standings *standings, const char *title, PageStyle style)
{
    const Shop *shop = standings->shop;
    Text heading = {0};
    text_printf(&heading, "%s: %d heuristic%s, lower bound %s%s", title, standings->count,
                plural(standings->count),
                caption_figure(shop, score_figure(standings->bound, shop->objective)).text,
                shop->objective == OBJECTIVE_TARDINESS ? " on the tardiness" : "");
    wrap_text(out, text_string(&heading), (Wrap){.width = style.width, .charset = style.charset});
    text_append_char(out, '\n');
    text_free(&heading);

    Listing listing = {0};
    listing_column(&listing, NULL, "heuristic", FLUSH_LEFT);
    for (Metric metric = 0; metric < METRIC_COUNT; metric++)
        if (metric_applies(metric, shop))
            listing_column(&listing, NULL, metric_heading(metric), FLUSH_RIGHT);
    listing_column(&listing, NULL, "above the bound", FLUSH_LEFT);
    for (int i = 0; i < standings->count; i++)
        list_entry(&listing, &standings->entries[i], standings, style);
    listing_write(out, &listing, style.charset);
    listing_free(&listing);
}

void standings_write_csv(Text *out, const Standings *standings)
{
    const bool dated = shows_lateness(standings->shop);
    const char *objective = objective_name(standings->shop->objective);
    text_printf(out, "heuristic,title,state,makespan,lower_bound,gap,optimal,seconds%s\n",
                dated ? ",objective,tardiness,late_jobs" : "");
    for (int i = 0; i < standings->count; i++) {
        const Entry *entry = &standings->entries[i];
        text_printf(out, "%s,%s,%s,", heuristic_name(entry->heuristic).text,
                    heuristic_title(entry->heuristic).text, entry_state_name(entry->state));
        if (entry->run)
            text_printf(out, "%s,%s,%.4f,%s,%.7f", time_text(entry->run->score.makespan).text,
                        time_text(standings->bound.makespan).text, gap_of(entry, standings),
                        entry_is_optimal(entry, standings) ? "true" : "false", entry->seconds);
        else
            text_printf(out, ",%s,,false,", time_text(standings->bound.makespan).text);
        if (dated && entry->run)
            text_printf(out, ",%s,%s,%d", objective, time_text(entry->tardiness).text,
                        entry->late_jobs);
        else if (dated)
            text_printf(out, ",%s,,", objective);
        text_append_char(out, '\n');
    }
}

static void write_json_entry(Text *out, const Entry *entry, const Standings *standings)
{
    text_append(out, "  {\"heuristic\": ");
    escape_json(out, heuristic_name(entry->heuristic).text);
    text_append(out, ", \"title\": ");
    escape_json(out, heuristic_title(entry->heuristic).text);
    text_printf(out, ", \"state\": \"%s\", \"optimal\": %s, ", entry_state_name(entry->state),
                entry_is_optimal(entry, standings) ? "true" : "false");
    if (shows_lateness(standings->shop) && entry->run)
        text_printf(out, "\"tardiness\": %s, \"late_jobs\": %d, ", time_text(entry->tardiness).text,
                    entry->late_jobs);
    else if (shows_lateness(standings->shop))
        text_append(out, "\"tardiness\": null, \"late_jobs\": null, ");
    if (entry->run)
        text_printf(out, "\"makespan\": %s, \"gap\": %.4f, \"seconds\": %.7f}",
                    time_text(entry->run->score.makespan).text, gap_of(entry, standings),
                    entry->seconds);
    else
        text_append(out, "\"makespan\": null, \"gap\": null, \"seconds\": null}");
}

void standings_write_json(Text *out, const Standings *standings)
{
    text_printf(out, "{\"version\": 1, \"lower_bound\": %s, ",
                time_text(standings->bound.makespan).text);
    if (shows_lateness(standings->shop))
        text_printf(out, "\"objective\": \"%s\", ", objective_name(standings->shop->objective));
    text_append(out, "\"results\": [\n");
    for (int i = 0; i < standings->count; i++) {
        write_json_entry(out, &standings->entries[i], standings);
        text_append(out, i + 1 < standings->count ? ",\n" : "\n");
    }
    text_append(out, "]}\n");
}
