/* Allocation that cannot fail, and the small macros that every layer uses.
 * Running out of memory aborts, so callers never check. Release everything with free(). */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MAX(low, MIN(value, high))
/* -1, 0 or 1, as qsort() wants it. */
#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))
#define PRINTF_LIKE(format_at, first_at)                                                           \
    __attribute__((format(printf, format_at, first_at), nonnull(format_at)))

/* A zeroed array of `count` items; never NULL, even for none. */
#define NEW(type, count) ((type *)memory_zeroed((size_t)(count), sizeof(type)))
#define CLONE(array, count) memory_clone(array, (size_t)(count), sizeof *(array))
#define RESIZE(array, count) ((array) = memory_resize(array, (size_t)(count), sizeof *(array)))
/* Makes room for `needed` items, doubling the int `capacity` as required. */
#define RESERVE(array, capacity, needed)                                                           \
    ((array) = memory_reserve(array, &(capacity), needed, sizeof *(array)))

/* Moves the `after` items from `at` on one place up, or those behind `at` one place down. */
#define OPEN_GAP(array, at, after)                                                                 \
    memmove(&(array)[(at) + 1], &(array)[at], (size_t)(after) * sizeof *(array))
#define CLOSE_GAP(array, at, after)                                                                \
    memmove(&(array)[at], &(array)[(at) + 1], (size_t)(after) * sizeof *(array))

void *memory_zeroed(size_t count, size_t size) __attribute__((returns_nonnull));
/* Zeroed and aligned to a cache line, which suits any vector type. */
void *memory_aligned(size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_clone(const void *items, size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_resize(void *items, size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_grow(void *items, int *capacity, int needed, size_t size)
    __attribute__((returns_nonnull));

static inline void *memory_reserve(void *items, int *capacity, int needed, size_t size)
{
    return items && needed <= *capacity ? items : memory_grow(items, capacity, needed, size);
}

/* A copy of `string`, or NULL for NULL. */
char *string_clone(const char *string);
/* Frees *place and puts a copy of `string` there, which may be NULL or point into the old one. */
void string_replace(char **place, const char *string);

#endif
