/* Names as people type them: letter case, Unicode normal form, width, invisible characters and the
 * kind and number of spaces do not count, whatever the locale. Accents do.
 * Version 1 of the shop file is stricter, so a shop may hold two equal names: look-alikes. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include <stdbool.h>

bool names_equal(const char *a, const char *b);
/* Whether they are equal, yet differ by more than surrounding spaces and the case of basic Latin,
 * Greek and Cyrillic letters. A search of a shop passes over such a name if it finds a closer. */
bool names_only_look_alike(const char *a, const char *b);
/* For searching, so accents do not count either: "cafe" is in "Café wrap". */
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
/* The same, but a name that only looks like one already there is filed beside it. Use it for the
 * names of a shop's jobs, stages and machines. */
int name_index_add_apart(NameIndex *index, const char *name, int value);
/* The value filed under `name`, or -1. Of look-alikes, the one spelled so, or else the first. */
int name_index_find(const NameIndex *index, const char *name);
void name_index_free(NameIndex *index);

#endif
