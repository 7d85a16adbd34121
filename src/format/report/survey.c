#include "format/report/survey.h"

#include "format/report/caption.h"
#include "format/report/listing.h"
#include "format/report/prose.h"
#include "shop/calendar.h"
#include "shop/fixed.h"
#include "shop/uses.h"
#include "solve/bound.h"
#include "solve/replan/alone.h"

enum { HOURS_A_WEEK = MINUTES_A_WEEK / 60, MOST_ORDERS_NAMED = 50 };

static void append_rules(Text *out, const Report *page)
{
    static const struct {
        Uses uses;
        const char *name;
    } rules[] = {
        {USES_DUE_DATES, "due dates"},
        {USES_CLOSED_TIME, "closed time"},
        {USES_SETUPS, "setups"},
        {USES_UNLIKE_MACHINES, "unlike machines"},
        {USES_WAITS, "waits between stages"},
        {USES_RELEASES, "later starts"},
        {USES_FIXED, "fixed operations"},
    };
    const Shop *shop = page->shop;
    const Uses uses = shop_uses(shop);
    Text words = {0};
    for (int i = 0; i < COUNT_OF(rules); i++) {
        if (uses & rules[i].uses)
            text_printf(&words, "%s%s", words.length ? ", " : "It has ", rules[i].name);
    }
    text_append(&words, uses ? ". " : "");
    if (shop_has_clock(shop) || shop->now > 0)
        text_printf(&words, "Now is %s. ",
                    moment_text(shop, shop->now, MOMENT_DATED, DAY_BEGINNING).text);
    if (uses & USES_DUE_DATES)
        text_printf(&words, "The objective is %s.", objective_name(shop->objective));
    if (words.length > 0)
        prose_paragraph(out, page, 0, "%s", text_string(&words));
    text_free(&words);
}

/* Each operation counts as on its quickest machine. */
typedef struct {
    Time load;
    double open; /* the stage's machines, each counted by the share of a week that it is open */
} StageDemand;

static StageDemand demand_at(const Shop *shop, StageIndex stage)
{
    StageDemand demand = {0};
    Time *times = NEW(Time, shop->job_count);
    shop_least_times(shop, stage, times);
    for (JobIndex j = 0; j < shop->job_count; j++)
        demand.load += times[j];
    free(times);
    for (MachineIndex m = 0; m < shop->stages[stage].machine_count; m++) {
        Calendar *calendar = calendar_new(shop, stage, m);
        demand.open += calendar_open_share(calendar);
        calendar_free(calendar);
    }
    return demand;
}

static double pressure(StageDemand demand)
{
    return demand.open > 0 ? (double)demand.load / demand.open : 0;
}

static void list_stage(Listing *table, const Shop *shop, StageIndex stage, StageDemand demand,
                       bool with_hours)
{
    const int machines = shop->stages[stage].machine_count;
    const int visitors = shop_stage_visitors(shop, stage);
    const double share = (double)demand.load / (double)TIME_UNIT / machines;
    listing_cell(table, "%s", shop->stages[stage].name);
    listing_cell(table, "%d", machines);
    listing_cell(table, "%d", visitors);
    listing_cell(table, "%d", shop->job_count - visitors);
    listing_cell(table, "%s", caption_figure(shop, demand.load).text);
    if (with_hours)
        listing_cell(table, "%.0f h", demand.open * HOURS_A_WEEK);
    else
        listing_cell(table, share < 1 ? "%.3g" : "%.1f", share);
}

static void append_stages(Text *out, const Report *page)
{
    const Shop *shop = page->shop;
    const bool with_hours = shop_has_clock(shop);
    const char *const headings[] = {
        "stage", "machines", "jobs", "skips", "load", with_hours ? "open a week" : "a machine", ""};
    StageDemand *demands = NEW(StageDemand, shop->stage_count);
    StageIndex bottleneck = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        demands[k] = demand_at(shop, k);
        bottleneck = pressure(demands[k]) > pressure(demands[bottleneck]) ? k : bottleneck;
    }
    Listing table = {.alignment = "lrrrrrl", .most_width = page->width};
    for (int i = 0; i < COUNT_OF(headings); i++)
        listing_cell(&table, "%s", headings[i]);
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        list_stage(&table, shop, k, demands[k], with_hours);
        listing_cell(&table, "%s", k == bottleneck && demands[k].load > 0 ? "bottleneck" : "");
    }
    listing_write(out, &table, page->charset);
    listing_free(&table);
    free(demands);
}

static void append_bounds(Text *out, const Report *page)
{
    const Shop *shop = page->shop;
    const Score bound = bound_of_shop(shop);
    Text words = {0};
    text_append(&words, "No schedule is shorter than the lower bound, ");
    caption_time(&words, shop, bound.makespan);
    if (shop_has_clock(shop)) {
        text_append(&words, ", so none ends before ");
        caption_moment(&words, shop, bound.makespan);
    }
    if (bound.tardiness > 0) {
        text_append(&words, ". None has a tardiness under ");
        caption_time(&words, shop, bound.tardiness);
    }
    prose_paragraph(out, page, 0, "%s.", text_string(&words));
    text_free(&words);
}

static void append_saved_plan(Text *out, const Report *page, const Schedule *saved)
{
    Text words = {0};
    caption_time(&words, page->shop, saved->makespan);
    if (shop_uses(page->shop) & USES_DUE_DATES) {
        text_append(&words, ", with ");
        caption_lateness(&words, page->shop, schedule_lateness(page->shop, saved));
    }
    prose_paragraph(out, page, 0, "The saved plan has makespan %s.", text_string(&words));
    text_free(&words);
}

static const char *why_late(const Shop *shop, const Schedule *fixed, JobIndex job)
{
    const Time due = shop->jobs[job].due;
    if (due <= shop->now)
        return "already due";
    if (due <= shop->jobs[job].release)
        return "due before release";
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        if (shop_is_fixed(shop, job, k) && schedule_at(fixed, job, k)->end > due)
            return "fixed too late";
    }
    return "late even alone";
}

static void append_lost_orders(Text *out, const Report *page)
{
    static const char *const headings[] = {"job", "due", "late by at least", ""};
    const Shop *shop = page->shop;
    Alone *alone = jobs_alone(shop);
    Schedule *fixed = schedule_of_fixed(shop);
    Listing table = {.alignment = "lrrl", .indent = 2, .most_width = page->width};
    for (int i = 0; i < COUNT_OF(headings); i++)
        listing_cell(&table, "%s", headings[i]);
    int count = 0;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Job *job = &shop->jobs[j];
        if (!late_in_any_plan(job, alone[j]) || count++ >= MOST_ORDERS_NAMED)
            continue;
        listing_cell(&table, "%s", job->name);
        listing_cell(&table, "%s", moment_text(shop, job->due, MOMENT_DATED, DAY_END).text);
        listing_cell(&table, "%s", caption_figure(shop, alone[j].bound - job->due).text);
        listing_cell(&table, "%s", why_late(shop, fixed, j));
    }
    text_append_char(out, '\n');
    if (count == 0) {
        prose_paragraph(out, page, 0, "No order is bound to be late on its own account.");
    } else {
        prose_paragraph(out, page, 0, "%d order%s late in every plan:", count,
                        count == 1 ? " is" : "s are");
        listing_write(out, &table, page->charset);
    }
    if (count > MOST_ORDERS_NAMED)
        prose_paragraph(out, page, 2, "and %d more", count - MOST_ORDERS_NAMED);
    listing_free(&table);
    schedule_free(fixed);
    free(alone);
}

static bool can_be_used(const Shop *shop, StageIndex stage, MachineIndex machine)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        if (shop_time_on(shop, j, stage, machine) > 0)
            return true;
    }
    return false;
}

static void append_useless_machines(Text *out, const Report *page)
{
    const Shop *shop = page->shop;
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const bool wanted = stage_uses(shop, k) && shop_stage_visitors(shop, k) > 0;
        for (MachineIndex m = 0; wanted && m < shop->stages[k].machine_count; m++) {
            Calendar *calendar = calendar_new(shop, k, m);
            const bool opens = calendar_next_stretch(calendar, shop->now).from < NEVER;
            calendar_free(calendar);
            if (opens && can_be_used(shop, k, m))
                continue;
            Text name = {0};
            caption_machine_in_full(&name, &shop->stages[k], m);
            prose_paragraph(out, page, 0, "%s stays idle in every plan: %s.", text_string(&name),
                            opens ? "no job lists it" : "it is never open");
            text_free(&name);
        }
    }
}

void survey_shop(Text *out, const Report *page, const Schedule *saved)
{
    prose_title(out, page);
    append_rules(out, page);
    text_append_char(out, '\n');
    append_stages(out, page);
    text_append_char(out, '\n');
    append_bounds(out, page);
    if (saved)
        append_saved_plan(out, page, saved);
    append_useless_machines(out, page);
    if (shop_uses(page->shop) & USES_DUE_DATES)
        append_lost_orders(out, page);
}
