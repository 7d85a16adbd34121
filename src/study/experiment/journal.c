#include "study/experiment/journal.h"

#include "format/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static bool cannot_write(Problem *problem)
{
    return problem_set(problem, "cannot write: %s", strerror(errno));
}

static bool take_up(Journal *journal, const Text *bytes, Results *results, Notices *notices,
                    Problem *problem)
{
    const char *start = text_string(bytes);
    const bool header_torn = bytes->length <= strlen(RESULTS_HEADER) &&
                             memcmp(start, RESULTS_HEADER, bytes->length) == 0;
    if (header_torn)
        return true;
    journal->intact = bytes->length;
    while (journal->intact > 0 && start[journal->intact - 1] != '\n')
        journal->intact--;
    if (journal->intact == 0 || strncmp(start, RESULTS_HEADER, strlen(RESULTS_HEADER)) != 0) {
        problem_set(problem, "this file is not as 'flowgantt experiment' writes it, so it is left "
                             "alone");
        return problem_advise(problem, "Choose another name for the runs.");
    }
    if (journal->intact < bytes->length)
        notices_add(notices, "the last row was cut short, so that run is made again");
    return results_parse(results, start, journal->intact, notices, problem);
}

static bool lock_and_read(Journal *journal, const char *path, Results *results, Notices *notices,
                          Problem *problem)
{
    if (flock(journal->descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        problem_set(problem, "another experiment is writing to this file");
        return problem_advise(problem, "Give each shard a file of its own.");
    }
    Text bytes = {0};
    const bool read = file_read(path, MAX_RESULTS_BYTES, &bytes, problem) &&
                      take_up(journal, &bytes, results, notices, problem);
    text_free(&bytes);
    return read;
}

bool journal_open(Journal *journal, const char *path, Results *results, Notices *notices,
                  Problem *problem)
{
    const bool standard = strcmp(path, "-") == 0;
    *journal = (Journal){
        .descriptor = standard ? fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0)
                               : open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666),
    };
    if (journal->descriptor < 0)
        return cannot_write(problem);
    struct stat status;
    journal->regular =
        !standard && fstat(journal->descriptor, &status) == 0 && S_ISREG(status.st_mode);
    if (!journal->regular || lock_and_read(journal, path, results, notices, problem))
        return true;
    journal_close(journal);
    return false;
}

bool journal_begin(const Journal *journal, Problem *problem)
{
    if (journal->regular && ftruncate(journal->descriptor, (off_t)journal->intact) != 0)
        return cannot_write(problem);
    return journal->intact > 0 || journal_append(journal, RESULTS_HEADER "\n", problem);
}

bool journal_append(const Journal *journal, const char *line, Problem *problem)
{
    while (*line) {
        const ssize_t written = write(journal->descriptor, line, strlen(line));
        if (written < 0 && errno != EINTR)
            return cannot_write(problem);
        line += MAX(written, 0);
    }
    return true;
}

void journal_close(const Journal *journal)
{
    close(journal->descriptor);
}
