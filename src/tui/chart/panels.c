#include "tui/chart/panels.h"

#include "tui/chart/orders.h"

#include <string.h>

/* The columns that the usual wording takes, without its names. */
enum { SENTENCE_WORDS = 144, ROUTE_WORDS = 22, STOP_WORDS = 13, LONGEST_NAME = 60 };
enum { CLOCK_WORDS = 9, FEWEST_ORDER_ROWS = 5 };

/* The rows of each panel, and of the blank lines between them. */
typedef struct {
    int sentence, plots, sequence, route;
    int above_sentence, above_plots, above_chart, above_route;
} Heights;

static int sum_of(const Heights *heights)
{
    return heights->sentence + heights->plots + heights->sequence + heights->route +
           heights->above_sentence + heights->above_plots + heights->above_chart +
           heights->above_route;
}

/* The longest names, in bytes, which is near enough. */
typedef struct {
    int job, stage, all_stages;
} Lengths;

static Lengths lengths_of(const Shop *shop)
{
    Lengths lengths = {0};
    for (JobIndex j = 0; j < shop->job_count; j++)
        lengths.job = MAX(lengths.job, (int)strnlen(shop->jobs[j].name, LONGEST_NAME));
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        const int length = (int)strnlen(shop->stages[k].name, LONGEST_NAME);
        lengths.stage = MAX(lengths.stage, length);
        lengths.all_stages += length;
    }
    return lengths;
}

static int rows_for(int columns, Area area, int least, int most)
{
    return CLAMP((columns + area.width - 1) / MAX(area.width, 1), least, most);
}

static int route_rows(Area area, const Shop *shop, Lengths names)
{
    const int clock = shop_has_clock(shop) ? CLOCK_WORDS * (shop->stage_count + 4) : 0;
    return rows_for(ROUTE_WORDS + names.job + names.all_stages + STOP_WORDS * shop->stage_count +
                        clock,
                    area, 1, area.height >= 32 ? 3 : 2);
}

/* What the panels get whatever the chart needs. */
static Heights least_heights(Area area, const Scene *scene)
{
    const Shop *shop = scene->shop;
    const Lengths names = lengths_of(shop);
    const int digits =
        (shop->job_count < 10 ? 0 : 12) + (shop_has_clock(shop) ? 4 * CLOCK_WORDS : 0);
    const int sentence =
        rows_for(SENTENCE_WORDS + digits + 2 * names.job + names.stage, area, 2, 3);
    const int route = route_rows(area, shop, names);
    Heights heights = {0};
    if (area.height >= 32)
        heights = (Heights){sentence, 4, 1, route, 0, 0, 1, 1};
    else if (area.height >= 18)
        heights = (Heights){.sentence = sentence, .plots = 2, .route = route};
    else if (area.height >= 13)
        heights = (Heights){.sentence = 2, .plots = 2, .route = 1};
    else if (area.height >= 7)
        heights = (Heights){.sentence = area.height >= 10 ? 2 : 1, .route = 1};
    if (scene->run->step_count == 1 && scene->candidate_count == 0) {
        heights.plots = 0;
        heights.sentence = MIN(heights.sentence, 2);
    }
    return heights;
}

Panels panels_lay_out(Area area, const Scene *scene, int chart_height)
{
    Heights heights = least_heights(area, scene);
    int *const extras[] = {&heights.sequence, &heights.above_chart, &heights.above_route,
                           &heights.above_plots, &heights.above_sentence};
    for (int i = 0; i < COUNT_OF(extras) && sum_of(&heights) + chart_height < area.height; i++)
        *extras[i] = 1;
    Panels panels = {.orders = area_part(area, 0, 0, 0, 0)};
    area_take_top(&area, heights.above_sentence);
    panels.sentence = area_take_top(&area, heights.sentence + heights.above_plots);
    panels.history = area_take_top(&area, heights.plots);
    const bool tries = scene->run->steps[0].kind != STEP_PLAN ||
                       scene->run->steps[scene->run->step_count - 1].kind != STEP_PLAN;
    const int share = area.width < 60 ? area.width : area.width * 3 / 5;
    panels.candidates = area_take_left(&panels.history, tries ? share : 0);
    area_take_left(&panels.history, tries ? 2 : 0);
    panels.sequence = area_take_top(&area, heights.sequence);
    area_take_top(&area, heights.above_chart);
    panels.route = area_take_bottom(&area, heights.route);
    area_take_bottom(&area, heights.above_route);
    panels.chart = area;
    return panels;
}

/* The list has a few rows whatever the chart needs, and up to half of the height if the chart can
 * spare it. The route takes its rows from the foot of the list, so that nothing else moves. */
Panels panels_for_planning(Area area, const Gantt *gantt)
{
    const Area none = area_part(area, 0, 0, 0, 0);
    Panels panels = {none, none, none, none, none, none, none};
    const int spare = area.height - gantt_tight_height(gantt);
    const int full_route = route_rows(area, gantt->shop, lengths_of(gantt->shop));
    const int usual = area.height >= 12 ? MAX(FEWEST_ORDER_ROWS, area.height / 4) : 0;
    const int fewest = usual > 0 && spare == usual ? usual - 1 : usual; /* to show every machine */
    const int route = area.height >= 18 && spare != fewest + 1 ? full_route : area.height >= 7;
    const int all = fewest > 0 ? orders_height(area, gantt) : 0;
    const int gaps = spare - route - MIN(all, 2 * fewest) >= 3;
    const int skip_rows = gantt_height(gantt) - gantt_tight_height(gantt);
    const int between_stages = gaps                                  ? gantt->shop->stage_count
                               : spare - route - skip_rows >= fewest ? skip_rows
                                                                     : 0;
    const int orders =
        MIN(all, CLAMP(spare - route - 3 * gaps - between_stages, fewest, area.height / 2));
    Area foot = area_take_bottom(&area, orders + route + gaps);
    if (gantt->job != NONE)
        panels.route = area_take_bottom(&foot, route);
    area_take_bottom(&foot, gaps);
    panels.orders = fewest > 0 ? foot : none;
    area_take_bottom(&area, gaps);
    area_take_top(&area, gaps);
    panels.chart = area;
    return panels;
}
