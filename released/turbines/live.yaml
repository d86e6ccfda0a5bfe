# Every source of data, and the sections and choices that simulated.yaml does not open.
measurements:
  tower:
    files: "tower_*"
    dates: dayFirst
    decimal: comma
    channels:
      - {name: foot, unit: MPa, height: 2, azimuth: 0}
      - {name: bridge, unit: mV/V, gauge: {factor: 2, bridge: 1}}
      - {name: fibre, unit: nm, gauge: {wavelength: 1550}}
  node:
    kind: signatures
    files: "node_*"
    channels: [{name: top, unit: g}, {name: mid, unit: g}]
    nodes: {references: [top], signatures: {seconds: 600}}
  piped:
    kind: drivetrain
    rate: 1000
    channels: [{name: ring, unit: g}, {name: tachometer, unit: pulses, shaft: generator, pulsesPerTurn: 2}]
    stream: {host: 127.0.0.1, port: 9000, format: int16}
    recording: {seconds: 10, trigger: {channel: ring, level: 1}}
  polled:
    rate: 25
    channels: [{name: north, unit: g}]
    opcua: {endpoint: "opc.tcp://127.0.0.1:4841", buffer: "ns=2;s=Block"}
    recording: {seconds: 600}

conditions:
  stamps: end
  opcua:
    endpoint: opc.tcp://127.0.0.1:4841
    windSpeed: {node: "ns=2;s=Wind"}
  modbus:
    - host: 127.0.0.1
      power: {register: input, address: 0, type: float32, byteOrder: CDAB}
    - serial: /dev/ttyUSB0
      temperature: {register: holding, number: 1, type: int16}

structure:
  segments: [{length: 90, diameter: 5, wall: 0.03}]

drivetrain:
  stages:
    - {name: Planetary, planetary: {sun: 21, planet: 39, ring: 99, planets: 3}, output: generator}
  bearings:
    - {name: Planets, planetOf: Planetary, orders: {outer: 8.35, inner: 10.65}}

fatigue:
  wind: {mean: 8.5}
  spots:
    - {name: A, channel: foot, curve: {code: DIN18088-3}}
    - {name: B, channel: foot, curve: {code: EN1993-1-9}}
    - {name: C, channel: foot, preload: -10, curve: {code: DIN18088-2, strength: 50}}
    - {name: D, channel: foot, preload: -10, curve: {code: EN1992-1-1, strength: 50}}
    - {name: E, channel: foot, preload: -10, curve: {code: MC2010, strength: 50}}
    - {name: F, channel: foot, curve: {code: tendon, type: bars}}
    - {name: G, channel: foot, curve: {code: custom, range: 100, slope: 4}}
