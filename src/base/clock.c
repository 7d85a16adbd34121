#include "base/clock.h"

#include "base/text.h"

#include <limits.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static double seconds_on(clockid_t clock)
{
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

double clock_now(void)
{
    return seconds_on(CLOCK_MONOTONIC);
}

double clock_thread_time(void)
{
    return seconds_on(CLOCK_THREAD_CPUTIME_ID);
}

/* The numbers that a small file begins with; those that it lacks stay as they are. */
static void read_quota_file(const char *folder, const char *name, long long *first,
                            long long *second)
{
    Text path = {0};
    text_printf(&path, "%s/%s", folder, name);
    FILE *file = fopen(path.bytes, "r");
    char line[64];
    if (file && fgets(line, sizeof line, file)) {
        char *rest = NULL;
        *first = strtoll(line, &rest, 10);
        if (second)
            *second = strtoll(rest, NULL, 10);
    }
    if (file)
        fclose(file);
    text_free(&path);
}

/* The least that the group or any above it allows, in either version of control groups. */
static int quota_of_group(const char *mount, const char *group)
{
    long long cores = INT_MAX;
    Text folder = {0};
    text_printf(&folder, "%s%s", mount, group);
    while (folder.length >= strlen(mount)) {
        long long quota = 0;
        long long period = 0;
        read_quota_file(folder.bytes, "cpu.max", &quota, &period);
        read_quota_file(folder.bytes, "cpu.cfs_quota_us", &quota, NULL);
        read_quota_file(folder.bytes, "cpu.cfs_period_us", &period, NULL);
        if (quota > 0 && period > 0)
            cores = MIN(cores, (quota - 1) / period + 1);
        const char *slash = strrchr(folder.bytes, '/');
        text_truncate(&folder, slash ? (size_t)(slash - folder.bytes) : 0);
    }
    text_free(&folder);
    return (int)cores;
}

int core_quota(const char *root)
{
    int cores = INT_MAX;
    Text path = {0};
    text_printf(&path, "%s/proc/self/cgroup", root);
    FILE *groups = fopen(path.bytes, "r");
    /* Each line reads NUMBER:CONTROLLERS:GROUP. */
    for (char line[1024]; groups && fgets(line, sizeof line, groups);) {
        line[strcspn(line, "\n")] = '\0';
        char *controllers = strchr(line, ':');
        char *group = controllers ? strchr(++controllers, ':') : NULL;
        if (!group)
            continue;
        *group++ = '\0';
        if (*controllers && !strstr(controllers, "cpu"))
            continue;
        text_truncate(&path, 0);
        text_printf(&path, "%s/sys/fs/cgroup%s%s", root, *controllers ? "/" : "", controllers);
        const int allowed = quota_of_group(path.bytes, group);
        cores = MIN(cores, allowed);
    }
    if (groups)
        fclose(groups);
    text_free(&path);
    return cores;
}

static int cores_allowed(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (int)online : 1;
}

int core_count(void)
{
    static atomic_int quota; /* 0 until it has been read */
    if (atomic_load(&quota) == 0)
        atomic_store(&quota, core_quota(""));
    const int allowed = cores_allowed();
    return MIN(allowed, atomic_load(&quota));
}
