libcore_a_SOURCES += \
	src/format/workbook/csv_dialect.c src/format/workbook/csv_dialect.h \
	src/format/workbook/workbook.h
