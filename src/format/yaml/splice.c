#include "format/yaml/splice.h"

#include "format/yaml/imitate.h"
#include "format/yaml/literals.h"
#include "format/yaml/reader.h"
#include "shop/validate.h"

#include <string.h>

/* Far more than the deepest change takes: a shared setup of a shared machine. */
enum { MAX_ROUNDS = 32, MAX_RESTORING_ROUNDS = 4 };

/* The text on its way from the old shop to the new. */
typedef struct {
    Text text; /* empty while the document is of the old text */
    Document document;
    Habits habits;
    Text skip;
} Draft;

static Identity job_id(const Shop *shop, int index)
{
    return shop->jobs[index].id;
}

static Identity stage_id(const Shop *shop, int index)
{
    return shop->stages[index].id;
}

/* One that has changed places counts as removed from the old and added at the new. */
static Alignment align(const Shop *before, int old_count, const Shop *after, int new_count,
                       Identity (*id_of)(const Shop *, int))
{
    int *old_with_id = NEW(int, before->next_id); /* counted from 1 */
    for (int old = 0; old < old_count; old++)
        old_with_id[id_of(before, old)] = old + 1;
    Alignment alignment = {NEW(Pairing, old_count + new_count), 0};
    int next_old = 0;
    for (int fresh = 0; fresh < new_count; fresh++) {
        const Identity id = id_of(after, fresh);
        const int old = id < before->next_id ? old_with_id[id] - 1 : NONE;
        while (next_old < old)
            alignment.pairings[alignment.count++] = (Pairing){next_old++, NONE};
        alignment.pairings[alignment.count++] =
            (Pairing){old == next_old ? next_old++ : NONE, fresh};
    }
    while (next_old < old_count)
        alignment.pairings[alignment.count++] = (Pairing){next_old++, NONE};
    free(old_with_id);
    return alignment;
}

/* Makes the patch's changes, if it has any, and reads the result. */
static bool apply(Draft *draft, Patch *patch, Problem *problem)
{
    Text changed = {0};
    if (!patch_finish(patch, &changed))
        return true;
    document_free(&draft->document);
    text_free(&draft->text);
    draft->text = changed;
    return document_read(&draft->document, &draft->text, problem) &&
           (draft->document.node_count > 0 || problem_set(problem, "nothing was left of the file"));
}

static bool restore(Draft *draft, const BlockScalars *kept, Problem *problem)
{
    for (int round = 0; round < MAX_RESTORING_ROUNDS; round++) {
        Patch patch = patch_start(&draft->document, draft->habits);
        const bool restored = block_scalars_restore(&patch, kept);
        if (!apply(draft, &patch, problem))
            return false;
        if (restored)
            return true;
    }
    return problem_set(problem, "a text that follows a | or a > would change");
}

/* Runs `step` until it asks for nothing, but at most `rounds` times. */
static bool run(Draft *draft, SpliceStep *step, int rounds, const Splice *splice, Problem *problem)
{
    bool ok = true;
    for (bool asked = true; ok && asked && rounds > 0; rounds--) {
        Patch patch = patch_start(&draft->document, draft->habits);
        draft->document.placeless = true;
        step(&patch, splice);
        draft->document.placeless = false;
        asked = patch.urgency != URGENCY_NONE;
        BlockScalars kept = asked ? block_scalars_kept(&patch) : (BlockScalars){0};
        ok = apply(draft, &patch, problem) && (kept.count == 0 || restore(draft, &kept, problem));
        block_scalars_free(&kept);
    }
    return ok;
}

static bool change_shop(Draft *draft, const Splice *splice, Problem *problem)
{
    return run(draft, own_lists, MAX_ROUNDS, splice, problem) &&
           run(draft, remove_machine_times, 1, splice, problem) &&
           run(draft, rename_machines, 1, splice, problem) &&
           run(draft, add_columns, 1, splice, problem) &&
           run(draft, remove_columns, 1, splice, problem) &&
           run(draft, rename_columns, 1, splice, problem) &&
           run(draft, add_entries, 1, splice, problem) &&
           run(draft, remove_entries, 1, splice, problem) &&
           run(draft, sync_shop, MAX_ROUNDS, splice, problem);
}

static bool change(Draft *draft, const Splice *splice, Problem *problem)
{
    draft->habits = habits_of(&draft->document, &draft->skip);
    return (shop_equal(splice->before, splice->content->shop) ||
            change_shop(draft, splice, problem)) &&
           run(draft, sync_plan, MAX_ROUNDS, splice, problem) &&
           (draft->text.length == 0 || run(draft, sync_version, MAX_ROUNDS, splice, problem));
}

static bool check_start(const Document *document, const Shop *before, const ShopContent *content,
                        int *version, Problem *problem)
{
    const Shop *shop = content->shop;
    if (shop->stage_count < 1 || shop->stage_count > MAX_STAGES)
        return problem_set(problem, "a shop needs from 1 to %d stages", MAX_STAGES);
    if (!shop_validate(shop, NULL, problem))
        return false;
    Shop *scheduled = shop_scheduled(shop);
    const bool plan_ok = !content->plan || plan_fits(content->plan, scheduled);
    shop_free(scheduled);
    if (!plan_ok)
        return problem_set(problem, "the plan does not hold every job once");
    ShopFile file = {0};
    const bool ok = read_document(document, &file, problem) &&
                    (shop_equal(file.shop, before) ||
                     problem_set(problem, "the file does not hold the shop that was edited"));
    *version = version_needed(before, file.plan);
    shop_file_free(&file);
    return ok;
}

static bool same_plan(const ShopFile *file, const ShopContent *content)
{
    const char *by = content->plan ? content->plan_by : NULL;
    return !file->plan_stale && !file->plan_carried && plan_equal(file->plan, content->plan) &&
           (by && file->plan_by ? strcmp(by, file->plan_by) == 0 : by == file->plan_by);
}

static bool check_result(const Draft *draft, const ShopContent *content, Problem *problem)
{
    ShopFile file = {0};
    const bool ok = read_document(&draft->document, &file, problem) &&
                    ((shop_equal(file.shop, content->shop) && same_plan(&file, content) &&
                      (draft->document.json || !draft->habits.json)) ||
                     problem_set(problem, "the new text does not read back as the edited shop"));
    shop_file_free(&file);
    return ok;
}

static bool splice_into(Draft *draft, const Document *old, const Shop *before,
                        const ShopContent *content, Problem *problem)
{
    const Shop *shop = content->shop;
    Splice splice = {.before = before, .content = content};
    if (!check_start(old, before, content, &splice.old_version, problem))
        return false;
    splice.old_names = shop_names(before);
    splice.new_names = shop_names(shop);
    splice.plan = named_plan(content, &splice.new_names);
    splice.stages = align(before, before->stage_count, shop, shop->stage_count, stage_id);
    splice.jobs = align(before, before->job_count, shop, shop->job_count, job_id);
    draft->document = document_clone(old);
    const bool ok = change(draft, &splice, problem) && check_result(draft, content, problem) &&
                    check_own_values(old, &draft->document, &splice, problem);
    named_plan_free(&splice.plan);
    shop_names_free(&splice.old_names);
    shop_names_free(&splice.new_names);
    free(splice.stages.pairings);
    free(splice.jobs.pairings);
    return ok;
}

bool yaml_splice_shop(Text *out, const Text *source, const Shop *before, const ShopContent *content,
                      Problem *problem)
{
    Document old;
    Draft draft = {0};
    const bool ok =
        document_read(&old, source, problem) && splice_into(&draft, &old, before, content, problem);
    if (ok) {
        text_append_bytes(out, draft.document.source, (size_t)draft.document.length);
    } else {
        problem_set(problem, "the changes could not be fitted into the file: %s", problem->cause);
        problem_advise(problem, "The file is as it was. Save the shop as a new file.");
    }
    document_free(&old);
    document_free(&draft.document);
    text_free(&draft.text);
    text_free(&draft.skip);
    return ok;
}
