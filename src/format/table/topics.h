/* What a column says of an order or an operation, from its heading. words.h tells a detail from a
 * stage; this tells which detail. Release the words with name_index_free(). */
#ifndef FORMAT_TABLE_TOPICS_H
#define FORMAT_TABLE_TOPICS_H

#include "format/table/words.h"

/* A set of these. Words such as "date" and "order" add nothing to it. */
typedef int Topics;
enum {
    TOPIC_DUE = 1 << 0,
    TOPIC_WANTED = 1 << 1, /* delivery, promised: a due date if it holds dates */
    TOPIC_RELEASE = 1 << 2,
    TOPIC_FAMILY = 1 << 3,
    TOPIC_WEIGHT = 1 << 4,
    TOPIC_QUANTITY = 1 << 5,
    TOPIC_SETUP = 1 << 6,
    TOPIC_PIECE_TIME = 1 << 7, /* in one word */
    TOPIC_CENTRE = 1 << 8,     /* work centre, stage: a place that is the same for every job */
    TOPIC_STATION = 1 << 9,    /* workstation, resource: a stage or one of its machines */
    TOPIC_STEP = 1 << 10,      /* operation, step: a part of one job's route */
    TOPIC_OTHER = 1 << 11,
};

Lexicon topics_new(void);
Topics topics_of(const Lexicon *topics, const char *heading);

/* For a heading such as "Cut (min/pc)" or "Hours per 100 pieces": how many pieces its times are
 * for. *rest, which the caller frees, is then the heading without those words. Otherwise 0. */
int topics_take_pieces(const Lexicon *topics, const char *heading, char **rest);

#endif
