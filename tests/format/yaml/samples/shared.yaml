# A made-up shop that shares all it can.
x-standard: &std   # most orders
  Cut: &short 4
  Sew: 6
x-extra: &extra {Pack: 2}
stages:
- &pair {name: &first Cut, machines: 2}
- {<<: *pair, name: Sew}   # as many as cut
- name: Pack
  machines: &crew [Ann, Bo]
- {name: Ship, machines: *crew}
jobs:
# Templates first.
- &shirt
  name: Shirts   # the usual
  times: &row [1, *short, 3, 0]
- {name: 007, times: *std}
- name: no
  times: {<<: [*std, *extra], Sew: skip}   # unsewn
- <<: *shirt
  name: Blouses
- {name: Vests, times: *row}   # like shirts
- name: Coats
  times: &coat
    <<: *std
    Ship: &long 9   # by sea
- &parked {name: Capes, times: *coat, left-out: yes}
- {<<: *parked, name: Cloaks}
- {name: Belts, times: {*first : *long}}
# That is all.
