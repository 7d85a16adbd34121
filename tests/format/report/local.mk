unit_tests += tests/format/report/explain_test tests/format/report/report_test
tests_format_report_explain_test_SOURCES = tests/format/report/explain_test.c
tests_format_report_report_test_SOURCES = tests/format/report/report_test.c
