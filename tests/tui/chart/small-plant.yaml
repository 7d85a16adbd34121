# A made-up plant. By due date, Cut does Tray until Mon 10:00, Lids until 14:00, and after a setup
# of two hours Crates from 16:00, over the night, until Tue 10:00.
version: 2
unit: h
start: 2027-01-04 06:00
now: 2027-01-04 09:00
objective: tardiness
hours: [Mon-Fri 06:00-18:00]
stages:
  - {name: Cut, machines: [Saw], setups: {change: 2}}
  - name: Pack
    machines: [{name: Bench, down: [{from: 2027-01-05 06:00, to: 2027-01-05 09:00}]}]
jobs:
  - {name: Tray, family: Pine, times: [4, 0], fixed: {Cut: {machine: Saw, start: 0}}}
  - {name: Crates, family: Oak, due: 2027-01-05 09:00, times: [6, 3]}
  - {name: Lids, family: Pine, due: 2027-01-04 18:00, times: [4, 2]}
  - {name: Samples, left-out: true, times: [1, 1]}
