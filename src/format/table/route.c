#include "format/table/route.h"

#include "format/machines.h"

#include <string.h>

enum { MOST_CONFLICTS_SHOWN = 3 };

typedef struct {
    const Shop *shop;
    /* For each pair, a visit to the second stage that comes straight after one to the first. */
    const RouteVisit *follows[MAX_STAGES][MAX_STAGES];
    long rank[MAX_STAGES]; /* breaks ties */
    bool placed[MAX_STAGES];
    StageIndex order[MAX_STAGES];
} Routes;

static int compare_visits(const void *left, const void *right)
{
    const RouteVisit *a = left;
    const RouteVisit *b = right;
    if (a->job != b->job)
        return a->job - b->job;
    return a->step != b->step ? (a->step > b->step) - (a->step < b->step) : a->row - b->row;
}

static void link_visits(Routes *routes, const RouteVisit *visits, int count)
{
    int before = 0; /* where the job's previous step begins */
    int step = 0;
    for (int i = 1; i < count; i++) {
        if (visits[i].job != visits[i - 1].job) {
            before = step = i;
        } else if (visits[i].step != visits[i - 1].step) {
            before = step;
            step = i;
        }
        for (int earlier = before; earlier < step; earlier++) {
            const RouteVisit **link = &routes->follows[visits[earlier].stage][visits[i].stage];
            *link = *link ? *link : &visits[i];
        }
    }
}

/* Ranks stages such as "Op 10" and "Op 20" by their numbers, if all are so; else as they came. */
static bool rank_stages(Routes *routes)
{
    const Shop *shop = routes->shop;
    const char *first = shop->stages[0].name;
    const size_t stem = strcspn(first, "0123456789");
    bool numbered = true;
    for (StageIndex k = 0; numbered && k < shop->stage_count; k++) {
        const char *name = shop->stages[k].name;
        char *end = NULL;
        numbered = strncasecmp(name, first, stem) == 0 && is_digit(name[stem]);
        routes->rank[k] = numbered ? strtol(name + stem, &end, 10) : 0;
        numbered = numbered && *end == '\0';
    }
    for (StageIndex k = 0; !numbered && k < shop->stage_count; k++)
        routes->rank[k] = k;
    return numbered;
}

/* A stage not yet placed that must come before `stage`, or NONE. */
static StageIndex blocker(const Routes *routes, StageIndex stage)
{
    for (StageIndex k = 0; k < routes->shop->stage_count; k++) {
        if (!routes->placed[k] && routes->follows[k][stage])
            return k;
    }
    return NONE;
}

static bool place_stages(Routes *routes)
{
    const int count = routes->shop->stage_count;
    memset(routes->placed, 0, sizeof routes->placed);
    for (int at = 0; at < count; at++) {
        StageIndex next = NONE;
        for (StageIndex k = 0; k < count; k++) {
            if (!routes->placed[k] && (next == NONE || routes->rank[k] < routes->rank[next]) &&
                blocker(routes, k) == NONE)
                next = k;
        }
        if (next == NONE)
            return false;
        routes->placed[next] = true;
        routes->order[at] = next;
    }
    return true;
}

/* Every stage that is left waits for another, so following them leads into a circle. */
static bool refuse_circle(const Table *table, const Routes *routes, ColumnIndex stage_column)
{
    const Shop *shop = routes->shop;
    StageIndex start = 0;
    while (routes->placed[start])
        start++;
    for (int i = 0; i < shop->stage_count; i++)
        start = blocker(routes, start);
    Text claims = {0};
    RowIndex latest = 0;
    StageIndex stage = start;
    for (int shown = 0; shown == 0 || stage != start; shown++) {
        const StageIndex before = blocker(routes, stage);
        const RouteVisit *visit = routes->follows[before][stage];
        if (shown < MOST_CONFLICTS_SHOWN)
            text_printf(&claims, "%s%.40s has %.40s before %.40s (line %d)", shown ? "; " : "",
                        shop->jobs[visit->job].name, shop->stages[before].name,
                        shop->stages[stage].name, table_line(table, visit->row));
        latest = MAX(latest, visit->row);
        stage = before;
    }
    problem_set(table->problem, "the jobs disagree about the order of the stages: %s",
                text_string(&claims));
    text_free(&claims);
    problem_advise(table->problem, "All jobs pass the stages in one order. List each job's rows in "
                                   "that order, or number them in a column called step.");
    return table_locate(table, table_cell(table, latest, stage_column));
}

static void reorder(Shop *shop, const StageIndex *order)
{
    Stage *stages = CLONE(shop->stages, shop->stage_count);
    for (StageIndex k = 0; k < shop->stage_count; k++)
        shop->stages[k] = stages[order[k]];
    free(stages);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        Time *times = CLONE(shop->jobs[j].times, shop->stage_count);
        for (StageIndex k = 0; k < shop->stage_count; k++)
            shop->jobs[j].times[k] = times[order[k]];
        free(times);
    }
}

bool route_order_stages(Table *table, RouteVisit *visits, int count, ColumnIndex stage_column,
                        bool numbered)
{
    Shop *shop = table->file->shop;
    Routes *routes = NEW(Routes, 1);
    routes->shop = shop;
    qsort(visits, (size_t)count, sizeof *visits, compare_visits);
    link_visits(routes, visits, count);
    /* Machines are numbered in a job shop too, where the routes really do differ. */
    const bool named_in_order =
        rank_stages(routes) && !(table->headings[stage_column].meaning & WORD_MACHINE);
    const char *source = "each job's rows";
    bool ok = place_stages(routes);
    if (!ok && named_in_order && !numbered) {
        memset((void *)routes->follows, 0, sizeof routes->follows);
        source = "their numbers";
        ok = place_stages(routes);
    }
    if (ok)
        reorder(shop, routes->order);
    else
        refuse_circle(table, routes, stage_column);
    if (ok && !numbered && shop->stage_count > 1) {
        char *stages = stage_list(shop);
        notices_add(table->notices, "the stages were put in the order of %s: %s", source, stages);
        free(stages);
    }
    free(routes);
    return ok;
}
