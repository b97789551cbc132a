passport: {series: 02}
units: {length: mm, mass: kg}
axes: gost
materials: {steel: 0.283 lb/in3}
growth: {estimated: 10}
assignments: [{name: 'S*', factor: 1.1}]
aggregates:
- name: Wing
  mass: 90
  mirror: xy
  axis: {points: [[0, 0, 0], [0, 0, 20], [6, 2, 50]], compartments: [2, 3], up: [0, 1, 0]}
  parts:
  - &spar {name: Spar, mass: 21, along: [[2, 0, 0], [2, 1, 40]], sigma: {mass: 1, cg: [1, 1, 1]}}
  - {<<: *spar, name: Rear, quantity: 2, maturity: weighed}
  - {file: prism.obj, material: steel, thickness: 1, symmetric: yz, placement: {origin: [1, 2, 3], rotate: [3, 0, 0]}}
  - {name: Pump, mass: 2, inertia: {ixx: 1, iyy: 1, izz: 1}, placement: {x: [0, 1, 0], y: [1, 0, 0]}, target: 1}
centering:
  mac: {leading-edge: 9, length: 15}
  limits: {envelope: [{mass: 10, mac: 15}, {mass: 10, mac: 30}, {mass: 400, mac: 32}]}
  lateral: 2
  loads:
  - {name: Pilot, mass: 85, cg: [7, 0, 0], aggregate: Wing}
  - {name: Fuel, file: prism.obj, density: 800, liquid: true}
  cases: [{name: Go, loads: {Pilot: 1, Fuel: 80%}, pitch: 3}]
  burns: [{name: Cruise, from: Go, steps: [{Fuel: 0.1}]}]
  loading: [{name: Boarding, groups: [Pilot, Fuel]}]
  ballast: [{name: Tail, at: [-50, 0, 0], max: 8}]
  movable: [Pilot]
  weighings: [{name: First, scales: [{name: Nose, reading: 98, tare: 1, at: [9, 0, 0]}]}]
