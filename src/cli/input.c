#include "cli/input.h"

#include "cli/message.h"
#include "format/file.h"
#include "format/read.h"

enum { MOST_NAMED = 5 };

bool input_load(const char *path, const ReadOptions *options, ShopFile *file)
{
    Problem problem;
    if (!read_shop_file(path, options, file, &problem)) {
        fail_with(&problem, path);
        return false;
    }
    for (int i = 0; i < file->notices.count; i++)
        notify("%s: %s", path_shown(path), file->notices.lines[i]);
    return true;
}

Shop *input_scheduled(const char *path, const ShopFile *file)
{
    Text names = {0};
    int count = 0;
    for (JobIndex j = 0; j < file->shop->job_count; j++) {
        if (file->shop->jobs[j].left_out && count++ < MOST_NAMED)
            text_printf(&names, "%s%s", count > 1 ? ", " : "", file->shop->jobs[j].name);
    }
    if (count > 0)
        notify("%s: %d job%s left out of the schedule: %s%s", path_shown(path), count,
               count == 1 ? " is" : "s are", text_string(&names),
               count > MOST_NAMED ? ", ..." : "");
    text_free(&names);
    return shop_scheduled(file->shop);
}

const char *input_title(const char *path)
{
    return path_file_name(path_shown(path));
}
