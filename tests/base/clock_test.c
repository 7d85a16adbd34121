#include "support/support.h"

#include "base/clock.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

/* Makes the files, each a path and its text, below a new folder; then removes them again. */
static int quota_with(const char *const (*files)[2], int count)
{
    char root[] = "quota-XXXXXX";
    Text path = {0};
    assert_non_null(mkdtemp(root));
    for (int i = 0; i < count; i++) {
        text_truncate(&path, 0);
        text_printf(&path, "%s/%s", root, files[i][0]);
        for (char *slash = path.bytes; (slash = strchr(slash + 1, '/')); *slash = '/') {
            *slash = '\0';
            mkdir(path.bytes, 0700);
        }
        FILE *file = fopen(path.bytes, "w");
        assert_non_null(file);
        fputs(files[i][1], file);
        fclose(file);
    }
    const int cores = core_quota(root);
    for (int i = 0; i < count; i++) {
        text_truncate(&path, 0);
        text_printf(&path, "%s/%s", root, files[i][0]);
        while (remove(path.bytes) == 0 && strrchr(path.bytes, '/'))
            *strrchr(path.bytes, '/') = '\0';
    }
    text_free(&path);
    return cores;
}

TEST(the_tightest_quota_above_the_process_counts)
{
    static const char *const unified[][2] = {{"proc/self/cgroup", "0::/users/me\n"},
                                             {"sys/fs/cgroup/users/me/cpu.max", "max 100000\n"},
                                             {"sys/fs/cgroup/cpu.max", "800000 100000\n"},
                                             {"sys/fs/cgroup/users/cpu.max", "250000 100000\n"}};
    assert_int_equal(quota_with(unified, 2), INT_MAX);
    assert_int_equal(quota_with(unified, 3), 8);
    assert_int_equal(quota_with(unified, 4), 3);
}

TEST(a_container_sees_its_first_version_quota_at_the_top)
{
    static const char *const split[][2] = {
        {"proc/self/cgroup", "5:memory:/box\n3:cpu,cpuacct:/box\n"},
        {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n"},
        {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "50000\n"}};
    assert_int_equal(quota_with(split, 3), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tightest_quota_above_the_process_counts),
        cmocka_unit_test(a_container_sees_its_first_version_quota_at_the_top),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
