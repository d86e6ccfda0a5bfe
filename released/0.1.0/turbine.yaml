# A simulated turbine on which every monitor runs, with recordings as small as they will bear.
# Its tags take 31 years to turn stale, so they are served as they were written.

name: Released
ratedPower: 5000
learning: {recordings: 14}

measurements:
  tower:
    kind: structure
    files: "tower_*"
    staleAfter: 1000000000
    rate: 10
    channels:
      - {name: n87, unit: m/s2, height: 87, azimuth: 0}
      - {name: e87, unit: m/s2, height: 87, azimuth: 90}
      - {name: n58, unit: m/s2, height: 58, azimuth: 0}
      - {name: n29, unit: m/s2, height: 29, azimuth: 0}
    nodes: {references: [n87, e87]}
    icing: {frequencies: [0.32, 2.2]}
  gearbox:
    kind: drivetrain
    files: "gearbox_*"
    staleAfter: 1000000000
    rate: 2560
    channels: [{name: driveEnd, unit: g}]
  rotor:
    kind: blades
    files: "rotor_*"
    staleAfter: 1000000000
    rate: 4
    channels: [{name: rotorSpeed}, {name: pitch}, {name: flap1}, {name: flap2}, {name: flap3},
               {name: edge1}, {name: edge2}, {name: edge3}]
  web:
    kind: ultrasonic
    files: "web_*"
    staleAfter: 1000000000
    rate: 60000
  # So cheap that there can be enough recordings for the history to be folded.
  meter:
    kind: signatures
    files: "meter_*"
    staleAfter: 1000000000
    rate: 1

structure:
  segments:
    - {name: S1, length: 29.2, diameter: [6.00, 5.29], wall: [0.0351, 0.0316], density: 8500}
    - {name: S2, length: 29.2, diameter: [5.29, 4.58], wall: [0.0316, 0.0282], density: 8500}
    - {name: S3, length: 29.2, diameter: [4.58, 3.87], wall: [0.0282, 0.0247], density: 8500}
  top: {mass: 350000, inertia: 2.4e7}

drivetrain:
  stages:
    - {name: Planetary, planetary: {sun: 12, planet: 60, ring: 132, planets: 3}, output: lowSpeed}
    - {name: HighSpeed, parallel: {wheel: 129, pinion: 16}, output: generator}
  bearings:
    - {name: GeneratorDE, shaft: generator, elements: 9, elementDiameter: 48, pitchDiameter: 235}

fatigue:
  spots:
    - {name: Door, height: 3, azimuth: 60, curve: {code: DIN18088-3, detail: 80}}
