# Drops of one size in still air. Flight.trajectories draws the size, the speed, the pose and gravity.
name: One drop
fluid: {name: PF-5052, inlet_temperature: 25 degC, properties: {density: 1643 kg/m3}}
nozzles:
  - {cone_angle: 55.8 deg, flow_rate: 3.5 mL/s, sauter_diameter: 100 um, speed: 10 m/s, position: [0 mm, 0 mm, 10 mm]}
droplets: {sizes: single, gas: {density: 1.2 kg/m3, viscosity: 1.8e-5 Pa s}}
sensor_array: {rows: 1, columns: 1, pitch: 1 mm}
