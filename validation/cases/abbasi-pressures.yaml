# Abbasi's (2010) four pressures, with his properties of PF-5060. His orifice is not known; it cancels in ratios of drop size.
name: One nozzle at four pressures
fluid:
  name: PF-5060
  inlet_temperature: 25 degC
  properties: {density: 1680 kg/m3, viscosity: 6.4e-4 Pa s, surface_tension: 0.0121 N/m}
nozzles:
  - {cone_angle: 50 deg, flow_rate: 0.28 mL/s, pressure_drop: 206 kPa, orifice: 0.19 mm, position: [0 mm, 0 mm, 7 mm]}
  - {cone_angle: 50 deg, flow_rate: 0.36 mL/s, pressure_drop: 344 kPa, orifice: 0.19 mm, position: [0 mm, 0 mm, 7 mm]}
  - {cone_angle: 50 deg, flow_rate: 0.43 mL/s, pressure_drop: 482 kPa, orifice: 0.19 mm, position: [0 mm, 0 mm, 7 mm]}
  - {cone_angle: 50 deg, flow_rate: 0.54 mL/s, pressure_drop: 689 kPa, orifice: 0.19 mm, position: [0 mm, 0 mm, 7 mm]}
sensor_array: {rows: 1, columns: 1, pitch: 7 mm}
