#include "cli/study/present.h"

#include "cli/interrupt.h"
#include "cli/message.h"
#include "cli/output.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static void show_progress(void *context, double fraction, int done, int total)
{
    StudyProgress *progress = context;
    if (total > 1)
        progress_show(&progress->line, fraction, "%d of %d %s", done, total, progress->things);
    else
        progress_show(&progress->line, fraction, "working");
}

Observer watch_begin(StudyProgress *progress, const char *things, int threads)
{
    *progress = (StudyProgress){progress_begin(), things};
    return (Observer){threads, interrupt_catch(), show_progress, progress};
}

void watch_end(StudyProgress *progress)
{
    progress_clear(&progress->line);
    interrupt_release();
}

PageStyle page_style(const char *path)
{
    const OutputStyle style = output_style(path);
    return (PageStyle){style.width, style.charset, style.colour};
}

Status present_findings(const Findings *findings, const char *path, bool as_svg)
{
    Text out = {0};
    if (as_svg)
        exhibits_write_svg(&out, findings->exhibits, findings->count);
    else
        findings_write(&out, findings, page_style(path));
    return output_finish(path, &out);
}

Status figures_prepare(const char *folder)
{
    if (!folder || mkdir(folder, 0777) == 0)
        return STATUS_OK;
    const int error = errno;
    struct stat status;
    if (stat(folder, &status) == 0 && S_ISDIR(status.st_mode))
        return STATUS_OK;
    return fail("%s: cannot make this folder: %s", folder, strerror(error));
}

Status figures_write(const Findings *findings, const char *folder)
{
    Status status = STATUS_OK;
    for (int i = 0; folder && i < findings->count && status == STATUS_OK; i++) {
        Text path = {0}, out = {0};
        text_printf(&path, "%s/%s.svg", folder, findings->exhibits[i].key.text);
        exhibits_write_svg(&out, &findings->exhibits[i], 1);
        status = output_finish(text_string(&path), &out);
        text_free(&path);
    }
    return status;
}
