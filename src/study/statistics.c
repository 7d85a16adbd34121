#include "study/statistics.h"

#include "base/memory.h"

#include <math.h>

#define UPPER_TAIL_OF_95 0.975

double sample_mean(Sample sample)
{
    double sum = 0;
    for (int i = 0; i < sample.count; i++)
        sum += sample.values[i];
    return sample.count > 0 ? sum / sample.count : 0;
}

static double squared_deviations(Sample sample)
{
    const double mean = sample_mean(sample);
    double sum = 0;
    for (int i = 0; i < sample.count; i++)
        sum += (sample.values[i] - mean) * (sample.values[i] - mean);
    return sum;
}

double sample_margin(Sample sample)
{
    if (sample.count < 2)
        return 0;
    const double variance = squared_deviations(sample) / (sample.count - 1);
    return student_quantile(UPPER_TAIL_OF_95, sample.count - 1) * sqrt(variance / sample.count);
}

static int ascending(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return COMPARE(a, b);
}

static Sample sorted_copy(Sample sample)
{
    const Sample copy = {CLONE(sample.values, sample.count), sample.count};
    qsort(copy.values, (size_t)copy.count, sizeof(double), ascending);
    return copy;
}

/* Moves *at past the values equal to `value`, and returns how many there were. */
static double pass_equals(Sample sorted, int *at, double value)
{
    const int start = *at;
    while (*at < sorted.count && sorted.values[*at] == value)
        (*at)++;
    return *at - start;
}

RankTest mann_whitney(Sample first, Sample second)
{
    const Sample a = sorted_copy(first), b = sorted_copy(second);
    double u = 0, ties = 0;
    for (int i = 0, j = 0; i < a.count || j < b.count;) {
        const double least =
            fmin(i < a.count ? a.values[i] : INFINITY, j < b.count ? b.values[j] : INFINITY);
        const double below = j;
        const double in_a = pass_equals(a, &i, least), in_b = pass_equals(b, &j, least);
        u += in_a * (below + in_b / 2);
        ties += pow(in_a + in_b, 3) - (in_a + in_b);
    }
    free(a.values);
    free(b.values);

    const double pairs = (double)first.count * second.count, total = first.count + second.count;
    const double variance = pairs / 12 * (total + 1 - ties / (total * (total - 1)));
    const double excess = fabs(u - pairs / 2) - 0.5;
    return (RankTest){u, excess > 0 ? erfc(excess / sqrt(2 * variance)) : 1};
}

HolmStep *holm(const double *p_values, int count, double alpha)
{
    HolmStep *steps = NEW(HolmStep, count);
    for (int i = 0; i < count; i++) {
        int at = i;
        for (; at > 0 && p_values[i] < p_values[steps[at - 1].index]; at--)
            steps[at] = steps[at - 1];
        steps[at].index = i;
    }
    bool rejecting = true;
    for (int i = 0; i < count; i++) {
        steps[i].threshold = alpha / (count - i);
        rejecting = rejecting && p_values[steps[i].index] < steps[i].threshold;
        steps[i].rejected = rejecting;
    }
    return steps;
}

/* The probability between 0 and `t`, by Simpson's rule. Putting t = sqrt(freedom) tan(angle) turns
 * the density into a power of the cosine, which is smooth even where the tail is long. */
static double student_mass(double t, double freedom)
{
    enum { PANELS = 512 };
    const double width = atan(t / sqrt(freedom)) / PANELS;
    double sum = 0;
    for (int i = 0; i <= PANELS; i++) {
        const int weight = i == 0 || i == PANELS ? 1 : 2 + 2 * (i % 2);
        sum += weight * pow(cos(i * width), freedom - 1);
    }
    return sum * width / 3 * exp(lgamma((freedom + 1) / 2) - lgamma(freedom / 2)) / sqrt(M_PI);
}

double student_quantile(double probability, double degrees_of_freedom)
{
    double low = 0, high = 1;
    while (0.5 + student_mass(high, degrees_of_freedom) < probability)
        high *= 2;
    while (high - low > 1e-10 * high) {
        const double middle = (low + high) / 2;
        if (0.5 + student_mass(middle, degrees_of_freedom) < probability)
            low = middle;
        else
            high = middle;
    }
    return high;
}

double lsd_margin(const Sample *groups, int group_count)
{
    if (group_count == 0 || groups[0].count < 2)
        return 0;
    const double size = groups[0].count, freedom = group_count * (size - 1);
    double within = 0;
    for (int i = 0; i < group_count; i++)
        within += squared_deviations(groups[i]);
    return student_quantile(UPPER_TAIL_OF_95, freedom) * sqrt(2 * within / freedom / size) / 2;
}
