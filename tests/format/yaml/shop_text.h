/* Reading shops from strings and from the samples, failing the test if that cannot be done. */
#ifndef TESTS_YAML_SHOP_TEXT_H
#define TESTS_YAML_SHOP_TEXT_H

#include "support/support.h"

#include "format/file.h"
#include "format/yaml/yaml_shop.h"

#include <string.h>

static inline ShopFile read_text(const char *text)
{
    ShopFile file = {0};
    Problem problem;
    text_append(&file.source, text);
    if (!yaml_read_shop(&file, &problem))
        fail_msg("%d:%d: %s\n%.2000s", problem.line, problem.column, problem.cause, text);
    return file;
}

/* The caller frees it. */
static inline char *text_of_file(const char *relative)
{
    Text text = {0};
    Problem problem;
    assert_true(file_read(source_path(relative), MAX_FILE_BYTES, &text, &problem));
    return text_take(&text);
}

/* A copy with every `old` replaced; the caller frees it. */
static inline char *replaced(const char *text, const char *old, const char *fresh)
{
    Text out = {0};
    for (const char *found; (found = strstr(text, old)); text = found + strlen(old))
        text_printf(&out, "%.*s%s", (int)(found - text), text, fresh);
    text_append(&out, text);
    return text_take(&out);
}

/* The file's text, changed to hold `content`; the caller frees it. */
static inline char *spliced(const ShopFile *file, ShopContent content)
{
    Text out = {0};
    Problem problem;
    if (!yaml_splice_shop(&out, &file->source, file->shop, &content, &problem)) {
        yaml_write_shop(&out, &content, NULL);
        print_error("%s\nfrom:\n%s\n", problem.cause, file->source.bytes);
        fail_msg("to:\n%s", out.bytes);
    }
    return text_take(&out);
}

#endif
