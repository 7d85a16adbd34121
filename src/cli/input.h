/* Shops named on the command line. Errors and notices go to standard error. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "format/shop_file.h"

/* "-" is standard input. On success the caller releases *file with shop_file_free(). */
bool input_load(const char *path, const ReadOptions *options, ShopFile *file);
/* shop_scheduled(), with a notice of the jobs that are left out. The caller frees it. */
Shop *input_scheduled(const char *path, const ShopFile *file);
/* The file's name without its folders, to stand for a shop that has no name. */
const char *input_title(const char *path);

#endif
