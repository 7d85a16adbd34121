#include "solve/engine/sort.h"

#include <string.h>

enum { SHORT_RUN = 24 };

void sort_by_key(JobIndex *jobs, int count, const Tick *keys, JobIndex *spare)
{
    if (count <= SHORT_RUN) {
        for (int i = 1; i < count; i++) {
            const JobIndex job = jobs[i];
            int at = i;
            for (; at > 0 && keys[jobs[at - 1]] > keys[job]; at--)
                jobs[at] = jobs[at - 1];
            jobs[at] = job;
        }
        return;
    }
    const int half = count / 2;
    sort_by_key(jobs, half, keys, spare);
    sort_by_key(jobs + half, count - half, keys, spare);
    memcpy(spare, jobs, (size_t)half * sizeof *jobs);
    for (int left = 0, right = half, out = 0; left < half; out++) {
        const bool from_right = right < count && keys[jobs[right]] < keys[spare[left]];
        jobs[out] = from_right ? jobs[right++] : spare[left++];
    }
}
