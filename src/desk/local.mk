libcore_a_SOURCES += \
	src/desk/desk.h \
	src/desk/scene.h
