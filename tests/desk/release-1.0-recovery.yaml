# flowgantt recovery 1
# file: /srv/plans/shop.yaml
# fingerprint: 4fc0c02975200ff1
# stages: 1 2 3
# jobs: 2 3 4
version: 1
stages:
  - {name: first, machines: 2}
  - {name: Print, machines: 1}
  - {name: Pack, machines: 2}
jobs:
  - name: J2
    times: {first: 5, Print: 1, Pack: 2}
  - name: J3
    times: {first: 5, Print: 7}
  - name: J4
    times: {first: 8, Pack: 3}
plan:
  by: hand
  makespan: 17
  sequence: [J4, J2, J3]
