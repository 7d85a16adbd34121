#include "format/yaml/shop_text.h"

#include "format/yaml/reader.h"
#include "format/yaml/source.h"
#include "format/yaml/plant_edits.h"
#include "support/plants.h"

enum { SEEDS = 40, SAVES = 4 };

static void doom(bool *doomed, const Document *document, NodeId entry)
{
    if (entry == NONE)
        return;
    /* An item's dash, and a comment after that, may be on the line above. */
    Offset start = line_start(document, document->nodes[entry].start);
    const Offset above = start > 2 ? line_start(document, start - 2) : start;
    const Offset dash = skip_spaces(document, above);
    if (document->source[dash] == '-' && ends_line(document, dash + 1))
        start = above;
    for (Offset at = start; at < line_end(document, entry_end(document, entry)); at++)
        doomed[at] = true;
}

static void doom_keys_named(bool *doomed, const Document *document, NodeId map, const char *name)
{
    for (NodeId key = entry_first(document, map); key != NONE; key = entry_next(document, key)) {
        if (node_is(document, map, NODE_MAP) && names_equal(node_text(document, key), name))
            doom(doomed, document, key);
    }
}

static void doom_stage(bool *doomed, const Document *document, const Shop *shop, StageIndex k)
{
    ShopNames names = shop_names(shop);
    for (NodeId node = 0; node < document->node_count; node++)
        doom_keys_named(doomed, document, node, shop->stages[k].name);
    for (NodeId job = entry_first(document, field_value(document, ROOT, &shop_keys, SHOP_JOBS));
         job != NONE; job = entry_next(document, job)) {
        NodeId cells[MAX_STAGES];
        Problem problem;
        assert_true(find_cells(document, field_value(document, job, &job_keys, JOB_TIMES),
                               &names.stages, cells, &problem));
        doom(doomed, document, cells[k]);
    }
    shop_names_free(&names);
}

/* Flags the bytes on the lines of the entries that the edits delete. The caller frees them. */
static bool *deleted_lines(const Document *document, const Shop *before, const Shop *after)
{
    bool *doomed = NEW(bool, document->length);
    NodeId entry = entry_first(document, field_value(document, ROOT, &shop_keys, SHOP_JOBS));
    for (JobIndex j = 0; j < before->job_count; j++, entry = entry_next(document, entry)) {
        if (shop_job_with_id(after, before->jobs[j].id) == NONE)
            doom(doomed, document, entry);
    }
    entry = entry_first(document, field_value(document, ROOT, &shop_keys, SHOP_STAGES));
    for (StageIndex k = 0; k < before->stage_count; k++, entry = entry_next(document, entry)) {
        if (shop_stage_with_id(after, before->stages[k].id) == NONE) {
            doom(doomed, document, entry);
            doom_stage(doomed, document, before, k);
        }
    }
    if (!after->name)
        doom_keys_named(doomed, document, ROOT, "name");
    return doomed;
}

static void check_comments(const ShopFile *file, const Shop *after, const char *saved, bool plan)
{
    Document document;
    Problem problem;
    assert_true(document_read(&document, &file->source, &problem));
    bool *doomed = deleted_lines(&document, file->shop, after);
    if (!plan)
        doom_keys_named(doomed, &document, ROOT, "plan");
    for (const char *at = document.source; (at = strstr(at, "# ")); at++) {
        char *comment = strndup(at, strcspn(at, "\r\n"));
        if (!doomed[at - document.source] && !strstr(saved, comment))
            fail_msg("lost \"%s\" from:\n%s\nin:\n%s", comment, document.source, saved);
        free(comment);
    }
    free(doomed);
    document_free(&document);
}

static void check_line_ends(const char *saved, bool crlf)
{
    for (const char *at = saved; (at = strchr(at, '\n')); at++)
        assert_int_equal(at > saved && at[-1] == '\r', crlf);
}

static ShopFile edit_and_save(const ShopFile *file, Random *random, bool crlf, bool plant)
{
    Shop *shop = shop_clone(file->shop);
    for (int edits = random_between(random, 1, plant ? 10 : 5); edits > 0; edits--) {
        if (plant)
            random_plant_edit(random, &shop);
        else
            random_edit(random, shop);
    }
    Plan *plan = plant ? random_plant_plan(random, shop) : random_plan(random, shop);
    char *saved = spliced(file, (ShopContent){shop, plan, random_below(random, 3) ? "hand" : NULL});
    ShopFile again = read_text(saved);
    assert_true(shop_equal(again.shop, shop));
    assert_true(plan_equal(again.plan, plan));
    if (!plant)
        check_comments(file, shop, saved, plan != NULL);
    else if (strstr(file->source.bytes, "# A made-up"))
        assert_contains(saved, "# A made-up");
    check_line_ends(saved, crlf);
    free(saved);
    plan_free(plan);
    shop_free(shop);
    return again;
}

/* Each save starts from the one before, so the splicer meets its own work too. */
static void edit_sample(void **state)
{
    char *text = text_of_file(*state);
    const char *seeds = getenv("SEEDS");
    for (int seed = 0; seed < (seeds ? strtol(seeds, NULL, 10) : SEEDS); seed++) {
        Random random = random_seeded((uint64_t)seed, strlen(text));
        const bool crlf = seed % 3 == 1 && strchr(text, '\n');
        char *variant = replaced(text, "\n", crlf ? "\r\n" : "\n");
        if (seed % 3 == 2 && variant[strlen(variant) - 1] == '\n')
            variant[strlen(variant) - 1] = '\0';
        ShopFile file = read_text(variant);
        for (int save = 0; save < SAVES; save++) {
            const ShopFile next =
                edit_and_save(&file, &random, crlf, seed % 4 == 3 || !shop_is_classic(file.shop));
            shop_file_free(&file);
            file = next;
        }
        shop_file_free(&file);
        free(variant);
    }
    free(text);
}

TEST(random_plants_are_written_and_saved)
{
    const char *seeds = getenv("SEEDS");
    for (int seed = 0; seed < 3 * (seeds ? strtol(seeds, NULL, 10) : SEEDS); seed++) {
        Random random = random_seeded((uint64_t)seed, 0);
        Shop *shop = random_plant(&random, 6, 4, 3);
        for (int edits = 0; edits < seed % 30; edits++)
            random_plant_edit(&random, &shop);
        Plan *plan = random_plant_plan(&random, shop);
        Text text = {0};
        yaml_write_shop(&text, &(ShopContent){shop, plan, NULL}, NULL);
        ShopFile file = read_text(text.bytes);
        if (!shop_equal(file.shop, shop) || !plan_equal(file.plan, plan) || file.plan_carried)
            fail_msg("seed %d does not come back:\n%s", seed, text.bytes);
        if (!shop_is_classic(shop))
            assert_memory_equal(text.bytes, "version: 2\n", strlen("version: 2\n"));
        ShopFile saved = edit_and_save(&file, &random, false, true);
        shop_file_free(&saved);
        shop_file_free(&file);
        text_free(&text);
        plan_free(plan);
        shop_free(shop);
    }
}

#define SAMPLE(name)                                                                               \
    {                                                                                              \
        name, edit_sample, NULL, NULL, (char[])                                                    \
        {                                                                                          \
            "tests/format/yaml/samples/" name                                                      \
        }                                                                                          \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        SAMPLE("block.yaml"),       SAMPLE("flow.yaml"),
        SAMPLE("shared.yaml"),      SAMPLE("no-jobs.yaml"),
        SAMPLE("pretty.json"),      SAMPLE("tight.json"),
        SAMPLE("v1-sequence.yaml"), SAMPLE("v1-backward.yaml"),
        SAMPLE("v1-orders.yaml"),   SAMPLE("unusual.yaml"),
        SAMPLE("plant.yaml"),       SAMPLE("v2-sequence.yaml"),
        SAMPLE("v2-machines.yaml"), cmocka_unit_test(random_plants_are_written_and_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
