/* Edits that are not in the file: the question at quitting, and the offer to recover them. */
#include "desk/changes.h"
#include "desk/edit.h"
#include "desk/recover.h"
#include "tui/edit/editing.h"
#include "tui/prompt/prompt.h"

enum { CHANGES_LISTED = 5 };

void append_unsaved(Text *out, const Desk *desk, const Shop *edited)
{
    if (changes_describe(out, desk_saved_shop(desk), edited, CHANGES_LISTED) == 0)
        text_append(out, "- a plan made by hand or by a search\n");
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
    if (localtime_r(&offer->written, &local))
        strftime(when, sizeof when, "%a %d %b %Y at %H:%M", &local);
    Text text = {0};
    text_printf(&text, "These were left unsaved on %s:\n", when);
    if (offer->diverged)
        text_append(&text, "(The file has changed since. This is how they differ from it now.)\n");
    append_unsaved(&text, app->desk, offer->shop);
    prompt_choice(
        app, &(ChoicePrompt){.title = "Recover unsaved edits?",
                             .text = text.bytes,
                             .options = {{'y', "recover"}, {'n', "not now"}, {'d', "discard them"}},
                             .answer = answer_offer});
    text_free(&text);
}

static void answer_quit(App *app, void *context, Key key)
{
    (void)context;
    if (key == 's')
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
    append_unsaved(&text, app->desk, desk_whole_shop(app->desk));
    ChoicePrompt prompt = {.title = "Quit with unsaved edits?",
                           .text = text.bytes,
                           .options = {{'s', "save"}, {'d', "discard"}, {K_ESCAPE, "stay"}},
                           .answer = answer_quit};
    if (desk_keeps_edits(app->desk)) {
        prompt.options[3] = prompt.options[2];
        prompt.options[2] = (PromptOption){'k', "keep for next time"};
    }
    prompt_choice(app, &prompt);
    text_free(&text);
    return false;
}
