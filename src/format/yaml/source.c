#include "format/yaml/source.h"

#include <string.h>

static bool is_break(char byte)
{
    return byte == '\n' || byte == '\r';
}

Offset line_start(const Document *document, Offset at)
{
    while (at > 0 && !is_break(document->source[at - 1]))
        at--;
    return at;
}

Offset line_end(const Document *document, Offset at)
{
    while (at < document->length && !is_break(document->source[at]))
        at++;
    return at;
}

Offset line_after(const Document *document, Offset at)
{
    const Offset end = line_end(document, at);
    const bool pair = document->source[end] == '\r' && document->source[end + 1] == '\n';
    return MIN(end + 1 + pair, document->length);
}

bool begins_line(const Document *document, Offset at)
{
    at = skip_spaces_back(document, at);
    return at == 0 || is_break(document->source[at - 1]);
}

bool ends_line(const Document *document, Offset at)
{
    return strchr("#\r\n", document->source[skip_spaces(document, at)]) != NULL;
}

Offset skip_spaces(const Document *document, Offset at)
{
    while (document->source[at] == ' ' || document->source[at] == '\t')
        at++;
    return at;
}

Offset skip_spaces_back(const Document *document, Offset at)
{
    while (at > 0 && (document->source[at - 1] == ' ' || document->source[at - 1] == '\t'))
        at--;
    return at;
}

Offset skip_filler(const Document *document, Offset at)
{
    while (at < document->length && ends_line(document, at))
        at = line_after(document, at);
    return skip_spaces(document, at);
}

Offset skip_property(const Document *document, Offset at)
{
    while (!strchr(" \t\r\n,]}", document->source[at]))
        at++;
    return at;
}
