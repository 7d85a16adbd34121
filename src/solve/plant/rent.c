#include "solve/plant/rent.h"

#include "solve/plant/plant_bound.h"

#include <assert.h>
#include <math.h>

/* Each round changes a price by up to this, as a logarithm. */
#define FIRST_STRIDE 0.5
#define LAST_STRIDE 0.025
/* The newest round's part in the running means. */
#define TREND_PACE 0.3
#define SPREAD_PACE 0.1
/* A machine that is dearer by this share gets e times less of an operation. */
#define INDIFFERENCE 0.15
/* The share of the jobs' costs that is given up to find the least of them sooner. */
#define SLACK 0.001
#define NANOSECONDS_A_BOOKING 2.0

enum { SLOTS = 64, ENDINGS = 48, MOST_BOOKINGS = 1 << 21 };
/* Setting up and the last reckoning together cost about CHORE_ROUNDS rounds. */
enum { FEWEST_ROUNDS = 30, MOST_ROUNDS = 200, CHORE_ROUNDS = 20 };

/* One machine's prices. Its open time up to the horizon is cut into equal slots. */
typedef struct {
    const PlantMachine *machine;
    Time opens;
    double slot;                        /* its length */
    double falls[SLOTS];                /* by how much the price of a slot falls after each */
    double sums[SLOTS + 2];             /* the price of all the slots before each */
    double booked[SLOTS];               /* by the jobs' choices in this round; 1 is full */
    double trend[SLOTS], spread[SLOTS]; /* running means of the overbooking, and of its square */
} Tariff;

/* The slots that an operation would take on a machine. */
typedef struct {
    double from, to;
    Tariff *tariff;
    bool last; /* of the machines that it may choose from */
} Booking;

/* A job ends by some moment, with every operation as late as that allows. */
typedef struct {
    double lateness; /* its cost */
    Booking *bookings;
    int count;
} Ending;

typedef struct {
    const Plant *plant;
    Floors floors;
    Time horizon;
    Tariff *tariffs; /* [machine], as in Floors */
    Ending *endings; /* [job * ENDINGS + i]; a job's list stops at one without bookings */
    Booking *bookings;
} Market;

static double cost_of_lateness(const PlantJob *job, Time end)
{
    return end > job->due ? (double)job->weight * (double)(end - job->due) : 0;
}

/* `end` must be one that the job could meet alone. */
static Ending ending_at(const Market *market, JobIndex job, Time end, Booking *bookings)
{
    const Plant *plant = market->plant;
    Ending ending = {cost_of_lateness(&plant->jobs[job], end), bookings, 0};
    for (int k = plant->stage_count - 1, first = plant->machine_count; k >= 0; k--) {
        const PlantStage *stage = &plant->stages[k];
        first -= stage->machine_count;
        if (!stage->to_place[job])
            continue;
        const Time done = end - (ending.count > 0 ? stage->then_wait : 0);
        end = NO_TIME;
        for (int m = first; m < first + stage->machine_count; m++) {
            Tariff *tariff = &market->tariffs[m];
            const PlantMachine *machine = tariff->machine;
            const Time work = machine->times[job];
            const Time setup = market->floors.setups[m * plant->job_count + job];
            const Time open = work > 0 && done > tariff->opens
                                  ? calendar_open_time(machine->calendar, tariff->opens, done)
                                  : 0;
            if (work == 0 || open < setup + work)
                continue;
            bookings[ending.count++] =
                (Booking){fmin((double)(open - setup - work) / tariff->slot, SLOTS),
                          fmin((double)open / tariff->slot, SLOTS), tariff, false};
            const bool needs_job = machine->setups && machine->setups->needs_job;
            const Time start =
                calendar_before(machine->calendar, done, work + (needs_job ? setup : 0));
            end = MAX(end, start);
        }
        assert(end != NO_TIME);
        bookings[ending.count - 1].last = true;
    }
    return ending;
}

static inline double price_before(const Tariff *tariff, double at)
{
    const int slot = (int)at;
    return tariff->sums[slot] + (at - slot) * (tariff->sums[slot + 1] - tariff->sums[slot]);
}

static inline double price_of(const Booking *booking)
{
    return price_before(booking->tariff, booking->to) -
           price_before(booking->tariff, booking->from);
}

static double rent_of(const Ending *ending)
{
    double rent = 0;
    double least = INFINITY;
    for (const Booking *booking = ending->bookings; booking < ending->bookings + ending->count;
         booking++) {
        const double price = price_of(booking);
        least = MIN(least, price);
        if (booking->last) {
            rent += least;
            least = INFINITY;
        }
    }
    return rent;
}

static Time first_end_to_try(const Market *market, JobIndex job)
{
    return MAX(market->floors.ends[job], market->plant->jobs[job].due);
}

/* They lie closer together near the due date, and in open time. */
static Booking *list_endings(const Market *market, JobIndex job, Booking *spare)
{
    const Time first = first_end_to_try(market, job);
    Ending *endings = &market->endings[job * ENDINGS];
    endings[0] = ending_at(market, job, first, spare);
    spare += endings[0].count;
    if (endings[0].count == 0 || first >= market->horizon)
        return spare;
    const Calendar *calendar = endings[0].bookings->tariff->machine->calendar;
    const double open = (double)calendar_open_time(calendar, first, market->horizon);
    for (int i = 1; i < ENDINGS; i++) {
        const Time later = 1 + (Time)(1.1 * open * pow(i / (ENDINGS - 1.0), 1.5));
        endings[i] = ending_at(market, job, calendar_after(calendar, first, later), spare);
        spare += endings[i].count;
    }
    return spare;
}

static void add_up_prices(Tariff *tariff)
{
    double price = 0;
    for (int i = SLOTS - 1; i >= 0; i--)
        tariff->sums[i + 1] = price += tariff->falls[i];
    for (int i = 0; i < SLOTS; i++)
        tariff->sums[i + 1] += tariff->sums[i];
    tariff->sums[SLOTS + 1] = tariff->sums[SLOTS];
}

static Market market_new(const Plant *plant, Time horizon)
{
    const int endings = plant->job_count * ENDINGS;
    const Market market = {.plant = plant,
                           .floors = floors_of_plant(plant),
                           .horizon = horizon,
                           .tariffs = NEW(Tariff, plant->machine_count),
                           .endings = NEW(Ending, endings),
                           .bookings = NEW(Booking, endings * plant->machine_count)};
    double weight = 0;
    for (JobIndex j = 0; j < plant->job_count; j++)
        weight += plant->jobs[j].weight;
    Tariff *tariff = market.tariffs;
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        for (MachineIndex m = 0; m < plant->stages[k].machine_count; m++, tariff++) {
            tariff->machine = &plant->stages[k].machines[m];
            tariff->opens = market.floors.opens[tariff - market.tariffs];
            const Time open =
                calendar_open_time(tariff->machine->calendar, MIN(tariff->opens, horizon), horizon);
            tariff->slot = (double)MAX(open, 1) / SLOTS;
            /* A first guess: the machines share the delay to some of the jobs. */
            for (int i = 0; i < SLOTS; i++)
                tariff->falls[i] = 0.4 * weight * tariff->slot / (SLOTS * plant->machine_count);
            add_up_prices(tariff);
        }
    }
    Booking *spare = market.bookings;
    for (JobIndex j = 0; j < plant->job_count; j++) {
        if (plant->jobs[j].due != NEVER)
            spare = list_endings(&market, j, spare);
    }
    return market;
}

static void market_free(const Market *market)
{
    floors_free(&market->floors);
    free(market->tariffs);
    free(market->endings);
    free(market->bookings);
}

/* The job's cheapest listed ending, or NULL if it needs no machine or is never late. */
static const Ending *choose_ending(const Market *market, JobIndex job, double *cost)
{
    const Ending *endings = &market->endings[job * ENDINGS];
    const Ending *best = NULL;
    *cost = INFINITY;
    for (int i = 0; i < ENDINGS && endings[i].count > 0 && endings[i].lateness < *cost; i++) {
        const double own = endings[i].lateness + rent_of(&endings[i]);
        if (own < *cost) {
            *cost = own;
            best = &endings[i];
        }
    }
    return best;
}

static void book(const Booking *booking, double share)
{
    for (int i = (int)booking->from; i < booking->to; i++)
        booking->tariff->booked[i] += share * (fmin(i + 1, booking->to) - fmax(i, booking->from));
}

/* Machines that cost nearly the same share an operation, or their prices would see-saw. */
static void book_operation(const Booking *bookings, int count)
{
    double shares[MAX_MACHINES];
    double least = INFINITY;
    double sum = 0;
    for (int i = 0; i < count; i++)
        least = fmin(least, shares[i] = price_of(&bookings[i]));
    for (int i = 0; i < count; i++)
        sum += shares[i] =
            shares[i] > least ? exp((least - shares[i]) / (INDIFFERENCE * fabs(least))) : 1;
    for (int i = 0; i < count; i++)
        book(&bookings[i], shares[i] / sum);
}

static void let_jobs_book(const Market *market)
{
    for (JobIndex j = 0; j < market->plant->job_count; j++) {
        double cost;
        const Ending *ending = choose_ending(market, j, &cost);
        for (int i = 0, first = 0; ending && i < ending->count; i++) {
            if (ending->bookings[i].last) {
                book_operation(ending->bookings + first, i + 1 - first);
                first = i + 1;
            }
        }
    }
}

/* All the time before the end of a slot gets dearer if more of it is booked than there is. */
static void adjust_prices(Tariff *tariff, int round, double stride)
{
    const double trend_pace = fmax(TREND_PACE, 1.0 / (round + 1));
    const double spread_pace = fmax(SPREAD_PACE, 1.0 / (round + 1));
    double over = 0;
    for (int i = 0; i < SLOTS; i++) {
        over += tariff->booked[i] - 1;
        tariff->booked[i] = 0;
        tariff->trend[i] += trend_pace * (over - tariff->trend[i]);
        tariff->spread[i] += spread_pace * (over * over - tariff->spread[i]);
        tariff->falls[i] *= exp(stride * tariff->trend[i] / sqrt(tariff->spread[i] + 1e-9));
    }
    add_up_prices(tariff);
}

/* A little below the job's least cost at any end, listed or not. Rent only rises as the end comes
 * earlier, so each end that is tried rules out the earlier ones whose lateness makes up the rest.
 */
static double least_cost(const Market *market, JobIndex job, Booking *scratch)
{
    const PlantJob *record = &market->plant->jobs[job];
    const Time first = first_end_to_try(market, job);
    double least;
    if (!choose_ending(market, job, &least))
        return cost_of_lateness(record, market->floors.ends[job]);
    least *= 1 - SLACK;
    double rent = 0;
    for (Time end = NEVER; rent < least;) {
        const double affordable = fmin((least - rent) / record->weight, (double)MAX_TARDINESS);
        end = MIN(end - 1, record->due + (Time)affordable);
        if (end < first)
            break;
        const Ending ending = ending_at(market, job, end, scratch);
        rent = rent_of(&ending);
        least = fmin(least, (ending.lateness + rent) * (1 - SLACK));
    }
    return least;
}

static Time bound_at_prices(const Market *market)
{
    const Plant *plant = market->plant;
    Booking *scratch = NEW(Booking, plant->machine_count);
    double bound = 0;
    for (JobIndex j = 0; j < plant->job_count; j++)
        bound += least_cost(market, j, scratch);
    bound *= 1 - 1e-9; /* so that rounding never lifts it */
    for (int m = 0; m < plant->machine_count; m++)
        bound -= market->tariffs[m].sums[SLOTS];
    free(scratch);
    return (Time)CLAMP(bound, 0, (double)MAX_TARDINESS);
}

/* Further digits would only hide how rough it is. */
static Time cut_to_four_digits(Time time)
{
    Time unit = 1;
    while (time / unit >= 10000)
        unit *= 10;
    return time / unit * unit;
}

Time bound_by_rent(const Plant *plant, Time horizon, double nanoseconds, const Limit *limit)
{
    const double bookings = (double)plant->machine_count * (plant->job_count * ENDINGS + 8 * SLOTS);
    const int rounds =
        (int)fmin(nanoseconds / (NANOSECONDS_A_BOOKING * bookings) - CHORE_ROUNDS, MOST_ROUNDS);
    if (rounds < FEWEST_ROUNDS || bookings > MOST_BOOKINGS)
        return 0;
    const Market market = market_new(plant, horizon);
    for (int round = 0; round < rounds && !limit_reached(limit); round++) {
        const double stride = FIRST_STRIDE * pow(LAST_STRIDE / FIRST_STRIDE, 1.0 * round / rounds);
        let_jobs_book(&market);
        for (int m = 0; m < plant->machine_count; m++)
            adjust_prices(&market.tariffs[m], round, stride);
    }
    const Time bound = bound_at_prices(&market);
    market_free(&market);
    return cut_to_four_digits(bound);
}
