#include "format/report/caption.h"

#include "shop/schedule.h"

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

void caption_result(Text *out, const Report *report)
{
    const Run *run = report->run;
    if (run->given)
        text_printf(out, "From %s", run->steps[0].origin);
    else
        text_append(out, heuristic_title(run->heuristic).text);
    text_printf(out, "%s: makespan ", run->stopped ? ", cut short" : "");
    caption_time(out, report->shop, run->score.makespan);
    const double gap = gap_percent(run->score.makespan, run->bound.makespan);
    if (run_is_optimal(run))
        text_append(out, ", optimal");
    else if (score_known(run->bound) && run->bound.makespan > 0)
        text_printf(out, ", lower bound %s, gap %s%.1f%%", time_text(run->bound.makespan).text,
                    gap < 0.05 ? "under " : "", gap < 0.05 ? 0.1 : gap);
}

void caption_time(Text *out, const Shop *shop, Time time)
{
    text_append(out, time_text(time).text);
    if (shop->unit && shop->unit[0])
        text_printf(out, " %s", shop->unit);
}

void caption_machine(Text *out, const Stage *stage, MachineIndex machine)
{
    if (stage_names_machines(stage))
        text_append(out, stage->machines[machine].name);
    else
        text_printf(out, "%d", machine + 1);
}
