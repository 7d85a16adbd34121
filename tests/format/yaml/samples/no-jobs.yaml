# A made-up shop with no orders yet.
stages:
  - name: Cut
  - name: Sew   # by hand
jobs:   # none yet
plan:
