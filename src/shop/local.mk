libcore_a_SOURCES += \
	src/shop/check.c src/shop/check.h \
	src/shop/duration.c src/shop/duration.h \
	src/shop/plan.c src/shop/plan.h \
	src/shop/schedule.c src/shop/schedule.h \
	src/shop/shop.c src/shop/shop.h
