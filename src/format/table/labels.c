#include "format/table/labels.h"

#include <ctype.h>
#include <string.h>

static LabelKind kind_of_stem(const Table *table, Span stem)
{
    char *word = span_string(stem);
    const Meaning meaning = meaning_of(&table->lexicon, word);
    free(word);
    if (means(meaning, WORD_JOB | WORD_NAME, WORD_NUMBER) || meaning == (WORD_NAME | WORD_STAGE))
        return LABEL_JOB;
    return means(meaning, WORD_STAGE | WORD_MACHINE | WORD_MACHINES, WORD_NUMBER | WORD_TIME)
               ? LABEL_STAGE
               : LABEL_OTHER;
}

bool label_takes_number(const Table *table, Span word)
{
    return kind_of_stem(table, word) != LABEL_OTHER;
}

/* "Machine 1", "M2 (saw)", "Job B", "Stage II". */
static LabelKind kind_of_numbered(const Table *table, const char *text, int place)
{
    const char *number = text + strcspn(text, "0123456789");
    const char *space = strrchr(text, ' ');
    if (!*number) {
        const bool lettered = space && (strlen(space) == 2 || !space[strspn(space, " IVX")]);
        return lettered ? kind_of_stem(table, (Span){text, space}) : LABEL_OTHER;
    }
    char *end = NULL;
    const long value = strtol(number, &end, 10);
    const bool counts = value == place || value == place - 1;
    Span stem = {text, number};
    while (stem.begin < stem.end && strchr(" _-#.", stem.end[-1]))
        stem.end--;
    if (span_length(stem) == 0)
        return counts && !*end ? LABEL_SERIAL : LABEL_OTHER;
    if (span_is_listed("j", stem))
        return LABEL_JOB;
    if (span_is_listed("m mc m/c mach ws м", stem) || span_is_listed("М", stem))
        return counts ? LABEL_STAGE : LABEL_OTHER;
    if (span_is_listed("s st", stem))
        return counts ? LABEL_MAYBE_STAGE : LABEL_OTHER;
    return kind_of_stem(table, stem);
}

LabelKind label_kind(const Table *table, const char *text, int place)
{
    if (table->plant && shop_stage_named(table->plant, text) != NONE)
        return LABEL_STAGE;
    if (isupper((unsigned char)text[0]) && !text[1])
        return LABEL_SERIAL;
    const LabelKind numbered = kind_of_numbered(table, text, place);
    if (numbered != LABEL_OTHER)
        return numbered;
    const Meaning meaning = meaning_of(&table->lexicon, text);
    if (means_total(meaning) || means_statistic(meaning) || means_machine_count(meaning))
        return LABEL_SUMMARY;
    if (meaning & (WORD_DETAIL | WORD_NEVER_STAGE) && !(meaning & WORD_UNKNOWN))
        return LABEL_DETAIL;
    Span name = span_of_string(text);
    return meaning & (WORD_TIME | WORD_MACHINE) || unit_take_suffix(&name) != UNIT_NONE
               ? LABEL_MAYBE_STAGE
               : LABEL_OTHER;
}
