# A made-up bicycle workshop for teaching. Its times were found by search so that each method beats
# the one before: the best dispatching rule ends at 37, NEH at 35, DFF at 33 and best at 32.
# Press V to see NEH above DFF, and c to compare them all.
name: Bicycle workshop
stages:
  - {name: Weld, machines: 2}
  - {name: Paint, machines: 1}
  - {name: Assemble, machines: 2}
jobs:
  - {name: Racer, times: [10, 2, 6]}
  - {name: Tandem, times: [12, 12, 5]}
  - {name: Scooter, times: [6, skip, 7]}   # bare aluminium
  - {name: Rack, times: [3, 5, skip]}      # nothing to put together
  - {name: Vintage, times: [skip, 8, 4]}   # an old frame, done up
  - {name: Cargo, times: [12, skip, 12]}   # stainless steel
