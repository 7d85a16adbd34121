#include "shop/check.h"

#include "shop/moment.h"

typedef struct {
    const Shop *shop;
    const Schedule *schedule;
    Problem *problem;
} Checker;

typedef struct {
    const Operation *operation;
    JobIndex job;
} Booking;

/* One machine's closed time, worked out without shop/calendar.h. */
typedef struct {
    Time week;      /* 0 without shifts */
    Period *shifts; /* those of one week that do not overlap */
    int shift_count;
    Period *down; /* by beginning; they may overlap */
    int down_count;
} Opening;

static bool in_a_shift(const Hours *hours, Time minute)
{
    for (int s = 0; s < hours->count; s++) {
        const Shift shift = hours->shifts[s];
        const bool today = shift.days >> minute / MINUTES_A_DAY & 1;
        const bool yesterday = shift.days >> (minute / MINUTES_A_DAY + 6) % DAYS_A_WEEK & 1;
        const Time clock = minute % MINUTES_A_DAY;
        if (shift.from < shift.to
                ? today && clock >= shift.from && clock < shift.to
                : (today && clock >= shift.from) || (yesterday && clock < shift.to))
            return true;
    }
    return false;
}

/* Cuts the week at every time of day that a shift names, and asks of each piece. */
static void list_shifts(Opening *opening, const Shop *shop, const Hours *hours)
{
    Time cuts[2 * MAX_SHIFTS + 2] = {0, MINUTES_A_DAY};
    int count = 2;
    for (int s = 0; s < hours->count; s++) {
        cuts[count++] = hours->shifts[s].from;
        cuts[count++] = hours->shifts[s].to;
    }
    qsort(cuts, (size_t)count, sizeof *cuts, earlier_first);
    Date day = date_of(shop->start);
    day.hour = day.minute = day.second = 0;
    const WallTime monday = wall_time_of(day) - day.weekday * SECONDS_A_DAY;
    opening->week = moment_at(shop, shop->start + DAYS_A_WEEK * SECONDS_A_DAY);
    opening->shifts = NEW(Period, DAYS_A_WEEK * count);
    for (Time midnight = 0; midnight < MINUTES_A_WEEK; midnight += MINUTES_A_DAY) {
        for (int c = 1; c < count; c++) {
            if (cuts[c - 1] < cuts[c] && in_a_shift(hours, midnight + cuts[c - 1]))
                opening->shifts[opening->shift_count++] =
                    (Period){moment_at(shop, monday + 60 * (midnight + cuts[c - 1])),
                             moment_at(shop, monday + 60 * (midnight + cuts[c]))};
        }
    }
}

static Opening opening_of(const Shop *shop, StageIndex stage, MachineIndex machine)
{
    const Stage *record = &shop->stages[stage];
    const Downtimes levels[] = {shop->down, record->down, record->machines[machine].down};
    const Hours *hours = shop_hours(shop, stage, machine);
    Opening opening = {.down = NEW(Period, levels[0].count + levels[1].count + levels[2].count)};
    if (hours->kind == HOURS_SHIFTS && hours->count > 0)
        list_shifts(&opening, shop, hours);
    else if (hours->kind == HOURS_SHIFTS)
        opening.week = 1;
    for (int level = 0; level < COUNT_OF(levels); level++) {
        for (int i = 0; i < levels[level].count; i++)
            opening.down[opening.down_count++] =
                (Period){levels[level].list[i].from, levels[level].list[i].to};
    }
    qsort(opening.down, (size_t)opening.down_count, sizeof(Period), earlier_first);
    return opening;
}

static Time time_in_shifts(const Opening *opening, Time from, Time to)
{
    if (from >= to || !opening->week)
        return MAX(to - from, 0);
    Time sum = 0;
    for (int s = 0; s < opening->shift_count; s++) {
        const Time length = opening->shifts[s].to - opening->shifts[s].from;
        const Time a = from - opening->shifts[s].from;
        const Time b = to - opening->shifts[s].from;
        const int64_t first = floor_divide(a, opening->week);
        const int64_t last = floor_divide(b, opening->week);
        sum += (last - first) * length + MIN(b - last * opening->week, length) -
               MIN(a - first * opening->week, length);
    }
    return sum;
}

static Time time_open(const Opening *opening, Time from, Time to)
{
    Time sum = 0;
    for (int i = 0; i < opening->down_count && opening->down[i].from < to; i++) {
        sum += time_in_shifts(opening, from, opening->down[i].from);
        from = MAX(from, opening->down[i].to);
    }
    return sum + time_in_shifts(opening, from, to);
}

static bool refuse(const Checker *checker, JobIndex job, StageIndex stage, const char *fault)
{
    return problem_set(checker->problem, "the schedule is not feasible: %s at %s %s",
                       checker->shop->jobs[job].name, checker->shop->stages[stage].name, fault);
}

/* What a job's way through the earlier stages leaves. */
typedef struct {
    Time left;  /* the end of its last operation; NO_TIME before the first */
    Time ready; /* that and its wait, or its release */
} Progression;

static const char *fault_of_fixed(const Operation *operation, Fixed fixed, const Opening *opening,
                                  Time could_start)
{
    if (operation->machine != fixed.machine || operation->start < fixed.start ||
        (fixed.end != NO_TIME && (operation->start != fixed.start || operation->end != fixed.end)))
        return "is not where it is fixed";
    if (time_open(opening, MAX(could_start, fixed.start), operation->start) > 0)
        return "is fixed, but starts later than it could";
    return operation->setup != 0 ? "is fixed, but has a setup" : NULL;
}

static const char *fault_of_setup(const Checker *checker, StageIndex stage, Booking booking,
                                  const Booking *before, const Opening *opening, Time ready)
{
    const Shop *shop = checker->shop;
    const Operation *operation = booking.operation;
    const Setups *setups = shop_setups(shop, stage, operation->machine);
    const char *last = before ? shop_family(shop, before->job, stage)
                              : shop->stages[stage].machines[operation->machine].set_for;
    if (operation->start < shop->now || operation->setup_start < shop->now)
        return "begins before now";
    if (operation->setup != setups_time(setups, last, shop_family(shop, booking.job, stage)))
        return "has the wrong setup";
    if (operation->setup_start > operation->start ||
        time_open(opening, operation->setup_start, operation->start) != operation->setup)
        return "has no room for its setup";
    if (before && operation->setup_start < before->operation->end)
        return "is set up while the machine is busy";
    return setups && setups->needs_job && operation->setup_start < ready
               ? "is set up before it arrives"
               : NULL;
}

static const char *fault_of_booking(const Checker *checker, StageIndex stage, Booking booking,
                                    const Booking *before, const Opening *opening, Progression way)
{
    const Shop *shop = checker->shop;
    const Operation *operation = booking.operation;
    const Fixed fixed = shop_visit(shop, booking.job, stage)->fixed;
    const bool record = fixed.machine != NONE && fixed.end != NO_TIME;
    const Time needed = shop_time_on(shop, booking.job, stage, operation->machine);
    const Time free_at = before ? before->operation->end : 0;
    if (operation->fixed != (fixed.machine != NONE))
        return operation->fixed ? "is not fixed in the shop" : "is not where it is fixed";
    if (!record && needed == 0)
        return "is on a machine that cannot do it";
    if (!record && time_open(opening, operation->start, operation->end) != needed)
        return "does not take its time";
    if (!record && (time_open(opening, operation->start, operation->start + 1) == 0 ||
                    time_open(opening, operation->end - 1, operation->end) == 0))
        return "starts or ends while its machine is closed";
    if (operation->start < MAX(record ? way.left : way.ready, 0))
        return "starts before it arrives";
    if (operation->start < free_at)
        return "overlaps another job";
    if (operation->fixed && before &&
        (!before->operation->fixed ||
         shop_visit(shop, before->job, stage)->fixed.start > fixed.start))
        return "is fixed, but comes after another job";
    if (operation->fixed)
        return fault_of_fixed(operation, fixed, opening, MAX(way.ready, free_at));
    if (!shop->stages[stage].pause && operation->end - operation->start != needed)
        return "pauses, which its stage does not allow";
    return fault_of_setup(checker, stage, booking, before, opening, way.ready);
}

static int by_machine_then_end(const void *left, const void *right)
{
    const Operation *a = ((const Booking *)left)->operation;
    const Operation *b = ((const Booking *)right)->operation;
    return a->machine != b->machine ? a->machine - b->machine : COMPARE(a->end, b->end);
}

/* Lists the stage's work, and checks that the right jobs have some. NONE on a fault. */
static int list_bookings(const Checker *checker, StageIndex stage, const Progression *ways,
                         Booking *bookings)
{
    const Shop *shop = checker->shop;
    int count = 0;
    for (JobIndex j = 0; j < shop->job_count; j++) {
        const Operation *operation = schedule_at(checker->schedule, j, stage);
        const bool placed = checker->schedule->placed[j];
        const char *fault = NULL;
        if (shop_time(shop, j, stage) > 0 && (placed || shop_is_fixed(shop, j, stage))) {
            if (operation->machine < 0 || operation->machine >= shop->stages[stage].machine_count)
                fault = "is on no machine of that stage";
            bookings[count++] = (Booking){operation, j};
        } else if (operation->end != operation->start) {
            fault = "does not take its time";
        } else if (operation->machine != NONE ||
                   (placed &&
                    (ways[j].left != NO_TIME ? operation->start != ways[j].left
                                             : operation->start > MAX(ways[j].ready, shop->now)))) {
            fault = "should pass straight through";
        }
        if (fault) {
            refuse(checker, j, stage, fault);
            return NONE;
        }
    }
    qsort(bookings, (size_t)count, sizeof *bookings, by_machine_then_end);
    return count;
}

static bool check_stage(const Checker *checker, StageIndex stage, Progression *ways)
{
    const Shop *shop = checker->shop;
    Booking *bookings = NEW(Booking, shop->job_count);
    const int count = list_bookings(checker, stage, ways, bookings);
    bool ok = count != NONE;
    for (int i = 0; ok && i < count;) {
        const MachineIndex machine = bookings[i].operation->machine;
        const Opening opening = opening_of(shop, stage, machine);
        for (const Booking *before = NULL;
             ok && i < count && bookings[i].operation->machine == machine;
             before = &bookings[i++]) {
            const Booking booking = bookings[i];
            const char *fault =
                fault_of_booking(checker, stage, booking, before, &opening, ways[booking.job]);
            ok = !fault || refuse(checker, booking.job, stage, fault);
            ways[booking.job] = (Progression){
                booking.operation->end, booking.operation->end + shop->stages[stage].then_wait};
        }
        free(opening.shifts);
        free(opening.down);
    }
    free(bookings);
    return ok;
}

static bool check_totals(const Checker *checker, const Progression *ways)
{
    const Schedule *schedule = checker->schedule;
    Time latest = 0;
    Time tardiness = 0;
    for (JobIndex j = 0; j < schedule->job_count; j++) {
        const Job *job = &checker->shop->jobs[j];
        if (!schedule->placed[j] || ways[j].left == NO_TIME)
            continue;
        latest = MAX(latest, ways[j].left);
        if (job->due != NO_TIME && ways[j].left > job->due) {
            const Time late = ways[j].left - job->due;
            tardiness = late > (MAX_TARDINESS - tardiness) / job->weight
                            ? MAX_TARDINESS
                            : tardiness + late * job->weight;
        }
    }
    if (latest != schedule->makespan)
        return problem_set(checker->problem, "the schedule ends at %s, not at its makespan of %s",
                           time_text(latest).text, time_text(schedule->makespan).text);
    return tardiness == schedule->tardiness ||
           problem_set(checker->problem, "the schedule's tardiness is %s, not %s",
                       time_text(tardiness).text, time_text(schedule->tardiness).text);
}

static bool check_sequence(const Schedule *schedule, Problem *problem)
{
    bool *listed = NEW(bool, schedule->job_count);
    bool ok = schedule->length >= 0 && schedule->length <= schedule->job_count;
    for (Position p = 0; ok && p < schedule->length; p++) {
        const JobIndex job = schedule->sequence[p];
        ok = job >= 0 && job < schedule->job_count && !listed[job];
        if (ok)
            listed[job] = true;
    }
    for (JobIndex j = 0; ok && j < schedule->job_count; j++)
        ok = listed[j] == schedule->placed[j];
    free(listed);
    return ok || problem_set(problem, "the schedule's sequence does not list each job once");
}

bool schedule_check_partial(const Shop *shop, const Schedule *schedule, Problem *problem)
{
    if (schedule->job_count != shop->job_count || schedule->stage_count != shop->stage_count)
        return problem_set(problem, "the schedule was made for another shop");
    const Checker checker = {shop, schedule, problem};
    Progression *ways = NEW(Progression, shop->job_count);
    for (JobIndex j = 0; j < shop->job_count; j++)
        ways[j] = (Progression){NO_TIME, shop->jobs[j].release};
    bool ok = check_sequence(schedule, problem);
    for (StageIndex k = 0; ok && k < shop->stage_count; k++)
        ok = check_stage(&checker, k, ways);
    ok = ok && check_totals(&checker, ways);
    free(ways);
    return ok;
}

bool schedule_check(const Shop *shop, const Schedule *schedule, Problem *problem)
{
    if (schedule->length != shop->job_count)
        return problem_set(problem, "the schedule holds %d of the %d jobs", schedule->length,
                           shop->job_count);
    return schedule_check_partial(shop, schedule, problem);
}
