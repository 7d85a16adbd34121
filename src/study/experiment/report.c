#include "study/experiment/report.h"

#include "study/experiment/exhibits.h"

/* A heuristic that misses no more than one shop in this many, as after an interruption, is still
 * compared with the rest, and those shops are set aside. */
enum { SHOPS_A_GAP = 50 };
/* More rules than this would crowd the heuristics out of Table 5 and the figures. */
enum { MOST_RULES_SHOWN = 6 };

static int coverage(const Results *results, int member)
{
    int count = 0;
    for (int i = 0; i < results->shop_count; i++)
        count += shop_measure(&results->shops[i], member).known;
    return count;
}

static Lineup members_covering(const Results *results, int least)
{
    Lineup lineup = {0};
    for (int member = 0; member < results->lineup.count; member++)
        if (coverage(results, member) >= least)
            lineup_add(&lineup, results->lineup.heuristics[member]);
    return lineup;
}

static Cohort broad_panel(const Results *results)
{
    int most = 0;
    for (int member = 0; member < results->lineup.count; member++)
        most = MAX(most, coverage(results, member));
    return cohort_of(results, members_covering(results, most - most / SHOPS_A_GAP));
}

static Lineup members_by_kind(const Lineup *lineup, bool rules)
{
    Lineup kind = {0};
    for (int i = 0; i < lineup->count; i++)
        if ((lineup->heuristics[i].kind == HEURISTIC_RULE) == rules)
            lineup_add(&kind, lineup->heuristics[i]);
    return kind;
}

static Lineup members_shown(const Cohort *cohort)
{
    Lineup shown = members_by_kind(&cohort->lineup, false);
    if (shown.count == 0 || cohort->lineup.count - shown.count <= MOST_RULES_SHOWN)
        for (int i = 0; i < cohort->lineup.count; i++)
            lineup_add(&shown, cohort->lineup.heuristics[i]);
    return shown;
}

static void describe_narrow(Text *out, const Cohort *broad, const Cohort *narrow)
{
    enum { MOST_NAMED = 4 };
    text_append(out, " Some heuristics ran on fewer shops (");
    Merit *ranking = cohort_ranking(narrow, &narrow->lineup, EVERY_SHOP);
    for (int i = 0, named = 0; i < narrow->lineup.count; i++) {
        const Heuristic heuristic = ranking[i].heuristic;
        if (lineup_find(&broad->lineup, heuristic) == NONE && named++ <= MOST_NAMED)
            text_printf(out, "%s%s", named > 1 ? ", " : "",
                        named > MOST_NAMED ? "..." : heuristic_title(heuristic).text);
    }
    free(ranking);
    text_append(out, "), so they take no part in the main tables, not even in the best found.");
    if (narrow->shop_count > 0)
        text_printf(out, " Table 5b compares them all on the %d shop%s that they share.",
                    narrow->shop_count, plural(narrow->shop_count));
    else
        text_append(out, " No shop has a run of every heuristic, so they are not reported.");
}

static void add_opening(Findings *findings, const Cohort *broad, const Cohort *narrow,
                        const char *settings)
{
    const Results *results = broad->results;
    Exhibit *opening = findings_add(
        findings, plot_name("summary"), "Experiment: %d heuristic%s, %d shop%s, %d run%s",
        results->lineup.count, plural(results->lineup.count), results->shop_count,
        plural(results->shop_count), results->run_count, plural(results->run_count));
    text_printf(&opening->caption,
                "%s ARPD is the mean percentage by which a makespan is above the best found for "
                "its shop. Tables and figures are numbered as in the paper.",
                settings);
    if (results->time_limit > 0)
        text_printf(&opening->caption, " Each run was limited to %g s.", results->time_limit);
    const int aside = results->shop_count - broad->shop_count;
    if (aside > 0)
        text_printf(&opening->caption, " %d shop%s with runs missing %s set aside.", aside,
                    plural(aside), aside == 1 ? "is" : "are");
    if (narrow->lineup.count > broad->lineup.count)
        describe_narrow(&opening->caption, broad, narrow);
}

static void add_comparison(Findings *findings, const Cohort *broad, const Cohort *narrow)
{
    Lineup shown = members_shown(broad);
    add_score_table(findings, "5", broad, &shown);
    if (cohort_count(broad, WITH_SKIPS) < broad->shop_count)
        add_time_figure(findings, "9", broad, &shown, EVERY_SHOP);
    add_time_figure(findings, "10", broad, &shown, WITH_SKIPS);
    add_hypothesis_table(findings, broad, narrow);
    add_interval_figure(findings, broad, &shown);
    lineup_free(&shown);

    if (narrow->lineup.count > broad->lineup.count && narrow->shop_count > 0) {
        shown = members_shown(narrow);
        add_score_table(findings, "5b", narrow, &shown);
        add_time_figure(findings, "10b", narrow, &shown, cohort_focus(narrow));
        lineup_free(&shown);
    }
}

bool experiment_report(Findings *findings, const Results *results, const char *settings,
                       Problem *problem)
{
    Cohort broad = broad_panel(results);
    const bool comparable = broad.shop_count > 0;
    if (comparable) {
        Cohort narrow = cohort_of(results, members_covering(results, 0));
        Cohort rules = cohort_of(results, members_by_kind(&broad.lineup, true));
        add_opening(findings, &broad, &narrow, settings);
        add_rule_tables(findings, &rules);
        add_comparison(findings, &broad, &narrow);
        cohort_free(&rules);
        cohort_free(&narrow);
    } else {
        problem_set(problem, results->run_count == 0
                                 ? "there are no runs to report"
                                 : "the heuristics have no shop in common to be compared on");
    }
    cohort_free(&broad);
    return comparable;
}
