#include "desk/disk/recovery_file.h"

#include "desk/version/match.h"
#include "format/read.h"

#include <inttypes.h>
#include <string.h>

#define FIRST_LINE "# flowgantt recovery 1\n"
#define HIDDEN_LINE "#> "

static void write_places(Text *out, const char *field, const int *indexes, int count)
{
    text_printf(out, "# %s:", field);
    for (int i = 0; i < count; i++)
        text_printf(out, " %d", indexes[i] + 1);
    text_append_char(out, '\n');
}

static void write_shop(Text *out, const ShopContent *content, const char *margin)
{
    Text shop = {0};
    yaml_write_shop(&shop, content, NULL);
    for (const char *line = text_string(&shop); *line;) {
        const size_t length = strcspn(line, "\n");
        text_printf(out, "%s%.*s\n", margin, (int)length, line);
        line += length + (line[length] == '\n');
    }
    text_free(&shop);
}

void recovery_file_write(Text *out, const ShopContent *content, const ShopContent *hidden,
                         const Origin *origin)
{
    text_append(out, FIRST_LINE "# file: ");
    display_append(out, origin->path ? origin->path : "(new shop)", ANY_WIDTH, CHARSET_ASCII);
    text_printf(out, "\n# fingerprint: %016" PRIx64 "\n", origin->fingerprint);
    Match match = match_by_identity(content->shop, origin->shop);
    write_places(out, "stages", match.stages, content->shop->stage_count);
    write_places(out, "jobs", match.jobs, content->shop->job_count);
    match_free(&match);
    write_shop(out, content, "");
    if (hidden->plan)
        write_shop(out, hidden, HIDDEN_LINE);
}

/* What follows `opening`, or an empty string. */
static const char *value_after(const Text *text, const char *opening)
{
    const char *found = strstr(text_string(text), opening);
    return found ? found + strlen(opening) : "";
}

/* `count` different numbers up to `most`, or 0, as indexes; NULL if they are not there. */
static int *read_places(const char *line, int count, int most)
{
    int *indexes = NEW(int, count);
    bool *seen = NEW(bool, most + 1);
    bool ok = true;
    for (int i = 0; ok && i < count; i++) {
        char *end;
        const long number = strtol(line, &end, 10);
        ok = end != line && number >= 0 && number <= most && !seen[number];
        if (ok && number > 0)
            seen[number] = true;
        indexes[i] = ok ? (int)number - 1 : NONE;
        line = end;
    }
    free(seen);
    if (ok)
        return indexes;
    free(indexes);
    return NULL;
}

static bool read_yaml(const Text *text, ShopFile *file, Problem *problem)
{
    return read_shop(text_string(text), text->length, &(ReadOptions){.format = INPUT_YAML}, file,
                     problem);
}

/* Damage here is no reason to give up the rest. */
static ShopFile read_hidden(const Text *text, const Shop *shop)
{
    Text lines = {0};
    for (const char *at = text_string(text); (at = strstr(at, "\n" HIDDEN_LINE));) {
        at += strlen("\n" HIDDEN_LINE);
        text_append_bytes(&lines, at, strcspn(at, "\n"));
        text_append_char(&lines, '\n');
    }
    ShopFile hidden = {0};
    Problem ignored;
    if (lines.length > 0 && read_yaml(&lines, &hidden, &ignored) &&
        !(hidden.plan && shop_equal(hidden.shop, shop)))
        shop_file_free(&hidden);
    text_free(&lines);
    return hidden;
}

bool recovery_file_read(const Text *text, const Origin *origin, Identity next_id,
                        Recovered *recovered, Problem *problem)
{
    if (strncmp(text_string(text), FIRST_LINE, strlen(FIRST_LINE)) != 0)
        return problem_set(problem, "it is not a recovery file of version 1");
    if (!read_yaml(text, &recovered->file, problem))
        return false;
    Shop *shop = recovered->file.shop;
    const Shop *old = origin->shop;
    recovered->hidden = read_hidden(text, shop);
    recovered->diverged = origin->path && strtoull(value_after(text, "\n# fingerprint:"), NULL,
                                                   16) != origin->fingerprint;
    Match match = {
        read_places(value_after(text, "\n# jobs:"), shop->job_count, old->job_count),
        read_places(value_after(text, "\n# stages:"), shop->stage_count, old->stage_count)};
    if (recovered->diverged || !match.jobs || !match.stages) {
        match_free(&match);
        match = match_by_name(shop, old);
    }
    match_take_identities(&match, shop, old, next_id);
    match_free(&match);
    return true;
}
