#include "cli/output.h"

#include "cli/message.h"
#include "format/file.h"
#include "format/report/wrap.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_standard(const char *path)
{
    return !path || strcmp(path, "-") == 0;
}

static bool colour_is_wanted(void)
{
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return !(refusal && refusal[0]) && terminal && terminal[0] && strcmp(terminal, "dumb") != 0 &&
           strncmp(terminal, "vt", 2) != 0;
}

int terminal_width(int descriptor)
{
    struct winsize size;
    return ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : USUAL_WIDTH;
}

OutputStyle output_style(const char *path)
{
    if (!is_standard(path) || !isatty(STDOUT_FILENO))
        return (OutputStyle){USUAL_WIDTH, display_charset(), false};
    return (OutputStyle){terminal_width(STDOUT_FILENO), display_charset(), colour_is_wanted()};
}

bool output_is_terminal(const char *path)
{
    if (is_standard(path))
        return isatty(STDOUT_FILENO);
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISCHR(status.st_mode))
        return false;
    const int descriptor = open(path, O_WRONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    const bool terminal = descriptor >= 0 && isatty(descriptor);
    if (descriptor >= 0)
        close(descriptor);
    return terminal;
}

const char *output_ending(const char *path)
{
    const char *dot = path ? strrchr(path, '.') : NULL;
    return dot && !strchr(dot, '/') ? dot + 1 : "";
}

static bool is_the_input(const char *path, const char *input)
{
    struct stat target;
    struct stat source;
    return input && stat(path, &target) == 0 && S_ISREG(target.st_mode) &&
           (is_standard(input) ? fstat(STDIN_FILENO, &source) : stat(input, &source)) == 0 &&
           target.st_dev == source.st_dev && target.st_ino == source.st_ino;
}

Status output_check(const char *path, const char *input)
{
    if (is_standard(path))
        return STATUS_OK;
    if (is_the_input(path, input))
        return fail("%s: this is the input file, so it is not overwritten; choose another name",
                    path);
    char *copy = string_clone(path);
    const int error = access(dirname(copy), F_OK) == 0 ? 0 : errno;
    free(copy);
    return error ? fail("%s: cannot write: %s", path, strerror(error)) : STATUS_OK;
}

Status output_finish(const char *path, Text *result)
{
    Status status = STATUS_OK;
    Problem problem;
    if (!is_standard(path)) {
        if (!file_write(path, result, 0666, &problem))
            status = fail_with(&problem, path);
    } else if (fwrite(text_string(result), 1, result->length, stdout) != result->length ||
               fflush(stdout) != 0) {
        status = fail("cannot write to standard output: %s", strerror(errno));
    }
    text_free(result);
    return status;
}
