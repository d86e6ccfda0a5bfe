# Ice on the rotor, told from a tower's accelerometers alone. From the 101st recording on, ice grows
# on all blades of this simulated turbine. docs/methods/rotor.md explains every key.

name: Icing
ratedPower: 5000                # kW
learning: {recordings: 70}      # a real turbine should learn from 600 or more

measurements:
  tower:
    kind: structure
    rate: 10                    # Hz
    channels:
      - {name: n87, unit: m/s2, height: 87, azimuth: 0}
      - {name: e87, unit: m/s2, height: 87, azimuth: 90}
      - {name: n55, unit: m/s2, height: 55, azimuth: 0}
      - {name: e55, unit: m/s2, height: 55, azimuth: 90}
    icing:
      frequencies: [0.94, 1.34, 2.2]    # Hz; those among the `Modes` tags that are the rotor's

simulator:
  rotor: {shakesTower: true}
  weather:
    windSpeed: [9, 18]
    temperature: [-8, 6]
  faults:
    - {blade: all, fault: ice, size: 6, from: 101, over: 6}    # kg/m on the outer halves
