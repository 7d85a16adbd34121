#include "base/names.h"

#include "base/utf8.h"

#include <string.h>

enum { LONGEST_COMPARED = 48 };

struct NameSlot {
    char *key;
    int value;
};

static bool is_space(CodePoint code)
{
    return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xa0 || code == 0x3000 ||
           code == 0x202f || code == 0xfeff || (code >= 0x2000 && code <= 0x200b);
}

static CodePoint lower_case(CodePoint code)
{
    if ((code >= 'A' && code <= 'Z') || (code >= 0xc0 && code <= 0xde && code != 0xd7) ||
        (code >= 0x391 && code <= 0x3ab) || (code >= 0x410 && code <= 0x42f))
        return code + 0x20;
    if (code >= 0x400 && code <= 0x40f)
        return code + 0x50;
    if ((code >= 0x100 && code <= 0x137) || (code >= 0x14a && code <= 0x177))
        return code | 1;
    if ((code >= 0x139 && code <= 0x148) || (code >= 0x179 && code <= 0x17e))
        return code + (code & 1);
    return code == 0x3c2 ? 0x3c3 : code;
}

/* Narrows [*begin, *end) to leave out the white space at both ends. */
static void trim(const char **begin, const char **end)
{
    const char *cursor = *begin;
    const char *last = cursor;
    while (cursor < *end) {
        const char *at = cursor;
        if (!is_space(utf8_decode(&cursor, *end)))
            last = cursor;
        else if (at == *begin)
            *begin = last = cursor;
    }
    *end = last;
}

char *name_trimmed(const char *name)
{
    const char *end = name + strlen(name);
    Text out = {0};
    trim(&name, &end);
    text_append_bytes(&out, name, (size_t)(end - name));
    return text_take(&out);
}

static char *folded(const char *name)
{
    const char *end = name + strlen(name);
    Text out = {0};
    trim(&name, &end);
    while (name < end) {
        const CodePoint code = utf8_decode(&name, end);
        if (code == UTF8_INVALID)
            text_append_char(&out, name[-1]);
        else
            utf8_append(&out, lower_case(code));
    }
    return text_take(&out);
}

static bool match(const char *name, const char *other, bool whole)
{
    char *a = folded(name);
    char *b = folded(other);
    const bool matches = whole ? strcmp(a, b) == 0 : strstr(a, b) != NULL;
    free(a);
    free(b);
    return matches;
}

bool names_equal(const char *a, const char *b)
{
    return match(a, b, true);
}

bool name_contains(const char *name, const char *part)
{
    return match(name, part, false);
}

/* Edits between two strings, where swapping neighbours counts as one. */
static int edit_distance(const char *a, const char *b)
{
    const int rows = (int)strnlen(a, LONGEST_COMPARED);
    const int columns = (int)strnlen(b, LONGEST_COMPARED);
    int cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const int gap = MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
            cost[i][j] = MIN(gap, cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = MIN(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][columns];
}

int name_closest(const char *typed, const char *const *choices, int count)
{
    char *wanted = folded(typed);
    const int length = (int)strnlen(wanted, LONGEST_COMPARED);
    int best = -1;
    int least = 2 + length / 4;
    for (int i = 0; i < count; i++) {
        char *choice = folded(choices[i]);
        const bool begins = length >= 3 && strncmp(choice, wanted, (size_t)length) == 0;
        const int distance = begins ? 1 : edit_distance(wanted, choice);
        free(choice);
        if (distance < least) {
            least = distance;
            best = i;
        }
    }
    free(wanted);
    return best;
}

static struct NameSlot *slot_for(const NameIndex *index, const char *key)
{
    uint64_t hash = 0xcbf29ce484222325;
    for (const char *c = key; *c; c++)
        hash = (hash ^ (unsigned char)*c) * 0x100000001b3;
    for (hash ^= hash >> 32;; hash++) {
        struct NameSlot *slot = &index->slots[hash & (uint64_t)(index->capacity - 1)];
        if (!slot->key || strcmp(slot->key, key) == 0)
            return slot;
    }
}

static void grow(NameIndex *index)
{
    const NameIndex old = *index;
    index->capacity = MAX(16, old.capacity * 2);
    index->slots = NEW(struct NameSlot, index->capacity);
    for (int i = 0; i < old.capacity; i++) {
        if (old.slots[i].key)
            *slot_for(index, old.slots[i].key) = old.slots[i];
    }
    free(old.slots);
}

int name_index_add(NameIndex *index, const char *name, int value)
{
    if (index->count * 2 >= index->capacity)
        grow(index);
    char *key = folded(name);
    struct NameSlot *slot = slot_for(index, key);
    if (slot->key) {
        free(key);
        return slot->value;
    }
    *slot = (struct NameSlot){key, value};
    index->count++;
    return -1;
}

int name_index_find(const NameIndex *index, const char *name)
{
    if (index->count == 0)
        return -1;
    char *key = folded(name);
    const struct NameSlot *slot = slot_for(index, key);
    free(key);
    return slot->key ? slot->value : -1;
}

void name_index_free(NameIndex *index)
{
    for (int i = 0; i < index->capacity; i++)
        free(index->slots[i].key);
    free(index->slots);
    *index = (NameIndex){0};
}
