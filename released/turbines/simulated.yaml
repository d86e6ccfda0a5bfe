# A small turbine on which every monitor runs. The list of tags is what they publish on it.
ratedPower: 5000
learning: {recordings: 2}

measurements:
  tower:
    kind: structure
    files: "tower_*"
    rate: 10
    channels:
      - {name: n87, unit: m/s2, height: 87, azimuth: 0}
      - {name: e87, unit: m/s2, height: 87, azimuth: 90}
      - {name: n58, unit: m/s2, height: 58, azimuth: 0}
      - {name: e58, unit: m/s2, height: 58, azimuth: 90}
      - {name: n29, unit: m/s2, height: 29, azimuth: 0}
      - {name: e29, unit: m/s2, height: 29, azimuth: 90}
      - {name: north, unit: um/m, height: 6, azimuth: 0}
      - {name: east, unit: um/m, height: 6, azimuth: 90}
    nodes: {references: [n87, e87]}
    icing: {frequencies: [0.94, 1.34]}
  gearbox:
    kind: drivetrain
    files: "gearbox_*"
    rate: 2560
    channels:
      - {name: housing, unit: g, mountedOn: gearbox}
      - {name: tachometer, unit: rpm, shaft: generator}
  rotor:
    kind: blades
    files: "rotor_*"
    rate: 10
    channels: [
      {name: rotorSpeed}, {name: pitch}, {name: torque},
      {name: axNacelle}, {name: ayNacelle}, {name: azNacelle}, {name: gxNacelle}, {name: gyNacelle}, {name: gzNacelle},
      {name: flap1}, {name: edge1}, {name: flap2}, {name: edge2}, {name: flap3}, {name: edge3}]
  root:
    kind: ultrasonic
    files: "root_*"
    rate: 250000
    channels: [{name: drive, unit: V}, {name: web, unit: V}]

structure:
  segments:
    - {length: 44, diameter: [6, 5], wall: 0.03}
    - {length: 44, diameter: [5, 4], wall: 0.03}
  top: {mass: 350000}

drivetrain:
  stages:
    - {name: Gears, parallel: {wheel: 195, pinion: 11}, output: generator}
  bearings:
    - {name: Bearing, shaft: generator, elements: 9, elementDiameter: 48, pitchDiameter: 235}

fatigue:
  spots:
    - {name: Foot, channel: east}
    - {name: Flange, height: 44}

simulator:
  seconds: 300
  measurements: {gearbox: {seconds: 8}, rotor: {seconds: 70}}
  weather: {windSpeed: [12, 15], yaw: [235, 245], temperature: 10}
  slowDown: {after: 1000, pace: 0.05}
  faults:
    - {place: S1, loss: 20, from: 1000}
    - {channel: n58, fault: dead, from: 1000}
    - {channel: n58, fault: stuck, from: 1000}
    - {channel: n58, fault: noise, from: 1000}
    - {channel: n58, fault: drift, from: 1000}
    - {channel: n58, fault: bias, from: 1000}
    - {channel: n58, fault: clip, from: 1000}
    - {channel: n58, fault: gain, from: 1000}
    - {channel: n58, fault: polarity, from: 1000}
    - {channel: n58, fault: spikes, from: 1000}
    - {channel: n58, fault: loose, from: 1000}
    - {channel: n29, fault: swap, with: e29, from: 1000}
    - {part: Bearing, fault: innerRace, strength: -6, from: 1000}
    - {blade: 1, fault: stiffness, from: 1000}
    - {path: web, fault: damage, size: 20, from: 1000}
