# A face of 10 x 10 mm in a saturated pool, so thin that it is at one temperature.
name: A face in a pool
fluid: {name: HFE-7100, pressure: 1 atm, subcooling: 0 K}
heater:
  surface: face
  parts:
    - {name: face, material: copper, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-1 mm, 0 mm]}, power: 5 W}
  grid: {cell: 5 mm, growth: 1}
wall: {model: pool}
