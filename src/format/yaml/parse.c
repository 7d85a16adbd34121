/* From text to a Document, by whichever parser suits it. */
#include "format/shop_file.h"
#include "format/yaml/parsers.h"

static bool comes_after(const Problem *a, const Problem *b)
{
    return a->line != b->line ? a->line > b->line : a->column > b->column;
}

static Parsed parse_with(Parsed (*parser)(Builder *), Document *document, const Text *source,
                         Problem *problem)
{
    *document = (Document){.source = text_string(source), .length = (Offset)source->length};
    Builder builder = builder_start(document, problem);
    const Parsed parsed = parser(&builder);
    builder_free(&builder);
    if (parsed != PARSED)
        document_free(document);
    return parsed;
}

bool document_read(Document *document, const Text *source, Problem *problem)
{
    if (source->length > MAX_FILE_BYTES) {
        *document = (Document){0};
        return problem_set(problem, "the file is past the limit of %d MiB", MAX_FILE_BYTES >> 20);
    }
    const Parsed as_json = parse_with(parse_json, document, source, problem);
    if (as_json != MALFORMED) {
        document->json = true;
        return as_json == PARSED;
    }
    const Problem json_problem = *problem;
    const Parsed as_yaml = parse_with(parse_yaml, document, source, problem);
    /* Whichever parser got further has the better idea of what the text was meant to be. */
    if (as_yaml == MALFORMED && comes_after(&json_problem, problem))
        *problem = json_problem;
    return as_yaml == PARSED;
}
