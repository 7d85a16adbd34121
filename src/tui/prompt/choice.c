#include "tui/prompt/prompt.h"

#include "tui/app/app.h"

#include <string.h>

enum { WIDEST_BOX = 76, FRAME_WIDTH = 4 };

typedef struct {
    ChoicePrompt prompt;
    char *title, *text;
} Question;

static int option_count(const ChoicePrompt *prompt)
{
    int count = 0;
    while (count < COUNT_OF(prompt->options) && prompt->options[count].key)
        count++;
    return count;
}

static bool has_option(const ChoicePrompt *prompt, Key key)
{
    for (int i = 0; i < option_count(prompt); i++) {
        if (prompt->options[i].key == key)
            return true;
    }
    return false;
}

static bool take_event(App *app, void *state, const Event *event)
{
    const ChoicePrompt *prompt = &((const Question *)state)->prompt;
    if (event->kind != EVENT_KEY)
        return false;
    Key key = event->key;
    if (!has_option(prompt, key) && key >= 'A' && key <= 'Z')
        key += 'a' - 'A';
    if (option_count(prompt) == 0 && (key == K_ENTER || key == ' ' || key == 'q'))
        key = K_ESCAPE;
    if (key != K_ESCAPE && !has_option(prompt, key))
        return key == K_F1;
    app_pop(app);
    if (prompt->answer)
        prompt->answer(app, prompt->context, key);
    return true;
}

/* Returns the rows that they take. */
static int draw_options(Area area, const ChoicePrompt *prompt)
{
    Pen pen = pen_at(area, 0, 0);
    if (option_count(prompt) == 0)
        pen_hint(&pen, "Enter", "close");
    for (int i = 0; i < option_count(prompt); i++) {
        const KeyName name = key_name(prompt->options[i].key);
        const char *label = prompt->options[i].label;
        if (i > 0 && (int)strlen(name.text) + 1 + area_measure(area, label) > pen_room(&pen))
            pen = pen_at(area, pen.row + 1, 0);
        pen_hint(&pen, name.text, label);
        pen.column++;
    }
    return pen.row + 1;
}

static void draw(App *app, void *state, Area area)
{
    (void)app;
    const Question *question = state;
    const int width = MIN(area.width, WIDEST_BOX);
    const Area ruler = area_part(area, 0, 0, 0, width - FRAME_WIDTH);
    const int option_rows = draw_options(ruler, &question->prompt);
    const int height = draw_paragraph(ruler, STYLE_PLAIN, question->text) + option_rows + 3;
    Area inside = draw_box(area_centred(area, height, width), question->title);
    draw_options(area_take_bottom(&inside, option_rows), &question->prompt);
    draw_paragraph(inside, STYLE_PLAIN, question->text);
}

static void release(App *app, void *state)
{
    (void)app;
    Question *question = state;
    free(question->title);
    free(question->text);
    free(question);
}

static const ViewKind choice_view = {
    .overlay = true, .typing = true, .draw = draw, .event = take_event, .close = release};

void prompt_choice(App *app, const ChoicePrompt *prompt)
{
    Question *question = NEW(Question, 1);
    *question = (Question){*prompt, string_clone(prompt->title),
                           string_clone(prompt->text ? prompt->text : "")};
    app_push(app, &choice_view, question);
}

void prompt_problem(App *app, const char *title, const Problem *problem, const char *file)
{
    Text text = {0};
    problem_describe(&text, problem, file, app->canvas.charset);
    prompt_choice(app, &(ChoicePrompt){.title = title, .text = text_string(&text)});
    text_free(&text);
}
