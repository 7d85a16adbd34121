/* Tables 3 and 4: the dispatching rules among themselves. */
#include "study/experiment/exhibits.h"
#include "study/test_bed.h"

enum { MOST_LEVELS = 4, TOP_RULES = 3 };

typedef struct {
    PlotName name;
    Slice slice;
} Part;

/* Each percentage of missing operations if they are few, else with and without; then all shops. */
static int parts_by_missing(const Cohort *cohort, Part *parts)
{
    Levels levels = {0};
    for (int i = 0; i < cohort->shop_count; i++)
        levels_add(&levels, cohort->shops[i].results->facts.missing);
    int count = 0;
    if (levels.count > MOST_LEVELS && levels.values[0] == 0) {
        parts[count++] = (Part){plot_name("no skips"), {0, INT_MAX, 0, 0}};
        parts[count++] = (Part){plot_name("with skips"), WITH_SKIPS};
    }
    for (int i = 0; i < levels.count && levels.count > 1 && levels.count <= MOST_LEVELS; i++) {
        const int missing = levels.values[i];
        parts[count++] = (Part){plot_name("%d%% missing", missing), {0, INT_MAX, missing, missing}};
    }
    parts[count++] = (Part){plot_name("all shops"), EVERY_SHOP};
    return count;
}

static void add_ranking(Findings *findings, const Cohort *rules)
{
    Exhibit *table = findings_add(findings, plot_name("table-3"), "Table 3. The dispatching rules");
    text_printf(&table->caption, "Ranked by ARPD from the best of these %d rules alone, on ",
                rules->lineup.count);
    cohort_describe(&table->caption, rules, EVERY_SHOP);
    text_append(&table->caption, ".");

    table->listing.tight = true;
    Part parts[MOST_LEVELS + 1];
    Merit *rankings[MOST_LEVELS + 1];
    const int count = parts_by_missing(rules, parts);
    for (int i = 0; i < count; i++) {
        listing_column(&table->listing, parts[i].name.text, "rule", FLUSH_LEFT);
        listing_column(&table->listing, NULL, "ARPD", FLUSH_RIGHT);
        rankings[i] = cohort_ranking(rules, &rules->lineup, parts[i].slice);
    }
    for (int rank = 0; rank < rules->lineup.count; rank++) {
        for (int i = 0; i < count; i++) {
            listing_cell(&table->listing, "%s", heuristic_title(rankings[i][rank].heuristic).text);
            listing_cell(&table->listing, "%.2f", rankings[i][rank].arpd);
        }
    }
    for (int i = 0; i < count; i++)
        free(rankings[i]);
}

/* The best here, and the paper's three. */
static Lineup leading_rules(const Cohort *rules)
{
    static const char *const papers[] = {"bsptb", "lpt", "bspt"};
    Lineup leading = {0};
    Merit *ranking = cohort_ranking(rules, &rules->lineup, EVERY_SHOP);
    for (int i = 0; i < MIN(rules->lineup.count, TOP_RULES); i++)
        lineup_add(&leading, ranking[i].heuristic);
    free(ranking);
    for (int i = 0; i < COUNT_OF(papers); i++) {
        Heuristic rule;
        Problem problem;
        if (heuristic_parse(papers[i], &rule, &problem) &&
            lineup_find(&rules->lineup, rule) != NONE)
            lineup_add(&leading, rule);
    }
    return leading;
}

static void add_size_row(Listing *listing, const Cohort *rules, const Lineup *leading,
                         const char *size, Slice slice)
{
    if (cohort_count(rules, slice) == 0)
        return;
    listing_cell(listing, "%s", size);
    listing_cell(listing, "%s", slice.least_missing > 0 ? "with skips" : "all");
    listing_cell(listing, "%d", cohort_count(rules, slice));
    for (int i = 0; i < leading->count; i++)
        listing_cell(listing, "%.3f", cohort_merit(rules, leading->heuristics[i], slice).arpd);
}

static void add_sizes(Findings *findings, const Cohort *rules)
{
    static const struct {
        const char *name;
        int least_jobs, most_jobs;
    } sizes[] = {{"over 50", 51, INT_MAX}, {"21 to 50", 21, 50}, {"up to 20", 0, 20}};
    Exhibit *table =
        findings_add(findings, plot_name("table-4"), "Table 4. The leading rules by size of shop");
    text_append(&table->caption, "ARPD as in Table 3, for its first three rules and the paper's.");
    Lineup leading = leading_rules(rules);
    listing_column(&table->listing, NULL, "jobs", FLUSH_LEFT);
    listing_column(&table->listing, NULL, "shops", FLUSH_LEFT);
    listing_column(&table->listing, NULL, "count", FLUSH_RIGHT);
    for (int i = 0; i < leading.count; i++)
        listing_column(&table->listing, NULL, heuristic_title(leading.heuristics[i]).text,
                       FLUSH_RIGHT);
    for (int i = 0; i < COUNT_OF(sizes); i++)
        for (int missing = 0; missing <= 1; missing++)
            add_size_row(&table->listing, rules, &leading, sizes[i].name,
                         (Slice){sizes[i].least_jobs, sizes[i].most_jobs, missing, INT_MAX});
    lineup_free(&leading);
}

void add_rule_tables(Findings *findings, const Cohort *rules)
{
    if (rules->lineup.count < 2)
        return;
    add_ranking(findings, rules);
    add_sizes(findings, rules);
}
