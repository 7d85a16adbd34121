/* A schedule as a table of operations or of orders: the one source of the rows that the text, the
 * CSV, the HTML and the workbook lay out. A column is there only if the shop has a use for it.
 * A docket borrows its shop and schedule. Release it with docket_free(). */
#ifndef FORMAT_REPORT_DOCKET_H
#define FORMAT_REPORT_DOCKET_H

#include "shop/moment.h"
#include "shop/schedule.h"

typedef enum {
    DOCKET_FOR_SCRIPTS, /* every operation, with times as numbers and also as dates */
    DOCKET_WORK,        /* every operation, for people */
    DOCKET_MACHINE,  /* the same without the stage and machine, to be shown a machine at a time */
    DOCKET_ORDERS,   /* every job by its number, those left out too */
    DOCKET_SEQUENCE, /* the scheduled jobs in their order, in few columns */
} DocketKind;

typedef enum {
    DOCKET_TEXT,
    DOCKET_NUMBER,    /* in millionths, like a Time */
    DOCKET_SPAN,      /* a length of time */
    DOCKET_BEGINNING, /* moments: dates if the shop has a clock */
    DOCKET_END,
} DocketValue;

typedef struct {
    const char *heading;
    int field; /* private */
    DocketValue value;
} DocketColumn;

typedef struct {
    JobIndex job;     /* NONE for one that is left out */
    StageIndex stage; /* NONE in a table of jobs */
    MachineIndex machine;
    int order; /* on its machine or among those left out, from 0 */
    Time work; /* an operation's open time */
} DocketRow;

typedef struct {
    const Shop *shop;
    const Schedule *schedule;
    DocketColumn *columns;
    int column_count;
    DocketRow *rows; /* operations go machine by machine, in the order of work */
    int row_count, row_capacity;
    bool names_repeat; /* machines of different stages share a name */
} Docket;

Docket docket_of(const Shop *shop, const Schedule *schedule, DocketKind kind);
void docket_free(Docket *docket);

/* A cell that is not text; NO_TIME if it is empty. */
Time docket_number(const Docket *docket, int row, int column);
/* Appends any cell as people read it, with users' names as they are. */
void docket_text(Text *out, const Docket *docket, int row, int column, MomentStyle style);

bool docket_is_late(const Docket *docket, int row);
/* One past the last row on the same machine as `row`. */
int docket_machine_end(const Docket *docket, int row);
/* The name of the row's machine, with its stage's if that is needed to tell which it is. */
void docket_machine_title(Text *out, const Docket *docket, int row);

#endif
