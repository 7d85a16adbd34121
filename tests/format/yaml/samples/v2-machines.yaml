# A made-up plant, as version 2 of the file was first written. Never edit it.
version: 2
unit: min
start: 2027-01-04 06:00
hours: [Mon-Fri 06:00-14:00, Mon-Fri 14:00-22:00]
down:
  - {from: 2027-01-06, to: 2027-01-06, note: Holiday}
  - {from: 2027-01-07 08:00, to: 2027-01-07 09:00}
stages:
  - name: Extrude
    machines:
      - Line A
      - {name: Line B, speed: 1.25, set-for: Black}
      - {name: Line C, down: [{from: 2027-01-04 06:00, to: 2027-01-04 06:01:30}]}
    setups:
      change: 20
      from:
        Black: {Clear: 45, x-ray: 60}
        Clear: {Black: 10, note: 12}
        note: {Black: 1.5, Clear: 5}
  - {name: Print, machines: [Flexo, Digital], setups: 15, pause: false}
  - {name: Cut, machines: 2, hours: always}
  - {name: Pack, machines: 1}
jobs:
  - name: Bags
    family: {Extrude: Clear, Print: x-ray}
    due: 2027-01-05
    times: {Extrude: 90, Print: {Flexo: 25, Digital: 60}, Cut: {1: 40, 2: 60}}
  - name: Liners
    family: Black
    times: {Extrude: 120, Print: {Digital: 30}, Cut: 35}
    fixed:
      Extrude: {machine: Line B, start: 2027-01-04 06:00, end: 2027-01-04 08:00}
      Print: {machine: Digital, start: 2027-01-04 08:10}
  - name: Sacks
    family: {Extrude: Clear, Print: x-ray}
    due: 2027-01-05
    weight: 3
    times: {Extrude: 90, Print: {Flexo: 25, Digital: 60}, Cut: {1: 40, 2: 60}}
  - name: Film
    family: note
    release: 2027-01-04 05:30
    times: {Extrude: 50, Print: {Digital: 60}}
plan:
  by: hand
  makespan: 350
  orders:
    Extrude:
      - Liners: Line B
      - Bags: Line C
      - Film
      - Sacks: Line C
    Print:
      - Liners: Digital
      - Bags: Flexo
      - Film: Digital
      - Sacks: Digital
    Cut:
      - Liners: 2
      - Bags: 2
      - Film
      - Sacks: 1
    Pack: [Sacks, Film, Liners, Bags]
