#include "study/comparison.h"

#include "solve/bound.h"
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
    Time bound; /* guarded by the lock */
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

    pthread_mutex_lock(&comparison->lock);
    slot->entry.run = slot->run = run;
    slot->entry.seconds = seconds;
    slot->entry.state = !run ? ENTRY_FAULTY : run->stopped ? ENTRY_STOPPED : ENTRY_DONE;
    if (run && score_known(run->bound))
        comparison->bound = MAX(comparison->bound, run->bound.makespan);
    pthread_mutex_unlock(&comparison->lock);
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
    comparison->bound = bound_of_shop(shop).makespan;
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

/* Ties keep the order of running, so that equal makespans list the cheaper method first. */
static bool ranks_before(const Entry *a, const Entry *b, EntryOrder order)
{
    if (order == ORDER_NAME)
        return strcasecmp(heuristic_title(a->heuristic).text, heuristic_title(b->heuristic).text) <
               0;
    if (!a->run || !b->run)
        return a->run != NULL;
    return order == ORDER_TIME ? a->seconds < b->seconds
                               : a->run->score.makespan < b->run->score.makespan;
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
    if (standings->longest == 0 || entry.run->score.makespan < standings->shortest)
        standings->shortest = entry.run->score.makespan;
    standings->longest = MAX(standings->longest, entry.run->score.makespan);
}

Standings comparison_standings(Comparison *comparison, EntryOrder order)
{
    Standings standings = {.entries = NEW(Entry, comparison->count)};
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
