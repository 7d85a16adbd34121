libcore_a_SOURCES += \
	src/format/codec/codec.c src/format/codec/codec.h \
	src/format/codec/guess.c src/format/codec/guess.h
