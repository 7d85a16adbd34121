/* Edits that are not in the file: the question at quitting, and the offer to recover them. */
#include "desk/version/changes.h"
#include "desk/edit.h"
#include "desk/work/figures.h"
#include "desk/recovery.h"
#include "desk/what_if.h"
#include "tui/edit/editing.h"
#include "tui/prompt/prompt.h"

enum { CHANGES_LISTED = 5 };

static void append_plan(Text *out, const Desk *desk, bool on_show)
{
    const WhatIf what_if = desk_what_if(desk);
    const bool kept = (what_if.answer == ANSWER_KEPT) == on_show;
    const Score other = kept ? what_if.kept : what_if.again;
    const Score score = on_show ? desk_run(desk)->score : other;
    text_printf(out, "- a plan %s",
                kept && what_if.author == AUTHOR_HAND    ? "made by hand"
                : kept && what_if.author == AUTHOR_EVENT ? "kept through what has happened"
                : kept && what_if.author == AUTHOR_FILE  ? "that was saved earlier"
                                                         : "found by a search");
    if (score_known(score))
        text_printf(out, ", with %s %s", objective_name(desk_shop(desk)->objective),
                    figure_text(desk_shop(desk), score).text);
    text_append(out, on_show ? "\n" : " (not on show)\n");
}

void append_unsaved(Text *out, const Desk *desk)
{
    const Loss loss = desk_loss(desk);
    if (loss.shop &&
        changes_describe(out, desk_saved_shop(desk), desk_whole_shop(desk), CHANGES_LISTED) == 0)
        text_append(out, "- changes to the shop\n");
    if (loss.plan)
        append_plan(out, desk, true);
    if (loss.other_plan)
        append_plan(out, desk, false);
    text_truncate(out, out->length - 1);
}

static void answer_offer(App *app, void *context, Key key)
{
    (void)context;
    if (key == 'y') {
        desk_answer_offer(app->desk, OFFER_ACCEPT);
        app_say(app, STYLE_GOOD, "Recovered. s saves the edits; u takes them back.");
    } else if (key == 'd') {
        desk_answer_offer(app->desk, OFFER_DISCARD);
        app_say(app, STYLE_PLAIN, "The edits were discarded.");
        offer_recovery(app);
    } else {
        desk_answer_offer(app->desk, OFFER_LEAVE);
        app_say(app, STYLE_PLAIN, "The edits will be offered again next time.");
    }
}

void offer_recovery(App *app)
{
    const RecoveryOffer *offer = desk_recovery_offer(app->desk);
    if (!offer)
        return;
    char when[40] = "an earlier day";
    struct tm local;
    if (localtime_r(&offer->file.written, &local))
        strftime(when, sizeof when, "%a %d %b %Y at %H:%M", &local);
    Text text = {0};
    text_printf(&text, "These were left unsaved on %s:\n", when);
    if (offer->content.diverged)
        text_append(&text, "(The file has changed since. This is how they differ from it now.)\n");
    if (changes_describe(&text, desk_saved_shop(app->desk), offer->content.file.shop,
                         CHANGES_LISTED) == 0)
        text_append(&text, "- a plan made by hand or by a search\n");
    text_truncate(&text, text.length - 1);
    prompt_choice(
        app, &(ChoicePrompt){.title = "Recover unsaved edits?",
                             .text = text.bytes,
                             .options = {{'y', "recover"}, {'n', "not now"}, {'d', "discard them"}},
                             .answer = answer_offer});
    text_free(&text);
}

static bool only_other_plan(Loss loss)
{
    return loss.other_plan && !loss.shop && !loss.plan;
}

static void answer_quit(App *app, void *context, Key key)
{
    (void)context;
    if (key == 'p' || (key == 's' && only_other_plan(desk_loss(app->desk))))
        desk_choose_answer(app->desk, answer_other(desk_what_if(app->desk).answer));
    if (key == 's' || key == 'p')
        save_then(app, THEN_QUIT);
    if (key == 'd')
        desk_abandon_edits(app->desk);
    if (key == 'd' || key == 'k')
        app->quitting = true;
}

bool ask_before_quitting(App *app)
{
    desk_stop_searching(app->desk);
    desk_take_news(app->desk);
    if (!desk_unsaved(app->desk))
        return true;
    Text text = {0};
    append_unsaved(&text, app->desk);
    ChoicePrompt prompt = {
        .title = "Quit with unsaved edits?", .text = text.bytes, .answer = answer_quit};
    const Loss loss = desk_loss(app->desk);
    int count = 0;
    if (loss.shop || loss.plan)
        prompt.options[count++] = (PromptOption){'s', "save"};
    if (loss.other_plan)
        prompt.options[count++] = only_other_plan(loss)
                                      ? (PromptOption){'s', "save it"}
                                      : (PromptOption){'p', "save with that plan"};
    prompt.options[count++] = (PromptOption){'d', "discard"};
    if (desk_keeps_edits(app->desk))
        prompt.options[count++] = (PromptOption){'k', "keep for next time"};
    if (count < COUNT_OF(prompt.options))
        prompt.options[count] = (PromptOption){K_ESCAPE, "stay"};
    prompt_choice(app, &prompt);
    text_free(&text);
    return false;
}
