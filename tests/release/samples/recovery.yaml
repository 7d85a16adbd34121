# flowgantt recovery 1
# file: /tmp/tmp45pxh8yn/shop.yaml
# fingerprint: d8560671359ec9ab
# stages: 1 2 3
# jobs: 1 2 3 4
version: 1
name: Worked example
stages:
  - {name: Mould, machines: 2}
  - {name: Print, machines: 2}
  - {name: Pack, machines: 2}
jobs:
  - name: J1
    times: {Mould: 9, Print: 1, Pack: 4}
  - name: J2
    times: {Mould: 5, Pack: 2}
  - name: J3
    times: {Mould: 5, Print: 8}
  - name: J4
    times: {Mould: 8, Pack: 3}
    left-out: true
