# A made-up test bed shop, from
# flowgantt generate --jobs 9 --stages 4 --missing 20 --machines 1-5 --seed 1
version: 1
stages:
  - {name: S1, machines: 4}
  - {name: S2, machines: 5}
  - {name: S3, machines: 3}
  - {name: S4, machines: 5}
jobs:
  - {name: J1, times: [34, 61, 93, 74]}
  - {name: J2, times: [36, 48, 35, 32]}
  - {name: J3, times: [30, 14, skip, skip]}
  - {name: J4, times: [skip, 12, 85, 26]}
  - {name: J5, times: [26, skip, 80, skip]}
  - {name: J6, times: [27, 64, 37, skip]}
  - {name: J7, times: [57, 4, 83, 26]}
  - {name: J8, times: [31, skip, 62, 95]}
  - {name: J9, times: [74, 24, 3, 46]}
plan:
  by: bspt
  makespan: 268
  backward-sequence: [J3, J5, J4, J6, J9, J2, J7, J8, J1]
