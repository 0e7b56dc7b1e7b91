system StandbyPower "Two diesel generators must carry a site through a day without the grid"

// Handbook data: a mean and an error factor.
parameter noStart ~ lognormal(mean = 5e-3, ef = 3)
parameter noTransfer ~ lognormal(mean = 2e-4, ef = 5)
// Field data: 2 failures in 3,000 running hours, under Jeffreys's prior.
parameter running ~ gamma(shape = 2.5, rate = 3000 h)

component starter[2] fixed(failure = noStart)
component engine[2] exponential(rate = running)
component transfer fixed(failure = noTransfer)

block train[i = 1 to 2] = series(starter[i], engine[i])
block supply = series(parallel(train[*]), transfer)

// Of 40 failures to start, 2 took both generators.
ccf starting of starter[*] : alpha(counts 38, 2) staggered

top supply

analysis {
  time 24 h
}
