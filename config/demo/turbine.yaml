# The turbine of `windhover demo`: 5 MW, on the tower of the NREL reference turbine.
# To describe a real one, copy this file, remove the `simulator` section and put in your figures.
# `windhover check --turbine turbine.yaml` then says what is wrong or missing.

name: Demo
ratedPower: 5000                # kW

# The first so many recordings are taken as healthy. A real turbine should learn from 600 or
# more, so that it has seen all kinds of weather.
learning: {recordings: 100}

measurements:
  tower:
    kind: structure
    files: "tower_*"            # which files belong to this measurement
    rate: 25                    # Hz
    # Four pairs of accelerometers. The height is in metres above the foot of the tower, and the
    # azimuth is the compass direction of the sensing axis.
    channels:
      - {name: n87, unit: m/s2, height: 87, azimuth: 0}
      - {name: e87, unit: m/s2, height: 87, azimuth: 90}
      - {name: n66, unit: m/s2, height: 66, azimuth: 0}
      - {name: e66, unit: m/s2, height: 66, azimuth: 90}
      - {name: n44, unit: m/s2, height: 44, azimuth: 0}
      - {name: e44, unit: m/s2, height: 44, azimuth: 90}
      - {name: n22, unit: m/s2, height: 22, azimuth: 0}
      - {name: e22, unit: m/s2, height: 22, azimuth: 90}
      # Two strain gauges. Their azimuth is their place on the wall.
      - {name: north6, unit: um/m, height: 6, azimuth: 0}
      - {name: east6, unit: um/m, height: 6, azimuth: 90}
  gearbox:
    kind: drivetrain
    files: "gearbox_*"
    # Light, so that the demo keeps its pace. A real one wants 25600 Hz for the generator, and a
    # minute or more for the first stage.
    rate: 5120
    channels:
      - {name: gears, unit: g, watches: [Planetary1, Planetary2, HighSpeed, PlanetBearings2]}
      - {name: driveEnd, unit: g, watches: [GeneratorDE]}
      - {name: speed, unit: rpm, shaft: generator}

structure:
  # From bottom to top, in metres. A pair is [lower end, upper end], and the diameter is the outer
  # one. The density in kg/m3 is above that of steel to allow for flanges, bolts and paint. The
  # modulus is 210e9 Pa unless given.
  segments:
    - {name: S1,  length: 8.76, diameter: [6.000, 5.787], wall: [0.0351, 0.0341], density: 8500}
    - {name: S2,  length: 8.76, diameter: [5.787, 5.574], wall: [0.0341, 0.0330], density: 8500}
    - {name: S3,  length: 8.76, diameter: [5.574, 5.361], wall: [0.0330, 0.0320], density: 8500}
    - {name: S4,  length: 8.76, diameter: [5.361, 5.148], wall: [0.0320, 0.0309], density: 8500}
    - {name: S5,  length: 8.76, diameter: [5.148, 4.935], wall: [0.0309, 0.0299], density: 8500}
    - {name: S6,  length: 8.76, diameter: [4.935, 4.722], wall: [0.0299, 0.0289], density: 8500}
    - {name: S7,  length: 8.76, diameter: [4.722, 4.509], wall: [0.0289, 0.0278], density: 8500}
    - {name: S8,  length: 8.76, diameter: [4.509, 4.296], wall: [0.0278, 0.0268], density: 8500}
    - {name: S9,  length: 8.76, diameter: [4.296, 4.083], wall: [0.0268, 0.0257], density: 8500}
    - {name: S10, length: 8.76, diameter: [4.083, 3.870], wall: [0.0257, 0.0247], density: 8500}
  top: {mass: 350000, inertia: 2.4e7}         # rotor and nacelle; kg, and kg m2 about the tower top
  foundation: {rotationalStiffness: 1.5e11}   # Nm/rad; leave it out for a rigid foot

drivetrain:
  # From the shaft `rotor` on, with the teeth of each gear. Together they turn 96 times as fast.
  stages:
    - {name: Planetary1, planetary: {sun: 19, planet: 17, ring: 56, planets: 3}, output: lowSpeed}
    - {name: Planetary2, planetary: {sun: 18, planet: 36, ring: 93, planets: 3}, output: intermediate}
    - {name: HighSpeed, parallel: {wheel: 95, pinion: 24}, output: generator}
  # By their geometry in mm, or by the orders in their maker's catalogue.
  bearings:
    - {name: PlanetBearings2, planetOf: Planetary2, orders: {outer: 8.35, inner: 10.65, element: 8.14}}
    - {name: GeneratorDE, shaft: generator, elements: 9, elementDiameter: 48, pitchDiameter: 235}

fatigue:
  commissioned: 2014-06-01      # the years before the first recording have used up life too
  # At a gauge, or at any height. Without an azimuth, the worst place around the wall counts.
  # `detail` is the weld's class in MPa, and `factor` raises the stress, as beside an opening.
  spots:
    - {name: Foot, channel: east6, curve: {code: DIN18088-3, detail: 71}}
    - {name: Door, height: 3, azimuth: 60, factor: 1.3, curve: {code: DIN18088-3, detail: 80}}
    - {name: Flange, height: 43.8, curve: {code: DIN18088-3, detail: 71}}

# With this section the appliance takes its recordings from a simulated turbine.
simulator:
  seed: 1
  start: 2026-01-01T00:00:00Z
  interval: 3600                # one recording per simulated hour,
  seconds: 600                  # ten minutes long
  measurements: {gearbox: {seconds: 15}}
  pace: 2.5                     # recordings per real second, at most
  slowDown: {after: 200, pace: 0.05}   # once the fault has been found, spare processor and disk
  weather:                      # a steady spell, since so short a learning phase cannot see it all
    windSpeed: [12, 15]         # m/s
    yaw: [235, 245]             # compass degrees
    temperature: [5, 15]        # °C
  faults:
    - {place: S3, loss: 20, from: 131}   # percent of its stiffness, from that recording on
    - {part: GeneratorDE, fault: innerRace, strength: -6, from: 131, over: 40}   # dB, once grown
