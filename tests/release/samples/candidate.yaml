# A made-up shop of four jobs, two of which skip a stage. NEH reaches 17, and one DFF move 16.
name: Worked example
stages:
  - {name: Mould, machines: 2}
  - {name: Print, machines: 1}
  - {name: Pack, machines: 2}
jobs:
  - {name: J1, times: [3, 1, 4]}
  - {name: J2, times: [5, 1, 2]}
  - {name: J3, times: [5, 7, skip]}
  - {name: J4, times: [8, skip, 3]}
plan:
  by: hand
  makespan: 19
  sequence: [J3, J2, J1, J4]
