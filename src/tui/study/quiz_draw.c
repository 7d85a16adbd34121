/* The quiz's screen: the question over the schedule so far, then the verdict over the schedules
 * that explain it. */
#include "format/report/caption.h"
#include "format/report/explain.h"
#include "study/quiz/delay.h"
#include "tui/chart/panels.h"
#include "tui/widget/header.h"
#include "tui/study/quiz_view.h"
#include "tui/study/titled_chart.h"
#include "tui/prompt/job_label.h"

#include <stdio.h>

/* The candidate under the cursor, and one that makes its point: a better one, or else a worse. */
typedef struct {
    int candidates[2]; /* the second is NONE if all tie */
    Schedule *schedules[2];
    int worse;
    Delay delay;
} Contrast;

static const Step *step_of(const Quiz *quiz)
{
    return &quiz->run->steps[quiz->step];
}

CandidateStrip quiz_strip(const QuizView *view)
{
    const Quiz *quiz = view->quiz;
    const bool open = quiz->answer == NONE;
    return (CandidateStrip){
        .shop = quiz->shop,
        .candidates = open ? view->masked : quiz->candidates,
        .count = quiz->candidate_count,
        .taken = open ? NONE : step_of(quiz)->position,
        .cursor = quiz->candidates[view->cursor].position,
        .hidden = open,
    };
}

static int worst_candidate(const Quiz *quiz)
{
    int worst = 0;
    for (int i = 1; i < quiz->candidate_count; i++)
        if (score_better(quiz->candidates[worst].score, quiz->candidates[i].score))
            worst = i;
    return worst;
}

static Contrast contrast_of(const Quiz *quiz, int shown)
{
    Contrast contrast = {{shown, NONE}, {quiz_schedule_of(quiz, shown), NULL}, 0, {0}};
    const int foil = quiz_is_best(quiz, quiz->answer) ? worst_candidate(quiz) : quiz->answer;
    if (quiz_is_best(quiz, foil))
        return contrast;
    contrast.worse = quiz_is_best(quiz, shown);
    contrast.candidates[1] =
        contrast.worse ? foil : quiz_candidate_at(quiz, step_of(quiz)->position);
    contrast.schedules[1] = quiz_schedule_of(quiz, contrast.candidates[1]);
    contrast.delay = delay_between(quiz->shop, contrast.schedules[contrast.worse],
                                   contrast.schedules[!contrast.worse]);
    return contrast;
}

static void write_times(Pen *pen, const Shop *shop, JobIndex job)
{
    Text times = {0};
    for (StageIndex stage = 0; stage < shop->stage_count; stage++) {
        const Time time = shop_time(shop, job, stage);
        text_printf(&times, "%s %s %s", stage > 0 ? "," : "", shop->stages[stage].name,
                    time > 0 ? caption_figure(shop, time).text : "skipped");
    }
    if (shop->jobs[job].due != NO_TIME)
        text_printf(&times, "; due %s",
                    moment_text(shop, shop->jobs[job].due, MOMENT_WEEKDAY, DAY_END).text);
    *pen = pen_at(pen->area, pen->row + 1, 0);
    pen_job_label(pen, shop, NULL, job, pen->area.width / 3);
    pen_flow(pen, STYLE_PLAIN, text_string(&times));
    text_free(&times);
}

static void write_question(Pen *pen, const Quiz *quiz)
{
    const Step *step = step_of(quiz);
    Text words = {0};
    explain_attempt(&words, quiz->shop, quiz->run, quiz->step);
    pen_flow(pen, STYLE_PLAIN, text_string(&words));
    text_truncate(&words, 0);
    if (step->kind == STEP_MOVE)
        text_printf(&words, "\nIt is at position %d now. Should it stay, or where should it go?",
                    step->from + 1);
    else
        text_printf(&words, "\nWhere should it go, to keep the %s least?",
                    objective_name(quiz->shop->objective));
    pen_flow(pen, STYLE_STRONG, text_string(&words));
    text_free(&words);
    write_times(pen, quiz->shop, step->job);
}

static void write_verdict(Pen *pen, const Quiz *quiz)
{
    const Candidate *answer = &quiz->candidates[quiz->answer];
    const bool right = quiz_is_best(quiz, quiz->answer);
    Text words = {0};
    const Shop *shop = quiz->shop;
    const bool dated = shop->objective == OBJECTIVE_TARDINESS;
    const Score loss = quiz_loss(quiz, quiz->answer);
    text_printf(&words, "%s: position %d gives %s%s", right ? "Right" : "Not the best",
                answer->position + 1, dated ? "tardiness " : "",
                caption_figure(shop, score_figure(answer->score, shop->objective)).text);
    if (loss.tardiness > 0)
        text_printf(&words, ", which is %s too much", caption_figure(shop, loss.tardiness).text);
    else if (!right)
        text_printf(&words, ", %s is %s too long", dated ? "but its makespan" : "which",
                    caption_figure(shop, loss.makespan).text);
    text_append(&words, ".");
    pen_flow(pen, (right ? STYLE_GOOD : STYLE_BAD) | STYLE_BOLD, text_string(&words));
    text_truncate(&words, 0);
    text_append(&words, "\n");
    explain_outcome(&words, quiz->shop, quiz->run, quiz->step, quiz->candidates,
                    quiz->candidate_count);
    pen_flow(pen, STYLE_PLAIN, text_string(&words));
    text_free(&words);
}

static void write_reason(Pen *pen, const Quiz *quiz, const Contrast *contrast)
{
    Text words = {0};
    if (contrast->candidates[1] == NONE)
        text_append(&words,
                    quiz->shop->objective == OBJECTIVE_TARDINESS
                        ? "Wherever the job goes, the tardiness and the makespan come to the same."
                        : "Wherever the job goes, the longest chain of work (C shows it) comes to "
                          "the same.");
    else
        delay_explain(&words, quiz->shop, contrast->delay,
                      quiz->candidates[contrast->candidates[contrast->worse]].position,
                      quiz->candidates[contrast->candidates[!contrast->worse]].position);
    pen_flow(pen, STYLE_ACCENT | STYLE_BOLD, "\nWhy? ");
    pen_flow(pen, STYLE_PLAIN, text_string(&words));
    text_free(&words);
}

/* Returns the rows that it needs. `contrast` is NULL while the question is open. */
static int write_words(Area area, const Quiz *quiz, const Contrast *contrast)
{
    Pen pen = pen_at(area, 0, 0);
    pen_text(&pen, STYLE_ACCENT | STYLE_BOLD, "Question");
    pen_printf(&pen, STYLE_STRONG, " %d of %d: ", quiz->number, quiz->count);
    if (contrast) {
        write_verdict(&pen, quiz);
        write_reason(&pen, quiz, contrast);
    } else {
        write_question(&pen, quiz);
    }
    return pen.row + 1;
}

/* The sequence follows the cursor even while the question is open; the chart does not. */
static void draw_top(App *app, Area *area, QuizView *view, const Schedule *shown,
                     const Contrast *contrast)
{
    const Quiz *quiz = view->quiz;
    const Label label = heuristic_title(quiz->run->heuristic);
    const Score score = schedule_score(quiz->shop, shown);
    Scene scene = {
        .shop = quiz->shop,
        .run = quiz->run,
        .label = label.text,
        .step = quiz->step,
        .trial = NONE,
        .schedule = shown,
        .score = score,
        .bound = quiz->run->bound,
        .optimal = shown->length == quiz->shop->job_count && score_equal(score, quiz->run->bound),
        .job = step_of(quiz)->job,
    };
    header_draw(app, area, &scene);
    *area = area_inset(*area, 0, area->width >= 40);
    const int spacing = area->height > 30;
    const int needed = write_words(area_part(*area, 0, 0, 0, area->width), quiz, contrast);
    const int usual = area->width < 120 ? 4 : 3;
    area_take_top(area, spacing);
    write_words(area_take_top(area, MIN(MAX(needed, usual), (area->height + 1) / 2)), quiz,
                contrast);
    area_take_top(area, spacing);

    const CandidateStrip strip = quiz_strip(view);
    Area rows = area_take_top(area, 2);
    const bool beside = 9 + 6 * strip.count <= rows.width / 2;
    view->strip_area = area_take_left(&rows, beside ? MAX(9 + 6 * strip.count, 36) : rows.width);
    candidates_draw(view->strip_area, &strip);
    Schedule *trial = quiz_schedule_of(quiz, view->cursor);
    scene.schedule = trial;
    sequence_draw(beside ? area_part(rows, 1, 2, 1, rows.width) : area_take_top(area, 1), &scene);
    schedule_free(trial);
    area_take_top(area, spacing);
}

/* Once they are known, all the candidates share one axis. */
static Gantt chart_of(const QuizView *view, const Schedule *schedule)
{
    const Quiz *quiz = view->quiz;
    const Step *step = step_of(quiz);
    Gantt gantt = gantt_of(quiz->shop, schedule);
    Time end = schedule->makespan;
    for (int i = 0; quiz->answer != NONE && i < quiz->candidate_count; i++)
        end = MAX(end, quiz->candidates[i].score.makespan);
    gantt.axis = axis_until(quiz->shop, NULL, end);
    gantt.few_skips = shop_has_clock(quiz->shop);
    gantt.job = gantt.lit_job = step->job;
    gantt.scroll = view->scroll;
    return gantt;
}

static void draw_candidate(Area area, QuizView *view, const Contrast *contrast, int side)
{
    const Quiz *quiz = view->quiz;
    const int index = contrast->candidates[side];
    const Candidate *candidate = &quiz->candidates[index];
    Gantt gantt = chart_of(view, contrast->schedules[side]);
    if (contrast->candidates[1] != NONE) {
        gantt.job = contrast->delay.job;
        gantt.stage = contrast->delay.stage;
    }
    Label title;
    snprintf(title.text, sizeof title.text, "position %d%s%s", candidate->position + 1,
             index == quiz->answer ? ", your answer" : "",
             quiz_is_best(quiz, index) ? ", best" : "");
    const Area chart =
        titled_chart_draw(area, &gantt, title.text,
                          score_change(step_of(quiz)->score, candidate->score), view->critical);
    view->hidden_rows = gantt_fit(chart, &gantt).hidden_rows;
}

static void draw_answered(App *app, Area area, QuizView *view)
{
    const Contrast contrast = contrast_of(view->quiz, view->cursor);
    draw_top(app, &area, view, contrast.schedules[0], &contrast);
    Area halves[2];
    split_in_two(area, halves);
    const bool both = contrast.candidates[1] != NONE &&
                      titled_chart_fits(halves[0], view->quiz->shop, contrast.schedules[0]);
    draw_candidate(both ? halves[0] : area, view, &contrast, 0);
    if (both)
        draw_candidate(halves[1], view, &contrast, 1);
    schedule_free(contrast.schedules[0]);
    schedule_free(contrast.schedules[1]);
}

static void draw_open(App *app, Area area, QuizView *view)
{
    Schedule *before = quiz_schedule_before(view->quiz);
    draw_top(app, &area, view, before, NULL);
    const Gantt gantt = chart_of(view, before);
    const Area chart =
        titled_chart_draw(area, &gantt, "before this step", (Score){0}, view->critical);
    view->hidden_rows = gantt_fit(chart, &gantt).hidden_rows;
    schedule_free(before);
}

void quiz_draw(App *app, void *state, Area area)
{
    QuizView *view = state;
    if (view->quiz->answer == NONE)
        draw_open(app, area, view);
    else
        draw_answered(app, area, view);
}

void quiz_draw_hint(App *app, void *state, Area row)
{
    (void)app;
    const QuizView *view = state;
    const Quiz *quiz = view->quiz;
    Label words;
    const int length =
        snprintf(words.text, sizeof words.text, "score %d of %d", quiz->right, quiz->answered);
    Pen pen = pen_at(area_take_right(&row, length), 0, 0);
    pen_text(&pen, STYLE_STRONG, words.text);
    pen = pen_at(row, 0, 0);
    if (quiz->answer == NONE) {
        snprintf(words.text, sizeof words.text, "answers position %d",
                 quiz->candidates[view->cursor].position + 1);
        pen_hint(&pen, "Enter", words.text);
        return;
    }
    pen_hint(&pen, "Enter", quiz->number < quiz->count ? "goes on" : "ends the quiz");
    if (quiz->candidates[quiz->answer].position != step_of(quiz)->position)
        pen_hint(&pen, "Tab", "flips between your answer and the best");
}
