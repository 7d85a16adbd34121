/* The shop file, in YAML or JSON: reading it, writing a new one, and saving into an old one. */
#ifndef FORMAT_YAML_YAML_SHOP_H
#define FORMAT_YAML_YAML_SHOP_H

#include "format/shop_file.h"

/* What a shop file holds. */
typedef struct {
    const Shop *shop;
    const Plan *plan;    /* for shop_scheduled(shop); NULL for none */
    const char *plan_by; /* may be NULL */
} ShopContent;

/* Reads file->source and fills in the shop, the plan and the notices. */
bool yaml_read_shop(ShopFile *file, Problem *problem);
/* The same for a file whose jobs come from elsewhere, so that even a classic shop needs no such
 * key. */
bool yaml_read_plant(ShopFile *file, Problem *problem);

/* Appends a new file. `comment`, if not NULL, becomes its opening comment lines. */
void yaml_write_shop(Text *out, const ShopContent *content, const char *comment);

/* Appends `source` changed just enough to hold `content`. `before` is the shop that `source`
 * holds, with the identities that content->shop uses. The new text is read back and compared
 * with `content` and with the old notes; if they differ this fails and appends nothing. A stale
 * or carried plan in `source` is replaced or removed like any other. */
bool yaml_splice_shop(Text *out, const Text *source, const Shop *before, const ShopContent *content,
                      Problem *problem);

#endif
