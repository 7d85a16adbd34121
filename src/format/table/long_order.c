#include "format/table/long_order.h"

#include "format/machines.h"

#include <string.h>

/* Rows may be sorted by anything, so only steps with numbers can overrule the plant. */
static bool check_plant_routes(Table *table, const LongColumns *columns, const RouteVisit *visits,
                               int count)
{
    const Shop *shop = table->file->shop;
    StageIndex places[MAX_STAGES];
    for (StageIndex k = 0; k < shop->stage_count; k++)
        places[k] = shop_stage_named(table->plant, shop->stages[k].name);
    for (int i = 1; i < count; i++) {
        const RouteVisit *visit = &visits[i];
        const RouteVisit *before = visit - 1;
        if (visit->job != before->job || visit->step == before->step ||
            places[visit->stage] > places[before->stage])
            continue;
        problem_set(table->problem,
                    "%.60s has %.60s before %.60s, but the plant has them the other way round",
                    shop->jobs[visit->job].name, shop->stages[before->stage].name,
                    shop->stages[visit->stage].name);
        if (columns->sequence != NONE)
            return table_locate(table, table_cell(table, visit->row, columns->stage));
        table_doubt(table, "in %s, %s; the plant's order was used",
                    table_place(table, visit->row).text, table->problem->cause);
        break;
    }
    return true;
}

/* "Operation 10" and "step 2" are places in a job's own route, in whatever order the rows come. */
static bool take_stages_as_steps(const Table *table, const LongColumns *columns, RouteVisit *visits,
                                 int count)
{
    const Shop *shop = table->file->shop;
    Time steps[MAX_STAGES];
    bool numbered = table->headings[columns->stage].topics == TOPIC_STEP;
    for (StageIndex k = 0; numbered && k < shop->stage_count; k++) {
        const char *name = shop->stages[k].name;
        const Span stem = {name, name + strcspn(name, "0123456789")};
        numbered = cell_number(stem.end, &steps[k]) &&
                   (stem.end == name || span_is_listed("op operation step", span_trimmed(stem)));
    }
    if (!numbered)
        return false;
    for (int i = 0; i < count; i++)
        visits[i].step = steps[visits[i].stage];
    route_sort(visits, count);
    return true;
}

bool long_order_stages(Table *table, const LongColumns *columns, RouteVisit *visits, int count)
{
    Shop *shop = table->file->shop;
    if (table->plant)
        return check_plant_routes(table, columns, visits, count);
    const bool stepped = columns->sequence != NONE;
    const char *source = "each job's rows";
    const RouteVisit *culprit = route_order_stages(shop, visits, count, table->problem);
    if (culprit && !stepped && take_stages_as_steps(table, columns, visits, count)) {
        source = "their numbers";
        culprit = route_order_stages(shop, visits, count, table->problem);
    }
    if (culprit) {
        problem_advise(table->problem,
                       "All jobs pass the stages in one order. List each job's rows "
                       "in that order, or number them in a column called step.");
        return table_locate(table, table_cell(table, culprit->row, columns->stage));
    }
    char *stages = stage_list(shop);
    if (!stepped && shop->stage_count > 1)
        notices_add(table->notices, "the stages were put in the order of %s: %s", source, stages);
    free(stages);
    return true;
}
