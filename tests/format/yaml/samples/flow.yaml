# A made-up shop, in brackets.
Stages: [Cut, { Name: Sew, Machines: [Ann, Bo] }, Name: Pack]   # three steps
Jobs: [
  # Monday.
  { Name: "Shirts", Times: [ 3, 1, 4 ] },   # blue
  { Name: "甲", Times: { cut: 5, " SEW ": 1, Pack } }, { Times: [ 5, 7, "-" ] },
  # Tuesday.
  { Name: "Hats",
    Times: [ 8,   # by hand
             0,
             !!int 3 ] }   # last
]
x-checked: yes
