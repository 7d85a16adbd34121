#include "study/standings.h"

#include "format/escape.h"
#include "format/report/wrap.h"
#include "shop/schedule.h"
#include "study/findings/listing.h"
#include "study/timed.h"

#include <math.h>

enum { SHORTEST_BAR = 8, LONGEST_BAR = 40, ROOM_FOR_FIGURES = 56 };

static double gap_of(const Entry *entry, const Standings *standings)
{
    return gap_percent(entry->run->score.makespan, standings->bound);
}

static bool is_optimal(const Entry *entry, const Standings *standings)
{
    return entry->run && entry->run->score.makespan == standings->bound;
}

double entry_bar(const Entry *entry, const Standings *standings)
{
    const Time range = standings->longest - standings->bound;
    return range > 0 ? (double)(entry->run->score.makespan - standings->bound) / (double)range : 0;
}

const char *entry_remark(const Entry *entry, const Standings *standings)
{
    if (is_optimal(entry, standings))
        return "optimal";
    return entry->state == ENTRY_DONE ? "" : entry_state_name(entry->state);
}

static void list_entry(Listing *listing, const Entry *entry, const Standings *standings,
                       PageStyle style)
{
    Text bar = {0};
    listing_cell(listing, "%s", heuristic_title(entry->heuristic).text);
    if (entry->run) {
        const int width = CLAMP(style.width - ROOM_FOR_FIGURES, SHORTEST_BAR, LONGEST_BAR);
        listing_cell(listing, "%s", time_text(entry->run->score.makespan).text);
        listing_cell(listing, "%.1f%%", gap_of(entry, standings));
        listing_cell(listing, "%s", seconds_text(entry->seconds).text);
        text_repeat(&bar, style.charset == CHARSET_UTF8 ? "■" : "#",
                    (int)ceil(entry_bar(entry, standings) * width));
    }
    while (listing->cell_count % listing->column_count != listing->column_count - 1)
        listing_cell(listing, "-");
    listing_cell(listing, "%s%s%s", text_string(&bar), bar.length > 0 ? " " : "",
                 entry_remark(entry, standings));
    text_free(&bar);
}

void standings_write_text(Text *out, const Standings *standings, const char *title, PageStyle style)
{
    Text heading = {0};
    text_printf(&heading, "%s: %d heuristic%s, lower bound %s", title, standings->count,
                plural(standings->count), time_text(standings->bound).text);
    wrap_text(out, text_string(&heading), (Wrap){.width = style.width, .charset = style.charset});
    text_append_char(out, '\n');
    text_free(&heading);

    Listing listing = {0};
    listing_column(&listing, NULL, "heuristic", FLUSH_LEFT);
    listing_column(&listing, NULL, "makespan", FLUSH_RIGHT);
    listing_column(&listing, NULL, "gap", FLUSH_RIGHT);
    listing_column(&listing, NULL, "time", FLUSH_RIGHT);
    listing_column(&listing, NULL, "above the bound", FLUSH_LEFT);
    for (int i = 0; i < standings->count; i++)
        list_entry(&listing, &standings->entries[i], standings, style);
    listing_write(out, &listing, style.charset);
    listing_free(&listing);
}

void standings_write_csv(Text *out, const Standings *standings)
{
    text_append(out, "heuristic,title,state,makespan,lower_bound,gap,optimal,seconds\n");
    for (int i = 0; i < standings->count; i++) {
        const Entry *entry = &standings->entries[i];
        text_printf(out, "%s,%s,%s,", heuristic_name(entry->heuristic).text,
                    heuristic_title(entry->heuristic).text, entry_state_name(entry->state));
        if (entry->run)
            text_printf(out, "%s,%s,%.4f,%s,%.7f\n", time_text(entry->run->score.makespan).text,
                        time_text(standings->bound).text, gap_of(entry, standings),
                        is_optimal(entry, standings) ? "true" : "false", entry->seconds);
        else
            text_printf(out, ",%s,,false,\n", time_text(standings->bound).text);
    }
}

static void write_json_entry(Text *out, const Entry *entry, const Standings *standings)
{
    text_append(out, "  {\"heuristic\": ");
    escape_json(out, heuristic_name(entry->heuristic).text);
    text_append(out, ", \"title\": ");
    escape_json(out, heuristic_title(entry->heuristic).text);
    text_printf(out, ", \"state\": \"%s\", \"optimal\": %s, ", entry_state_name(entry->state),
                is_optimal(entry, standings) ? "true" : "false");
    if (entry->run)
        text_printf(out, "\"makespan\": %s, \"gap\": %.4f, \"seconds\": %.7f}",
                    time_text(entry->run->score.makespan).text, gap_of(entry, standings),
                    entry->seconds);
    else
        text_append(out, "\"makespan\": null, \"gap\": null, \"seconds\": null}");
}

void standings_write_json(Text *out, const Standings *standings)
{
    text_printf(out, "{\"version\": 1, \"lower_bound\": %s, \"results\": [\n",
                time_text(standings->bound).text);
    for (int i = 0; i < standings->count; i++) {
        write_json_entry(out, &standings->entries[i], standings);
        text_append(out, i + 1 < standings->count ? ",\n" : "\n");
    }
    text_append(out, "]}\n");
}
