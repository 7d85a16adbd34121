#include "base/names.h"

#include "base/utf8.h"

#include <string.h>
#include <utf8proc.h>

enum { LONGEST_COMPARED = 48, SHORT_KEY = 64 };
enum { DOTTED_CAPITAL_I = 0x130, DOTLESS_I = 0x131, DOT_ABOVE = 0x307 };

/* A name as it is compared. Most are short ASCII, and need no allocation. */
typedef struct {
    char *long_text;
    char short_text[SHORT_KEY];
} FoldedName;

/* Look-alikes share a slot, in the order of their filing. */
struct NameSlot {
    char *key;
    char *spelling; /* NULL if it is the key in any ASCII case */
    int value;
    struct NameSlot *next;
};

static bool is_space(CodePoint code)
{
    return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xa0 || code == 0x3000 ||
           code == 0x202f || code == 0xfeff || (code >= 0x2000 && code <= 0x200b);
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

/* Succeeds for short, printable ASCII in which each space is between two words. */
static bool fold_plain(const char *name, char folded[SHORT_KEY])
{
    int i = 0;
    for (; name[i]; i++) {
        const unsigned char byte = (unsigned char)name[i];
        if (i == SHORT_KEY - 1 || byte < ' ' || byte > '~' ||
            (byte == ' ' && (i == 0 || name[i + 1] == ' ' || !name[i + 1])))
            return false;
        folded[i] = (char)(byte >= 'A' && byte <= 'Z' ? byte + 'a' - 'A' : byte);
    }
    folded[i] = 0;
    return true;
}

/* The caller frees it. Malformed text comes back as it is. */
static char *mapped(const char *text, int options)
{
    utf8proc_uint8_t *result = NULL;
    const utf8proc_ssize_t length = utf8proc_map((const utf8proc_uint8_t *)text, 0, &result,
                                                 (utf8proc_option_t)(options | UTF8PROC_NULLTERM));
    return length < 0 ? string_clone(text) : (char *)result;
}

/* Turkish pairs I with a dotless i, and i with a dotted capital, so all four are one letter. */
static char *folded(const char *name)
{
    char *decomposed = mapped(name, UTF8PROC_DECOMPOSE);
    char *normal = mapped(decomposed, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_IGNORE);
    char *lower = mapped(normal, UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD);
    Text out = {0};
    CodePoint last = 0;
    for (const char *cursor = lower, *end = lower + strlen(lower); cursor < end;) {
        CodePoint code = utf8_decode(&cursor, end);
        code = is_space(code) ? ' ' : code == DOTLESS_I ? 'i' : code;
        if (code != ' ' && last == ' ' && out.length > 0)
            text_append_char(&out, ' ');
        if (code == UTF8_INVALID)
            text_append_char(&out, cursor[-1]);
        else if (code != ' ' && !(code == DOT_ABOVE && last == 'i'))
            utf8_append(&out, code >= 'A' && code <= 'Z' ? code + 'a' - 'A' : code);
        last = code;
    }
    char *composed = mapped(text_string(&out), UTF8PROC_COMPOSE);
    text_free(&out);
    free(decomposed);
    free(normal);
    free(lower);
    return composed;
}

/* The result lasts until `long_text` is freed. */
static const char *fold(FoldedName *room, const char *name)
{
    room->long_text = fold_plain(name, room->short_text) ? NULL : folded(name);
    return room->long_text ? room->long_text : room->short_text;
}

/* Version 1 of the shop file knows the case of the basic Latin, Greek and Cyrillic letters. */
static CodePoint version_1_lower_case(CodePoint code)
{
    if (code == DOTTED_CAPITAL_I)
        return DOTLESS_I;
    if (code == 0x3c2)
        return 0x3c3;
    const bool known = (code > 0 && code <= 0x17e && code != 0x178) ||
                       (code >= 0x391 && code <= 0x3ab) || (code >= 0x400 && code <= 0x42f);
    return known ? utf8proc_tolower(code) : code;
}

static bool spelled_alike(const char *a, const char *b)
{
    const char *a_end = a + strlen(a);
    const char *b_end = b + strlen(b);
    trim(&a, &a_end);
    trim(&b, &b_end);
    while (a < a_end && b < b_end) {
        if (version_1_lower_case(utf8_decode(&a, a_end)) !=
            version_1_lower_case(utf8_decode(&b, b_end)))
            return false;
    }
    return a == a_end && b == b_end;
}

bool names_equal(const char *a, const char *b)
{
    FoldedName one = {0};
    FoldedName other = {0};
    const bool equal = strcmp(fold(&one, a), fold(&other, b)) == 0;
    free(one.long_text);
    free(other.long_text);
    return equal;
}

bool names_only_look_alike(const char *a, const char *b)
{
    return names_equal(a, b) && !spelled_alike(a, b);
}

static char *without_accents(const char *name)
{
    FoldedName room = {0};
    const char *cursor = fold(&room, name);
    Text out = {0};
    for (const char *end = cursor + strlen(cursor); cursor < end;) {
        const char *at = cursor;
        if (!utf8_append_as_ascii(&out, utf8_decode(&cursor, end)))
            text_append_bytes(&out, at, (size_t)(cursor - at));
    }
    free(room.long_text);
    return text_take(&out);
}

bool name_contains(const char *name, const char *part)
{
    char *whole = without_accents(name);
    char *wanted = without_accents(part);
    const bool found = strstr(whole, wanted) != NULL;
    free(whole);
    free(wanted);
    return found;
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
    char *wanted = without_accents(typed);
    const int length = (int)strnlen(wanted, LONGEST_COMPARED);
    int best = -1;
    int least = 2 + length / 4;
    for (int i = 0; i < count; i++) {
        char *choice = without_accents(choices[i]);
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

static const struct NameSlot *same_spelling(const struct NameSlot *slot, const char *name)
{
    while (slot && !spelled_alike(slot->spelling ? slot->spelling : slot->key, name))
        slot = slot->next;
    return slot;
}

static int closest_value(const struct NameSlot *slot, const char *name)
{
    const struct NameSlot *same = slot->next ? same_spelling(slot, name) : NULL;
    return same ? same->value : slot->value;
}

static int add(NameIndex *index, const char *name, int value, bool apart)
{
    if (index->count * 2 >= index->capacity)
        grow(index);
    FoldedName room = {0};
    const char *key = fold(&room, name);
    struct NameSlot *slot = slot_for(index, key);
    if (slot->key && (!apart || same_spelling(slot, name))) {
        free(room.long_text);
        return closest_value(slot, name);
    }
    if (slot->key) {
        while (slot->next)
            slot = slot->next;
        slot = slot->next = NEW(struct NameSlot, 1);
    }
    *slot = (struct NameSlot){.key = room.long_text ? room.long_text : string_clone(key),
                              .spelling = room.long_text ? string_clone(name) : NULL,
                              .value = value};
    index->count++;
    return -1;
}

int name_index_add(NameIndex *index, const char *name, int value)
{
    return add(index, name, value, false);
}

int name_index_add_apart(NameIndex *index, const char *name, int value)
{
    return add(index, name, value, true);
}

int name_index_find(const NameIndex *index, const char *name)
{
    if (index->count == 0)
        return -1;
    FoldedName room = {0};
    const struct NameSlot *slot = slot_for(index, fold(&room, name));
    free(room.long_text);
    return slot->key ? closest_value(slot, name) : -1;
}

void name_index_free(NameIndex *index)
{
    for (int i = 0; i < index->capacity; i++) {
        free(index->slots[i].key);
        free(index->slots[i].spelling);
        for (struct NameSlot *slot = index->slots[i].next, *next; slot; slot = next) {
            next = slot->next;
            free(slot->key);
            free(slot->spelling);
            free(slot);
        }
    }
    free(index->slots);
    *index = (NameIndex){0};
}
