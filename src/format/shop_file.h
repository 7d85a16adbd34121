/* What a reader gives back. */
#ifndef FORMAT_SHOP_FILE_H
#define FORMAT_SHOP_FILE_H

#include "format/encoding.h"
#include "format/read_options.h"
#include "format/table/preview.h"
#include "shop/plan.h"

enum { MAX_FILE_BYTES = 64 << 20, MAX_NESTING = 32 };

typedef struct {
    Shop *shop;
    Plan *plan;      /* the saved plan, for shop_scheduled(shop); NULL if none, or if it is stale */
    char *plan_by;   /* what made that plan: a heuristic's name or "hand"; may be NULL */
    bool plan_stale; /* the file holds a plan that no longer fits; a notice says why */
    bool plan_carried; /* `plan` was carried over changes to the shop; a notice says which */
    Objective written_objective; /* the file's own, whatever the options made of the shop's */
    InputFormat format;
    Encoding encoding;
    Text source; /* the whole file as UTF-8, without a byte-order mark, line ends untouched */
    Notices notices;
    TablePreview preview;
} ShopFile;

/* Adds a notice, and if it tells of a guess that is `in_doubt`, one of the preview's doubts. */
void shop_file_tell(ShopFile *file, bool in_doubt, const char *notice);
/* Adds a notice if any job skips every stage. */
void notice_idle_jobs(const Shop *shop, Notices *notices);
void shop_file_free(ShopFile *file);

#endif
