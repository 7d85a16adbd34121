/* The makespan of every sequence of a small shop, decoded forward on the calling thread. */
#ifndef SOLVE_ENUMERATE_H
#define SOLVE_ENUMERATE_H

#include "shop/shop.h"

/* Takes `count` more makespans, in no particular order. Return false to stop early. */
typedef bool MakespanSink(void *context, const Time *makespans, int count);

/* Hands all n! makespans to `sink`. Returns false if it stopped early. */
bool enumerate_sequences(const Shop *shop, MakespanSink *sink, void *context);
/* The same for the (n - 1)! sequences that begin with `first`: one thread's share. */
bool enumerate_starting_with(const Shop *shop, JobIndex first, MakespanSink *sink, void *context);

#endif
