#include "format/yaml/emitter.h"

#include "format/yaml/scalar.h"

#include <ctype.h>
#include <string.h>

/* YAML wants a "?" before a key of more than 1024 characters. */
enum { LONGEST_SIMPLE_KEY = 1000, WRAP_COLUMN = LINE_WIDTH - 20 };

YamlLayout layout_inline(Habits habits, NodeKind kind)
{
    return (YamlLayout){.habits = habits, .kind = kind, .between = {.width = !habits.tight}};
}

YamlLayout layout_below(const YamlLayout *parent, NodeKind kind)
{
    YamlLayout layout = layout_inline(parent->habits, kind);
    if (!parent->between.breaks)
        return layout;
    const Gap step = parent->habits.step;
    layout.block = parent->block;
    layout.open = layout.between = (Gap){true, step.tabs, parent->between.width + step.width};
    layout.close = parent->between;
    layout.after_dash = 1;
    if (parent->block && parent->kind == NODE_LIST) {
        layout.open = (Gap){0};
        layout.between.width = parent->between.width + 1 + parent->after_dash;
    }
    return layout;
}

void write_gap(Text *out, const YamlLayout *layout, Gap gap)
{
    if (gap.breaks) {
        while (out->length && out->bytes[out->length - 1] == ' ')
            text_truncate(out, out->length - 1);
        text_append(out, layout->habits.line_end);
    }
    text_repeat(out, gap.tabs ? "\t" : " ", gap.width);
}

void write_dash(Text *out, const YamlLayout *layout)
{
    if (layout->block && layout->kind == NODE_LIST)
        text_printf(out, "-%*s", layout->after_dash, "");
}

static bool line_is_full(const Text *out)
{
    for (size_t back = 1; back <= MIN(out->length, WRAP_COLUMN); back++) {
        if (is_line_end(out->bytes[out->length - back]))
            return false;
    }
    return out->length >= WRAP_COLUMN;
}

void write_separator(Text *out, const YamlLayout *layout)
{
    if (!layout->block)
        text_append_char(out, ',');
    write_gap(out, layout,
              layout->wrap.breaks && line_is_full(out) ? layout->wrap : layout->between);
    write_dash(out, layout);
}

static void write_key_with(Text *out, const YamlLayout *layout, const char *key,
                           void (*spell)(Text *, const char *, Quoting))
{
    const Habits *habits = &layout->habits;
    Text spelled = {0};
    spell(&spelled, key, habits->keys);
    const bool explicit = spelled.length > LONGEST_SIMPLE_KEY && !habits->json;
    text_printf(out, "%s%s", explicit ? "? " : "", text_string(&spelled));
    if (explicit)
        write_gap(out, layout, layout->between);
    text_append(out, habits->tight && habits->keys != QUOTE_NONE && !layout->block ? ":" : ": ");
    text_free(&spelled);
}

void write_key(Text *out, const YamlLayout *layout, const char *key)
{
    write_key_with(out, layout, key, scalar_write);
}

void write_machine_key(Text *out, const YamlLayout *layout, const char *machine)
{
    write_key_with(out, layout, machine, scalar_write_machine);
}

void write_field(Text *out, const YamlLayout *layout, const char *word)
{
    char *key = string_clone(word);
    if (layout->habits.capitals)
        key[0] = (char)toupper((unsigned char)key[0]);
    write_key(out, layout, key);
    free(key);
}

Emitter emit_open(Text *out, YamlLayout layout)
{
    if (!layout.block)
        text_append_char(out, layout.kind == NODE_MAP ? '{' : '[');
    return (Emitter){out, layout, 0};
}

void emit_entry(Emitter *emitter)
{
    if (emitter->count++ > 0) {
        write_separator(emitter->out, &emitter->layout);
    } else {
        write_gap(emitter->out, &emitter->layout, emitter->layout.open);
        write_dash(emitter->out, &emitter->layout);
    }
}

void emit_key(Emitter *emitter, const char *key)
{
    emit_entry(emitter);
    write_key(emitter->out, &emitter->layout, key);
}

void emit_field(Emitter *emitter, const char *word)
{
    emit_entry(emitter);
    write_field(emitter->out, &emitter->layout, word);
}

void emit_text(Emitter *emitter, const char *word, const char *text)
{
    if (text) {
        emit_field(emitter, word);
        scalar_write(emitter->out, text, emitter->layout.habits.names);
    }
}

void emit_close(const Emitter *emitter)
{
    const bool map = emitter->layout.kind == NODE_MAP;
    if (emitter->layout.block) {
        text_append(emitter->out, emitter->count ? "" : map ? "{}" : "[]");
        return;
    }
    if (emitter->count)
        write_gap(emitter->out, &emitter->layout, emitter->layout.close);
    text_append_char(emitter->out, map ? '}' : ']');
}

void write_collection(Text *out, YamlLayout layout, CollectionFiller *fill, const void *context)
{
    Emitter emitter = emit_open(out, layout);
    fill(&emitter, context);
    emit_close(&emitter);
}

void write_fitted(Text *out, const YamlLayout *parent, NodeKind kind, CollectionFiller *fill,
                  const void *context)
{
    const size_t start = out->length;
    const size_t lead = parent->kind == NODE_LIST ? strlen("- ") : strlen("machines: ");
    write_collection(out, layout_inline(parent->habits, kind), fill, context);
    if (parent->between.breaks &&
        (size_t)parent->between.width + lead + out->length - start > LINE_WIDTH) {
        text_truncate(out, start);
        write_collection(out, layout_below(parent, kind), fill, context);
    }
}
