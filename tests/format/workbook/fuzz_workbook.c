/* Any XML in a sound archive gives sheets of valid UTF-8, or a problem. The input is the parts of
 * BookParts, in order, with a tilde between them: a fuzzer cannot get past a zip's checksums. */
#include "base/utf8.h"
#include "format/workbook/archive.h"
#include "format/workbook/workbook.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require_text(const Text *csv)
{
    for (const char *cursor = text_string(csv), *end = cursor + csv->length; cursor < end;) {
        if (utf8_decode(&cursor, end) <= 0)
            abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text input = {0};
    text_append_bytes(&input, size ? (const char *)data : "", size);
    char *rest = NULL;
    BookParts parts = {.sheet = strtok_r(input.bytes, "~", &rest)};
    parts.strings = strtok_r(NULL, "~", &rest);
    parts.styles = strtok_r(NULL, "~", &rest);
    parts.book = strtok_r(NULL, "~", &rest);
    parts.links = strtok_r(NULL, "~", &rest);
    Text bytes = archive_of(parts);
    Workbook workbook;
    Problem problem = {.line = 0};
    if (workbook_read(bytes.bytes, bytes.length, &workbook, &problem)) {
        for (int i = 0; i < workbook.count; i++)
            require_text(&workbook.sheets[i].csv);
        workbook_free(&workbook);
    } else if (!problem.cause[0]) {
        abort();
    }
    text_free(&bytes);
    text_free(&input);
    return 0;
}
