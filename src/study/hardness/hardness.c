#include "study/hardness/hardness.h"

#include "solve/enumerate.h"

#include <math.h>
#include <pthread.h>

/* In operations decoded. The paper's whole grid is about a seventeenth of this. */
#define MOST_WORK 1e12

double sequence_count(int jobs)
{
    double count = 1;
    for (int i = 2; i <= jobs; i++)
        count *= i;
    return count;
}

static double work_of(int jobs, int stages)
{
    return sequence_count(jobs) * jobs * stages;
}

static double work_of_grid(const TestBed *grid)
{
    double work = 0;
    for (int cell = 0; cell < test_bed_cell_count(grid); cell++) {
        const Recipe recipe = test_bed_recipe(grid, cell, 1);
        work += work_of(recipe.jobs, recipe.stages) * grid->replicates;
    }
    return work;
}

static bool check_size(int jobs, int stages, Problem *problem)
{
    if (work_of(jobs, stages) <= MOST_WORK)
        return true;
    int most = 1;
    while (work_of(most + 1, stages) <= MOST_WORK)
        most++;
    problem_set(problem,
                "%d jobs have about 10^%.0f sequences, too many to try them all: the limit is "
                "10^%.0f operations, which at %d stage%s is %d jobs",
                jobs, lgamma(jobs + 1) / M_LN10, log10(MOST_WORK), stages, plural(stages), most);
    return problem_advise(problem, "Take fewer jobs, or use 'flowgantt compare' instead.");
}

bool hardness_check_shop(const Shop *shop, Problem *problem)
{
    return check_size(shop->job_count, shop->stage_count, problem);
}

bool hardness_check_grid(const TestBed *grid, Problem *problem)
{
    const Recipe largest = test_bed_recipe(grid, 0, 1);
    if (!check_size(largest.jobs, largest.stages, problem))
        return false;
    if (work_of_grid(grid) <= MOST_WORK)
        return true;
    problem_set(problem,
                "trying every sequence of these shops takes %.1f times the limit of 10^%.0f "
                "operations",
                work_of_grid(grid) / MOST_WORK, log10(MOST_WORK));
    return problem_advise(problem, "Take fewer replicates, or fewer jobs: one job less is about a "
                                   "tenth of the work.");
}

/* What the threads share. Only whole numbers are added up, so their order does not matter. */
typedef struct {
    const Observer *watch;
    double work;
    atomic_llong work_done;
    atomic_int shops_done;
    pthread_mutex_t lock;
    const Shop *shop; /* either one shop and its census, */
    Census census;
    GridHardness hardness; /* or a grid */
} Survey;

typedef struct {
    Survey *survey;
    Census census;
    int operations; /* in a sequence */
} Counter;

static bool count_makespans(void *context, const Time *makespans, int count)
{
    Counter *counter = context;
    for (int i = 0; i < count; i++)
        census_add(&counter->census, makespans[i], 1);
    atomic_fetch_add(&counter->survey->work_done, (long long)count * counter->operations);
    return !watch_stopped(counter->survey->watch);
}

static void run_survey(Survey *survey, Task *task, int task_count, int shop_count)
{
    const Observer *watch = survey->watch;
    Workers *workers = workers_start(task_count, watch->threads, task, survey);
    while (workers_busy(workers))
        if (watch->on_progress)
            watch->on_progress(watch->context,
                               (double)atomic_load(&survey->work_done) / survey->work,
                               atomic_load(&survey->shops_done), shop_count);
    workers_join(workers);
}

static void count_first_job(void *context, JobIndex first)
{
    Survey *survey = context;
    Counter counter = {survey, {0}, survey->shop->job_count * survey->shop->stage_count};
    enumerate_starting_with(survey->shop, first, count_makespans, &counter);
    census_close(&counter.census);
    pthread_mutex_lock(&survey->lock);
    for (int i = 0; i < counter.census.count; i++)
        census_add(&survey->census, counter.census.counts[i].makespan,
                   counter.census.counts[i].sequences);
    pthread_mutex_unlock(&survey->lock);
    census_free(&counter.census);
}

Census hardness_of_shop(const Shop *shop, const Observer *watch)
{
    Survey survey = {
        .watch = watch,
        .work = work_of(shop->job_count, shop->stage_count),
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .shop = shop,
    };
    if (shop->job_count == 0)
        census_add(&survey.census, 0, 1);
    run_survey(&survey, count_first_job, shop->job_count, 1);
    census_close(&survey.census);
    return survey.census;
}

/* One replicate of every cell after another, so that the pace is even. */
static void count_grid_shop(void *context, int index)
{
    Survey *survey = context;
    if (watch_stopped(survey->watch))
        return;
    const GridHardness *hardness = &survey->hardness;
    const int cells = test_bed_cell_count(&hardness->grid), cell = index % cells;
    const Recipe recipe = test_bed_recipe(&hardness->grid, cell, index / cells + 1);
    Problem problem;
    Shop *shop = generate_shop(&recipe, &problem);
    Counter counter = {survey, {0}, recipe.jobs * recipe.stages};
    enumerate_sequences(shop, count_makespans, &counter);
    shop_free(shop);

    census_close(&counter.census);
    hardness->mean_distances[cell * hardness->grid.replicates + index / cells] =
        census_mean_distance(&counter.census);
    pthread_mutex_lock(&survey->lock);
    census_bin(&counter.census, hardness->cells[cell].bins);
    pthread_mutex_unlock(&survey->lock);
    census_free(&counter.census);
    atomic_fetch_add(&survey->shops_done, 1);
}

GridHardness hardness_of_grid(const TestBed *grid, const Observer *watch)
{
    const int shops = test_bed_cell_count(grid) * grid->replicates;
    Survey survey = {
        .watch = watch,
        .work = work_of_grid(grid),
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .hardness = {*grid, NEW(CellHardness, test_bed_cell_count(grid)), NEW(double, shops)},
    };
    run_survey(&survey, count_grid_shop, shops, shops);
    return survey.hardness;
}

void grid_hardness_free(GridHardness *hardness)
{
    free(hardness->cells);
    free(hardness->mean_distances);
}
