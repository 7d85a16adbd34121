/* The heuristics by name. One table gives the picker, `list` and the parser of names. */
#ifndef SOLVE_HEURISTIC_H
#define SOLVE_HEURISTIC_H

#include "shop/shop.h"

typedef enum {
    KEY_TOTAL,
    KEY_FIRST_STAGE,
    KEY_BOTTLENECK,
    KEY_PER_VISIT,
    KEY_WEIGHTED,
    KEY_WEIGHTED_PER_VISIT,
    KEY_DUE, /* these two go only forward, and least first */
    KEY_SLACK,
    KEY_COUNT,
    PAPER_KEYS = KEY_DUE
} RuleKey;

typedef struct {
    RuleKey key;
    bool longest_first;
    bool backward;
} Rule;

typedef enum {
    HEURISTIC_DFF_N,
    HEURISTIC_BEST,
    HEURISTIC_NEH,
    HEURISTIC_RAJ,
    HEURISTIC_DFF_R,
    HEURISTIC_DFF_SD,
    HEURISTIC_DFF_RI,
    HEURISTIC_WT1,
    HEURISTIC_WT2,
    HEURISTIC_SA,
    HEURISTIC_IHGSS,
    HEURISTIC_RULE,
    HEURISTIC_KINDS
} HeuristicKind;

/* A plain value. Get one from heuristic_parse(), heuristic_at() or heuristic_of(). */
typedef struct {
    HeuristicKind kind;
    Rule rule;  /* the order that jobs are first taken in */
    int amount; /* DFF: percent of the positions. WT: first jobs tried, 0 for all */
} Heuristic;

typedef struct {
    char text[120];
} Label;

/* The kind with its defaults; HEURISTIC_DFF_N is the program's default. */
Heuristic heuristic_of(HeuristicKind kind);
/* Takes our names and the paper's, in any letter case. */
bool heuristic_parse(const char *typed, Heuristic *heuristic, Problem *problem);
bool heuristic_equal(Heuristic a, Heuristic b);

Label heuristic_name(Heuristic heuristic);    /* "dff-n:100": in full, for scripts and files */
Label heuristic_title(Heuristic heuristic);   /* "DFF_N(100)": as the paper writes it */
Label heuristic_summary(Heuristic heuristic); /* what it does, in one line */

/* The catalogue. It begins with `best` and the paper's 56, most useful first: this many. */
int heuristic_count(void);
/* The same, with those that sort by due date if the shop has any, or is NULL. They come last. */
int heuristic_count_for(const Shop *shop);
Heuristic heuristic_at(int index);

#endif
