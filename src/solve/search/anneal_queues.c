#include "solve/decode.h"
#include "solve/search/anneal.h"
#include "solve/search/queue_moves.h"

#include <assert.h>

/* LATE is for the tardiness and LONG for the makespan. Temperatures are in mean operation times.
 * They rise with the time that there is, and for tardiness with how much a delay costs. */
#define LATE_HOTTEST 2.0
#define LATE_COLDEST 0.06
#define LONG_HOTTEST 1.0
#define LONG_COLDEST 0.03
#define BY_LEISURE 0.2
#define HOT_BY_SLOPE 0.5
#define COLD_BY_SLOPE 0.8
/* The makespan is priced as the sum by which jobs overrun a target this far below the best. */
#define FIRST_MARGIN 0.5
#define LAST_MARGIN 0.1
/* Setups, slow machines and late ends cost a little even where the score does not show it yet. */
#define LATE_BUSY 0.2
#define LONG_BUSY 0.11
#define LATE_END 0.001
#define LONG_END 0.005
#define FADING 0.12
#define PRESSURE_POWER 1.5
/* Once the tardiness cannot fall, it is held there at this price while the makespan does. */
#define HELD_TARDINESS 3.0
#define TIE_BREAK 0.01
/* Nights and weekends are evened out for this much of the cooling; for the makespan, for all. */
#define UNEVEN_BY 0.5
/* A trial is timed only if its sketch is within this share of the leeway, plus a little. */
#define DOUBT 0.08
#define DOUBT_FLOOR 0.004
/* In mean operation times; and the work between appraisals, for each operation. */
#define BLUR 2.0
#define APPRAISAL_GAP 45.0
/* What suits most shops traps a few. So repeats differ, by factors up to these. */
#define VARIED_DOUBT 30.0
#define VARIED_FINENESS 0.03
#define VARIED_VIGOUR 3.0

enum { COOLING_STEPS = 64, WORK_BETWEEN_POLLS = 100000 };

typedef struct {
    Searcher *searcher;
    Mover mover;
    double *pressure;
    double mean_weight;
    double doubt, fineness; /* factors */
    double leisure;         /* milliseconds for each operation */
    double temperature;
    int64_t next_appraisal; /* in work */
    Find best;
} QueueAnnealer;

static void measure_pressure(const QueueAnnealer *annealer)
{
    const Queues *queues = annealer->mover.queues;
    const Plant *plant = queues->plant;
    double most = 0;
    for (StageIndex k = 0; k < plant->stage_count; k++) {
        double busy = 0;
        double room = 0;
        for (JobIndex j = 0; j < plant->job_count; j++)
            busy += (double)queues_turn(queues, j, k)->busy;
        for (MachineIndex m = 0; m < plant->stages[k].machine_count; m++)
            room += calendar_open_share(plant->stages[k].machines[m].calendar);
        annealer->pressure[k] = room > 0 ? busy / room : 0;
        most = fmax(most, annealer->pressure[k]);
    }
    for (StageIndex k = 0; k < plant->stage_count; k++)
        annealer->pressure[k] = pow(annealer->pressure[k] / most, PRESSURE_POWER);
}

static void set_prices(QueueAnnealer *annealer, double vigour, double done, bool for_makespan)
{
    const Search *search = annealer->searcher->search;
    Prices *prices = &annealer->mover.queues->prices;
    const double fading = annealer->fineness * cooled(1, FADING, done);
    prices->tardiness = !search->plant->scores_tardiness ? 0
                        : for_makespan                   ? HELD_TARDINESS
                                                         : 1 / annealer->mean_weight;
    prices->evenness = fmin(1, vigour * 2) * (for_makespan ? 1 : fmax(0, 1 - done / UNEVEN_BY));
    prices->overrun = for_makespan ? 1 : TIE_BREAK;
    prices->target =
        annealer->best.score.makespan - 1 -
        (Time)(annealer->fineness * search->mean_time * cooled(FIRST_MARGIN, LAST_MARGIN, done));
    prices->end = fading * (for_makespan ? LONG_END : LATE_END);
    measure_pressure(annealer);
    for (StageIndex k = 0; k < search->plant->stage_count; k++)
        prices->busy[k] = fading * annealer->pressure[k] * (for_makespan ? LONG_BUSY : LATE_BUSY);
    const double steepness = 1 + queues_appraise(annealer->mover.queues, BLUR * search->mean_time);
    const double leisure = pow(annealer->leisure, BY_LEISURE);
    const double hottest =
        leisure * (for_makespan ? LONG_HOTTEST : LATE_HOTTEST * pow(steepness, HOT_BY_SLOPE));
    const double coldest =
        for_makespan ? LONG_COLDEST : LATE_COLDEST * pow(steepness, COLD_BY_SLOPE);
    annealer->temperature =
        search->mean_time * cooled(fmax(hottest * vigour, coldest), coldest, done);
}

static void try_a_move(QueueAnnealer *annealer)
{
    Searcher *searcher = annealer->searcher;
    Queues *queues = annealer->mover.queues;
    searcher->work += 150;
    if (!move_at_random(&annealer->mover))
        return;
    const double leeway = -annealer->temperature * log(1 - random_fraction(&searcher->random));
    searcher->work += 40 * queues->overwritten_count + 100 * queues->touched_count;
    if (queues->change <=
        annealer->doubt * (DOUBT * leeway + DOUBT_FLOOR * searcher->search->mean_time)) {
        queues_time(queues);
        searcher->work += 25 * queues->overwritten_count;
    }
    if (!queues->timed || queues->change > leeway) {
        queues_drop(queues);
        return;
    }
    const bool moves_ends = queues->moves_ends;
    queues_keep(queues);
    if (searcher->work >= annealer->next_appraisal) {
        queues_appraise(queues, BLUR * searcher->search->mean_time);
        searcher->work += 6 * annealer->mover.cell_count;
        annealer->next_appraisal =
            searcher->work + (int64_t)(APPRAISAL_GAP * annealer->mover.cell_count);
    }
    if (!moves_ends)
        return;
    const Score score = queues_score(queues);
    searcher->work += queues->plant->job_count;
    if (score_better(score, annealer->best.score)) {
        annealer->best.score = score;
        queues_update_plan(queues, annealer->best.plan);
    }
}

static void offer_best(const QueueAnnealer *annealer)
{
    const Find *best = &annealer->best;
    if (score_better(best->score, annealer->searcher->best.score))
        searcher_offer(annealer->searcher,
                       (Find){plan_clone(best->plan), best->score, best->origin});
}

void anneal_queues(Searcher *searcher, const Plan *start, double vigour, bool varied, double until)
{
    const Search *search = searcher->search;
    const Plant *plant = search->plant;
    const double began = searcher_now(searcher);
    Schedule *schedule = decode(search->solver->shop, start);
    Queues *queues = queues_new(plant, schedule);
    int *cells = NEW(int, plant->job_count * plant->stage_count);
    QueueAnnealer annealer = {
        .searcher = searcher,
        .mover = {queues, &searcher->random, cells, 0, search->mean_time, NULL},
        .leisure = fmin(1e3 * (until - began) / search->operation_count, 3),
        .doubt = 1,
        .fineness = 1,
        .pressure = NEW(double, plant->stage_count),
        .best = {queues_plan(queues), queues_score(queues),
                 "annealing each machine's order and the choice of machine"}};
    assert(!score_better(schedule_score(search->solver->shop, schedule), annealer.best.score));
    schedule_free(schedule);
    annealer.mover.pressure = annealer.pressure;
    if (varied) {
        annealer.doubt = pow(VARIED_DOUBT, random_fraction(&searcher->random));
        annealer.fineness = pow(VARIED_FINENESS, random_fraction(&searcher->random));
        vigour *= pow(VARIED_VIGOUR, 1.5 * random_fraction(&searcher->random) - 0.5);
    }
    for (int cell = 0; cell < plant->job_count * plant->stage_count; cell++) {
        if (queues->turns[cell].queue)
            cells[annealer.mover.cell_count++] = cell;
    }
    for (JobIndex j = 0; j < plant->job_count; j++)
        annealer.mean_weight += (double)plant->jobs[j].weight / plant->job_count;
    for (int step = NONE; searcher_continues(searcher, until);) {
        const double done = (searcher_now(searcher) - began) / (until - began);
        if ((int)(done * COOLING_STEPS) != step) {
            step = (int)(done * COOLING_STEPS);
            offer_best(&annealer);
            set_prices(&annealer, vigour, done,
                       annealer.best.score.tardiness == search->bound.tardiness);
        }
        const int64_t pause_at =
            searcher->work +
            (int64_t)fmin(WORK_BETWEEN_POLLS, (until - began) / SECONDS_A_UNIT / COOLING_STEPS);
        do
            try_a_move(&annealer);
        while (searcher->work < pause_at);
    }
    searcher_offer(searcher, annealer.best);
    queues_free(queues);
    free(annealer.pressure);
    free(cells);
}
