# A day's orders at a plant that makes plastic bags and film.
# The plant, its machines and its orders are all made up.
#
# Most orders skip something: plain film is never printed, only food packs are laminated, film
# sold on the reel is not cut into bags, and bought-in film is not extruded here.
# There is one printer. Would a second one pay?
name: Plastics plant
unit: min

stages:
  - {name: Extrude, machines: [Line A, Line B, Line C]}  # blown film, from pellets
  - {name: Print, machines: [Flexo]}                     # times include the change of plates
  - {name: Laminate, machines: [Duplex]}                 # bonds on a barrier layer
  - {name: Slit, machines: [Wide, Narrow]}               # trims reels to width
  - {name: Seal, machines: [Bagger 1, Bagger 2]}         # cuts and welds the bags
  - {name: Pack, machines: [Bench 1, Bench 2]}

# A stage that an order leaves out is skipped.
jobs:
  # Printed bags
  - name: Carrier bags
    times: {Extrude: 110, Print: 70, Seal: 95, Pack: 35}
  - name: Bread bags
    times: {Extrude: 65, Print: 55, Slit: 30, Seal: 70, Pack: 25}
  - name: Mailing bags
    times: {Extrude: 85, Print: 35, Seal: 80, Pack: 30}
  - name: Ice cube bags
    times: {Extrude: 45, Print: 25, Seal: 50, Pack: 20}
  - name: Compost sacks
    times: {Extrude: 130, Print: 60, Seal: 65, Pack: 45}
  - name: Pharmacy bags
    times: {Extrude: 30, Print: 30, Slit: 20, Seal: 40, Pack: 15}
  - name: Potato sacks
    times: {Extrude: 75, Print: 40, Seal: 55, Pack: 30}

  # Food packs, with a barrier layer
  - name: Coffee pouches
    times: {Extrude: 55, Print: 65, Laminate: 80, Slit: 35, Seal: 85, Pack: 25}
  - name: Pet food bags
    times: {Extrude: 95, Print: 75, Laminate: 90, Slit: 40, Seal: 75, Pack: 40}
  - name: Frozen pea film
    times: {Extrude: 70, Print: 50, Laminate: 55, Slit: 45, Pack: 20}
  - name: Vacuum pouches
    times: {Extrude: 60, Laminate: 70, Slit: 30, Seal: 60, Pack: 20}
  - name: Cheese lidding
    times: {Extrude: 40, Laminate: 50, Slit: 40, Pack: 15}

  # Plain bags
  - name: Bin liners
    times: {Extrude: 120, Seal: 100, Pack: 50}
  - name: Rubble sacks
    times: {Extrude: 105, Seal: 60, Pack: 40}
  - name: Freezer bags
    times: {Extrude: 50, Slit: 25, Seal: 65, Pack: 30}
  - name: Mattress covers
    times: {Extrude: 80, Seal: 45, Pack: 35}
  - name: Garment covers
    times: {Extrude: 45, Seal: 40, Pack: 20}

  # Film sold on the reel
  - name: Pallet wrap
    times: {Extrude: 140, Slit: 85, Pack: 45}
  - name: Shrink film
    times: {Extrude: 90, Slit: 60, Pack: 30}
  - name: Greenhouse film  # leaves at full width
    times: {Extrude: 150, Pack: 55}
  - name: Mulch film
    times: {Extrude: 100, Slit: 50, Pack: 35}
  - name: Barrier tape
    times: {Extrude: 35, Print: 45, Slit: 70, Pack: 25}

  # On bought-in film
  - name: Bottle labels
    times: {Print: 60, Slit: 55, Pack: 20}
  - name: Crisp packets
    times: {Print: 70, Laminate: 75, Slit: 50, Pack: 25}
  - name: Flower sleeves
    times: {Print: 35, Seal: 45, Pack: 15}
