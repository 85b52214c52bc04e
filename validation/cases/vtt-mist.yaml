# A water mist 400 mm below its nozzle (Vaari et al. 2012, VTT, as kept in NIST's firemodels/exp). The spray's profile,
# sizes and speed at the nozzle are inputs, and not measurements at 400 mm.
name: VTT LN-2 at 400 mm
fluid: {name: water, inlet_temperature: 20 degC}
nozzles:
  - flow_rate: 0.347 L/min
    sauter_diameter: 50.6 um
    speed: 60 m/s
    position: [0 mm, 0 mm, 400 mm]
    profile: {distance: 1000 mm, points: [[0.0 mm, 0.14431], [52.4 mm, 0.30144], [105.1 mm, 0.52279], [158.4 mm, 0.75271], [212.6 mm, 0.89961], [267.9 mm, 0.89236], [324.9 mm, 0.73450], [383.9 mm, 0.50151], [445.2 mm, 0.28396], [509.5 mm, 0.13327], [577.4 mm, 0.05182], [649.4 mm, 0.01669], [726.5 mm, 0.00444], [809.8 mm, 0.00098], [900.4 mm, 0.00018], [1000.0 mm, 0.00003]]}
droplets: {entrainment: on, spread: 2.1, parcels: 40000}
sensor_array: {rows: 1, columns: 1, pitch: 15 mm}
