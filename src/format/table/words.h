/* What a heading or a row's label means, from the words that planners use in several languages.
 * Release a Lexicon with name_index_free(). */
#ifndef FORMAT_TABLE_WORDS_H
#define FORMAT_TABLE_WORDS_H

#include "base/names.h"
#include "base/text.h"

/* A set of these: one for each kind of word in the text. */
typedef int Meaning;
enum {
    WORD_JOB = 1 << 0,          /* job, order */
    WORD_NAME = 1 << 1,         /* name, product: the next best thing to call a job by */
    WORD_NUMBER = 1 << 2,       /* id, no. */
    WORD_STAGE = 1 << 3,        /* stage, operation */
    WORD_MACHINE = 1 << 4,      /* one machine */
    WORD_MACHINES = 1 << 5,     /* several */
    WORD_TIME = 1 << 6,         /* time, duration, minutes */
    WORD_UNIT = 1 << 7,         /* unit */
    WORD_SEQUENCE = 1 << 8,     /* sequence, position */
    WORD_TOTAL = 1 << 9,        /* total, sum */
    WORD_STATISTIC = 1 << 10,   /* average, capacity */
    WORD_DETAIL = 1 << 11,      /* date, price: but "Date stamping" is a stage */
    WORD_NEVER_STAGE = 1 << 12, /* due, quantity: whatever stands beside them */
    WORD_DOUBTFUL = 1 << 13,    /* delivery, colour: a stage or a detail */
    WORD_FILLER = 1 << 14,      /* of, per */
    WORD_UNKNOWN = 1 << 15,
};

typedef NameIndex Lexicon;

/* Words between spaces, and what they stand for. Each is also known without its accents. */
typedef struct {
    int value;
    const char *words;
} WordList;

Lexicon lexicon_of_lists(const WordList *word_lists, int count);
/* Appends the text with spaces between its words, splitting due_date, DueDate and Job# too. */
void words_part(const char *text, Text *spaced);

Lexicon lexicon_new(void);
/* 'd', 'r' or 'w' for a textbook's due date, release or weight, such as d_j; else 0. */
char textbook_symbol(const char *heading);
Meaning meaning_of(const Lexicon *lexicon, const char *text);

/* Whether there is a word of a `wanted` kind, and none but those, `allowed` ones and fillers. */
static inline bool means(Meaning meaning, Meaning wanted, Meaning allowed)
{
    return (meaning & wanted) && !(meaning & ~(wanted | allowed | WORD_FILLER));
}

bool means_job(Meaning meaning);
bool means_stage(Meaning meaning);
bool means_machine_count(Meaning meaning);
bool means_total(Meaning meaning);
bool means_statistic(Meaning meaning);
/* Max, Min and Load label summaries, but are also just names. */
bool may_label_summary(const char *text);

/* As in a spreadsheet, an apostrophe in front says "take this as it is": 'Total is a name like any
 * other, and so is '=A1. It counts only where it is needed, so 's-Hertogenbosch keeps its own. */
bool is_marked_literal(const Lexicon *lexicon, const char *text);

#endif
