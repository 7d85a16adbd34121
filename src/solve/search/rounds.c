#include "solve/search/rounds.h"

#include "solve/engine/crew.h"
#include "solve/exact/exact.h"
#include "solve/search/anneal.h"

#define ROUND_GROWTH 5
#define LAST_ROUND_SHARE 0.1
#define LAST_ROUND_VIGOUR 0.5
/* Of the first searcher's time, where the shop is small enough. */
#define EXACT_SHARE 0.4
/* Of a cycle, which anneals a sequence and then the machines' orders from its schedule. */
#define SEQUENCE_SHARE 0.3
/* In seconds, for each operation; and for each job and operation. A small shop gains more from
 * several cycles than from one slow one. */
#define SHORTEST_ROUND 2e-6
#define LONGEST_CYCLE 20e-6

typedef struct {
    Search *search;
    Searcher *searchers;
    int count;
    Exact *exact; /* NULL for a large shop */
    double until;
    bool last;
    atomic_int taken; /* searchers that a thread has taken up this round */
} Round;

/* Works on the searcher's best, to beat it or prove it optimal. */
static void search_exactly(Searcher *searcher, Exact *exact, double until)
{
    while (searcher_continues(searcher, until)) {
        searcher_take_best(searcher);
        searcher->proved =
            exact_advance(exact, &searcher->current, &searcher->work) == EXACT_PROVED;
        searcher_offer(searcher, "the exact search");
    }
}

static void run_cycle(const Round *round, int number, double now, double until)
{
    static const double vigours[] = {1, 1, 0.6, 1.6};
    Searcher *searcher = &round->searchers[number];
    const Direction direction = (Direction)((number + searcher->cycles++) % 2);
    searcher_take_best(searcher);
    if (!round->last)
        anneal_sequence(searcher, direction, now + SEQUENCE_SHARE * (until - now));
    anneal_orders(searcher, round->last ? LAST_ROUND_VIGOUR : vigours[number % COUNT_OF(vigours)],
                  until);
}

static void play_round(void *context, int member)
{
    Round *round = context;
    const Model *model = round->search->models[FORWARD];
    const double longest = LONGEST_CYCLE * model->operation_count * model->job_count;
    const double last_start = round->until - 2 * round->search->chore_seconds;
    for (int number; (number = atomic_fetch_add(&round->taken, 1)) < round->count;) {
        Searcher *searcher = &round->searchers[number];
        const double began = searcher_now(searcher);
        searcher->on_solving_thread = member == 0;
        if (number == 0 && round->exact)
            search_exactly(searcher, round->exact, began + EXACT_SHARE * (round->until - began));
        while (searcher_continues(searcher, last_start)) {
            const double now = searcher_now(searcher);
            const double left = round->until - now;
            run_cycle(round, number, now, now + left / fmax(1, ceil(left / longest)));
            searcher->work += model->operation_count;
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
                   .exact = exact_suits(model) ? exact_new(model) : NULL};
    for (int i = 0; i < count; i++)
        round.searchers[i] = searcher_new(search, i);
    Crew *crew = crew_new(count, play_round, &round);
    const double shortest = SHORTEST_ROUND * model->operation_count + 1e-3;
    const double main_end = search->seconds * (1 - LAST_ROUND_SHARE);
    int early_rounds = (int)fmax(0, log(main_end / shortest) / log(ROUND_GROWTH));
    while (early_rounds >= 0 && run_round(&round, crew, main_end / pow(ROUND_GROWTH, early_rounds)))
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
