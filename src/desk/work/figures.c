#include "desk/work/figures.h"

#include "format/report/caption.h"

static MomentText measure_text(const Shop *shop, Score score, Objective measure)
{
    return caption_figure(shop, score_figure(score, measure));
}

MomentText figure_text(const Shop *shop, Score score)
{
    return measure_text(shop, score, shop->objective);
}

Objective deciding_measure(Score a, Score b)
{
    return a.tardiness != b.tardiness ? OBJECTIVE_TARDINESS : OBJECTIVE_MAKESPAN;
}

void append_measure(Text *out, const Shop *shop, Score score, Objective measure)
{
    if (shop->objective != OBJECTIVE_MAKESPAN)
        text_printf(out, "a %s of ", objective_name(measure));
    text_append(out, measure_text(shop, score, measure).text);
}

void append_from_to(Text *out, const Shop *shop, Score before, Score after)
{
    const Objective measure = deciding_measure(before, after);
    text_append(out, "from ");
    append_measure(out, shop, before, measure);
    text_printf(out, " to %s", measure_text(shop, after, measure).text);
}
