/* Safe writing. Each test runs in an empty folder of its own. */
#include "support/support.h"

#include "format/file.h"

#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

static int enter_folder(void **state)
{
    Text path = {0};
    const char *parent = getenv("TMPDIR");
    text_printf(&path, "%s/flowgantt-file.XXXXXX", parent ? parent : "/tmp");
    *state = text_take(&path);
    return mkdtemp(*state) ? chdir(*state) : -1;
}

/* Returns how many files there were. */
static int empty_folder(void)
{
    int count = 0;
    DIR *folder = opendir(".");
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        count += unlink(entry->d_name) == 0;
    if (folder)
        closedir(folder);
    return count;
}

static int leave_folder(void **state)
{
    empty_folder();
    const int failed = chdir("/") || rmdir(*state);
    free(*state);
    return failed;
}

static bool put(const char *path, const char *string, Problem *problem)
{
    Text bytes = {0};
    text_append(&bytes, string);
    const bool ok = file_write(path, &bytes, 0666, problem);
    text_free(&bytes);
    return ok;
}

static void assert_holds(const char *path, const char *expected)
{
    Text bytes = {0};
    Problem problem;
    assert_true(file_read(path, 100, &bytes, &problem));
    assert_string_equal(text_string(&bytes), expected);
    text_free(&bytes);
}

static struct stat status_of(const char *path)
{
    struct stat status;
    assert_int_equal(lstat(path, &status), 0);
    return status;
}

TEST(mode_and_owner_are_kept)
{
    Problem problem;
    umask(027);
    assert_true(put("shop", "old", &problem));
    assert_int_equal(status_of("shop").st_mode & 0777, 0640);
    const uid_t owner = chown("shop", 1234, (gid_t)-1) == 0 ? 1234 : geteuid();
    assert_int_equal(chmod("shop", 0664), 0);
    assert_true(put("shop", "new", &problem));
    assert_holds("shop", "new");
    assert_int_equal(status_of("shop").st_mode & 0777, 0664);
    assert_int_equal(status_of("shop").st_uid, owner);
    assert_int_equal(empty_folder(), 1);
}

TEST(links_are_followed_even_if_they_dangle)
{
    Problem problem;
    assert_int_equal(symlink("second", "first") || symlink("./shop", "second"), 0);
    assert_true(put("./first", "old", &problem));
    assert_true(put("first", "new", &problem));
    assert_holds("shop", "new");
    assert_true(S_ISLNK(status_of("first").st_mode) && S_ISLNK(status_of("second").st_mode));
    assert_int_equal(symlink("loop", "loop"), 0);
    assert_false(put("loop", "new", &problem));
}

TEST(a_write_that_fails_half_way_loses_nothing)
{
    Problem problem;
    struct rlimit usual;
    assert_true(put("shop", "old", &problem));
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    const bool written = put("shop", "much longer", &problem);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(written);
    assert_holds("shop", "old");
    assert_int_equal(empty_folder(), 1);
}

TEST(hard_links_stay_one_file_and_a_failure_loses_nothing)
{
    Problem problem;
    struct rlimit usual;
    assert_true(put("shop", "rather long", &problem));
    assert_int_equal(link("shop", "twin"), 0);
    assert_true(put("shop", "old", &problem));
    assert_holds("twin", "old");
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    const bool written = put("shop", "much longer", &problem);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(written);
    assert_holds("twin", "old");
    assert_int_equal(status_of("shop").st_nlink, 2);
    assert_int_equal(empty_folder(), 2);
}

TEST(a_group_members_save_leaves_the_file_with_its_owner)
{
    enum { OWNER = 1234, MEMBER = 1235 };
    Problem problem;
    assert_true(put("shop", "old", &problem));
    if (geteuid() != 0 || chown("shop", OWNER, getegid()) != 0)
        skip();
    assert_int_equal(chmod("shop", 0664) || chmod(".", 0777) || seteuid(MEMBER), 0);
    const bool written = put("shop", "new", &problem);
    assert_int_equal(seteuid(0), 0);
    assert_true(written);
    assert_holds("shop", "new");
    assert_int_equal(status_of("shop").st_uid, OWNER);
    assert_int_equal(empty_folder(), 1);
}

#ifdef __linux__
/* As the kernel keeps user::rw-, user:1234:rw-, group::r--, mask::rw- and other::---. */
static const char acl[] = "\2\0\0\0"
                          "\1\0\6\0\377\377\377\377"
                          "\2\0\6\0\322\4\0\0"
                          "\4\0\4\0\377\377\377\377"
                          "\20\0\6\0\377\377\377\377"
                          "\40\0\0\0\377\377\377\377";

static void expect_attribute_kept(const char *name, const char *value, size_t size)
{
    Problem problem;
    char kept[sizeof acl];
    assert_true(put("shop", "old", &problem));
    if (setxattr("shop", name, value, size, 0) != 0)
        skip();
    const mode_t mode = status_of("shop").st_mode;
    assert_true(put("shop", "new", &problem));
    assert_holds("shop", "new");
    assert_int_equal(getxattr("shop", name, kept, sizeof kept), size);
    assert_memory_equal(kept, value, size);
    assert_int_equal(status_of("shop").st_mode, mode);
}

TEST(extended_attributes_are_kept)
{
    expect_attribute_kept("user.week", "12", 2);
}

TEST(an_acl_is_kept)
{
    expect_attribute_kept("system.posix_acl_access", acl, sizeof acl - 1);
}

TEST(a_file_does_not_gain_its_folders_acl)
{
    Problem problem;
    assert_true(put("shop", "old", &problem));
    if (setxattr(".", "system.posix_acl_default", acl, sizeof acl - 1, 0) != 0)
        skip();
    assert_true(put("shop", "new", &problem));
    assert_int_equal(getxattr("shop", "system.posix_acl_access", NULL, 0), -1);
}
#endif

TEST(a_read_only_file_is_refused)
{
    Problem problem;
    assert_true(put("shop", "old", &problem));
    assert_int_equal(chmod("shop", 0444), 0);
    assert_false(put("shop", "new", &problem));
    assert_contains(problem.cause, "the file is read-only");
    assert_holds("shop", "old");
}

TEST(a_read_only_folder_is_refused)
{
    enum { NOBODY = 65534 };
    Problem problem;
    const bool root = geteuid() == 0;
    assert_true(put("shop", "old", &problem));
    assert_int_equal(chmod("shop", 0666), 0);
    if (root && seteuid(NOBODY) != 0)
        skip();
    assert_int_equal(root ? seteuid(0) : 0, 0);
    assert_int_equal(chmod(".", 0555) || (root && seteuid(NOBODY)), 0);
    const bool written = put("shop", "new", &problem);
    assert_int_equal((root && seteuid(0)) || chmod(".", 0700), 0);
    assert_false(written);
    assert_contains(problem.cause, "the folder is read-only");
    assert_holds("shop", "old");
}

TEST(a_pipe_is_written_directly)
{
    Problem problem;
    char received[8] = "";
    assert_int_equal(mkfifo("pipe", 0600), 0);
    const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    assert_true(put("pipe", "new", &problem));
    assert_int_equal(read(reader, received, sizeof received - 1), 3);
    assert_string_equal(received, "new");
    close(reader);
}

TEST(failures_name_their_cause)
{
    Problem problem;
    Text bytes = {0};
    assert_false(put("missing/shop", "new", &problem));
    assert_contains(problem.cause, "the folder does not exist");
    assert_false(put(".", "new", &problem));
    assert_contains(problem.cause, "a folder, not a file");
    assert_true(put("shop", "12345", &problem));
    assert_false(file_read("shop", 4, &bytes, &problem));
    assert_contains(problem.cause, "limit of 4 bytes");
    assert_int_equal(bytes.length, 0);
    text_free(&bytes);
}

#define IN_A_FOLDER(test) cmocka_unit_test_setup_teardown(test, enter_folder, leave_folder)

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_A_FOLDER(mode_and_owner_are_kept),
        IN_A_FOLDER(links_are_followed_even_if_they_dangle),
        IN_A_FOLDER(a_write_that_fails_half_way_loses_nothing),
        IN_A_FOLDER(hard_links_stay_one_file_and_a_failure_loses_nothing),
        IN_A_FOLDER(a_group_members_save_leaves_the_file_with_its_owner),
#ifdef __linux__
        IN_A_FOLDER(extended_attributes_are_kept),
        IN_A_FOLDER(an_acl_is_kept),
        IN_A_FOLDER(a_file_does_not_gain_its_folders_acl),
#endif
        IN_A_FOLDER(a_read_only_file_is_refused),
        IN_A_FOLDER(a_read_only_folder_is_refused),
        IN_A_FOLDER(a_pipe_is_written_directly),
        IN_A_FOLDER(failures_name_their_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
