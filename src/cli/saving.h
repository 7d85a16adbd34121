/* solve --save: the plan goes into the shop file, whose other text stays as it is.
 * Failures are reported here, and leave the file alone. */
#ifndef CLI_SAVING_H
#define CLI_SAVING_H

#include "cli/command.h"
#include "format/yaml/yaml_shop.h"

/* Call it before the shop is loaded. It refuses what can never be saved into, and appends the
 * file's bytes to `original`. */
Status saving_begin(const char *path, Text *original);
/* Call it before any long work: an import is never overwritten. */
Status saving_check(const char *path, const ShopFile *file);
/* Refuses if the file no longer holds `original`. The file keeps its own objective. */
Status saving_finish(const char *path, const Text *original, const ShopFile *file,
                     ShopContent content);

#endif
