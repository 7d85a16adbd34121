libcore_a_SOURCES += \
	src/shop/calendar.c src/shop/calendar.h \
	src/shop/check.c src/shop/check.h \
	src/shop/duration.c src/shop/duration.h \
	src/shop/fixed.c src/shop/fixed.h \
	src/shop/hours.c src/shop/hours.h \
	src/shop/load.c src/shop/load.h \
	src/shop/moment.c src/shop/moment.h \
	src/shop/naming.c \
	src/shop/plan.c src/shop/plan.h \
	src/shop/property.c src/shop/property.h \
	src/shop/schedule.c src/shop/schedule.h \
	src/shop/score.h \
	src/shop/setups.c src/shop/setups.h \
	src/shop/shop.c src/shop/shop.h \
	src/shop/uses.c src/shop/uses.h \
	src/shop/validate.c src/shop/validate.h \
	src/shop/visits.c \
	src/shop/when.c src/shop/when.h \
	src/shop/work.c
