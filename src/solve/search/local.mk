libcore_a_SOURCES += \
	src/solve/flow/flow.c src/solve/flow/flow.h \
	src/solve/flow/taillard.c src/solve/flow/taillard.h \
	src/solve/plant/plant_bound.c src/solve/plant/plant_bound.h \
	src/solve/search/anneal_queues.c \
	src/solve/search/beam.c \
	src/solve/search/greedy.c \
	src/solve/search/nearer.c src/solve/search/nearer.h \
	src/solve/search/permutations.h \
	src/solve/search/queue_moves.c src/solve/search/queue_moves.h \
	src/solve/search/queues.c src/solve/search/queues.h
