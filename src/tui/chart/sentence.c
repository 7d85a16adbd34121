#include "tui/chart/panels.h"

#include "format/report/caption.h"
#include "format/report/explain.h"

#include <string.h>

enum { LONGEST_NAME = 20 };

CandidateStrip strip_of_scene(const Scene *scene)
{
    return (CandidateStrip){.shop = scene->shop,
                            .candidates = scene->candidates,
                            .count = scene->candidate_count,
                            .taken = scene->run->steps[scene->step].position,
                            .cursor = scene->trial};
}

static void explain_trial(Text *out, const Scene *scene)
{
    const Shop *shop = scene->shop;
    const Step *step = &scene->run->steps[scene->step];
    const Score score = schedule_score(shop, scene->schedule);
    const Score change = score_change(step->score, score);
    const bool by_tardiness = shop->objective == OBJECTIVE_TARDINESS;
    const Time deciding = change.tardiness != 0 ? change.tardiness : change.makespan;
    const MomentText by = caption_figure(shop, llabs(deciding));
    text_printf(out, "Trial: %s at position %d gives %s%s, ", shop->jobs[step->job].name,
                scene->trial + 1, by_tardiness ? "tardiness " : "",
                caption_figure(shop, score_figure(score, shop->objective)).text);
    if (scene->trial == step->position)
        text_append(out, step->position == step->from ? "and that is where it stays."
                                                      : "and that is the position taken.");
    else if (deciding == 0)
        text_printf(out, "the same as position %d.", step->position + 1);
    else if (by_tardiness && change.tardiness == 0)
        text_printf(out, "as position %d does, but ends %s %s.", step->position + 1, by.text,
                    deciding > 0 ? "later" : "sooner");
    else
        text_printf(out, "%s %s than position %d.", by.text, deciding > 0 ? "more" : "less",
                    step->position + 1);
}

static Style explain_result(Text *out, const Scene *scene)
{
    if (scene->fault) {
        text_printf(out, "This schedule fails its check, which is a bug: %s", scene->fault);
        return STYLE_BAD;
    }
    if (scene->trial != NONE) {
        explain_trial(out, scene);
        return STYLE_WARNING;
    }
    if (scene->candidates_pending) {
        text_append(out, "Working out every position again...");
        return STYLE_FAINT;
    }
    explain_outcome(out, scene->shop, scene->run, scene->step, scene->candidates,
                    scene->candidate_count);
    return run_step_improves(scene->run, scene->step) ? STYLE_GOOD : STYLE_PLAIN;
}

typedef struct {
    const char *attempt, *result;
    Style result_style;
    bool two_parts;
} Wording;

/* Returns the rows used. */
static int write_sentences(Area area, const Scene *scene, Wording wording)
{
    const Run *run = scene->run;
    Pen pen = pen_at(area, 0, 0);
    if (run->step_count > 1) {
        pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, explain_phase(run, scene->step));
        pen_printf(&pen, STYLE_STRONG, ", step %d of %d: ", scene->step + 1, run->step_count);
    }
    pen_flow(&pen, STYLE_PLAIN, wording.attempt);
    if (wording.two_parts)
        pen = pen_at(area, pen.row + 1, 0);
    else if (wording.attempt[0])
        pen.column++;
    pen_flow(&pen, wording.result_style, wording.result);
    return pen.row + 1;
}

/* Puts a shorter form in place of a name that would crowd out the rest. */
static void shorten_within(Text *text, const char *name, const char *label)
{
    const char *found = strlen(name) > LONGEST_NAME ? strstr(text_string(text), name) : NULL;
    if (!found)
        return;
    Text shorter = {0};
    text_append_bytes(&shorter, text_string(text), (size_t)(found - text_string(text)));
    text_append(&shorter, label);
    text_append(&shorter, found + strlen(name));
    text_free(text);
    *text = shorter;
}

/* The result starts a row of its own if that costs none; short of rows, it is given alone. */
void sentence_draw(Area area, const Scene *scene, const Labels *labels)
{
    Text attempt = {0};
    Text result = {0};
    explain_attempt(&attempt, scene->shop, scene->run, scene->step);
    const Style style = explain_result(&result, scene);
    const JobIndex job = scene->run->steps[scene->step].job;
    if (job != NONE) {
        Text label = {0};
        if (!label_append_name(&label, labels, job, MAX(LONGEST_NAME, area.width / 4)))
            text_printf(&label, "job %s", label_number(labels, job).text);
        shorten_within(&attempt, scene->shop->jobs[job].name, text_string(&label));
        shorten_within(&result, scene->shop->jobs[job].name, text_string(&label));
        text_free(&label);
    }
    Wording wording = {text_string(&attempt), text_string(&result), style, false};
    const Area ruler = area_part(area, 0, 0, 0, area.width);
    const int rows = write_sentences(ruler, scene, wording);
    wording.two_parts = true;
    wording.two_parts = write_sentences(ruler, scene, wording) <= MIN(MAX(rows, 2), area.height);
    if (rows > area.height)
        wording.attempt = "";
    write_sentences(area, scene, wording);
    text_free(&attempt);
    text_free(&result);
}
