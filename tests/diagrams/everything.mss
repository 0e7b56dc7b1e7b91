// Every construct of the language, for the tests of the diagrams.
system Everything "All that the text can say"

import "patterns" // built in

choice n "Pumps to buy" = 2 in 1 to 3
parameter q = 1 / 100 in [0.005, 0.02]
parameter wear ~ lognormal(mean = 1e-4, ef = 3)
parameter cost = 4 * (n + 1)

type Pump {
  state full level 5 initial
  state down level 0 // seized
  transition full -> down rate wear
}

// One line of supply.
subsystem Train "A train" (part source "Where it draws from", r = 5 FIT) {
  component motor exponential(rate = r) // inside
  block all = series(source, motor)
  top all
}

component tank weibull(scale = 9 years, shape = 2, location = 1 day) level 2 * n
component pump[n] : Pump
component pipe[i = 1 to 3] fixed(failure = q * i)
component `fan 1` lognormal(mu = 9, sigma = 1)
component relay tested(rate = 900 FIT, interval = 3 months, first = 1 month)
component duty repairable(mttf = 1 year, mttr = 8 h)
component standby repairable(mttf = 1 year, mttr = 8 h) dormancy 0.1 failstart 0.02
component early[2] exponential(mttf = 2 years)
component rival[2] exponential(rate = 1e-5)
component town profile(1 for 8 h, 2 for 16 h)
component boiler {
  state sound level 1 probability rest
  state burst "Bursts" level 0 probability q fails relay, pipe[1]
}

block train[2] : Train(source = tank, r = 2 / year)
block voted : VotedGroup(k = 1, n = 2, rate = 1e-4, beta = 0.1)
block mix = table(boiler) {
  when 0 then 0 // nothing
  otherwise 1 at 0.9, 0 at 0.1
}
block flow = network(inlet, outlet) {
  inlet -> middle by needs(2 of pipe[*])
  middle -- outlet by supported(sum(pump[1 to n]) by relay)
}
gate lost = or(warmspare(duty, standby), pand(early[1], early[2]), vote(2 of rival[*], `fan 1`))
block line = series(parallel(train[*]), voted, mix, flow, lost)

ccf silt of pump[*] : alpha(counts 95, 5) staggered split hazard
ccf storm of train[*].motor at 0.4, tank : shock(rate = 1 / 50 years)
dependency cut : `fan 1` fails rival[1] at 0.5
exclusive either : rival[*]
crew fitters of duty, standby size 1

initiator burst "A main bursts" rate 0.02 / year {
  given relay works
  chance 1 - q
  fork boiler {
    // Somebody is on the way.
    works: fork "Shut in time" {
      case yes at 0.9: end stopped "No water gets in" in safe
      case no at rest: then rising
    }
    fails: then rising
  }
}

tree rising {
  // The last defence.
  fork flow {
    from 1 below 2 * n: end wet in damage consequence 1000 * cost
    level 0: end drowned in damage // the worst
  }
}

top line

analysis {
  time 1 year, 0 to 100 step 50
  demand town
}

require cheap "The budget" : cost <= 20
minimise unreliability
