# A starting point. As it stands it analyses whatever tower recordings arrive, with every channel
# they have. Copy it to a folder of your own, take the # off what you need, and try it with
#   windhover check --turbine turbine.yaml
# Commented values are the defaults unless they are plainly examples.

name: WT01
# ratedPower: 5000              # kW; lets vibration levels be judged in production only

# The first so many recordings of each measurement are taken as healthy.
# learning: {recordings: 600}

measurements:
  tower:
    kind: structure
    # files: "tower_*"          # needed only with several measurements
    # rate: 25                  # Hz; needed only where a file does not say
    # staleAfter: 86400         # seconds without a recording until its statuses turn UNKNOWN
    # channels:                 # height in metres; azimuth is the compass direction of the axis
    #   - {name: n90, unit: m/s2, height: 90, azimuth: 0}
    #   - {name: e90, unit: g, height: 90, azimuth: 90, source: 2}

# Fatigue and remaining life, at a strain gauge or at any height: see docs/methods/loads.md.
# fatigue:
#   commissioned: 2014-06-01
#   spots:
#     - {name: Foot, channel: foot, curve: {code: DIN18088-3, detail: 71}}

# storage: {quota: 10000}       # MB for recordings, results and the automatic backup

# Operating conditions from the controller: see docs/configure/live.md.

# These listen on this computer alone until you give them another address.
# opcua: {host: 127.0.0.1, port: 4840}
# modbus: {host: 127.0.0.1, port: 5020}
# http: {host: 127.0.0.1, port: 8080}

# OPC UA and HTTP need a user (windhover user add). This lets programs on this computer read without.
# access: {anonymous: true}
