#include "format/chart/timeline.h"

#include "shop/calendar.h"
#include "shop/moment.h"

enum { MOST_STRETCHES = 4000, MOST_LOOKUPS = 400000, SHORTEST_FOLD_SECONDS = 2 * 3600 };

typedef struct {
    Period period;
    Distance at; /* of its beginning */
} Fold;

struct Timeline {
    Fold *folds;
    int count, capacity;
    Distance seam;
};

/* What keeps time from being folded. */
typedef struct {
    Calendar **calendars;
    int count, capacity;
    Period *records;
    int record_count, record_capacity;
} Openings;

Time timeline_origin(const Shop *shop)
{
    Time origin = shop->now;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; shop->jobs[j].visits && k < shop->stage_count; k++) {
            if (shop_is_fixed(shop, j, k))
                origin = MIN(origin, shop_visit(shop, j, k)->fixed.start);
        }
    }
    return origin;
}

/* False as soon as one machine is always open. */
static bool gather_calendars(Openings *open, const Shop *shop)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        bool has_usual = false;
        for (MachineIndex m = 0; m < shop->stages[k].machine_count; m++) {
            const Machine *machine = &shop->stages[k].machines[m];
            const bool inherits = machine->hours.kind == HOURS_INHERITED;
            if (inherits && has_usual)
                continue;
            has_usual |= inherits && machine->down.count == 0;
            Calendar *calendar = calendar_new(shop, k, m);
            if (!calendar)
                return false;
            open->calendars = (Calendar **)memory_reserve((void *)open->calendars, &open->capacity,
                                                          open->count + 1, sizeof(Calendar *));
            open->calendars[open->count++] = calendar;
        }
    }
    return open->count > 0;
}

static void gather_records(Openings *open, const Shop *shop)
{
    RESERVE(open->records, open->record_capacity, 1);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; shop->jobs[j].visits && k < shop->stage_count; k++) {
            const Fixed fixed = shop_visit(shop, j, k)->fixed;
            if (fixed.machine == NONE || fixed.end == NO_TIME)
                continue;
            /* One that only pauses over closed time has its ends in open time. */
            RESERVE(open->records, open->record_capacity, open->record_count + 2);
            open->records[open->record_count++] = (Period){fixed.start, fixed.start + 1};
            open->records[open->record_count++] = (Period){fixed.end - 1, fixed.end};
        }
    }
    open->record_count = periods_join(open->records, open->record_count);
}

/* The open stretch that begins first from `moment` on; of several, the longest. */
static Period next_opening(const Openings *open, Time moment)
{
    Period first = {NEVER, NEVER};
    for (int i = 0; i < open->count; i++) {
        const Period stretch = calendar_next_stretch(open->calendars[i], moment);
        if (stretch.from < first.from || (stretch.from == first.from && stretch.to > first.to))
            first = stretch;
    }
    return first;
}

static void add_folds(Timeline *timeline, const Openings *open, Period whole, Time shortest)
{
    const int most = MIN(MOST_STRETCHES, MOST_LOOKUPS / open->count);
    Time moment = whole.from;
    int record = 0;
    for (int i = 0; i < most && moment < whole.to; i++) {
        const Period next = next_opening(open, moment);
        while (record < open->record_count && open->records[record].to <= moment)
            record++;
        const bool worked = record < open->record_count && open->records[record].from < next.from;
        if (!worked && next.from < NEVER && next.from - moment >= shortest) {
            const Fold fold = {{moment, next.from}, timeline_distance(timeline, moment)};
            RESERVE(timeline->folds, timeline->capacity, timeline->count + 1);
            timeline->folds[timeline->count++] = fold;
        }
        moment = next.to;
    }
}

Timeline *timeline_folded(const Shop *shop, Time until, Distance seam)
{
    Timeline *timeline = NEW(Timeline, 1);
    timeline->seam = seam;
    Openings open = {0};
    if (gather_calendars(&open, shop)) {
        const Time shortest =
            shop_has_clock(shop) ? moment_at(shop, shop->start + SHORTEST_FOLD_SECONDS) : 0;
        gather_records(&open, shop);
        add_folds(timeline, &open, (Period){timeline_origin(shop), until}, MAX(shortest, seam + 1));
    }
    for (int i = 0; i < open.count; i++)
        calendar_free(open.calendars[i]);
    free((void *)open.calendars);
    free(open.records);
    if (timeline->count > 0)
        return timeline;
    timeline_free(timeline);
    return NULL;
}

void timeline_free(Timeline *timeline)
{
    if (timeline)
        free(timeline->folds);
    free(timeline);
}

/* How many folds begin at or before a moment, or a distance. */
static int folds_begun(const Timeline *timeline, Time limit, bool is_distance)
{
    int low = 0;
    for (int high = timeline ? timeline->count : 0; low < high;) {
        const int middle = (low + high) / 2;
        const Fold *fold = &timeline->folds[middle];
        if ((is_distance ? fold->at : fold->period.from) <= limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Distance timeline_distance(const Timeline *timeline, Time moment)
{
    const int begun = folds_begun(timeline, moment, false);
    if (begun == 0)
        return moment;
    const Fold *fold = &timeline->folds[begun - 1];
    if (moment >= fold->period.to)
        return fold->at + timeline->seam + (moment - fold->period.to);
    const double share =
        (double)(moment - fold->period.from) / (double)(fold->period.to - fold->period.from);
    return fold->at + (Distance)(share * (double)timeline->seam);
}

Time timeline_moment(const Timeline *timeline, Distance distance)
{
    const int begun = folds_begun(timeline, distance, true);
    if (begun == 0)
        return distance;
    const Fold *fold = &timeline->folds[begun - 1];
    if (distance >= fold->at + timeline->seam)
        return fold->period.to + (distance - fold->at - timeline->seam);
    const double share = (double)(distance - fold->at) / (double)timeline->seam;
    return fold->period.from + (Time)(share * (double)(fold->period.to - fold->period.from));
}

Period timeline_next_fold(const Timeline *timeline, Time moment)
{
    int next = folds_begun(timeline, moment, false);
    next -= next > 0 && timeline->folds[next - 1].period.to > moment;
    return timeline && next < timeline->count ? timeline->folds[next].period
                                              : (Period){NEVER, NEVER};
}
