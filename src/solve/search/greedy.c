/* Iterated greedy (Ruiz and Stützle, 2007): take a few jobs out, put each back where it does best,
 * and move single jobs for as long as that helps. */
#include "solve/decode.h"
#include "solve/flow/taillard.h"
#include "solve/search/permutations.h"

#include <math.h>
#include <string.h>

/* In mean operation times. */
#define MAKESPAN_WARMTH 0.05
#define TARDINESS_WARMTH 2.0

enum { TAKEN_OUT = 4, WORK_BETWEEN_POLLS = 100000 };

typedef struct {
    Searcher *searcher;
    Taillard *taillard;
    double until;
    int64_t next_poll;
    bool stopped;
    JobIndex *turns; /* the jobs in the order in which they are moved */
} Greedy;

/* Puts the last of `length` jobs where it does best, at random among equals. Returns the cost. */
static FlowTime insert_last(Greedy *greedy, JobIndex *jobs, int length, FlowTime cutoff)
{
    Searcher *searcher = greedy->searcher;
    const FlowTime *costs =
        taillard_try(greedy->taillard, jobs, length - 1, jobs[length - 1], cutoff, &searcher->work);
    FlowTime least = FLOW_NEVER;
    int ties = 0;
    for (Position p = 0; p < length; p++)
        least = MIN(least, costs[p]);
    for (Position p = 0; p < length; p++)
        ties += costs[p] == least;
    Position best = 0;
    for (int passed = random_below(&searcher->random, ties); costs[best] != least || passed-- > 0;)
        best++;
    sequence_move(jobs, length - 1, best);
    if (searcher->work >= greedy->next_poll) {
        greedy->next_poll = searcher->work + WORK_BETWEEN_POLLS;
        greedy->stopped = !searcher_continues(searcher, greedy->until);
    }
    return least;
}

static FlowTime settle(Greedy *greedy, JobIndex *jobs, int length, FlowTime cost)
{
    memcpy(greedy->turns, jobs, (size_t)length * sizeof *jobs);
    random_shuffle(&greedy->searcher->random, greedy->turns, length);
    for (int turn = 0, idle = 0; idle < length && !greedy->stopped; turn = (turn + 1) % length) {
        sequence_move(jobs, sequence_find(jobs, length, greedy->turns[turn]), length - 1);
        const FlowTime found = insert_last(greedy, jobs, length, cost);
        idle = found < cost ? 1 : idle + 1;
        cost = found;
    }
    return cost;
}

static FlowTime rebuild(Greedy *greedy, JobIndex *jobs, int length)
{
    const int out = MIN(TAKEN_OUT, length);
    for (int i = 0; i < out; i++)
        sequence_move(jobs, random_below(&greedy->searcher->random, length - i), length - 1);
    FlowTime cost = FLOW_NEVER;
    for (int placed = length - out; placed < length; placed++)
        cost = insert_last(greedy, jobs, placed + 1, FLOW_NEVER);
    return settle(greedy, jobs, length, cost);
}

void iterate_greedily(Searcher *searcher, Plan *best, double until)
{
    const Search *search = searcher->search;
    const Flow *flow = search->flow;
    const int length = best->length;
    const size_t size = (size_t)length * sizeof(JobIndex);
    const double temperature = flow->mean_time * (flow->due ? TARDINESS_WARMTH : MAKESPAN_WARMTH);
    Greedy greedy = {.searcher = searcher,
                     .taillard = taillard_new(flow, search->solver->options.engine),
                     .until = until,
                     .turns = NEW(JobIndex, length)};
    FlowTime least = settle(&greedy, best->jobs, length, FLOW_NEVER);
    FlowTime cost = least;
    FlowTime offered = FLOW_NEVER;
    JobIndex *current = CLONE(best->jobs, length);
    JobIndex *trial = NEW(JobIndex, length);
    for (int64_t next_offer = 0;;) {
        if (least < offered && (greedy.stopped || searcher->work >= next_offer)) {
            offered = least;
            next_offer = searcher->work + 10000 * (int64_t)search->operation_count;
            searcher_offer(searcher,
                           (Find){plan_clone(best), decode_score(search->solver->shop, best),
                                  "taking jobs out and inserting them again"});
        }
        if (greedy.stopped)
            break;
        memcpy(trial, current, size);
        const FlowTime found = rebuild(&greedy, trial, length);
        if (found <= cost ||
            random_fraction(&searcher->random) < exp((cost - found) / temperature)) {
            memcpy(current, trial, size);
            cost = found;
        }
        if (found < least) {
            memcpy(best->jobs, trial, size);
            least = found;
        }
    }
    free(current);
    free(trial);
    free(greedy.turns);
    taillard_free(greedy.taillard);
}
