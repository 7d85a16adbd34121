#include "base/memory.h"

#include <stdint.h>
#include <string.h>

enum { CACHE_LINE = 64 };

static void *or_abort(void *block)
{
    if (!block)
        abort();
    return block;
}

static size_t bytes_for(size_t count, size_t size)
{
    if (size && count > SIZE_MAX / 2 / size)
        abort();
    return MAX(count * size, 1);
}

void *memory_zeroed(size_t count, size_t size)
{
    return or_abort(calloc(bytes_for(count, size), 1));
}

void *memory_aligned(size_t count, size_t size)
{
    const size_t bytes = (bytes_for(count, size) + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE;
    return memset(or_abort(aligned_alloc(CACHE_LINE, bytes)), 0, bytes);
}

void *memory_clone(const void *items, size_t count, size_t size)
{
    void *copy = or_abort(malloc(bytes_for(count, size)));
    return count ? memcpy(copy, items, count * size) : copy;
}

void *memory_resize(void *items, size_t count, size_t size)
{
    return or_abort(realloc(items, bytes_for(count, size)));
}

void *memory_grow(void *items, int *capacity, int needed, size_t size)
{
    const int doubled = *capacity > INT32_MAX / 2 ? INT32_MAX : *capacity * 2;
    *capacity = MAX(MAX(doubled, needed), 8);
    return memory_resize(items, (size_t)*capacity, size);
}

char *string_clone(const char *string)
{
    return string ? CLONE(string, strlen(string) + 1) : NULL;
}

void string_replace(char **place, const char *string)
{
    char *copy = string_clone(string);
    free(*place);
    *place = copy;
}
