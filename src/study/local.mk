libcore_a_SOURCES += \
	src/study/generate.c src/study/generate.h
