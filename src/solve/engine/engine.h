/* How candidates are evaluated. Every engine gives the same answers. */
#ifndef SOLVE_ENGINE_ENGINE_H
#define SOLVE_ENGINE_ENGINE_H

#include <stdbool.h>

typedef enum {
    ENGINE_FASTEST,  /* the widest vectors that this processor has */
    ENGINE_PORTABLE, /* the same method without special instructions */
    ENGINE_PLAIN,    /* decodes every candidate from scratch, with no short cut: the reference */
} Engine;

#if defined(__x86_64__) || defined(__i386__)
#define BUILDS_AVX2 1
#define FOR_AVX2 __attribute__((target("avx2")))
#else
#define BUILDS_AVX2 0
#define FOR_AVX2
#endif

static inline bool engine_uses_avx2(Engine engine)
{
#if BUILDS_AVX2
    return engine == ENGINE_FASTEST && __builtin_cpu_supports("avx2");
#else
    (void)engine;
    return false;
#endif
}

#endif
