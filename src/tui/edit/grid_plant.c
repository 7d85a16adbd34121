/* What a plant adds to the grid: the jobs' own columns, marks on times, and lateness. */
#include "tui/draw/times.h"
#include "tui/edit/grid.h"

Setting grid_setting(const Grid *grid, JobIndex job, int column)
{
    static const char *const keys[PLANT_COLUMNS] = {"due", "release", "weight", "family"};
    return setting_named((Owner){job, NONE, NONE}, keys[column - grid->stage_count]);
}

void grid_setting_text(Text *out, const Shop *shop, Setting setting)
{
    const Job *job = &shop->jobs[setting.owner.job];
    if (setting_is(setting, "due") && job->due != NO_TIME)
        text_append(out, brief_moment(shop, job->due, DAY_END).text);
    else if (setting_is(setting, "release") && job->release != 0)
        text_append(out, brief_moment(shop, job->release, DAY_BEGINNING).text);
    else if (setting_is(setting, "family"))
        append_families(out, shop, setting.owner.job, NONE);
    else
        setting_text(out, shop, setting, SETTING_TO_READ);
}

void grid_time_text(Text *out, const Shop *shop, JobIndex job, StageIndex stage, Charset charset)
{
    const char *least = charset == CHARSET_ASCII ? ">" : "≥";
    text_printf(out, "%s%s%s", shop_is_fixed(shop, job, stage) ? "[" : "",
                shop_visit(shop, job, stage)->machine_times.count > 0 ? least : "",
                time_text(shop_time(shop, job, stage)).text);
}

void grid_draw_lateness(Pen *pen, const Scene *scene, Identity job, int width)
{
    const Shop *shop = scene->shop;
    const JobIndex j = shop_job_with_id(shop, job);
    const bool known = j != NONE && shop->jobs[j].due != NO_TIME && shop_job_visits(shop, j) > 0 &&
                       scene->schedule->length == shop->job_count;
    const Time late = known ? schedule_job_end(scene->schedule, j) - shop->jobs[j].due : 0;
    Text text = {0};
    if (known && late == 0)
        text_append(&text, "on time");
    else if (known)
        text_printf(&text, "%s %s", brief_span(shop, late > 0 ? late : -late).text,
                    late > 0 ? " late" : "early");
    pen_right(pen, late > 0 ? STYLE_BAD | STYLE_BOLD : STYLE_FAINT, text_string(&text), width);
    text_free(&text);
}
