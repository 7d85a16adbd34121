dist_man_MANS = man/flowgantt.5
