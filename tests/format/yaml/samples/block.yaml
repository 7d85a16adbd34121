# A made-up bag line, in block style.
---
name: 'Bag line'   # shown in the header
unit: min

stages:
    # The line, in order.
    -   name: Extrude
        machines: 2   # one is on loan
    -   name: Print
        machines:   # by age
            - Flexo
            - 'Old press'
    -   name: Cut
        note: |
            Blades are changed
            on Fridays.

jobs:
    # Rush orders.
    -   name: 'Carrier bags'   # for the market
        times:
            Extrude: 90s
            Print: 12.50   # two colours
            Cut: 8
        x-customer: {id: 17, town: Åre}

    -   times:
            - 20
            - ~
            - 0:05
        name: 'Clear film'
        # may be cancelled

    # The rest can wait.
    -
        name: Labels
        left-out: true
        times:
            Print: 14
            Cut:
        note: >-
            Waiting for
            artwork.
# The end.
