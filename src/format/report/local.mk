libcore_a_SOURCES += \
	src/format/escape.c src/format/escape.h \
	src/format/report/caption.c src/format/report/caption.h \
	src/format/report/docket.c src/format/report/docket.h \
	src/format/report/explain.c src/format/report/explain.h \
	src/format/report/html.c \
	src/format/report/html_chart.c \
	src/format/report/html_page.c src/format/report/html_page.h \
	src/format/report/json.c \
	src/format/report/listing.c src/format/report/listing.h \
	src/format/report/palette.c src/format/report/palette.h \
	src/format/report/prose.c src/format/report/prose.h \
	src/format/report/report.c src/format/report/report.h \
	src/format/report/spreadsheets.c \
	src/format/report/stage_rows.c src/format/report/stage_rows.h \
	src/format/report/survey.c src/format/report/survey.h \
	src/format/report/svg.c src/format/report/svg.h \
	src/format/report/svg_chart.c src/format/report/svg_chart.h \
	src/format/report/svg_poster.c \
	src/format/report/svg_rows.c src/format/report/svg_rows.h \
	src/format/report/text.c \
	src/format/report/text_chart.c src/format/report/text_chart.h \
	src/format/report/text_row.c src/format/report/text_row.h \
	src/format/report/time_scale.c src/format/report/time_scale.h \
	src/format/report/trace.c \
	src/format/report/trace_candidates.c src/format/report/trace_candidates.h \
	src/format/report/wrap.c src/format/report/wrap.h \
	src/format/report/writers.h
