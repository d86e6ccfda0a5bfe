# A tower with no model: random decrement finds its modes, and their shapes hint at a place.
# See docs/methods/nodes.md. On a real turbine, remove the `simulator` section.

name: Nodes
ratedPower: 5000                # kW
learning: {recordings: 60}      # a real turbine should learn from 600 or more

measurements:
  tower:
    kind: structure
    rate: 25                    # Hz
    # A hint of place needs three heights or more, and is no finer than their spacing.
    channels:
      - {name: n87, unit: m/s2, height: 87, azimuth: 0}
      - {name: e87, unit: m/s2, height: 87, azimuth: 90}
      - {name: n73, unit: m/s2, height: 73, azimuth: 0}
      - {name: e73, unit: m/s2, height: 73, azimuth: 90}
      - {name: n58, unit: m/s2, height: 58, azimuth: 0}
      - {name: e58, unit: m/s2, height: 58, azimuth: 90}
      - {name: n44, unit: m/s2, height: 44, azimuth: 0}
      - {name: e44, unit: m/s2, height: 44, azimuth: 90}
      - {name: n29, unit: m/s2, height: 29, azimuth: 0}
      - {name: e29, unit: m/s2, height: 29, azimuth: 90}
      - {name: n15, unit: m/s2, height: 15, azimuth: 0}
      - {name: e15, unit: m/s2, height: 15, azimuth: 90}
    nodes:
      references: [n87, e87, n58, e58]   # between them they must feel every mode

simulator:
  slowDown: {after: 120, pace: 0.05}
  weather: {windSpeed: [12, 15], yaw: [235, 245], temperature: [5, 15]}
  faults:
    - {place: S4, loss: 30, from: 81}    # S4 reaches from 26 to 35 m
