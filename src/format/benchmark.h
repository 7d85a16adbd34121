/* Benchmark text: the layouts in which the scheduling literature publishes its shops.
 *
 *   jobs and stages, machines a stage, then one row a job or one row a stage
 *   jobs and stages, then one row a job of "machine time" pairs (OR-Library, VRF)
 *   jobs and stages, then a plain matrix either way round
 *   jobs and machines, then one row a job of a flexible job shop (flexible.h)
 *   jobs, stages, seed and bounds, then one row a stage (Taillard)
 *
 * A file may hold several shops, with any text between them. All are checked; one is read.
 * Other data after the times gets a notice. */
#ifndef FORMAT_BENCHMARK_H
#define FORMAT_BENCHMARK_H

#include "format/shop_file.h"

/* Reads file->source and fills in the shop and the notices. On failure the file may hold part of
 * a shop, which shop_file_free() releases. */
bool benchmark_read_shop(ShopFile *file, const ReadOptions *options, Problem *problem);

#endif
