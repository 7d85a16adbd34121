/* Reading a shop from any supported input, told apart by content. */
#ifndef FORMAT_READ_H
#define FORMAT_READ_H

#include "format/shop_file.h"

/* Reads bytes in any supported encoding, or a workbook. `options` may be NULL. On success the
 * caller releases *file with shop_file_free(); on failure there is nothing to release. */
bool read_shop(const char *bytes, size_t length, const ReadOptions *options, ShopFile *file,
               Problem *problem);
/* The same from a path, where "-" is standard input. */
bool read_shop_file(const char *path, const ReadOptions *options, ShopFile *file, Problem *problem);

/* As read_shop(), but *file is to be released whatever happens. After a failure it holds only the
 * preview, which has no columns unless the bytes are a table. */
bool read_shop_or_preview(const char *bytes, size_t length, const ReadOptions *options,
                          ShopFile *file, Problem *problem);

/* Whether these would be read as a table, told without reading it. */
bool read_finds_table(const Text *bytes, const ReadOptions *options);

/* "yaml", "json", "csv", "tsv", "benchmark" and so on, for --input-format. */
bool input_format_parse(const char *typed, InputFormat *format, Problem *problem);
const char *input_format_name(InputFormat format);

#endif
