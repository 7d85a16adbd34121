#include "study/experiment/experiment.h"

#include "base/clock.h"
#include "study/timed.h"

#include <math.h>
#include <pthread.h>

typedef struct {
    int subject, member;
} Pending;

/* For the time left: each heuristic's guessed effort is scaled by what its runs have taken. */
typedef struct {
    double effort_done, effort_left, seconds;
} Throughput;

typedef struct {
    const Design *design;
    const Observer *watch;
    const Journal *journal;
    StudiedShop *subjects;
    Pending *pending;
    int pending_count, pending_capacity;

    pthread_mutex_t lock; /* guards all below */
    Results *results;
    Throughput *paces; /* one a heuristic */
    Problem *problem;
    atomic_bool failed;
} Experiment;

static double effort_of(const Experiment *experiment, Pending run)
{
    const ShopFacts *facts = &experiment->subjects[run.subject].facts;
    return heuristic_effort(experiment->design->lineup.heuristics[run.member], facts->jobs,
                            facts->stages, experiment->design->time_limit);
}

static void list_pending(Experiment *experiment)
{
    const Design *design = experiment->design;
    int subject_count;
    experiment->subjects = design_subjects(design, &subject_count);
    for (Pending run = {0}; run.subject < subject_count; run.subject++) {
        const StudiedShop *subject = &experiment->subjects[run.subject];
        const ShopResults *made = results_shop(experiment->results, subject->facts.id);
        for (run.member = 0; run.member < design->lineup.count; run.member++) {
            const Heuristic heuristic = design->lineup.heuristics[run.member];
            const int member = lineup_find(&experiment->results->lineup, heuristic);
            if (!design_includes(design, subject, heuristic) ||
                (made && shop_measure(made, member).known))
                continue;
            RESERVE(experiment->pending, experiment->pending_capacity,
                    experiment->pending_count + 1);
            experiment->pending[experiment->pending_count++] = run;
            experiment->paces[run.member].effort_left += effort_of(experiment, run);
        }
    }
}

static bool write_row(const Journal *journal, const StudiedShop *subject, const ResultRow *row,
                      Problem *problem)
{
    const MachineRangeText machines = machine_range_text(subject->recipe.machines);
    Text name = {0}, line = {0};
    if (subject->own)
        text_append(&name, subject->own->name);
    else
        text_printf(&name, "n%d-s%d-x%d-r%d", row->shop.jobs, row->shop.stages, row->shop.missing,
                    row->shop.replicate);
    result_row_write(&line, row, text_string(&name), subject->own ? "" : machines.text);
    const bool written = journal_append(journal, text_string(&line), problem);
    text_free(&name);
    text_free(&line);
    return written;
}

static bool measure(const Experiment *experiment, const StudiedShop *subject, ResultRow *row,
                    Problem *problem)
{
    Shop *generated = subject->own ? NULL : generate_shop(&subject->recipe, problem);
    const SolveOptions options = {
        .seed = subject->facts.seed,
        .time_limit = row->time_limit,
        .stop = experiment->watch->stop,
    };
    Run *run = solve_timed(subject->own ? subject->own->shop : generated, row->heuristic, options,
                           &row->measure.seconds, problem);
    shop_free(generated);
    if (!run)
        return false;
    /* As the file will hold it, so that a report from the file is the same as one made now. */
    row->measure.seconds = round(row->measure.seconds * 1e7) / 1e7;
    row->measure.makespan = run->score.makespan;
    row->measure.known = !watch_stopped(experiment->watch);
    run_free(run);
    return true;
}

static bool record(Experiment *experiment, const StudiedShop *subject, const ResultRow *row,
                   Problem *problem)
{
    return !row->measure.known ||
           ((!experiment->journal || write_row(experiment->journal, subject, row, problem)) &&
            results_add(experiment->results, row, problem));
}

static void make_run(void *context, int index)
{
    Experiment *experiment = context;
    if (watch_stopped(experiment->watch) || atomic_load(&experiment->failed))
        return;
    const Pending run = experiment->pending[index];
    const StudiedShop *subject = &experiment->subjects[run.subject];
    ResultRow row = {
        .shop = subject->facts,
        .time_limit = experiment->design->time_limit,
        .heuristic = experiment->design->lineup.heuristics[run.member],
    };
    Problem problem;
    const double started = clock_thread_time();
    const bool measured = measure(experiment, subject, &row, &problem);

    pthread_mutex_lock(&experiment->lock);
    Throughput *pace = &experiment->paces[run.member];
    pace->seconds += clock_thread_time() - started;
    pace->effort_done += effort_of(experiment, run);
    pace->effort_left -= effort_of(experiment, run);
    /* Nothing may follow a row that was written in part. */
    if (!atomic_load(&experiment->failed) &&
        !(measured && record(experiment, subject, &row, &problem))) {
        *experiment->problem = problem;
        atomic_store(&experiment->failed, true);
    }
    pthread_mutex_unlock(&experiment->lock);
}

static void show_progress(Experiment *experiment, int total)
{
    double spent = 0, left = 0;
    pthread_mutex_lock(&experiment->lock);
    for (int member = 0; member < experiment->design->lineup.count; member++) {
        const Throughput *pace = &experiment->paces[member];
        spent += pace->seconds;
        left += pace->effort_left * (pace->effort_done > 0 ? pace->seconds / pace->effort_done : 1);
    }
    const int done = experiment->results->run_count;
    pthread_mutex_unlock(&experiment->lock);
    experiment->watch->on_progress(experiment->watch->context,
                                   spent > 0 ? spent / (spent + left) : 0, done, total);
}

bool experiment_run(const Design *design, Results *results, const Journal *journal,
                    const Observer *watch, Problem *problem)
{
    Experiment experiment = {
        .design = design,
        .watch = watch,
        .journal = journal,
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .results = results,
        .paces = NEW(Throughput, design->lineup.count),
        .problem = problem,
    };
    list_pending(&experiment);
    const int total = results->run_count + experiment.pending_count;
    Workers *workers =
        workers_start(experiment.pending_count, watch->threads, make_run, &experiment);
    while (workers_busy(workers))
        if (watch->on_progress)
            show_progress(&experiment, total);
    workers_join(workers);

    free(experiment.paces);
    free(experiment.pending);
    free(experiment.subjects);
    return !atomic_load(&experiment.failed);
}
