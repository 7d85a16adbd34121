libcore_a_SOURCES += \
	src/format/table/amount.c src/format/table/amount.h \
	src/format/table/csv_read.c src/format/table/csv_read.h \
	src/format/table/csv_write.c src/format/table/csv_write.h \
	src/format/table/sheet.c src/format/table/sheet.h \
	src/format/table/header.c src/format/table/header.h \
	src/format/table/long.c src/format/table/long.h \
	src/format/table/long_columns.c src/format/table/long_columns.h \
	src/format/table/route.c src/format/table/route.h \
	src/format/table/table.c src/format/table/table.h \
	src/format/table/times.c src/format/table/times.h \
	src/format/table/unit.c src/format/table/unit.h \
	src/format/table/wide.c src/format/table/wide.h \
	src/format/table/wide_columns.c \
	src/format/table/wide_layout.h \
	src/format/table/wide_rows.c \
	src/format/table/wide_totals.c src/format/table/wide_totals.h \
	src/format/table/words.c src/format/table/words.h
