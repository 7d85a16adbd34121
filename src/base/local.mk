libcore_a_SOURCES += \
	src/base/clock.c src/base/clock.h \
	src/base/display.c src/base/display.h \
	src/base/embedded.c src/base/embedded.h \
	src/base/memory.c src/base/memory.h \
	src/base/names.c src/base/names.h \
	src/base/news.c src/base/news.h \
	src/base/problem.c src/base/problem.h \
	src/base/random.h \
	src/base/system.c src/base/system.h \
	src/base/text.c src/base/text.h \
	src/base/thread.c src/base/thread.h \
	src/base/utf8.c src/base/utf8.h
