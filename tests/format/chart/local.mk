unit_tests += tests/format/chart/labels_test tests/format/chart/timeline_test
