# A made-up plant, written by hand.
version: 1
unit: min
start: 2027-01-04 06:00   # a Monday
hours:
  - Mon-Fri 6-14   # early
  - Mon-Fri 14-22
down:
  - {from: 2027-01-06, to: 2027-01-06, note: Holiday}
  - from: 2027-01-07T08:00
    to: 2027-01-07T09:00
x-purge: &purge {Clear: 45, x-ray: 1h}
x-both: &both {Flexo: 25, Digital: 60}
stages:
  - name: Extrude
    machines:
      - Line A   # the old one
      - {name: Line B, speed: 1.25, set-for: Black}
      - name: Line C
        down: {from: 0, to: 90s}
    setups:
      change: 20
      from:
        Black: *purge
        note: {Black: 90s, Clear: 5}
        Clear:
          Black: 10
          note: 12
    note: |
      Keep the dies warm.
  - {name: Print, machines: [Flexo, Digital], setups: 0.25h, pause: false}
  - {name: Cut, machines: 2, hours: always}
  - Pack
jobs:
  - &bags
    name: Bags
    family: {Extrude: Clear, Print: x-ray}
    due: 2027-01-05
    times: {Extrude: 90, Print: *both, Cut: {1: 40, 2: 1h}}
    note: |+
      Ring first.

  - name: Liners
    family: Black
    times: [2h, {Digital: 30}, 35, skip]
    fixed:
      Extrude: {machine: Line B, start: 2027-01-04 06:00, end: 2027-01-04 08:00}
      Print:
        machine: 2
        start: 130
      # it is under way
  - {<<: *bags, name: Sacks, weight: 3}
  - name: Film
    family: note
    release: -30
    times:
      Extrude: 50
      Print: {<<: *both, Flexo: skip}
    x-order: >
      By phone.
