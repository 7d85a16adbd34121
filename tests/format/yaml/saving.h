/* A test that edits a shop and names the exact text that the save may change. */
#ifndef TESTS_YAML_SAVING_H
#define TESTS_YAML_SAVING_H

#include "format/yaml/shop_text.h"

#include "format/yaml/edits.h"

typedef struct {
    ShopFile file;
    Shop *shop;
    Plan *plan;
    char *expected;
} Session;

static inline Session open_text(const char *text)
{
    Session session = {.file = read_text(text), .expected = string_clone(text)};
    session.shop = shop_clone(session.file.shop);
    session.plan = plan_clone(session.file.plan);
    return session;
}

static inline Session open_sample(const char *name)
{
    Text path = {0};
    text_printf(&path, "tests/format/yaml/samples/%s", name);
    char *text = text_of_file(path.bytes);
    const Session session = open_text(text);
    free(text);
    text_free(&path);
    return session;
}

static inline void expect_change(Session *session, const char *old, const char *fresh)
{
    assert_contains(session->expected, old);
    char *changed = replaced(session->expected, old, fresh);
    free(session->expected);
    session->expected = changed;
}

static inline void save(Session *session)
{
    char *saved =
        spliced(&session->file, (ShopContent){session->shop, session->plan, session->file.plan_by});
    assert_string_equal(saved, session->expected);
    free(saved);
    free(session->expected);
    plan_free(session->plan);
    shop_free(session->shop);
    shop_file_free(&session->file);
}

#endif
