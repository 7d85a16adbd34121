# A made-up toy workshop, small enough to follow on a projector. Its times were found by search
# so that DFF improves on NEH three times: from 32 to 31, to 29 and to 25.
# Press g to go to the first step, and then n for each next one.
name: Toy workshop
stages:
  - {name: Saw, machines: 2}
  - {name: Paint, machines: 1}
  - {name: Assemble, machines: 2}
jobs:
  - {name: Boat, times: [3, 3, 6]}
  - {name: Kite, times: [skip, 4, 5]}    # made of cloth
  - {name: Crate, times: [6, skip, 7]}   # left bare
  - {name: Train, times: [8, 7, 8]}
  - {name: Top, times: [2, skip, 3]}     # left bare
  - {name: Blocks, times: [7, 7, skip]}  # nothing to put together
