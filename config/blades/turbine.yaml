# A simulated 5 MW rotor with inertial units on its hub and blades. In the 61st recording ice begins
# to grow on blade 1, and in the 91st the pitch drive of blade 2 sticks. For a real turbine, remove
# the `simulator` section and put in your figures. docs/methods/rotor.md explains every key.

name: Blades
ratedPower: 5000                # kW

# A real turbine should learn from 600 or more, so that it has seen every wind.
learning: {recordings: 40}

rotor:
  radius: 63                    # m
  ratedSpeed: 12.1              # rpm
  cone: 2.5                     # degrees upwind
  gearRatio: 97                 # the torque is measured at the generator

measurements:
  rotor:
    kind: blades
    rate: 20                    # Hz
    # A channel's name says what it senses: `gx2_30` is the rate about x on blade 2, 30 m from its
    # root. With no unit, speeds are in rpm, angles in degrees, torques in kNm, accelerations in m/s2
    # and rates in deg/s. Deflections that arrive ready measured are `flap1`, `edge1` and so on.
    channels: [
      {name: rotorSpeed}, {name: pitch}, {name: torque},
      {name: axHub}, {name: ayHub}, {name: azHub}, {name: gxHub}, {name: gyHub}, {name: gzHub},
      {name: ax1_30}, {name: ay1_30}, {name: az1_30}, {name: gx1_30}, {name: gy1_30}, {name: gz1_30},
      {name: ax1_61}, {name: ay1_61}, {name: az1_61}, {name: gx1_61}, {name: gy1_61}, {name: gz1_61},
      {name: ax2_30}, {name: ay2_30}, {name: az2_30}, {name: gx2_30}, {name: gy2_30}, {name: gz2_30},
      {name: ax2_61}, {name: ay2_61}, {name: az2_61}, {name: gx2_61}, {name: gy2_61}, {name: gz2_61},
      {name: ax3_30}, {name: ay3_30}, {name: az3_30}, {name: gx3_30}, {name: gy3_30}, {name: gz3_30},
      {name: ax3_61}, {name: ay3_61}, {name: az3_61}, {name: gx3_61}, {name: gy3_61}, {name: gz3_61}]

simulator:
  interval: 600                 # a recording every ten minutes,
  seconds: 200                  # this long
  pace: 1                       # recordings per real second, at most
  slowDown: {after: 100, pace: 0.05}
  weather:                      # a steady spell, since so short a learning phase cannot see it all
    windSpeed: [13, 16]
    temperature: [-6, 0]
  faults:
    - {blade: 1, fault: ice, size: 6, from: 61, over: 6}    # kg/m on its outer half
    - {blade: 2, fault: pitch, size: 50, from: 91}          # at the 50th second of that recording
