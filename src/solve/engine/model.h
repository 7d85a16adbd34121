/* A shop packed for the inner loops: no names, and times in whole ticks, stage by stage.
 * It knows only the paper's rules: of a plant it holds each operation's least time.
 * A model is never changed after it is made, so threads share one. Release it with model_free(). */
#ifndef SOLVE_ENGINE_MODEL_H
#define SOLVE_ENGINE_MODEL_H

#include "shop/shop.h"

/* A time divided by the model's grain. Some shortest schedule has only whole ticks. */
typedef int64_t Tick;

typedef struct {
    int job_count, stage_count;
    int *machines;       /* a stage; never more than it has visitors, and at least 1 */
    int most_machines;   /* at any one stage */
    Tick *times;         /* [stage * job_count + job] */
    int operation_count; /* without the skips */
    Tick longest, total; /* of those operations */
    Time grain;          /* the greatest common divisor of the times */
} Model;

/* Their greatest common divisor; at least 1. */
Time grain_of(const Time *times, int count);

/* A mirrored model has its stages in reverse. */
Model *model_new(const Shop *shop, bool mirrored);
void model_free(Model *model);

static inline const Tick *model_stage(const Model *model, StageIndex stage)
{
    return model->times + (size_t)stage * (size_t)model->job_count;
}

#endif
