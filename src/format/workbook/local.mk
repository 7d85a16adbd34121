libcore_a_SOURCES += \
	src/format/workbook/workbook.h
