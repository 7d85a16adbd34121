#include "format/yaml/reader.h"

#include "format/yaml/yaml_shop.h"

static bool check_version(const Reader *reader, NodeId version)
{
    const int number = version == NONE ? FORMAT_VERSION : read_count(reader->document, version);
    if (number >= CLASSIC_VERSION && number <= FORMAT_VERSION)
        return true;
    problem_set(reader->problem,
                "the file is of version \"%.20s\"; this flowgantt reads up to version %d",
                node_text(reader->document, version), FORMAT_VERSION);
    problem_advise(reader->problem, number > FORMAT_VERSION
                                        ? "Open it with a newer flowgantt."
                                        : "This is the file format's version: write version: 1.");
    return reader_blame(reader, version);
}

static bool read_root(Reader *reader, NodeId *keys, Shop *shop, bool plant)
{
    const Document *document = reader->document;
    if (!node_is(document, ROOT, NODE_MAP))
        return reader_refuse(reader, ROOT, "this is not a shop: expected the keys stages and jobs",
                             "See flowgantt(5), or run flowgantt generate for an example.");
    /* The version comes first, since a later one may have keys that this one does not know. */
    FOR_ENTRIES (key, document, ROOT) {
        if (vocabulary_find(&shop_keys, node_text(document, key)) == SHOP_VERSION &&
            !check_version(reader, entry_value(document, key)))
            return false;
    }
    /* A plant may keep its orders in a table of their own. */
    return fields_find(document, ROOT, &shop_keys, keys, reader->problem) &&
           check_version(reader, entry_value(document, keys[SHOP_VERSION])) &&
           read_properties(reader, &shop_keys, keys, shop) &&
           read_stages(reader, keys[SHOP_STAGES], shop) &&
           ((keys[SHOP_JOBS] == NONE && (plant || !shop_is_classic(shop))) ||
            read_jobs(reader, keys[SHOP_JOBS], shop));
}

static bool read_as(const Document *document, bool plant, ShopFile *file, Problem *problem)
{
    if (document->node_count == 0) {
        problem_set(problem, "the file is empty");
        return problem_advise(problem, "A shop needs stages and jobs: see flowgantt(5).");
    }
    Shop *shop = shop_new();
    Reader reader = {.document = document, .shop = shop, .problem = problem};
    NodeId keys[SHOP_KEYS] = {0};
    const bool ok = read_root(&reader, keys, shop, plant) && review_shop(&reader, &file->notices);
    reader_free(&reader);
    if (ok) {
        file->shop = shop;
        read_saved_plan(document, entry_value(document, keys[SHOP_PLAN]), file);
    } else {
        shop_free(shop);
    }
    return ok;
}

bool read_document(const Document *document, ShopFile *file, Problem *problem)
{
    return read_as(document, false, file, problem);
}

static bool read_source(ShopFile *file, bool plant, Problem *problem)
{
    Document document;
    const bool ok = document_read(&document, &file->source, problem) &&
                    read_as(&document, plant, file, problem);
    document_free(&document);
    return ok;
}

bool yaml_read_shop(ShopFile *file, Problem *problem)
{
    return read_source(file, false, problem);
}

bool yaml_read_plant(ShopFile *file, Problem *problem)
{
    return read_source(file, true, problem);
}
