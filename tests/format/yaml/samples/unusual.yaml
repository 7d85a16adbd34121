%YAML 1.1
# A made-up shop, in forms that are rare but valid.
---
x-catalogue:
  - &hats {name: Hats, times: &row [1, 2]}
  - &cutting
    Cut: 3
stages:
  [ name: Cut  # first
  , !!str Sew  # second
  ]
jobs:
- *hats
- # nothing to do yet
  name: Scarves
  times:
- left-out: true
  # on hold
  name: a very
    long name
  times:
    <<:
      - *cutting
      - Sew: 1
- name: Gloves
  times:
    ? Cut
    : 2
    ? Sew
- times: &row
  - 1
  -
- {name: Caps, times: *row,}
...
