#include "solve/plant/plant_inserter.h"

#include "solve/engine/crew.h"
#include "solve/plant/backward.h"
#include "solve/plant/placer.h"
#include "solve/plant/replacer.h"

#include <string.h>

/* A step of fewer placings than this is over before another thread could join in. */
enum { WORTH_SHARING = 8000, MOST_THREADS = 16, PORTIONS_A_THREAD = 3 };
/* The clock is read about once in this many placings. */
enum { PLACINGS_A_LOOK = 20000 };

/* One thread's scratch space: a replacer, or else the rest. */
typedef struct {
    Replacer *replacer;
    Placer placer;
    BackwardOrders *backward;
    JobIndex *sequence;
} Bench;

struct PlantInserter {
    const Shop *shop;
    Plant *plant;
    bool backward, from_scratch;
    const Limit *limit;
    int threads;
    Crew *crew;                  /* started when first worth it */
    Bench benches[MOST_THREADS]; /* filled by each member when first needed */
    /* The step in hand: */
    JobIndex *sequence; /* the job being tried is last */
    int length;
    Window window;
    const Score *to_beat;
    int portion; /* how many positions a thread takes at a time: neighbours share the most */
    atomic_int taken;
    atomic_bool abandoned;
    Score *scores;
};

PlantInserter *plant_inserter_new(const Shop *shop, bool backward, Engine engine, int threads,
                                  const Limit *limit)
{
    PlantInserter *inserter = NEW(PlantInserter, 1);
    inserter->shop = shop;
    inserter->plant = plant_new(shop);
    inserter->backward = backward;
    inserter->from_scratch = backward || engine == ENGINE_PLAIN;
    inserter->limit = limit;
    inserter->threads = engine == ENGINE_PLAIN ? 1 : threads > 0 ? threads : core_count();
    inserter->threads = MIN(inserter->threads, MOST_THREADS);
    inserter->sequence = NEW(JobIndex, shop->job_count);
    inserter->scores = NEW(Score, shop->job_count);
    return inserter;
}

void plant_inserter_free(PlantInserter *inserter)
{
    crew_free(inserter->crew);
    for (const Bench *bench = inserter->benches; bench < inserter->benches + MOST_THREADS;
         bench++) {
        replacer_free(bench->replacer);
        placer_free(&bench->placer);
        backward_orders_free(bench->backward);
        free(bench->sequence);
    }
    plant_free(inserter->plant);
    free(inserter->sequence);
    free(inserter->scores);
    free(inserter);
}

static void prepare(const PlantInserter *inserter, Bench *bench)
{
    if (!inserter->from_scratch) {
        if (!bench->replacer)
            bench->replacer = replacer_new(inserter->plant);
        replacer_begin(bench->replacer, inserter->sequence, inserter->length);
    } else if (!bench->sequence) {
        bench->placer = placer_new(inserter->plant);
        bench->backward = inserter->backward ? backward_orders_new(inserter->shop) : NULL;
        bench->sequence = NEW(JobIndex, inserter->plant->job_count);
    }
}

static Score score_at(const PlantInserter *inserter, const Bench *bench, Position position,
                      Score to_beat, Position *same_until)
{
    const int length = inserter->length;
    if (!inserter->from_scratch)
        return replacer_try(bench->replacer, position, to_beat, same_until);
    *same_until = position + 1;
    memcpy(bench->sequence, inserter->sequence, (size_t)length * sizeof(JobIndex));
    sequence_move(bench->sequence, length - 1, position);
    return inserter->backward
               ? placer_run_orders(&bench->placer,
                                   backward_orders_of(bench->backward, bench->sequence, length))
               : placer_run(&bench->placer, bench->sequence, length);
}

/* Each member meets its positions in ascending order, so a tie with its own best never matters. */
static void work_through(void *context, int member)
{
    PlantInserter *inserter = context;
    Bench *bench = &inserter->benches[member];
    const int size = window_size(inserter->window);
    Score to_beat = inserter->to_beat ? *inserter->to_beat : SCORE_UNKNOWN;
    Score score = SCORE_UNKNOWN;
    Position same_until = 0;
    int until_look = 0;
    prepare(inserter, bench);
    for (int first; (first = atomic_fetch_add(&inserter->taken, inserter->portion)) < size;) {
        for (int i = first; i < MIN(first + inserter->portion, size); i++) {
            const Position position = window_at(inserter->window, i);
            if (inserter->limit && until_look <= 0) {
                until_look = PLACINGS_A_LOOK;
                if (limit_reached(inserter->limit)) {
                    atomic_store(&inserter->abandoned, true);
                    return;
                }
            }
            if (position >= same_until) {
                score = score_at(inserter, bench, position, to_beat, &same_until);
                until_look -= inserter->limit ? inserter->length * inserter->plant->stage_count : 0;
            }
            inserter->scores[position] = score;
            if (inserter->to_beat && score_better(score, to_beat))
                to_beat = score;
        }
    }
}

const Score *plant_inserter_try(PlantInserter *inserter, const JobIndex *sequence, int length,
                                Position from, Window window, const Score *to_beat)
{
    const int size = window_size(window);
    memcpy(inserter->sequence, sequence, (size_t)length * sizeof *sequence);
    sequence_move(inserter->sequence, from, length - 1);
    inserter->length = length;
    inserter->window = window;
    inserter->to_beat = to_beat;
    inserter->portion = 1 + size / (PORTIONS_A_THREAD * inserter->threads);
    atomic_store(&inserter->taken, 0);
    atomic_store(&inserter->abandoned, false);
    if (inserter->threads > 1 &&
        (int64_t)size * length * inserter->plant->stage_count >= WORTH_SHARING) {
        if (!inserter->crew)
            inserter->crew = crew_new(inserter->threads, work_through, inserter);
        crew_run(inserter->crew);
    } else {
        work_through(inserter, 0);
    }
    return atomic_load(&inserter->abandoned) ? NULL : inserter->scores;
}
