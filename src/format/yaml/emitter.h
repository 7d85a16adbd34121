/* Writing lists and mappings in a given layout, whether the house style or a neighbour's. */
#ifndef FORMAT_YAML_EMITTER_H
#define FORMAT_YAML_EMITTER_H

#include "format/yaml/document.h"

enum { LINE_WIDTH = 100 };

/* White space: perhaps a line break, then spaces or tabs. */
typedef struct {
    bool breaks, tabs;
    int width;
} Gap;

/* What a collection hands down to those inside it. */
typedef struct {
    const char *line_end;
    const char *skip;
    bool json;
    bool tight;    /* no space after a colon or a comma */
    bool capitals; /* Name rather than name */
    Quoting keys, names;
    Gap step; /* one level of indentation */
} Habits;

typedef struct {
    Habits habits;
    NodeKind kind;
    bool block;
    Gap open, between, close; /* before the first entry, before each other one, after the last */
    int after_dash;           /* spaces, in a block list */
    Gap wrap;                 /* if it breaks, it replaces `between` when a line is full */
} YamlLayout;

/* In brackets on one line. */
YamlLayout layout_inline(Habits habits, NodeKind kind);
/* One entry a line, one step further in than the entries of `parent`; inline if those are. */
YamlLayout layout_below(const YamlLayout *parent, NodeKind kind);

typedef struct {
    Text *out;
    YamlLayout layout;
    int count; /* entries so far */
} Emitter;

Emitter emit_open(Text *out, YamlLayout layout);
/* Starts an entry, whose text the caller then appends. */
void emit_entry(Emitter *emitter);
/* Starts an entry of a mapping, up to its value. */
void emit_key(Emitter *emitter, const char *key);
void emit_field(Emitter *emitter, const char *word);
/* A field and its text, unless that is NULL. */
void emit_text(Emitter *emitter, const char *word, const char *text);
void emit_close(const Emitter *emitter);

/* Emits the entries of one collection. */
typedef void CollectionFiller(Emitter *emitter, const void *context);
void write_collection(Text *out, YamlLayout layout, CollectionFiller *fill, const void *context);
/* On one line if that fits, and otherwise as layout_below(). */
void write_fitted(Text *out, const YamlLayout *parent, NodeKind kind, CollectionFiller *fill,
                  const void *context);

/* The pieces, for an entry that goes into a collection already written. A key is the user's text;
 * a field is one of the file's own keys. */
void write_gap(Text *out, const YamlLayout *layout, Gap gap);
void write_dash(Text *out, const YamlLayout *layout);
void write_separator(Text *out, const YamlLayout *layout);
void write_key(Text *out, const YamlLayout *layout, const char *key);
void write_machine_key(Text *out, const YamlLayout *layout, const char *machine);
void write_field(Text *out, const YamlLayout *layout, const char *word);

#endif
