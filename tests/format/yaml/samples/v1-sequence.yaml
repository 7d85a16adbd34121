# A saved file of version 1, which must always open: do not update it.
version: 1
name: Worked example
stages:
  - {name: Mould, machines: 2}
  - {name: Print, machines: 1}
  - {name: Pack, machines: 2}
jobs:
  - {name: J1, times: [3, 1, 4]}
  - {name: J2, times: [5, 1, 2]}
  - {name: Later, times: [9, 9, 9], left-out: true}
  - {name: J3, times: [5, 7, skip]}
  - {name: J4, times: [8, skip, 3]}
plan:
  by: dff-n:100
  makespan: 16
  sequence: [J2, J1, J3, J4]
