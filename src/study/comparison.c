#include "study/comparison.h"

#include "solve/bound.h"
#include "solve/decode.h"
#include "study/timed.h"
#include "study/workers.h"

#include <pthread.h>
#include <strings.h>

typedef struct {
    Comparison *comparison;
    Entry entry; /* guarded by the lock */
    Run *run;
    double effort;
    atomic_bool stop;
} Berth;

struct Comparison {
    Shop *shop;
    SolveOptions options;
    Berth *slots; /* quickest first */
    int count;
    Score bound; /* guarded by the lock */
    pthread_mutex_t lock;
    Workers *workers;
};

static void note_progress(void *context, const Progress *progress)
{
    Berth *slot = context;
    pthread_mutex_lock(&slot->comparison->lock);
    slot->entry.fraction = progress->fraction;
    pthread_mutex_unlock(&slot->comparison->lock);
}

/* Moves a waiting slot to `state`; false if it was no longer waiting. */
static bool leave_queue(Berth *slot, EntryState state)
{
    pthread_mutex_lock(&slot->comparison->lock);
    const bool waiting = slot->entry.state == ENTRY_WAITING;
    if (waiting)
        slot->entry.state = state;
    pthread_mutex_unlock(&slot->comparison->lock);
    return waiting;
}

/* A proof for tardiness says nothing of how short a later schedule could be. */
static void raise_bound(Comparison *comparison, const Run *run)
{
    Score *bound = &comparison->bound;
    if (score_known(run->bound))
        *bound = (Score){MAX(bound->tardiness, run->bound.tardiness),
                         MAX(bound->makespan, run->bound.makespan)};
    if (run->proved && comparison->shop->objective == OBJECTIVE_TARDINESS)
        bound->tardiness = run->score.tardiness;
    else if (run->proved)
        bound->makespan = run->score.makespan;
}

static void run_slot(void *context, int index)
{
    Comparison *comparison = context;
    Berth *slot = &comparison->slots[index];
    if (!leave_queue(slot, ENTRY_RUNNING))
        return;
    const SolveOptions options = {
        .seed = comparison->options.seed,
        .time_limit = comparison->options.time_limit,
        .stop = &slot->stop,
        .on_progress = note_progress,
        .context = slot,
    };
    double seconds;
    Problem fault;
    Run *run = solve_timed(comparison->shop, slot->entry.heuristic, options, &seconds, &fault);
    Schedule *schedule = run ? decode(comparison->shop, run->plan) : NULL;

    pthread_mutex_lock(&comparison->lock);
    slot->entry.run = slot->run = run;
    slot->entry.seconds = seconds;
    slot->entry.state = !run ? ENTRY_FAULTY : run->stopped ? ENTRY_STOPPED : ENTRY_DONE;
    if (run) {
        slot->entry.tardiness = schedule->tardiness;
        slot->entry.late_jobs = schedule_lateness(comparison->shop, schedule).jobs;
        raise_bound(comparison, run);
    }
    pthread_mutex_unlock(&comparison->lock);
    schedule_free(schedule);
}

static int by_effort(const void *left, const void *right)
{
    const Berth *a = left, *b = right;
    if (a->effort != b->effort)
        return a->effort < b->effort ? -1 : 1;
    return a->entry.index - b->entry.index;
}

Comparison *comparison_start(const Shop *shop, const Lineup *lineup, const SolveOptions *options)
{
    Comparison *comparison = NEW(Comparison, 1);
    comparison->shop = shop_clone(shop);
    comparison->options = *options;
    comparison->bound = bound_of_shop(shop);
    comparison->count = lineup->count;
    comparison->slots = NEW(Berth, lineup->count);
    for (int i = 0; i < lineup->count; i++) {
        Berth *slot = &comparison->slots[i];
        slot->comparison = comparison;
        slot->entry = (Entry){.index = i, .heuristic = lineup->heuristics[i]};
        slot->effort = heuristic_effort(lineup->heuristics[i], shop->job_count, shop->stage_count,
                                        options->time_limit);
    }
    qsort(comparison->slots, (size_t)lineup->count, sizeof(Berth), by_effort);
    pthread_mutex_init(&comparison->lock, NULL);
    comparison->workers = workers_start(lineup->count, options->threads, run_slot, comparison);
    return comparison;
}

void comparison_free(Comparison *comparison)
{
    if (!comparison)
        return;
    comparison_cancel_all(comparison);
    workers_join(comparison->workers);
    for (int i = 0; i < comparison->count; i++)
        run_free(comparison->slots[i].run);
    pthread_mutex_destroy(&comparison->lock);
    free(comparison->slots);
    shop_free(comparison->shop);
    free(comparison);
}

const Shop *comparison_shop(const Comparison *comparison)
{
    return comparison->shop;
}

/* Ties keep the order of running, so that equal scores list the cheaper method first. */
static bool ranks_before(const Entry *a, const Entry *b, EntryOrder order)
{
    if (order == ORDER_NAME)
        return strcasecmp(heuristic_title(a->heuristic).text, heuristic_title(b->heuristic).text) <
               0;
    if (!a->run || !b->run)
        return a->run != NULL;
    if (order == ORDER_TIME)
        return a->seconds < b->seconds;
    const Time makespan = a->run->score.makespan, other = b->run->score.makespan;
    if (order == ORDER_MAKESPAN && makespan != other)
        return makespan < other;
    return score_better((Score){a->tardiness, makespan}, (Score){b->tardiness, other});
}

static void rank(Standings *standings, Entry entry, EntryOrder order)
{
    int at = standings->count++;
    for (; at > 0 && ranks_before(&entry, &standings->entries[at - 1], order); at--)
        standings->entries[at] = standings->entries[at - 1];
    standings->entries[at] = entry;
    standings->ended += entry_has_ended(&entry);
    if (!entry.run)
        return;
    const Score score = entry.run->score;
    if (score_better(score, standings->best))
        standings->best = score;
    if (!score_known(standings->worst) || score_better(standings->worst, score))
        standings->worst = score;
    standings->optimal |= entry.run->proved || score_equal(score, standings->bound);
    standings->longest = MAX(standings->longest, score.makespan);
}

Standings comparison_standings(Comparison *comparison, EntryOrder order)
{
    Standings standings = {.shop = comparison->shop,
                           .entries = NEW(Entry, comparison->count),
                           .best = SCORE_UNKNOWN,
                           .worst = SCORE_UNKNOWN};
    pthread_mutex_lock(&comparison->lock);
    standings.bound = comparison->bound;
    double effort = 0, effort_done = 0;
    for (int i = 0; i < comparison->count; i++) {
        const Berth *slot = &comparison->slots[i];
        rank(&standings, slot->entry, order);
        effort += slot->effort;
        effort_done += slot->effort * (entry_has_ended(&slot->entry) ? 1 : slot->entry.fraction);
    }
    pthread_mutex_unlock(&comparison->lock);
    standings.fraction = effort > 0 ? effort_done / effort : 1;
    return standings;
}

bool comparison_busy(Comparison *comparison)
{
    return workers_busy(comparison->workers);
}

static void cancel(Berth *slot)
{
    if (!leave_queue(slot, ENTRY_CANCELLED))
        atomic_store(&slot->stop, true);
}

void comparison_cancel(Comparison *comparison, int index)
{
    for (int i = 0; i < comparison->count; i++)
        if (comparison->slots[i].entry.index == index)
            cancel(&comparison->slots[i]);
}

/* From the back of the queue, so that a thread set free finds nothing more to start. */
void comparison_cancel_all(Comparison *comparison)
{
    for (int i = comparison->count - 1; i >= 0; i--)
        cancel(&comparison->slots[i]);
}

const char *entry_state_name(EntryState state)
{
    static const char *const names[] = {"waiting", "running",   "done",
                                        "stopped", "cancelled", "faulty"};
    return names[state];
}
