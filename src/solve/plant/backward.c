#include "solve/plant/backward.h"

#include "solve/engine/decoder.h"
#include "solve/engine/sort.h"

#include <string.h>

struct BackwardOrders {
    Model *mirrored;
    Decoder decoder;
    Plan *plan;
    Tick *starts; /* [job], counted from the makespan */
    JobIndex *spare;
};

BackwardOrders *backward_orders_new(const Shop *shop)
{
    BackwardOrders *orders = NEW(BackwardOrders, 1);
    orders->mirrored = model_new(shop, true);
    orders->decoder = decoder_new(orders->mirrored);
    orders->decoder.bookings = NEW(FreeMachine, shop->job_count * shop->stage_count);
    orders->plan = plan_new(PLAN_BY_STAGE, shop->job_count, shop->stage_count);
    orders->starts = NEW(Tick, shop->job_count);
    orders->spare = NEW(JobIndex, shop->job_count);
    return orders;
}

void backward_orders_free(BackwardOrders *orders)
{
    if (!orders)
        return;
    free(orders->decoder.bookings);
    decoder_free(&orders->decoder);
    model_free(orders->mirrored);
    plan_free(orders->plan);
    free(orders->starts);
    free(orders->spare);
    free(orders);
}

const Plan *backward_orders_of(BackwardOrders *orders, const JobIndex *sequence, int length)
{
    const Model *model = orders->mirrored;
    for (Position p = 0; p < length; p++)
        orders->spare[p] = sequence[length - 1 - p];
    decoder_run(&orders->decoder, orders->spare, length);
    orders->plan->length = length;
    for (StageIndex k = 0; k < model->stage_count; k++) {
        const StageIndex row = model->stage_count - 1 - k;
        const FreeMachine *booked = orders->decoder.bookings + row * model->job_count;
        for (Position p = 0; p < length; p++) {
            const JobIndex job = sequence[p];
            orders->starts[job] = model_stage(model, row)[job] ? -booked[job].free_at : 0;
        }
        memcpy(plan_row(orders->plan, k), sequence, (size_t)length * sizeof *sequence);
        sort_by_key(plan_row(orders->plan, k), length, orders->starts, orders->spare);
    }
    return orders->plan;
}
