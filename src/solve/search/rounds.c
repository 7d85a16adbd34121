#include "solve/search/rounds.h"

#include "solve/decode.h"
#include "solve/engine/crew.h"
#include "solve/exact/exact.h"
#include "solve/search/anneal.h"
#include "solve/search/permutations.h"

#define ROUND_GROWTH 5
#define PLANT_ROUND_GROWTH 20
#define LAST_ROUND_SHARE 0.1
#define LAST_ROUND_VIGOUR 0.5
#define LAST_PLANT_VIGOUR 0.07
/* Of the first searcher's time, where the shop is small enough. */
#define EXACT_SHARE 0.4
/* Of a cycle, which anneals a sequence and then the machines' orders from its schedule. */
#define SEQUENCE_SHARE 0.3
#define FLUID_SHARE 0.1
/* In seconds, for each operation; and for each job and operation. A small shop gains more from
 * several cycles than from one slow one. */
#define SHORTEST_ROUND 2e-6
#define LONGEST_CYCLE 20e-6
#define LONGEST_PLANT_CYCLE 100e-6
/* Of a flow shop's cycle, before jobs may pass one another; and of that, for the beam. */
#define PLAIN_FLOW_SHARE 0.85
#define FLOW_SHARE 0.8
#define BEAM_SHARE 0.9
#define FLOW_VIGOUR 0.3
/* Of a cycle in a shop with a bottleneck, for the jobs that fill and drain it. */
#define ENDS_SHARE 0.6
#define ENDS_VIGOUR 0.7

typedef struct {
    Search *search;
    Searcher *searchers;
    int count;
    Exact *exact;          /* NULL for a large shop */
    StageIndex bottleneck; /* NONE unless there is a clear one */
    double until;
    bool last;
    atomic_int taken; /* searchers that a thread has taken up this round */
} Round;

/* Works on the searcher's best, to beat it or prove it optimal. */
static void search_exactly(Searcher *searcher, Exact *exact, double until)
{
    const Time grain = searcher->search->models[FORWARD]->grain;
    searcher_take(searcher, searcher->best.plan);
    while (searcher_continues(searcher, until)) {
        if (searcher->best.score.makespan < searcher->current.makespan * grain)
            searcher_take(searcher, searcher->best.plan);
        searcher->proved =
            exact_advance(exact, &searcher->current, &searcher->work) == EXACT_PROVED;
        searcher_offer_current(searcher, "the exact search");
    }
}

/* Lets any job wait for any other, from `start` on. */
static void anneal_freely(Searcher *searcher, const Plan *start, double vigour, double until)
{
    if (searcher->search->plant) {
        anneal_queues(searcher, start, vigour, false, until);
        return;
    }
    searcher_take(searcher, start);
    anneal_orders(searcher, vigour, until);
}

static void run_flow_cycle(Searcher *searcher, double now, double until)
{
    const Search *search = searcher->search;
    const bool beams = !search->flow->setups && !search->flow->due;
    const double share = search->flow->stage_count <= 2 && beams ? 1
                         : beams                                 ? PLAIN_FLOW_SHARE
                                                                 : FLOW_SHARE;
    Plan **sequence = &searcher->sequences[FORWARD];
    if (!*sequence || searcher->best.plan->kind == PLAN_FORWARD) {
        Schedule *schedule = decode(search->solver->shop, searcher->best.plan);
        plan_free(*sequence);
        *sequence = plan_of_sequence(PLAN_FORWARD, schedule->sequence, schedule->length);
        schedule_free(schedule);
    }
    if (beams)
        search_beam(searcher, *sequence, now + BEAM_SHARE * share * (until - now));
    iterate_greedily(searcher, *sequence, now + share * (until - now));
    anneal_freely(searcher, *sequence, FLOW_VIGOUR, until);
}

static void run_cycle(const Round *round, int number, bool repeat, double now, double until)
{
    static const double vigours[] = {1, 1, 0.6, 1.6};
    const double vigour = vigours[number % COUNT_OF(vigours)];
    Searcher *searcher = &round->searchers[number];
    const Direction direction = (Direction)((number + searcher->cycles++) % 2);
    if (round->last) {
        anneal_freely(searcher, searcher->best.plan,
                      round->search->plant ? LAST_PLANT_VIGOUR : LAST_ROUND_VIGOUR, until);
    } else if (round->search->flow) {
        run_flow_cycle(searcher, now, until);
    } else if (round->search->plant) {
        anneal_queues(searcher, searcher->best.plan, vigour, repeat, until);
    } else if (round->bottleneck != NONE) {
        anneal_ends(searcher, round->bottleneck, now + ENDS_SHARE * (until - now));
        anneal_orders(searcher, ENDS_VIGOUR, until);
    } else {
        searcher_take(searcher, searcher->best.plan);
        /* The fluid picture is the better start, but a shop small enough for several cycles a
         * round gains from variety. */
        if (repeat && searcher->cycles % 3 != 0)
            anneal_sequence(searcher, direction, now + SEQUENCE_SHARE * (until - now));
        else
            anneal_fluid(searcher, now + FLUID_SHARE * (until - now));
        anneal_orders(searcher, vigour, until);
    }
}

static void play_round(void *context, int member)
{
    Round *round = context;
    const Search *search = round->search;
    const double longest = (search->plant ? LONGEST_PLANT_CYCLE : LONGEST_CYCLE) *
                           search->operation_count * search->solver->shop->job_count;
    const double last_start = round->until - 2 * search->chore_seconds;
    for (int number; (number = atomic_fetch_add(&round->taken, 1)) < round->count;) {
        Searcher *searcher = &round->searchers[number];
        const double began = searcher_now(searcher);
        searcher->on_solving_thread = member == 0;
        if (number == 0 && round->exact)
            search_exactly(searcher, round->exact, began + EXACT_SHARE * (round->until - began));
        for (bool repeat = false; searcher_continues(searcher, last_start); repeat = true) {
            const double now = searcher_now(searcher);
            const double left = round->until - now;
            run_cycle(round, number, repeat, now, now + left / fmax(1, ceil(left / longest)));
            searcher->work += search->operation_count;
        }
    }
}

/* False if there is no point in another. */
static bool run_round(Round *round, Crew *crew, double until)
{
    Search *search = round->search;
    round->until = until;
    for (int i = 0; i < round->count; i++)
        searcher_share(&round->searchers[i]);
    atomic_store(&round->taken, 0);
    crew_run(crew);
    for (int i = 0; i < round->count; i++)
        searcher_share(&round->searchers[i]);
    search_record(search);
    return !atomic_load(&search->solved) && !limit_reached(&search->solver->limit);
}

void search_in_rounds(Search *search, int count)
{
    const Model *model = search->models[FORWARD];
    Round round = {.search = search,
                   .searchers = NEW(Searcher, count),
                   .count = count,
                   .bottleneck = model ? clear_bottleneck(model) : NONE,
                   .exact = model && exact_suits(model) ? exact_new(model) : NULL};
    for (int i = 0; i < count; i++)
        round.searchers[i] = searcher_new(search, i);
    Crew *crew = crew_new(count, play_round, &round);
    const double growth = search->plant && !search->flow ? PLANT_ROUND_GROWTH : ROUND_GROWTH;
    const double shortest = SHORTEST_ROUND * search->operation_count + 1e-3;
    const double main_end = search->seconds * (1 - LAST_ROUND_SHARE);
    int early_rounds = (int)fmax(0, log(main_end / shortest) / log(growth));
    while (early_rounds >= 0 && run_round(&round, crew, main_end / pow(growth, early_rounds)))
        early_rounds--;
    round.last = true;
    if (early_rounds < 0)
        run_round(&round, crew, search->seconds);
    crew_free(crew);
    for (int i = 0; i < count; i++)
        searcher_free(&round.searchers[i]);
    free(round.searchers);
    exact_free(round.exact);
}
