#include "tui/chart/panels.h"

#include "tui/chart/chart.h"

enum { LABEL_WIDTH = 9, WIDEST_NAME = 20, MORE_WIDTH = 8 };

static int entry_width(Area area, const Scene *scene, Position position)
{
    const int name =
        area_measure(area, scene->shop->jobs[scene->schedule->sequence[position]].name);
    return MIN(name, WIDEST_NAME) + 2;
}

/* Widens [*first, *end) to either side in turn, for as long as it fits. */
static void widen(Area area, const Scene *scene, Position *first, Position *end)
{
    const int length = scene->schedule->length;
    int used = entry_width(area, scene, *first);
    for (int failures = 0, turn = 0; failures < 2; turn++) {
        const Position next = turn % 2 ? *first - 1 : *end;
        const Position low = MIN(*first, next);
        const Position high = MAX(*end, next + 1);
        if (low < 0 || high > length ||
            used + entry_width(area, scene, next) + MORE_WIDTH * ((low > 0) + (high < length)) >
                area.width) {
            failures++;
            continue;
        }
        failures = 0;
        used += entry_width(area, scene, next);
        *first = low;
        *end = high;
    }
}

static void pen_sequence_entry(Pen *pen, const Shop *shop, const Labels *labels, JobIndex job,
                               bool in_focus)
{
    const Style style = in_focus ? style_of_job(&shop->jobs[job]) : STYLE_PLAIN;
    pen_text(pen, style, in_focus ? "[" : " ");
    pen_label(pen, style, labels, job, WIDEST_NAME);
    pen_text(pen, style, in_focus ? "]" : " ");
}

void sequence_draw_labelled(Area area, const Scene *scene, const Labels *labels)
{
    const Schedule *schedule = scene->schedule;
    if (schedule->length == 0 || area.height == 0)
        return;
    Pen pen = pen_at(area_take_left(&area, LABEL_WIDTH), 0, 0);
    pen_text(&pen, STYLE_FAINT, "sequence");
    const JobIndex focus = chart_focus(scene);
    const Position found = sequence_find(schedule->sequence, schedule->length, focus);
    Position first = MAX(found, 0);
    Position end = first + 1;
    widen(area, scene, &first, &end);
    pen = pen_at(area, 0, 0);
    if (first > 0)
        pen_printf(&pen, STYLE_FAINT, " %d %s ", first, area_glyph(area, GLYPH_LEFT));
    for (Position p = first; p < end; p++)
        pen_sequence_entry(&pen, scene->shop, labels, schedule->sequence[p], p == found);
    if (end < schedule->length)
        pen_printf(&pen, STYLE_FAINT, " %s %d", area_glyph(area, GLYPH_POINTER),
                   schedule->length - end);
}

void sequence_draw(Area area, const Scene *scene)
{
    Labels *labels = labels_new(scene->shop, area.canvas->charset);
    sequence_draw_labelled(area, scene, labels);
    labels_free(labels);
}
