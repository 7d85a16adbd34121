#include "format/report/caption.h"

#include "shop/uses.h"

const char *caption_title(const Report *report)
{
    if (report->shop->name && report->shop->name[0])
        return report->shop->name;
    return report->title ? report->title : "Schedule";
}

void caption_size(Text *out, const Shop *shop)
{
    int machines = 0;
    for (StageIndex k = 0; k < shop->stage_count; k++)
        machines += shop->stages[k].machine_count;
    const int skips = shop_skip_count(shop);
    text_printf(out, "%d job%s, %d stage%s, %d machine%s, %d skip%s", shop->job_count,
                plural(shop->job_count), shop->stage_count, plural(shop->stage_count), machines,
                plural(machines), skips, plural(skips));
}

static void append_makespan(Text *out, const Shop *shop, const Run *run)
{
    const Time makespan = run->score.makespan;
    if (shop_has_clock(shop))
        text_printf(out, "ends %s, ", moment_text(shop, makespan, MOMENT_DATED, DAY_END).text);
    text_append(out, "makespan ");
    caption_time(out, shop, makespan);
}

static void append_gap(Text *out, const Shop *shop, Time figure, Time bound)
{
    const double gap = gap_percent(figure, bound);
    text_printf(out, ", lower bound %s, gap %s%.1f%%", caption_figure(shop, bound).text,
                gap < 0.05 ? "under " : "", gap < 0.05 ? 0.1 : gap);
}

static void append_tardiness(Text *out, const Shop *shop, const Run *run, Lateness lateness)
{
    caption_lateness(out, shop, lateness);
    if (run->score.tardiness != lateness.total)
        text_printf(out, " (%s with weights)", caption_figure(shop, run->score.tardiness).text);
    /* Only a search works out a bound that is worth a reader's attention. */
    const bool bounded = run->heuristic.kind == HEURISTIC_BEST && !run->given &&
                         score_known(run->bound) && run->bound.tardiness > 0;
    if (lateness.jobs > 0 && !run_is_optimal(run)) {
        if (run->score.tardiness == run->bound.tardiness)
            text_append(out, ", the least possible");
        else if (bounded)
            text_printf(out, ", lower bound %s", caption_figure(shop, run->bound.tardiness).text);
    }
    text_append(out, ", ");
    if (shop_has_clock(shop))
        text_printf(out, "ends %s",
                    moment_text(shop, run->score.makespan, MOMENT_DATED, DAY_END).text);
    else
        append_makespan(out, shop, run);
}

void caption_result(Text *out, const Report *report, const Schedule *schedule)
{
    const Shop *shop = report->shop;
    const Run *run = report->run;
    const bool by_due_dates = shop_uses(shop) & USES_TARDINESS;
    if (run->given)
        text_printf(out, "From %s", run->steps[0].origin);
    else
        text_append(out, heuristic_title(run->heuristic).text);
    text_append(out, run->stopped ? ", cut short: " : ": ");
    if (by_due_dates)
        append_tardiness(out, shop, run, schedule_lateness(shop, schedule));
    else
        append_makespan(out, shop, run);
    if (run_is_optimal(run))
        text_append(out, ", optimal");
    else if (!by_due_dates && score_known(run->bound) && run->bound.makespan > 0)
        append_gap(out, shop, run->score.makespan, run->bound.makespan);
}

void caption_lateness(Text *out, const Shop *shop, Lateness lateness)
{
    if (lateness.jobs == 0)
        text_append(out, "none late");
    else
        text_printf(out, "%d late by %s%s", lateness.jobs, span_text(shop, lateness.total).text,
                    lateness.jobs > 1 ? " in all" : "");
}

bool caption_planned_for_makespan(Text *out, const Shop *shop, const Schedule *schedule)
{
    if ((shop_uses(shop) & (USES_DUE_DATES | USES_TARDINESS)) != USES_DUE_DATES)
        return false;
    text_append(out, "Planned for makespan: ");
    caption_lateness(out, shop, schedule_lateness(shop, schedule));
    text_append(out, "; --objective tardiness plans for the due dates.");
    return true;
}

bool caption_left_out(Text *out, const Shop *shop)
{
    for (int i = 0; i < shop->left_out_count; i++)
        text_printf(out, "%s%s", i ? ", " : "Left out: ", shop->left_out[i].name);
    return shop->left_out_count > 0;
}

void caption_time(Text *out, const Shop *shop, Time time)
{
    text_append(out, caption_figure(shop, time).text);
    if (!shop_has_clock(shop) && shop->unit && shop->unit[0])
        text_printf(out, " %s", shop->unit);
}

MomentText caption_figure(const Shop *shop, Time time)
{
    return shop_has_clock(shop) ? span_text(shop, time)
                                : moment_text(shop, time, MOMENT_CLOCK, DAY_BEGINNING);
}

void caption_moment(Text *out, const Shop *shop, Time moment)
{
    if (shop_has_clock(shop))
        text_append(out, moment_text(shop, moment, MOMENT_DATED, DAY_END).text);
    else
        caption_time(out, shop, moment);
}

void caption_score(Text *out, const Shop *shop, Score score)
{
    text_printf(out, "%s %s", objective_name(shop->objective),
                caption_figure(shop, score_figure(score, shop->objective)).text);
}

void caption_machine(Text *out, const Stage *stage, MachineIndex machine)
{
    if (stage_names_machines(stage))
        text_append(out, stage->machines[machine].name);
    else
        text_printf(out, "%d", machine + 1);
}

void caption_machine_in_full(Text *out, const Stage *stage, MachineIndex machine)
{
    if (!stage_names_machines(stage))
        text_printf(out, "%s ", stage->name);
    caption_machine(out, stage, machine);
}
