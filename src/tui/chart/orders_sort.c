/* The order of the list of orders. */
#include "tui/chart/orders.h"

#include <strings.h>

typedef struct {
    JobIndex job;
    bool blank; /* it has no such figure, and goes last either way */
    Time figure;
    const char *name;
} SortedOrder;

OrderColumn orders_sorted_by(const OrderList *list, const Shop *shop)
{
    const bool dated = shop_has_due_dates(shop);
    if (list->sort == ORDER_USUAL || (list->sort >= ORDER_DUE && !dated))
        return dated ? ORDER_LATE : ORDER_END;
    return list->sort;
}

void orders_sort_by(OrderList *list, const Shop *shop, OrderColumn column)
{
    list->reversed = column == orders_sorted_by(list, shop) && !list->reversed;
    list->sort = column;
    list->first = list->followed = 0;
}

/* From right to left, through the columns on show. */
void orders_sort_next(OrderList *list, const Shop *shop)
{
    OrderColumn column = orders_sorted_by(list, shop);
    do
        column = column == ORDER_NUMBER ? ORDER_LATE : (OrderColumn)(column - 1);
    while (list->widths[column] == 0 && column != ORDER_NUMBER);
    orders_sort_by(list, shop, column);
}

static SortedOrder sorted_order(const Gantt *gantt, JobIndex job, OrderColumn column)
{
    const Time due = gantt->shop->jobs[job].due;
    const Time end = schedule_job_end(gantt->schedule, job);
    const bool worked = gantt->schedule->placed[job] && shop_job_visits(gantt->shop, job) > 0;
    switch (column) {
    case ORDER_NAME:
        return (SortedOrder){job, false, 0, gantt->shop->jobs[job].name};
    case ORDER_START:
        return (SortedOrder){job, !worked, schedule_job_start(gantt->schedule, job), ""};
    case ORDER_END:
        return (SortedOrder){job, !worked, end, ""};
    case ORDER_DUE:
        return (SortedOrder){job, due == NO_TIME, due, ""};
    case ORDER_LATE:
        return (SortedOrder){job, !worked || due == NO_TIME, due == NO_TIME ? end : due - end, ""};
    default:
        return (SortedOrder){job, false, job, ""};
    }
}

static int compare_orders(const void *left, const void *right)
{
    const SortedOrder *a = left;
    const SortedOrder *b = right;
    if (a->blank != b->blank)
        return a->blank - b->blank;
    if (a->figure != b->figure)
        return a->figure < b->figure ? -1 : 1;
    const int by_name = strcasecmp(a->name, b->name);
    return by_name != 0 ? by_name : a->job - b->job;
}

JobIndex *orders_in_turn(const OrderList *list, const Gantt *gantt)
{
    const int count = gantt->shop->job_count;
    const OrderColumn column = orders_sorted_by(list, gantt->shop);
    SortedOrder *orders = NEW(SortedOrder, count);
    int filled = 0;
    for (JobIndex j = 0; j < count; j++) {
        orders[j] = sorted_order(gantt, j, column);
        filled += !orders[j].blank;
    }
    qsort(orders, (size_t)count, sizeof *orders, compare_orders);
    JobIndex *jobs = NEW(JobIndex, count);
    for (int i = 0; i < count; i++)
        jobs[i] = orders[list->reversed && i < filled ? filled - 1 - i : i].job;
    free(orders);
    return jobs;
}
