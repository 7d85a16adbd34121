#include "solve/heuristic.h"

#include "base/names.h"
#include "shop/uses.h"

#include <stdio.h>
#include <string.h>

/* What may follow the colon. */
typedef enum { TAKES_NOTHING, TAKES_RULE, TAKES_PERCENT, TAKES_COUNT } Argument;

enum {
    PAPER_RULES = 4 * PAPER_KEYS,
    DUE_RULES = KEY_COUNT - PAPER_KEYS,
    RULE_COUNT = PAPER_RULES + DUE_RULES
};

static const struct {
    const char *name;
    const char *title; /* the paper's spelling, without the argument */
    Argument argument;
    int listed; /* how many forms the catalogue shows */
    const char *summary;
} kinds[HEURISTIC_KINDS] = {
    [HEURISTIC_DFF_N] = {"dff-n", "DFF_N", TAKES_PERCENT, 4, "NEH, then jobs that skip try"},
    [HEURISTIC_BEST] = {"best", "Best", TAKES_NOTHING, 1,
                        "DFF, then search on all cores for the best schedule"},
    [HEURISTIC_NEH] = {"neh", "NEH", TAKES_RULE, 12, "Insert jobs where best"},
    [HEURISTIC_RAJ] = {"raj", "Raj", TAKES_RULE, 6, "NEH, later positions only"},
    [HEURISTIC_DFF_R] = {"dff-r", "DFF_R", TAKES_PERCENT, 4, "Raj, then jobs that skip try"},
    [HEURISTIC_DFF_SD] = {"dff-sd", "DFF_SD", TAKES_NOTHING, 1,
                          "DFF: early skips try early positions, late skips late ones"},
    [HEURISTIC_DFF_RI] = {"dff-ri", "DFF_N(100)_RI", TAKES_NOTHING, 1,
                          "DFF: one step in ten tries a random job that skips nothing"},
    [HEURISTIC_WT1] = {"wt1-neh", "WT1_NEH", TAKES_COUNT, 1,
                       "Many NEH runs, on orders of least job waiting (slow)"},
    [HEURISTIC_WT2] = {"wt2-neh", "WT2_NEH", TAKES_COUNT, 1,
                       "Many NEH runs, on orders of least waiting and idling (slow)"},
    [HEURISTIC_SA] = {"sa", "SA_Saravanan", TAKES_NOTHING, 1,
                      "Simulated annealing on the sequence"},
    [HEURISTIC_IHGSS] = {"ihgss", "IHGSS_Marichelvam", TAKES_NOTHING, 1,
                         "Genetic algorithm with scatter search"},
    [HEURISTIC_RULE] = {"", "", TAKES_RULE, PAPER_RULES, "Sort"},
};

static const struct {
    const char *suffix; /* as the paper writes it; by due date, the whole title */
    const char *words;
} keys[KEY_COUNT] = {
    [KEY_TOTAL] = {"", "total"},
    [KEY_FIRST_STAGE] = {"F", "first stage"},
    [KEY_BOTTLENECK] = {"B", "bottleneck"},
    [KEY_PER_VISIT] = {"swm", "mean operation"},
    [KEY_WEIGHTED] = {"w", "total per machine"},
    [KEY_WEIGHTED_PER_VISIT] = {"wswm", "mean operation per machine"},
    [KEY_DUE] = {"EDD", "earliest due date"},
    [KEY_SLACK] = {"SLACK", "least slack"},
};

static Label label(const char *format, ...) PRINTF_LIKE(1, 2);
static Label label(const char *format, ...)
{
    Label out;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out.text, sizeof out.text, format, arguments);
    va_end(arguments);
    return out;
}

/* The first twelve use the three keys that the paper pairs with NEH and Raj, forward first. */
static Rule rule_at(int index)
{
    if (index >= PAPER_RULES)
        return (Rule){(RuleKey)(PAPER_KEYS + index - PAPER_RULES), false, false};
    return (Rule){(RuleKey)(index / 12 * 3 + index % 3), index / 3 % 2 == 0, index / 6 % 2 == 1};
}

static Label rule_title(Rule rule)
{
    if (rule.key >= PAPER_KEYS)
        return label("%s", keys[rule.key].suffix);
    return label("%s%cPT%s", rule.backward ? "b" : "", rule.longest_first ? 'L' : 'S',
                 keys[rule.key].suffix);
}

static Label rule_name(Rule rule)
{
    Label name = rule_title(rule);
    for (char *c = name.text; *c; c++)
        *c |= 'a' - 'A';
    return name;
}

Heuristic heuristic_of(HeuristicKind kind)
{
    const bool by_count = kinds[kind].argument == TAKES_COUNT;
    return (Heuristic){kind, rule_at(0), by_count ? 0 : 100};
}

bool heuristic_equal(Heuristic a, Heuristic b)
{
    return a.kind == b.kind && a.amount == b.amount && a.rule.key == b.rule.key &&
           a.rule.longest_first == b.rule.longest_first && a.rule.backward == b.rule.backward;
}

Label heuristic_name(Heuristic heuristic)
{
    const char *name = kinds[heuristic.kind].name;
    const Argument argument = kinds[heuristic.kind].argument;
    if (argument == TAKES_RULE)
        return label("%s%s%s", name, *name ? ":" : "", rule_name(heuristic.rule).text);
    if (argument != TAKES_NOTHING && heuristic.amount > 0)
        return label("%s:%d", name, heuristic.amount);
    return label("%s", name);
}

Label heuristic_title(Heuristic heuristic)
{
    const char *title = kinds[heuristic.kind].title;
    const Argument argument = kinds[heuristic.kind].argument;
    if (argument == TAKES_RULE)
        return label("%s%s%s", title, *title ? "_" : "", rule_title(heuristic.rule).text);
    if (argument != TAKES_NOTHING && heuristic.amount > 0)
        return label("%s(%d)", title, heuristic.amount);
    return label("%s", title);
}

Label heuristic_summary(Heuristic heuristic)
{
    const char *summary = kinds[heuristic.kind].summary;
    const Argument argument = kinds[heuristic.kind].argument;
    const Rule rule = heuristic.rule;
    if (argument == TAKES_RULE && rule.key >= PAPER_KEYS)
        return label("%s: %s first", summary, keys[rule.key].words);
    if (argument == TAKES_RULE)
        return label("%s: %s %s first%s", summary, rule.longest_first ? "longest" : "shortest",
                     keys[rule.key].words, rule.backward ? ", backward" : "");
    if (argument == TAKES_PERCENT && heuristic.amount < 100)
        return label("%s the outer %d%% of positions", summary, heuristic.amount);
    return label("%s%s", summary, argument == TAKES_PERCENT ? " every position again" : "");
}

int heuristic_count(void)
{
    int count = 0;
    for (int f = 0; f < HEURISTIC_KINDS; f++)
        count += kinds[f].listed;
    return count;
}

int heuristic_count_for(const Shop *shop)
{
    return heuristic_count() + (!shop || shop_uses(shop) & USES_DUE_DATES ? 2 * DUE_RULES : 0);
}

static Heuristic by_due_date_at(int index)
{
    Heuristic heuristic = heuristic_of(index < DUE_RULES ? HEURISTIC_NEH : HEURISTIC_RULE);
    heuristic.rule = rule_at(PAPER_RULES + index % DUE_RULES);
    return heuristic;
}

Heuristic heuristic_at(int index)
{
    static const int percents[] = {100, 80, 40, 20};
    if (index >= heuristic_count())
        return by_due_date_at(index - heuristic_count());
    int kind = 0;
    for (; kind + 1 < HEURISTIC_KINDS && index >= kinds[kind].listed; kind++)
        index -= kinds[kind].listed;
    Heuristic heuristic = heuristic_of((HeuristicKind)kind);
    if (kinds[kind].argument == TAKES_RULE)
        heuristic.rule = rule_at(index);
    if (kinds[kind].argument == TAKES_PERCENT)
        heuristic.amount = percents[index % COUNT_OF(percents)];
    return heuristic;
}

/* Lower case, with each run of punctuation as one dash: "DFF_N(100)" becomes "dff-n-100". */
static Label simplified(const char *typed)
{
    Label out = {{0}};
    size_t length = 0;
    for (const char *c = typed; *c && length + 2 < sizeof out.text; c++) {
        if (strchr("-_:() ", *c))
            continue;
        if (length > 0 && strchr("-_:() ", c[-1]))
            out.text[length++] = '-';
        out.text[length++] = *c >= 'A' && *c <= 'Z' ? *c | ('a' - 'A') : *c;
    }
    return out;
}

static bool parse_rule(const char *word, Rule *rule)
{
    for (int r = 0; r < RULE_COUNT; r++) {
        if (strcmp(word, rule_name(rule_at(r)).text) == 0) {
            *rule = rule_at(r);
            return true;
        }
    }
    return false;
}

static bool parse_argument(const char *word, Heuristic *heuristic, Problem *problem)
{
    const char *name = kinds[heuristic->kind].name;
    const Argument argument = kinds[heuristic->kind].argument;
    if (argument == TAKES_NOTHING)
        return problem_set(problem, "the heuristic %s takes no argument", name);
    if (argument == TAKES_RULE) {
        if (parse_rule(word, &heuristic->rule))
            return true;
        problem_set(problem, "%s needs a dispatching rule, not \"%s\"", name, word);
        return problem_advise(problem,
                              "The rules are [b](spt|lpt)[f|b|swm|w|wswm], edd and slack.");
    }
    if (argument == TAKES_COUNT && strcmp(word, "n") == 0)
        return true;
    const int most = argument == TAKES_PERCENT ? 100 : MAX_JOBS;
    char *end = NULL;
    const long amount = is_digit(*word) ? strtol(word, &end, 10) : 0;
    if (amount < 1 || amount > most || *end)
        return problem_set(problem, "%s needs a %s from 1 to %d, not \"%s\"", name,
                           argument == TAKES_PERCENT ? "percentage" : "number of jobs", most, word);
    heuristic->amount = (int)amount;
    return true;
}

static bool refuse_name(const char *typed, Problem *problem)
{
    const char *names[HEURISTIC_RULE + RULE_COUNT];
    Label rules[RULE_COUNT];
    for (int f = 0; f < HEURISTIC_RULE; f++)
        names[f] = kinds[f].name;
    for (int r = 0; r < RULE_COUNT; r++) {
        rules[r] = rule_name(rule_at(r));
        names[HEURISTIC_RULE + r] = rules[r].text;
    }
    const int closest = name_closest(typed, names, COUNT_OF(names));
    problem_set(problem, "there is no heuristic \"%.60s\"", typed);
    return problem_advise(problem, "%s\"flowgantt list\" names them all.",
                          closest == NONE ? "" : label("Did you mean %s? ", names[closest]).text);
}

bool heuristic_parse(const char *typed, Heuristic *heuristic, Problem *problem)
{
    const Label word = simplified(typed);
    *heuristic = heuristic_of(HEURISTIC_RULE);
    if (parse_rule(word.text, &heuristic->rule))
        return true;
    for (int f = 0; f < HEURISTIC_RULE; f++) {
        *heuristic = heuristic_of((HeuristicKind)f);
        if (strcmp(word.text, kinds[f].name) == 0 ||
            strcmp(word.text, simplified(kinds[f].title).text) == 0)
            return true;
    }
    for (int f = 0; f < HEURISTIC_RULE; f++) {
        const size_t length = strlen(kinds[f].name);
        *heuristic = heuristic_of((HeuristicKind)f);
        if (strncmp(word.text, kinds[f].name, length) == 0 && word.text[length] == '-')
            return parse_argument(strstr(typed, ":-") ? strstr(typed, ":-") + 1
                                                      : word.text + length + 1,
                                  heuristic, problem);
    }
    return refuse_name(typed, problem);
}
