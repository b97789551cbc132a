name: Rehearsal
passport: {stage: preliminary}
materials: {alloy: 2780}
aggregates:
  - name: Body
    material: alloy
    axis: {points: [[0, 0, 0], [200, 0, 0]], compartments: [3]}
    parts:
      - {name: Fitting, file: fitting.obj, mirror: xz}
      - {name: Equipment, file: equipment.csv}
      - {name: Ball, body: "res = 40^2 - x^2 - y^2 - z^2;"}
      - {name: Pump, mass: 2.4, cg: [120, 0, 0], sigma: {mass: 0.1}}
centering:
  mac: {leading-edge: 50, length: 200}
  limits: {forward: 15, aft: 35}
  loads:
    - {name: Payload, mass: 1, cg: [100, 0, 0]}
  cases:
    - {name: Take-off, loads: {Payload: 1}}
