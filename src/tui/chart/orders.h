/* The planning layout's list of orders, in as many panes side by side as fit.
 * An OrderList owns nothing; start from `OrderList list = {0};`. */
#ifndef TUI_CHART_ORDERS_H
#define TUI_CHART_ORDERS_H

#include "shop/moment.h"
#include "tui/gantt/gantt.h"

/* The list's columns. It is sorted by one of them. */
typedef enum {
    ORDER_USUAL, /* by lateness with due dates, else by end */
    ORDER_NUMBER,
    ORDER_NAME,
    ORDER_START,
    ORDER_END,
    ORDER_DUE,
    ORDER_LATE,
    ORDER_COLUMN_COUNT
} OrderColumn;

typedef struct {
    OrderColumn sort;
    bool reversed;
    int first;         /* the first row in view */
    JobIndex followed; /* the selection when last drawn, plus 1: a new one is brought into view */
    /* As last drawn. */
    int widths[ORDER_COLUMN_COUNT]; /* 0 for a column that is left off */
    MomentStyle style;
    int panes, pane_width, rows;
} OrderList;

OrderColumn orders_sorted_by(const OrderList *list, const Shop *shop);
/* By that column, or the other way round if it already is. */
void orders_sort_by(OrderList *list, const Shop *shop, OrderColumn column);
void orders_sort_next(OrderList *list, const Shop *shop);
/* Every job, in the list's order. The caller frees them. */
JobIndex *orders_in_turn(const OrderList *list, const Gantt *gantt);

/* The rows that would show every order in this width. */
int orders_height(Area area, const Gantt *gantt);
/* The chart's job is the selected one. */
void orders_draw(Area area, OrderList *list, const Gantt *gantt);

/* What is at a place on the screen: an order or else NONE, and on the headings a column. */
typedef struct {
    JobIndex job;
    OrderColumn heading; /* ORDER_USUAL for none */
} OrderSpot;

OrderSpot orders_spot(Area area, const OrderList *list, const Gantt *gantt, int row, int column);

#endif
