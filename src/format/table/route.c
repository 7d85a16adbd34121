#include "format/table/route.h"

#include "format/lines.h"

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
    return a->step != b->step ? COMPARE(a->step, b->step) : a->row - b->row;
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
static void rank_stages(Routes *routes)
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
static const RouteVisit *refuse_circle(const Routes *routes, Problem *problem)
{
    const Shop *shop = routes->shop;
    StageIndex start = 0;
    while (routes->placed[start])
        start++;
    for (int i = 0; i < shop->stage_count; i++)
        start = blocker(routes, start);
    Text claims = {0};
    const RouteVisit *latest = NULL;
    StageIndex stage = start;
    for (int shown = 0; shown == 0 || stage != start; shown++) {
        const StageIndex before = blocker(routes, stage);
        const RouteVisit *visit = routes->follows[before][stage];
        if (shown < MOST_CONFLICTS_SHOWN)
            text_printf(&claims, "%s%.40s has %.40s before %.40s (line %d)", shown ? "; " : "",
                        shop->jobs[visit->job].name, shop->stages[before].name,
                        shop->stages[stage].name, visit->line);
        latest = latest && latest->row > visit->row ? latest : visit;
        stage = before;
    }
    problem_set(problem, "the jobs disagree about the order of the stages: %s",
                text_string(&claims));
    text_free(&claims);
    return latest;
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
        Visit *visits =
            shop->jobs[j].visits ? CLONE(shop->jobs[j].visits, shop->stage_count) : NULL;
        for (StageIndex k = 0; visits && k < shop->stage_count; k++)
            shop->jobs[j].visits[k] = visits[order[k]];
        free(visits);
    }
}

void route_sort(RouteVisit *visits, int count)
{
    qsort(visits, (size_t)count, sizeof *visits, compare_visits);
}

const RouteVisit *route_order_stages(Shop *shop, const RouteVisit *visits, int count,
                                     Problem *problem)
{
    Routes *routes = NEW(Routes, 1);
    routes->shop = shop;
    link_visits(routes, visits, count);
    rank_stages(routes);
    const RouteVisit *culprit = place_stages(routes) ? NULL : refuse_circle(routes, problem);
    if (!culprit)
        reorder(shop, routes->order);
    free(routes);
    return culprit;
}
