libtui_a_SOURCES += \
	src/tui/import/import.c src/tui/import/import.h \
	src/tui/import/import_draw.c src/tui/import/import_draw.h \
	src/tui/import/import_view.c src/tui/import/import_view.h
