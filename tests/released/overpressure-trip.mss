system OverpressureTrip "A safety function that shuts the feed when the pressure is too high"

// The rates are of dangerous failures. They are made up, and are not data for a real plant.
parameter proofTest "Time between proof tests" = 1 year
parameter restoration "Mean time to repair a revealed fault" = 8 h
parameter sensorRate = 1500 FIT
parameter sensorCoverage "Share of faults that diagnostics reveal" = 0.8
parameter sensorBeta = 0.05
parameter logicRate = 500 FIT
parameter valveRate = 2000 FIT
parameter valveBeta = 0.1

subsystem Device(rate, coverage) {
  component undetected tested(rate = (1 - coverage) * rate, interval = proofTest)
  component detected repairable(rate = coverage * rate, mttr = restoration)
  block ready = series(undetected, detected)
  top ready
}

block sensor[3] : Device(rate = sensorRate, coverage = sensorCoverage)
block logic : Device(rate = logicRate, coverage = 0.99)
component valve[2] tested(rate = valveRate, interval = proofTest)

block sensing = needs(2 of sensor[*])
block shutting = parallel(valve[*])
block trip = series(sensing, logic, shutting)

ccf plugging "Blocked impulse lines" of sensor[*].undetected : beta(sensorBeta)
ccf sticking "Deposits in both valves" of valve[*] : beta(valveBeta)

top trip

analysis {
  time 10 years
}
