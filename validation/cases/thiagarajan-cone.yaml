# Thiagarajan's (2015) nozzle, inscribed in his face. The published models of CHF need no grid, so it is coarse.
name: HFE-7100 in a cone of 56 degrees
fluid: {name: HFE-7100, pressure: 1 atm, subcooling: 30 K}
nozzles:
  - {cone_angle: 56 deg, flow_rate: 4.7 mL/s, sauter_diameter: 125 um, speed: 12.1 m/s, placement: inscribe}
droplets: {parcels: 4000}
heater:
  surface: face
  parts:
    - {name: face, material: copper, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-2 mm, 0 mm]}, power: 10 W}
  grid: {cell: 1 mm}
