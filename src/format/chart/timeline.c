#include "format/chart/timeline.h"

#include "shop/calendar.h"
#include "shop/moment.h"

enum {
    MOST_STRETCHES = 4000,
    MOST_LOOKUPS = 400000,
    MOST_PAUSES = 8,
    SHORTEST_FOLD_SECONDS = 2 * 3600
};

typedef struct {
    Period period;
    Distance at; /* of its beginning */
} Fold;

struct Timeline {
    Fold *folds;
    int count, capacity;
    Distance seam;
};

/* What keeps time from being folded: the calendars that are open, and work outside them. */
typedef struct {
    Calendar **calendars;
    int count, capacity;
    Period *work;
    int work_count, work_capacity;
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

static void add_work(Openings *open, Time from, Time to)
{
    RESERVE(open->work, open->work_capacity, open->work_count + 1);
    open->work[open->work_count++] = (Period){from, to};
}

/* A record with both its ends in open time has only paused over what is closed between them. */
static void add_records(Openings *open, const Shop *shop)
{
    for (JobIndex j = 0; j < shop->job_count; j++) {
        for (StageIndex k = 0; shop->jobs[j].visits && k < shop->stage_count; k++) {
            const Fixed fixed = shop_visit(shop, j, k)->fixed;
            if (fixed.machine == NONE || fixed.end == NO_TIME || fixed.end <= fixed.start)
                continue;
            Calendar *calendar = calendar_new(shop, k, fixed.machine);
            if (calendar_open_time(calendar, fixed.start, fixed.start + 1) == 0 ||
                calendar_open_time(calendar, fixed.end - 1, fixed.end) == 0)
                add_work(open, fixed.start, fixed.end);
            calendar_free(calendar);
        }
    }
}

static bool runs_round_the_clock(const Hours *hours)
{
    Period minutes[MOST_OPEN_PERIODS];
    const int count = hours_ever_close(hours) ? hours_open_minutes(hours, minutes) : NONE;
    for (int i = 0; i < count; i++) {
        if (minutes[i].to - minutes[i].from > MINUTES_A_DAY)
            return true;
    }
    return count == NONE;
}

static void add_operations(Openings *open, const Shop *shop, const Schedule *schedule,
                           StageIndex stage, MachineIndex machine)
{
    Calendar *calendar = calendar_new(shop, stage, machine);
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Operation *operation = schedule_at(schedule, j, stage);
        Time from = operation->setup_start;
        for (int left = MOST_PAUSES; operation->machine == machine && from < operation->end;
             left--) {
            const Period stretch = calendar_next_stretch(calendar, from);
            from = left > 0 ? MIN(stretch.to, operation->end) : operation->end;
            if (stretch.from < from)
                add_work(open, stretch.from, from);
        }
    }
    calendar_free(calendar);
}

/* With a schedule, machines that run round the clock count only by their operations. */
static void add_machines(Openings *open, const Shop *shop, const Schedule *schedule)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        bool has_usual = false;
        for (MachineIndex m = 0; m < shop->stages[k].machine_count; m++) {
            const Machine *machine = &shop->stages[k].machines[m];
            const bool inherits = machine->hours.kind == HOURS_INHERITED;
            if (inherits && has_usual)
                continue;
            if (schedule && runs_round_the_clock(shop_hours(shop, k, m))) {
                add_operations(open, shop, schedule, k, m);
                continue;
            }
            has_usual |= inherits && machine->down.count == 0;
            open->calendars = (Calendar **)memory_reserve((void *)open->calendars, &open->capacity,
                                                          open->count + 1, sizeof(Calendar *));
            open->calendars[open->count++] = calendar_new(shop, k, m);
        }
    }
}

static bool some_machine_stops_daily(const Shop *shop)
{
    for (StageIndex k = 0; k < shop->stage_count; k++) {
        for (MachineIndex m = 0; m < shop->stages[k].machine_count; m++) {
            if (!runs_round_the_clock(shop_hours(shop, k, m)))
                return true;
        }
    }
    return false;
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
    const int most = MIN(MOST_STRETCHES + open->work_count, MOST_LOOKUPS / MAX(open->count, 1));
    Time moment = whole.from;
    int work = 0;
    for (int i = 0; i < most && moment < whole.to; i++) {
        Period next = next_opening(open, moment);
        while (work < open->work_count && open->work[work].to <= moment)
            work++;
        if (work < open->work_count && open->work[work].from < next.from)
            next = open->work[work];
        if (next.from < NEVER && next.from - moment >= shortest) {
            const Fold fold = {{moment, next.from}, timeline_distance(timeline, moment)};
            RESERVE(timeline->folds, timeline->capacity, timeline->count + 1);
            timeline->folds[timeline->count++] = fold;
        }
        moment = next.to;
    }
}

Timeline *timeline_folded(const Shop *shop, Time until, Distance seam)
{
    return timeline_folded_for(shop, NULL, until, seam);
}

Timeline *timeline_folded_for(const Shop *shop, const Schedule *schedule, Time until, Distance seam)
{
    Timeline *timeline = NEW(Timeline, 1);
    timeline->seam = seam;
    Openings open = {0};
    RESERVE(open.work, open.work_capacity, 1);
    add_machines(&open, shop, schedule && some_machine_stops_daily(shop) ? schedule : NULL);
    add_records(&open, shop);
    open.work_count = periods_join(open.work, open.work_count);
    const Time shortest =
        shop_has_clock(shop) ? moment_at(shop, shop->start + SHORTEST_FOLD_SECONDS) : 0;
    add_folds(timeline, &open, (Period){timeline_origin(shop), until}, MAX(shortest, seam + 1));
    for (int i = 0; i < open.count; i++)
        calendar_free(open.calendars[i]);
    free((void *)open.calendars);
    free(open.work);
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
