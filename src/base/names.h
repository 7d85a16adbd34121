/* Names as people type them: letter case and surrounding spaces do not count.
 * Case is folded for Latin, Greek and Cyrillic letters, whatever the locale. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include <stdbool.h>

bool names_equal(const char *a, const char *b);
bool name_contains(const char *name, const char *part);
/* A copy without surrounding white space (no-break spaces too); the caller frees it. */
char *name_trimmed(const char *name);
/* For "did you mean": the index of the choice that `typed` most likely misspells, or -1. */
int name_closest(const char *typed, const char *const *choices, int count);

/* Finds names in constant time. Start from `NameIndex index = {0};`. It keeps its own copies. */
typedef struct {
    struct NameSlot *slots;
    int capacity;
    int count;
} NameIndex;

/* Files `value` (0 or more) under `name` and returns -1, or returns the value already there. */
int name_index_add(NameIndex *index, const char *name, int value);
/* The value filed under `name`, or -1. */
int name_index_find(const NameIndex *index, const char *name);
void name_index_free(NameIndex *index);

#endif
