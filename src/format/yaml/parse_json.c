#include "format/yaml/parsers.h"

#include "base/utf8.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    Builder *builder;
    const char *source, *end, *at;
    Text string;
    bool malformed;
} Json;

static Offset here(const Json *json)
{
    return (Offset)(json->at - json->source);
}

static bool expected(Json *json, const char *what)
{
    json->malformed = true;
    problem_set(json->builder->problem, "this is not valid JSON: expected %s", what);
    problem_advise(json->builder->problem, "Check the commas, quotes and brackets up to here.");
    return builder_blame(json->builder, here(json));
}

static char peek(Json *json)
{
    while (*json->at == ' ' || *json->at == '\n' || *json->at == '\t' || *json->at == '\r')
        json->at++;
    return *json->at;
}

static bool take(Json *json, char wanted)
{
    const bool found = peek(json) == wanted;
    json->at += found;
    return found;
}

/* The value of the \uXXXX at `at`, or UTF8_INVALID. */
static CodePoint escaped_unit(const char *at)
{
    if (at[0] != '\\' || at[1] != 'u')
        return UTF8_INVALID;
    char digits[5] = {0};
    for (int i = 0; i < 4; i++) {
        if (!isxdigit((unsigned char)at[2 + i]))
            return UTF8_INVALID;
        digits[i] = at[2 + i];
    }
    return (CodePoint)strtol(digits, NULL, 16);
}

static CodePoint read_escape(Json *json)
{
    static const char letters[] = "\"\\/bfnrt";
    const char *letter = json->at[1] ? strchr(letters, json->at[1]) : NULL;
    if (letter) {
        json->at += 2;
        return "\"\\/\b\f\n\r\t"[letter - letters];
    }
    const CodePoint high = escaped_unit(json->at);
    if (high < 0xd800 || high > 0xdfff) {
        json->at += high == UTF8_INVALID ? 0 : 6;
        return high;
    }
    const CodePoint low = escaped_unit(json->at + 6);
    if (high > 0xdbff || low < 0xdc00 || low > 0xdfff)
        return UTF8_INVALID;
    json->at += 12;
    return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

static bool read_string(Json *json)
{
    Node node = {.quoting = QUOTE_DOUBLE, .start = here(json), .body = here(json)};
    text_truncate(&json->string, 0);
    for (json->at++; *json->at != '"';) {
        if ((unsigned char)*json->at < ' ')
            return expected(json, "a closing quote");
        const CodePoint code =
            *json->at == '\\' ? read_escape(json) : utf8_decode(&json->at, json->end);
        if (code == UTF8_INVALID)
            return expected(json, "a whole character");
        utf8_append(&json->string, code);
    }
    json->at++;
    node.end = here(json);
    return builder_scalar(json->builder, node, NULL, text_string(&json->string),
                          json->string.length);
}

/* A number, true, false or null. What it means is for the reader of the value to say. */
static bool read_bare_value(Json *json)
{
    const char *word = json->at;
    Node node = {.start = here(json), .body = here(json)};
    while (isalnum((unsigned char)*json->at) || (*json->at && strchr("+-.", *json->at)))
        json->at++;
    node.end = here(json);
    if (json->at == word)
        return expected(json, "a value");
    return builder_scalar(json->builder, node, NULL, word, (size_t)(json->at - word));
}

static bool read_key(Json *json)
{
    if (peek(json) != '"')
        return expected(json, "a key in double quotes");
    return read_string(json) && (take(json, ':') || expected(json, "a colon"));
}

static bool read_value(Json *json)
{
    const char first = peek(json);
    if (first != '{' && first != '[')
        return first == '"' ? read_string(json) : read_bare_value(json);
    const bool map = first == '{';
    const char closer = map ? '}' : ']';
    const Node node = {.kind = map ? NODE_MAP : NODE_LIST, .start = here(json), .body = here(json)};
    json->at++;
    if (!builder_open(json->builder, node, NULL))
        return false;
    for (bool more = peek(json) != closer; more; more = take(json, ',')) {
        if (peek(json) == closer)
            return expected(json, "another entry after the comma");
        if ((map && !read_key(json)) || !read_value(json))
            return false;
    }
    if (!take(json, closer))
        return expected(json, map ? "a comma or }" : "a comma or ]");
    builder_close(json->builder, here(json));
    return true;
}

Parsed parse_json(Builder *builder)
{
    const char *source = builder->document->source;
    Json json = {builder, source, source + builder->document->length, source, {0}, false};
    if (peek(&json) != '{') {
        problem_set(builder->problem, "this is not JSON");
        return MALFORMED;
    }
    bool ok = read_value(&json);
    if (ok && (peek(&json) || json.at != json.end))
        ok = expected(&json, "the end of the file");
    text_free(&json.string);
    return ok ? PARSED : json.malformed ? MALFORMED : REFUSED;
}
