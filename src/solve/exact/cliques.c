#include "solve/exact/station.h"

#include <assert.h>

typedef uint64_t VisitSet;

/* The overlaps so far, and a set of visits that all overlap one another. */
typedef struct {
    const Station *station;
    Reasoner *reasoner;
    VisitSet neighbours[MOST_VISITS];
    StationVisit members[MOST_SHARED_MACHINES + 1];
} Clique;

static VisitSet neighbours_of(Clique *clique, StationVisit visit)
{
    const Variable *overlaps = clique->station->overlaps[visit];
    VisitSet set = 0;
    for (StationVisit other = 0; other < clique->station->count; other++)
        set |= (VisitSet)(clique->reasoner->least[overlaps[other]] > 0 && other != visit) << other;
    clique->reasoner->work += clique->station->count / 2;
    return clique->neighbours[visit] = set;
}

/* The clique fills the stage and `outsider` overlaps all of it but perhaps `spared`: so it does not
 * overlap that one. */
static bool keep_apart(Clique *clique, StationVisit outsider, StationVisit spared)
{
    const Station *station = clique->station;
    const Fact apart = switch_is(station->overlaps[outsider][spared], false);
    if (reasoner_holds(clique->reasoner, apart))
        return true;
    Fact because[MOST_SHARED_MACHINES * (MOST_SHARED_MACHINES + 1) / 2];
    int count = 0;
    clique->members[station->machines] = outsider;
    for (int a = 0; a < station->machines; a++) {
        for (int b = a + 1; b <= station->machines - (clique->members[a] == spared); b++)
            because[count++] =
                switch_is(station->overlaps[clique->members[a]][clique->members[b]], true);
    }
    return reasoner_infer(clique->reasoner, apart, because, count);
}

static bool keep_outsiders_apart(Clique *clique)
{
    const int size = clique->station->machines;
    for (int spared = 0; spared < size; spared++) {
        VisitSet outsiders = ~((VisitSet)1 << clique->members[spared]);
        for (int i = 0; i < size; i++)
            outsiders &= i == spared ? outsiders : clique->neighbours[clique->members[i]];
        for (; outsiders; outsiders &= outsiders - 1) {
            if (!keep_apart(clique, __builtin_ctzll(outsiders), clique->members[spared]))
                return false;
        }
    }
    return true;
}

/* Grows the clique by visits from `choices` in every way, until it fills the stage. */
static bool extend_clique(Clique *clique, int size, VisitSet choices)
{
    const int room = clique->station->machines - size;
    clique->reasoner->work += 8;
    if (room == 0)
        return keep_outsiders_apart(clique);
    while (__builtin_popcountll(choices) >= room) {
        const StationVisit visit = clique->members[size] = __builtin_ctzll(choices);
        choices &= choices - 1;
        if (!extend_clique(clique, size + 1, choices & clique->neighbours[visit]))
            return false;
    }
    return true;
}

bool station_limit_cliques(const Station *station, Reasoner *reasoner, StationVisit a,
                           StationVisit b)
{
    assert(station->machines >= 2 && station->machines <= MOST_SHARED_MACHINES && a != b);
    assert(reasoner_holds(reasoner, switch_is(station->overlaps[a][b], true)));
    Clique clique = {.station = station, .reasoner = reasoner, .members = {a, b}};
    const VisitSet common = neighbours_of(&clique, a) & neighbours_of(&clique, b);
    for (VisitSet rest = common; rest && station->machines > 2; rest &= rest - 1)
        neighbours_of(&clique, __builtin_ctzll(rest));
    return extend_clique(&clique, 2, common);
}
