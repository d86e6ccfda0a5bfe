# Piezo patches on a blade's laminate. See docs/methods/ultrasonic.md.
# On a real turbine, remove the `simulator` section.

name: Ultrasonic
learning: {recordings: 40}      # a real turbine should learn from 600 or more

measurements:
  root:
    kind: ultrasonic
    rate: 250000                # Hz
    channels:
      - {name: drive, unit: V}  # the first channel is the voltage at the driven patch
      - {name: web, unit: V}    # each patch that listens is a path
      - {name: shell, unit: V}
      - {name: patch, unit: mA} # the driven patch's current gives its admittance

simulator:
  slowDown: {after: 120, pace: 0.05}
  weather: {temperature: [-15, 40]}
  faults:
    - {path: web, fault: damage, size: 20, from: 61, over: 30}   # mm across, once grown
    - {path: shell, fault: debond, size: 50, from: 51}           # percent of the patch
