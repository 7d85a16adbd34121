libcore_a_SOURCES += \
	src/study/comparison.c src/study/comparison.h \
	src/study/generate.c src/study/generate.h \
	src/study/generate_plant.c src/study/generate_plant.h \
	src/study/test_bed.c src/study/test_bed.h \
	src/study/lineup.c src/study/lineup.h \
	src/study/standings.c src/study/standings.h \
	src/study/statistics.c src/study/statistics.h \
	src/study/timed.c src/study/timed.h \
	src/study/workers.c src/study/workers.h \
	src/study/experiment/design.c src/study/experiment/design.h \
	src/study/experiment/exhibits.h \
	src/study/experiment/experiment.c src/study/experiment/experiment.h \
	src/study/experiment/hypotheses.c \
	src/study/experiment/journal.c src/study/experiment/journal.h \
	src/study/experiment/cohort.c src/study/experiment/cohort.h \
	src/study/experiment/report.c src/study/experiment/report.h \
	src/study/experiment/results.c src/study/experiment/results.h \
	src/study/experiment/results_csv.c \
	src/study/experiment/rule_tables.c \
	src/study/experiment/scores.c \
	src/study/findings/findings.c src/study/findings/findings.h \
	src/study/findings/listing.c src/study/findings/listing.h \
	src/study/findings/plot.c src/study/findings/plot.h \
	src/study/findings/plot_layout.c src/study/findings/plot_layout.h \
	src/study/findings/plot_svg.c \
	src/study/findings/plot_text.c \
	src/study/hardness/census.c src/study/hardness/census.h \
	src/study/hardness/hardness.c src/study/hardness/hardness.h \
	src/study/hardness/report.c src/study/hardness/report.h \
	src/study/hardness/report_csv.c \
	src/study/hardness/spread.c src/study/hardness/spread.h \
	src/study/quiz/delay.c src/study/quiz/delay.h \
	src/study/quiz/quiz.c src/study/quiz/quiz.h
