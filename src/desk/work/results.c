#include "desk/work/results.h"

#include "desk/work/figures.h"

Score stronger_bound(Score a, Score b)
{
    if (!score_known(a) || !score_known(b))
        return score_known(a) ? a : b;
    return (Score){MAX(a.tardiness, b.tardiness), MAX(a.makespan, b.makespan)};
}

static void keep_what_is_on_show(Planning *planning, SharedRun *run)
{
    if (planning_shown(planning) == ANSWER_AGAIN) {
        planning->again_due = false;
        return;
    }
    planning_choose(planning, ANSWER_KEPT);
    planning_set_again(planning, run);
}

void result_of_planning(Version *version, Baseline *baseline, SharedRun *run, News *news)
{
    Planning *planning = &version->planning;
    const Label title = heuristic_title(run->run->heuristic);
    if (run->run->stopped && planning->answer == ANSWER_AGAIN &&
        score_better(planning_run(planning)->run->score, run->run->score)) {
        keep_what_is_on_show(planning, run);
        news_post(news, "%s was stopped early: the plan on show is still the best so far.",
                  title.text);
        return;
    }
    planning_set_again(planning, run);
    if (!baseline->pinned && !baseline->differs && planning->author == AUTHOR_HEURISTIC &&
        planning->answer == ANSWER_AGAIN) {
        baseline_set(baseline, version, run);
        planning_keep(planning, version->snapshot, run, planning_author(planning, ANSWER_AGAIN));
    }
    if (run->run->stopped)
        news_post(news, "%s was stopped early: this is its best so far.", title.text);
}

/* A search that finds nothing better is no edit, but what it has proved is worth having. */
static void keep_proof(Planning *planning, const Run *search)
{
    SharedRun **holder =
        planning_shown(planning) == ANSWER_AGAIN ? &planning->again : &planning->kept;
    const Run *old = (*holder)->run;
    const Score bound = stronger_bound(old->bound, search->bound);
    const bool proved = old->proved || (search->proved && score_equal(search->score, old->score));
    if (score_equal(bound, old->bound) && proved == old->proved)
        return;
    Run *run = run_clone(old);
    run->bound = bound;
    run->proved = proved;
    shared_run_drop(*holder);
    *holder = shared_run_of(run);
}

static void commit_run(History *history, SharedRun *run, Author author, const char *what)
{
    Version next = version_copy(&history->current);
    version_take_run(&next, run, author);
    history_commit(history, next, what);
}

bool result_of_search(History *history, SharedRun *found, Score before, News *news)
{
    const Shop *shop = history->current.snapshot->shop;
    const Run *run = found->run;
    const char *proof = run_is_optimal(run) ? ", which is optimal" : "";
    const bool better = score_better(run->score, before);
    Text words = {0};
    if (better) {
        append_from_to(&words, shop, before, run->score);
        news_post(news, "Improved %s%s.", words.bytes, proof);
        text_truncate(&words, 0);
        text_append(&words, "improved to ");
        append_measure(&words, shop, run->score, deciding_measure(before, run->score));
        commit_run(history, found, AUTHOR_SEARCH, words.bytes);
    } else {
        keep_proof(&history->current.planning, run);
        append_measure(&words, shop, before, shop->objective);
        news_post(news, "The search found nothing %s than %s%s.",
                  shop->objective == OBJECTIVE_MAKESPAN ? "shorter" : "better", words.bytes, proof);
    }
    text_free(&words);
    return better;
}

static void append_verdict(Text *out, const Shop *shop, Score before, Score after)
{
    const bool same = score_equal(before, after);
    const Objective measure = same ? shop->objective : deciding_measure(before, after);
    const Score change = score_change(before, after);
    Shop unnamed = *shop; /* the measure is named once */
    unnamed.objective = OBJECTIVE_MAKESPAN;
    text_append(out, same ? "still ends at " : "ends at ");
    append_measure(out, shop, after, measure);
    if (same)
        return;
    text_append(out, " instead of ");
    append_measure(out, &unnamed, before, measure);
    text_append(out, ": ");
    append_measure(out, &unnamed, (Score){llabs(change.tardiness), llabs(change.makespan)},
                   measure);
    text_append(out, score_better(after, before) ? " better" : " worse");
}

bool result_of_choice(History *history, SharedRun *taken, Score before, Choice choice, News *news)
{
    const Run *run = taken->run;
    if (run->stopped) {
        news_post(news, "Stopped: the candidate was not taken.");
        return false;
    }
    Text words = {0};
    append_verdict(&words, history->current.snapshot->shop, before, run->score);
    news_post(news, "With position %d, %s %s.", choice.position + 1,
              heuristic_title(run->heuristic).text, words.bytes);
    text_truncate(&words, 0);
    text_printf(&words, "position %d taken at step %d", choice.position + 1, choice.step + 1);
    commit_run(history, taken, AUTHOR_HAND, words.bytes);
    text_free(&words);
    return true;
}
