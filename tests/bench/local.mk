# `make bench BENCHMARKS=FOLDER` prints every figure of docs/benchmarks.md. Use an idle machine.

EXTRA_PROGRAMS += tests/bench/speed tests/bench/flow
tests_bench_speed_SOURCES = tests/bench/speed.c
tests_bench_speed_LDADD = libcore.a
tests_bench_flow_SOURCES = tests/bench/flow.c
tests_bench_flow_LDADD = libcore.a
EXTRA_DIST += tests/bench/quality.py tests/bench/scale.py

bench_python = $(AM_TESTS_ENVIRONMENT) $(PYTHON)

bench:
	@$(MAKE) -s -j1 bench-speed bench-flow bench-quality bench-scale bench-viewer
bench-speed: tests/bench/speed$(EXEEXT)
	@tests/bench/speed$(EXEEXT)
bench-flow: tests/bench/flow$(EXEEXT)
	@tests/bench/flow$(EXEEXT)
bench-quality: flowgantt$(EXEEXT)
	@$(bench_python) $(srcdir)/tests/bench/quality.py
bench-scale: flowgantt$(EXEEXT)
	@$(bench_python) $(srcdir)/tests/bench/scale.py
bench-viewer: flowgantt$(EXEEXT)
	@$(bench_python) $(srcdir)/tests/tui/measure.py $(srcdir)/data/plastics.yaml
	@$(bench_python) $(srcdir)/tests/tui/measure.py $(srcdir)/data/testbed-200x20.yaml
	@for plant in '$(BENCHMARKS)'/plants/n150-*.yaml; do [ ! -f "$$plant" ] || \
		{ $(bench_python) $(srcdir)/tests/tui/measure.py "$$plant"; } || exit; done

.PHONY: bench bench-speed bench-flow bench-quality bench-scale bench-viewer
