system Data

parameter centre = 0.001 in [0.0005, 0.002]
parameter a "From the handbook" ~ lognormal(ef = 3, mean = centre)
parameter b ~ gamma(shape = 2.5, rate = 6 years)
parameter c ~ uniform(0.01, 0.03)
parameter d ~ triangular(min = 0.01, mode = 0.02, max = 0.06)
parameter e ~ lognormal(mu = -7, sigma = 0.5)
parameter f ~ histogram(0, 0.1, 3, 0.2, 1)

component valve[2] fixed(failure = a + c + d + e + f)
component pump exponential(rate = b)

block line = series(pump, parallel(valve[*]))

top line

analysis {
  time 1000
}
