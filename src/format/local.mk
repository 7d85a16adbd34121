libcore_a_SOURCES += \
	src/format/benchmark.c src/format/benchmark.h \
	src/format/benchmark_instance.c src/format/benchmark_instance.h \
	src/format/benchmark_scan.c src/format/benchmark_scan.h \
	src/format/detect.c src/format/detect.h \
	src/format/encoding.c src/format/encoding.h \
	src/format/file.c src/format/file.h \
	src/format/flexible.c src/format/flexible.h \
	src/format/lines.c src/format/lines.h \
	src/format/machines.c src/format/machines.h \
	src/format/read.c src/format/read.h \
	src/format/read_options.c src/format/read_options.h \
	src/format/sheets.c src/format/sheets.h \
	src/format/shop_file.c src/format/shop_file.h
