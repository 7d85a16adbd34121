#include "cli/saving.h"

#include "cli/examples.h"
#include "cli/message.h"
#include "format/file.h"

#include <errno.h>
#include <libgen.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_bundled(const char *path)
{
    char *examples = examples_folder();
    char *real = realpath(path, NULL);
    const bool bundled = examples && real && strcmp(dirname(real), examples) == 0;
    free(examples);
    free(real);
    return bundled;
}

Status saving_begin(const char *path, Text *original)
{
    struct stat status;
    Problem problem;
    if (strcmp(path, "-") == 0 || (stat(path, &status) == 0 && !S_ISREG(status.st_mode)))
        return fail("%s: --save needs a shop file to write into", path_shown(path));
    if (!file_read(path, MAX_FILE_BYTES, original, &problem))
        return fail_with(&problem, path);
    if (is_bundled(path))
        return fail("%s: this is a bundled example; copy it, and save into the copy", path);
    if (access(path, W_OK) != 0)
        return fail("%s: cannot save: %s", path, strerror(errno));
    return STATUS_OK;
}

Status saving_check(const char *path, const ShopFile *file)
{
    if (file->format == INPUT_YAML || file->format == INPUT_JSON)
        return STATUS_OK;
    Problem problem;
    problem_set(&problem, "an imported file is never overwritten");
    problem_advise(&problem,
                   "Make a shop file of it with 'flowgantt convert', and save into that.");
    return fail_with(&problem, path);
}

static bool same_bytes(const Text *a, const Text *b)
{
    return a->length == b->length && memcmp(text_string(a), text_string(b), a->length) == 0;
}

static bool check_unchanged(const char *path, const Text *original, Problem *problem)
{
    Text bytes = {0};
    const bool same =
        file_read(path, MAX_FILE_BYTES, &bytes, problem) && same_bytes(&bytes, original);
    text_free(&bytes);
    if (same)
        return true;
    problem_set(problem, "the file changed while it was being planned, so nothing is saved");
    return problem_advise(problem, "Run the command again.");
}

Status saving_finish(const char *path, const Text *original, const ShopFile *file,
                     ShopContent content)
{
    Shop before = *file->shop;
    Shop after = *content.shop;
    before.objective = after.objective = file->written_objective;
    content.shop = &after;

    Text source = {0};
    Text bytes = {0};
    Problem problem;
    bool saved = yaml_splice_shop(&source, &file->source, &before, &content, &problem);
    if (saved) {
        if (!encoding_holds(file->encoding, &source, &problem))
            notify("%s", problem.cause);
        encoding_encode(&source, file->encoding, &bytes);
        saved = check_unchanged(path, original, &problem) &&
                (same_bytes(&bytes, original) || file_write(path, &bytes, 0666, &problem));
    }
    text_free(&source);
    text_free(&bytes);
    return saved ? STATUS_OK : fail_with(&problem, path);
}
