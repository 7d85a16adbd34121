# A week at the plant of plastics.yaml, with all that a planner must reckon with: shifts,
# changeovers, machines that differ, and dates promised to customers.
# The plant, its machines and its orders are all made up. flowgantt(5) explains each key.
version: 2
name: Plastics plant, week 2
unit: min
start: 2027-01-11 06:00   # a Monday
now: 2027-01-11 07:00     # the morning meeting; what began before it is under `fixed`
objective: tardiness      # keep promises first, then finish early
hours: [Mon-Fri 06:00-14:00, Mon-Fri 14:00-22:00]
down:
  - {from: 2027-01-13 13:30, to: 2027-01-13 14:30, note: Safety briefing}

stages:
  - name: Extrude   # blown film, from pellets
    machines:
      - {name: Line A, set-for: Clear, hours: always}   # the only line with a night crew
      - {name: Line B, speed: 1.25, set-for: White}
      - name: Line C
        speed: 0.8
        set-for: Black
        down:
          - {from: 2027-01-14 06:00, to: 2027-01-14 12:00, note: Die cleaning}
    setups:   # going lighter means purging the old colour
      change: 25
      same: 10
      from:
        Black: {Clear: 90, White: 75, Barrier: 90, Green: 40}
        Green: {Clear: 60, White: 50, Barrier: 60}
        White: {Clear: 45, Barrier: 45}
    then-wait: 2h   # the reel cools

  - name: Print
    machines:
      - Flexo
      - {name: Digital, hours: [Mon-Fri 08:00-16:00], setups: 5}   # slow, but needs no plates
    setups: {change: 45, same: 20, first: 30}   # new plates, and a wash if the ink changes

  - name: Laminate   # bonds on a barrier layer
    machines: [Duplex]
    hours: [Mon-Fri 06:00-18:00]
    setups: {change: 20, first: {Barrier: 30}}
    pause: false     # the glue would set in the machine
    then-wait: 8h    # and then it cures

  - name: Slit   # trims reels to width
    machines: [Wide, {name: Narrow, speed: 0.8}]
    setups: {change: 10, same: 10, needs-job: true}   # the knives are set against the reel

  - name: Seal   # cuts and welds the bags
    machines: [Bagger 1, {name: Bagger 2, speed: 1.2}]
    setups: 20
    down:
      - {from: 2027-01-12 18:00, to: 2027-01-12 22:00, note: Compressor service}

  - name: Pack
    machines: [Bench 1, Bench 2]
    hours: [Mon-Fri 07:00-19:00, Sat 08:00-12:00]

# A due date with no time means the end of that day. A weight says how much more it hurts to be
# late. Times by machine mean that only those machines can do the work.
jobs:
  # Begun this morning
  - name: SO-2026-10411 clear shrink film 25mu
    family: Clear
    due: 2027-01-11 17:00
    times: {Extrude: 180, Slit: 110, Pack: 60}
    fixed: {Extrude: {machine: Line A, start: 2027-01-11 06:00}}
  - name: SO-2026-10414 white pharmacy bags 200x300
    family: {Extrude: White, Print: Blue}
    due: 2027-01-12 12:00
    weight: 2
    times: {Extrude: 60, Print: {Flexo: 60, Digital: 110}, Slit: 45, Seal: 90, Pack: 35}
    fixed:
      Extrude: {machine: Line B, start: 2027-01-11 06:00, end: 2027-01-11 06:50}
  - name: SO-2026-10416 black bin liners 80L
    family: Black
    due: 2027-01-12 10:00
    times: {Extrude: 240, Seal: 210, Pack: 95}
    fixed: {Extrude: {machine: Line C, start: 2027-01-11 06:10}}

  # Printed bags
  - name: SO-2026-10421 white carrier bags 38x46
    family: {Extrude: White, Print: Red}
    due: 2027-01-12 14:00
    weight: 3
    times: {Extrude: 260, Print: {Flexo: 150}, Seal: 220, Pack: 80}
  - name: SO-2026-10425 clear bread bags 800g
    family: {Extrude: Clear, Print: Process}
    due: 2027-01-12
    weight: 2
    times: {Extrude: 150, Print: {Flexo: 120, Digital: 260}, Slit: 65, Seal: 170, Pack: 55}
  - name: SO-2026-10426 white mailing bags C3
    family: {Extrude: White, Print: Blue}
    due: 2027-01-14
    times: {Extrude: 190, Print: {Flexo: 80, Digital: 170}, Seal: 180, Pack: 65}
  - name: SO-2026-10429 clear ice cube bags 2kg
    family: {Extrude: Clear, Print: Blue}
    due: 2027-01-12
    times: {Extrude: 100, Print: {Flexo: 55, Digital: 100}, Seal: 120, Pack: 45}
  - name: SO-2026-10431 green compost sacks 50L
    family: {Extrude: Green, Print: Process}
    due: 2027-01-15
    times: {Extrude: 300, Print: {Flexo: 130}, Seal: 150, Pack: 100}
  - name: SO-2026-10436 white potato sacks 25kg
    family: {Extrude: White, Print: Red}
    due: 2027-01-14 12:00
    times: {Extrude: 170, Print: {Flexo: 90}, Seal: 130, Pack: 70}
  - name: SO-2026-10437 clear salad bags perforated
    family: {Extrude: Clear, Print: Process}
    due: 2027-01-12 12:00
    weight: 3
    times: {Extrude: 120, Print: {Flexo: 95, Digital: 190}, Slit: 55, Seal: 140, Pack: 45}
  - name: SO-2026-10441 black mailing bags C4
    family: {Extrude: Black, Print: Blue}
    due: 2027-01-15 12:00
    times: {Extrude: 160, Print: {Flexo: 70, Digital: 150}, Seal: 150, Pack: 55}
  - name: SO-2026-10442 white patch handle bags
    family: {Extrude: White, Print: Red}
    due: 2027-01-15
    times: {Extrude: 210, Print: {Flexo: 125}, Seal: 240, Pack: 75}

  # Food packs, with a barrier layer
  - name: SO-2026-10445 coffee pouches 250g matt
    family: {Extrude: Barrier, Print: Process, Laminate: Barrier}
    due: 2027-01-13 10:00
    weight: 5
    times:
      Extrude: 130
      Print: {Flexo: 140, Digital: 280}
      Laminate: 180
      Slit: 75
      Seal: 200
      Pack: 55
  - name: SO-2026-10450 pet food bags 12kg
    family: {Extrude: Barrier, Print: Process, Laminate: Barrier}
    due: 2027-01-13
    weight: 2
    times: {Extrude: 220, Print: {Flexo: 170}, Laminate: 210, Slit: 90, Seal: 180, Pack: 90}
  - name: SO-2026-10451 frozen pea film 420mm
    family: {Extrude: White, Print: Process}
    due: 2027-01-13
    weight: 2
    times: {Extrude: 160, Print: {Flexo: 110}, Laminate: 130, Slit: 100, Pack: 45}
  - name: SO-2026-10455 vacuum pouches 300x400
    family: Barrier
    due: 2027-01-12
    times: {Extrude: 140, Laminate: 160, Slit: 65, Seal: 140, Pack: 45}
  - name: SO-2026-10456 cheese lidding peelable
    family: Barrier
    due: 2027-01-12
    weight: 2
    times: {Extrude: 90, Laminate: 120, Slit: 90, Pack: 35}
  - name: SO-2026-10459 rice pouches 1kg
    family: {Extrude: Barrier, Print: Red, Laminate: Barrier}
    release: 2027-01-12 10:00
    due: 2027-01-15
    times:
      Extrude: 150
      Print: {Flexo: 100, Digital: 210}
      Laminate: 150
      Slit: 70
      Seal: 170
      Pack: 50

  # Plain bags
  - name: SO-2026-10461 black rubble sacks 120mu
    family: Black
    due: 2027-01-12
    times: {Extrude: 250, Seal: 140, Pack: 90}
  - name: SO-2026-10462 clear freezer bags 3L
    family: Clear
    due: 2027-01-12 12:00
    times: {Extrude: 120, Slit: 55, Seal: 150, Pack: 65}
  - name: SO-2026-10466 clear mattress covers king
    family: Clear
    due: 2027-01-14
    times: {Extrude: {Line A: 190, Line B: 165}, Seal: {Bagger 1: 110}, Pack: 80}
  - name: SO-2026-10467 clear garment covers 54in
    family: Clear
    due: 2027-01-15
    times: {Extrude: 110, Seal: 95, Pack: 45}
  - name: SO-2026-10470 green garden sacks 120L
    family: Green
    due: 2027-01-14
    times: {Extrude: 220, Seal: 170, Pack: 85}
  - name: SO-2026-10472 black wheelie bin liners
    family: Black
    due: 2027-01-15
    times: {Extrude: 280, Seal: {Bagger 1: 230}, Pack: 110}

  # Film sold on the reel
  - name: SO-2026-10477 clear pallet wrap 17mu
    family: Clear
    due: 2027-01-12 12:00
    weight: 2
    times: {Extrude: 320, Slit: 190, Pack: 100}
  - name: SO-2026-10481 clear greenhouse film 8m
    family: Clear
    due: 2027-01-14
    times: {Extrude: {Line A: 380}, Pack: 120}
  - name: SO-2026-10482 black mulch film 1.2m
    family: Black
    due: 2027-01-15
    times: {Extrude: 240, Slit: {Wide: 120}, Pack: 80}
  - name: SO-2026-10485 white barrier tape 75mm
    family: {Extrude: White, Print: Red}
    due: 2027-01-13
    times: {Extrude: 80, Print: {Flexo: 100}, Slit: {Narrow: 170}, Pack: 55}
  - name: SO-2026-10487 green silage wrap 750mm
    family: Green
    release: 2027-01-13 08:00
    due: 2027-01-15 12:00
    weight: 2
    times: {Extrude: 340, Slit: {Wide: 160}, Pack: 105}
  - name: SO-2026-10492 clear shrink hoods 100mu
    family: Clear
    due: 2027-01-13 16:00
    times: {Extrude: 230, Seal: 160, Pack: 70}

  # On bought-in film, which is released when it is delivered
  - name: SO-2026-10493 bottle labels 500ml
    family: Process
    due: 2027-01-11
    weight: 2
    times: {Print: {Flexo: 130, Digital: 240}, Slit: 120, Pack: 45}
  - name: SO-2026-10494 crisp packets 35g
    family: {Print: Process, Laminate: Barrier}
    release: 2027-01-12 09:00
    due: 2027-01-13 16:00
    weight: 3
    times: {Print: {Flexo: 160}, Laminate: 170, Slit: 110, Pack: 55}
  - name: SO-2026-10497 flower sleeves 50cm
    family: Red
    due: 2027-01-12
    times: {Print: {Flexo: 75, Digital: 130}, Seal: 105, Pack: 35}
  - name: SO-2026-10499 sweet wrappers twist film
    family: Blue
    release: 2027-01-13 14:00
    due: 2027-01-15 12:00
    times: {Print: {Flexo: 115, Digital: 220}, Slit: 140, Pack: 40}

  # On hold
  - name: SO-2026-10504 white nappy sacks scented
    family: {Extrude: White, Print: Blue}
    due: 2027-01-15
    times: {Extrude: 140, Print: {Flexo: 85}, Seal: 160, Pack: 50}
    left-out: true
    note: The customer has not approved the artwork.
