#include "study/lineup.h"

#include "base/names.h"
#include "solve/solve.h"

#include <string.h>

#define ONLY(kind) (1U << (kind))
#define WT (ONLY(HEURISTIC_WT1) | ONLY(HEURISTIC_WT2))
#define DFF                                                                                        \
    (ONLY(HEURISTIC_DFF_N) | ONLY(HEURISTIC_DFF_R) | ONLY(HEURISTIC_DFF_SD) |                      \
     ONLY(HEURISTIC_DFF_RI))
#define EVERY_FAMILY (ONLY(HEURISTIC_KINDS) - 1)
#define PAPER (EVERY_FAMILY & ~ONLY(HEURISTIC_BEST))

static const struct {
    const char *name;
    unsigned kinds;
} groups[] = {
    {"all", EVERY_FAMILY},
    {"paper", PAPER},
    {"rules", ONLY(HEURISTIC_RULE)},
    {"improvers", PAPER & ~ONLY(HEURISTIC_RULE)},
    {"all-neh", ONLY(HEURISTIC_NEH)},
    {"all-raj", ONLY(HEURISTIC_RAJ)},
    {"all-dff", DFF},
    {"rivals", WT | ONLY(HEURISTIC_SA) | ONLY(HEURISTIC_IHGSS)},
    {"wt", WT},
};

int lineup_find(const Lineup *lineup, Heuristic heuristic)
{
    for (int i = 0; i < lineup->count; i++)
        if (heuristic_equal(lineup->heuristics[i], heuristic))
            return i;
    return NONE;
}

int lineup_add(Lineup *lineup, Heuristic heuristic)
{
    const int found = lineup_find(lineup, heuristic);
    if (found != NONE)
        return found;
    RESERVE(lineup->heuristics, lineup->capacity, lineup->count + 1);
    lineup->heuristics[lineup->count] = heuristic;
    return lineup->count++;
}

static void include(Lineup *lineup, Heuristic heuristic, bool wanted)
{
    const int at = lineup_add(lineup, heuristic);
    if (wanted)
        return;
    lineup->count--;
    CLOSE_GAP(lineup->heuristics, at, lineup->count - at);
}

static void include_families(Lineup *lineup, unsigned kinds, bool wanted)
{
    const int count =
        lineup->shop && kinds != PAPER ? heuristic_count_for(lineup->shop) : heuristic_count();
    for (int i = 0; i < count; i++)
        if (kinds & ONLY(heuristic_at(i).kind))
            include(lineup, heuristic_at(i), wanted);
}

void lineup_add_all(Lineup *lineup)
{
    include_families(lineup, EVERY_FAMILY, true);
}

static bool include_named(Lineup *lineup, const char *word, Problem *problem)
{
    const bool wanted = word[0] != '-';
    const char *name = wanted ? word : word + 1;
    const char *group_names[COUNT_OF(groups)];
    for (int i = 0; i < COUNT_OF(groups); i++) {
        group_names[i] = groups[i].name;
        if (names_equal(name, groups[i].name)) {
            include_families(lineup, groups[i].kinds, wanted);
            return true;
        }
    }
    Heuristic heuristic;
    if (heuristic_parse(name, &heuristic, problem)) {
        include(lineup, heuristic, wanted);
        return true;
    }
    const int meant = name_closest(name, group_names, COUNT_OF(groups));
    if (meant != NONE && strlen(name) > strlen("all"))
        problem_advise(problem, "Did you mean the group '%s'?", group_names[meant]);
    return false;
}

bool lineup_parse(Lineup *lineup, const char *typed, Problem *problem)
{
    char *words = string_clone(typed);
    char *rest = NULL;
    bool known = true;
    for (const char *word = strtok_r(words, ", ", &rest); word && known;
         word = strtok_r(NULL, ", ", &rest))
        known = include_named(lineup, word, problem);
    free(words);
    if (known && lineup->count == 0) {
        problem_set(problem, "'%s' leaves no heuristic to run", typed);
        return problem_advise(problem, "Name some first, as in paper,-wt.");
    }
    return known;
}

void lineup_free(Lineup *lineup)
{
    free(lineup->heuristics);
    *lineup = (Lineup){0};
}

bool heuristic_is_dff(Heuristic heuristic)
{
    return (DFF & ONLY(heuristic.kind)) != 0;
}

bool heuristic_is_wt(Heuristic heuristic)
{
    return (WT & ONLY(heuristic.kind)) != 0;
}

double heuristic_effort(Heuristic heuristic, int jobs, int stages, double time_limit)
{
    const double one_decoding = 1e-9 * jobs * stages;
    const double neh = one_decoding * jobs * jobs / 3;
    switch (heuristic.kind) {
    case HEURISTIC_RULE:
        return one_decoding / 4;
    case HEURISTIC_RAJ:
        return neh / 2;
    case HEURISTIC_NEH:
        return neh;
    case HEURISTIC_SA:
    case HEURISTIC_IHGSS:
        return neh * 10;
    case HEURISTIC_WT1:
    case HEURISTIC_WT2:
        return neh * (heuristic.amount > 0 ? MIN(heuristic.amount, jobs) : jobs);
    case HEURISTIC_BEST:
        return time_limit > 0 ? time_limit : DEFAULT_SEARCH_SECONDS;
    default:
        return neh * (2 + heuristic.amount / 25.0);
    }
}
