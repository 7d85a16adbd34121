/* Table 6: Mann-Whitney tests of pairs of heuristics, under Holm's procedure. */
#include "study/experiment/exhibits.h"

#define ALPHA 0.05

/* The paper's H1 to H16. */
static const char *const papers[][2] = {
    {"raj:sptb", "raj:sptf"}, {"raj:sptb", "raj:lptf"},   {"neh:lpt", "neh:lptf"},
    {"neh:lpt", "neh:bsptf"}, {"neh:lpt", "dff-r:20"},    {"dff-r:40", "dff-n:20"},
    {"dff-r:40", "ihgss"},    {"dff-sd", "dff-n:40"},     {"dff-sd", "sa"},
    {"dff-n:80", "dff-r:80"}, {"dff-n:100", "dff-r:100"}, {"dff-n:100", "dff-ri"},
    {"dff-n:100", "wt1-neh"}, {"dff-n:100", "wt2-neh"},   {"dff-r:20", "ihgss"},
    {"dff-r:40", "sa"},
};

typedef struct {
    int number;
    Heuristic sides[2];
    const Cohort *cohort;
    double arpds[2];
} Hypothesis;

static bool can_test(const Cohort *cohort, const Heuristic *sides)
{
    return cohort_count(cohort, cohort_focus(cohort)) >= 2 &&
           lineup_find(&cohort->lineup, sides[0]) != NONE &&
           lineup_find(&cohort->lineup, sides[1]) != NONE;
}

static int list_papers(const Cohort *broad, const Cohort *narrow, Hypothesis *hypotheses)
{
    int count = 0;
    for (int i = 0; i < COUNT_OF(papers); i++) {
        Hypothesis hypothesis = {.number = i + 1};
        Problem problem;
        if (!heuristic_parse(papers[i][0], &hypothesis.sides[0], &problem) ||
            !heuristic_parse(papers[i][1], &hypothesis.sides[1], &problem))
            continue;
        hypothesis.cohort = can_test(broad, hypothesis.sides) ? broad : narrow;
        if (can_test(hypothesis.cohort, hypothesis.sides))
            hypotheses[count++] = hypothesis;
    }
    return count;
}

static int list_best_against_rest(const Cohort *cohort, Hypothesis *hypotheses)
{
    Merit *ranking = cohort_ranking(cohort, &cohort->lineup, cohort_focus(cohort));
    int count = 0;
    for (int i = 1; i < cohort->lineup.count; i++) {
        const Hypothesis hypothesis = {
            i, {ranking[0].heuristic, ranking[i].heuristic}, cohort, {0}};
        if (can_test(cohort, hypothesis.sides))
            hypotheses[count++] = hypothesis;
    }
    free(ranking);
    return count;
}

/* Fills in the ARPDs, and returns the p-value. */
static double test(Hypothesis *hypothesis)
{
    Sample samples[2];
    for (int side = 0; side < 2; side++) {
        samples[side] = cohort_deviations(hypothesis->cohort, hypothesis->sides[side],
                                          cohort_focus(hypothesis->cohort));
        hypothesis->arpds[side] = sample_mean(samples[side]);
    }
    const double p = mann_whitney(samples[0], samples[1]).p;
    free(samples[0].values);
    free(samples[1].values);
    return p;
}

static void add_headings(Listing *listing)
{
    listing_column(listing, NULL, "", FLUSH_LEFT);
    listing_column(listing, NULL, "hypothesis", FLUSH_LEFT);
    listing_column(listing, "ARPD", "left", FLUSH_RIGHT);
    listing_column(listing, NULL, "right", FLUSH_RIGHT);
    listing_column(listing, "Mann-Whitney", "p", FLUSH_RIGHT);
    listing_column(listing, NULL, "", FLUSH_LEFT);
    listing_column(listing, "Holm", "limit", FLUSH_RIGHT);
    listing_column(listing, NULL, "", FLUSH_LEFT);
}

static void add_rows(Listing *listing, Hypothesis *hypotheses, int count, const Cohort *broad)
{
    double *p_values = NEW(double, count);
    for (int i = 0; i < count; i++)
        p_values[i] = test(&hypotheses[i]);
    HolmStep *steps = holm(p_values, count, ALPHA);
    for (int i = 0; i < count; i++) {
        const Hypothesis *hypothesis = &hypotheses[steps[i].index];
        listing_cell(listing, "H%d%s", hypothesis->number, hypothesis->cohort == broad ? "" : "*");
        listing_cell(listing, "%s = %s", heuristic_title(hypothesis->sides[0]).text,
                     heuristic_title(hypothesis->sides[1]).text);
        listing_cell(listing, "%.2f", hypothesis->arpds[0]);
        listing_cell(listing, "%.2f", hypothesis->arpds[1]);
        listing_cell(listing, "%.4f", p_values[steps[i].index]);
        listing_cell(listing, "%s", p_values[steps[i].index] < ALPHA ? "R" : "");
        listing_cell(listing, "%.4f", steps[i].threshold);
        listing_cell(listing, "%s", steps[i].rejected ? "R" : "");
    }
    free(steps);
    free(p_values);
}

static void add_caption(Text *caption, const Hypothesis *hypotheses, int count, const Cohort *broad)
{
    text_append(caption, ", tested on ");
    cohort_describe(caption, broad, cohort_focus(broad));
    for (int i = 0; i < count; i++) {
        if (hypotheses[i].cohort != broad) {
            text_append(caption, " (* as in Table 5b, on ");
            cohort_describe(caption, hypotheses[i].cohort, cohort_focus(hypotheses[i].cohort));
            text_append(caption, ")");
            break;
        }
    }
    text_append(caption, ". R: rejected at 5%, by the test alone and by Holm's procedure, so the "
                         "two differ. The one with the lower ARPD is the better on average.");
}

void add_hypothesis_table(Findings *findings, const Cohort *broad, const Cohort *narrow)
{
    Hypothesis *hypotheses = NEW(Hypothesis, COUNT_OF(papers) + broad->lineup.count);
    const int from_paper = list_papers(broad, narrow, hypotheses);
    const int count = from_paper > 0 ? from_paper : list_best_against_rest(broad, hypotheses);
    if (count > 0) {
        Exhibit *table = findings_add(findings, plot_name("table-6"), "Table 6. Holm's procedure");
        if (from_paper > 0)
            text_printf(&table->caption, "%d of the paper's %d hypotheses", count,
                        COUNT_OF(papers));
        else
            text_append(&table->caption, "None of the paper's pairs was run, so this is the best "
                                         "heuristic against each of the others");
        add_caption(&table->caption, hypotheses, count, broad);
        add_headings(&table->listing);
        add_rows(&table->listing, hypotheses, count, broad);
    }
    free(hypotheses);
}
