libcore_a_SOURCES += \
	src/solve/adapt.c src/solve/adapt.h \
	src/solve/bound.c src/solve/bound.h \
	src/solve/decode.c src/solve/decode.h \
	src/solve/dff.c \
	src/solve/enumerate.c src/solve/enumerate.h \
	src/solve/forecast.c src/solve/forecast.h \
	src/solve/heuristic.c src/solve/heuristic.h \
	src/solve/neh.c \
	src/solve/rules.c src/solve/rules.h \
	src/solve/run.c src/solve/run.h \
	src/solve/scorer.c src/solve/scorer.h \
	src/solve/solve.c src/solve/solve.h \
	src/solve/solver.c src/solve/solver.h \
	src/solve/tryout.c src/solve/tryout.h \
	src/solve/engine/batch.c src/solve/engine/batch.h \
	src/solve/engine/crew.c src/solve/engine/crew.h \
	src/solve/engine/decoder.c src/solve/engine/decoder.h \
	src/solve/engine/engine.h \
	src/solve/engine/inserter.c src/solve/engine/inserter.h \
	src/solve/engine/lanes.h \
	src/solve/engine/lanes_avx2.c \
	src/solve/engine/lanes_kernel.h \
	src/solve/engine/lanes_portable.c \
	src/solve/engine/limit.h \
	src/solve/engine/machines.h \
	src/solve/engine/model.c src/solve/engine/model.h \
	src/solve/engine/neighbour.h \
	src/solve/engine/prefix.c src/solve/engine/prefix.h \
	src/solve/engine/sort.c src/solve/engine/sort.h \
	src/solve/engine/timetable.c src/solve/engine/timetable.h \
	src/solve/engine/window.h \
	src/solve/exact/activity.c src/solve/exact/activity.h \
	src/solve/exact/cliques.c \
	src/solve/exact/exact.c src/solve/exact/exact.h \
	src/solve/exact/learn.c \
	src/solve/exact/load.c \
	src/solve/exact/reasoner.c src/solve/exact/reasoner.h \
	src/solve/exact/station.h \
	src/solve/flow/flow.c src/solve/flow/flow.h \
	src/solve/flow/taillard.c src/solve/flow/taillard.h \
	src/solve/plant/backward.c src/solve/plant/backward.h \
	src/solve/plant/place.h \
	src/solve/plant/placer.c src/solve/plant/placer.h \
	src/solve/plant/plant.c src/solve/plant/plant.h \
	src/solve/plant/plant_bound.c src/solve/plant/plant_bound.h \
	src/solve/plant/plant_inserter.c src/solve/plant/plant_inserter.h \
	src/solve/plant/rent.c src/solve/plant/rent.h \
	src/solve/plant/replacer.c src/solve/plant/replacer.h \
	src/solve/replan/alone.c src/solve/replan/alone.h \
	src/solve/replan/events.c src/solve/replan/events.h \
	src/solve/replan/fixing.c src/solve/replan/fixing.h \
	src/solve/replan/impact.c src/solve/replan/impact.h \
	src/solve/replan/journey.c src/solve/replan/journey.h \
	src/solve/replan/promise.c src/solve/replan/promise.h \
	src/solve/replan/relocate.c src/solve/replan/relocate.h \
	src/solve/rivals/annealing.c \
	src/solve/rivals/scatter.c \
	src/solve/rivals/waiting.c \
	src/solve/search/anneal.h \
	src/solve/search/anneal_ends.c \
	src/solve/search/anneal_fluid.c \
	src/solve/search/anneal_orders.c \
	src/solve/search/anneal_queues.c \
	src/solve/search/anneal_sequence.c \
	src/solve/search/beam.c \
	src/solve/search/greedy.c \
	src/solve/search/nearer.c src/solve/search/nearer.h \
	src/solve/search/permutations.h \
	src/solve/search/queue_moves.c src/solve/search/queue_moves.h \
	src/solve/search/queues.c src/solve/search/queues.h \
	src/solve/search/rounds.c src/solve/search/rounds.h \
	src/solve/search/search.c \
	src/solve/search/searcher.c src/solve/search/searcher.h \
	src/solve/search/smooth.c src/solve/search/smooth.h
