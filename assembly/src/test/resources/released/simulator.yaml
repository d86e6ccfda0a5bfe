simulator:
  start: 2020-01-01T00:00:00Z
  seconds: 150
  measurements: {gearbox: {seconds: 2}, rotor: {seconds: 60}, web: {seconds: 0.1}}
  weather: {windSpeed: 14, yaw: 240, temperature: [8, 10]}
  faults:
    - {place: S1, loss: 25, from: 17}
