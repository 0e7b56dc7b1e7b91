system Trees

parameter low = 40
parameter q ~ beta(alpha = 1, beta = 9)

component alarm fixed(failure = 0.02)
component power fixed(failure = 0.005)
component sump[2] fixed(failure = 0.1) level 40

block drainage = sum(sump[*])

initiator burst "A main bursts" rate 0.02 / year {
  given power works
  chance 1 - q
  fork alarm {
    // Somebody is on the way.
    works: fork "Shut in time" {
      case yes at 0.9: end stopped "No water gets in" in safe
      case no at rest: then rising
    }
    fails: given sump[1] fails chance 0.5 end drowned in damage consequence 2000000
  }
}

initiator seepage {
  fork drainage {
    level 0: end drowned in damage consequence 2000000 // the worst
    level 2 * low: end dry
  }
}

tree rising {
  fork drainage {
    from 2 * low: end drained in safe
    from low below 80: end wet in damage consequence 1000 * low
    below 40: end drowned in damage consequence 2000000
  }
}
