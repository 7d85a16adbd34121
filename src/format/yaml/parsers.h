/* The two parsers behind document_read(). JSON has its own because libyaml refuses some of it:
 * surrogate pairs, long keys, a line break before a colon, and tabs outside the braces. */
#ifndef FORMAT_YAML_PARSERS_H
#define FORMAT_YAML_PARSERS_H

#include "format/yaml/builder.h"

typedef enum {
    PARSED,
    MALFORMED, /* not in this parser's language */
    REFUSED,   /* in its language so far, but of no use: past a limit, say */
} Parsed;

Parsed parse_json(Builder *builder);
Parsed parse_yaml(Builder *builder);

/* Puts libyaml's complaint about `at` in a user's words. `opened` is where the construct that it
 * was reading began. */
void explain_syntax(const Builder *builder, const char *complaint, Offset at, Offset opened);

#endif
