# A full and a hollow cone on the same face, with drops that fly in straight lines.
name: Two cones in straight flight
fluid: {name: PF-5052, inlet_temperature: 25 degC, properties: {density: 1643 kg/m3}}
nozzles:
  - {cone_angle: 55.8 deg, flow_rate: 3.5 mL/s, sauter_diameter: 120 um, speed: 12 m/s, placement: inscribe}
  - {cone_angle: 55.8 deg, flow_rate: 3.5 mL/s, sauter_diameter: 120 um, speed: 12 m/s, placement: inscribe,
     type: hollow-cone, thickness: 10 deg}
droplets: {drag: none, gravity: off, parcels: 100000}
heater:
  surface: face
  parts:
    - {name: face, material: copper, box: {x: [-5 mm, 5 mm], y: [-5 mm, 5 mm], z: [-1 mm, 0 mm]}}
  faces:
    - {part: face, side: -z, flux: 10 W/cm2}
  grid: {cell: 0.84 mm}
sensor_array: {rows: 10, columns: 10, pitch: 0.7 mm}
