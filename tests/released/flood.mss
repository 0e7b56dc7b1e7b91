system Flood "A burst main floods the pump hall; how much is pumped out decides the loss"

component alarm fixed(failure = 0.02)
component power fixed(failure = 0.005)
component sump[2] {
  state full level 100 probability rest
  state clogged level 40 probability 0.08
  state failed level 0 probability 0.03
}

gate warned = or(alarm, power)
block drainage = supported(sum(sump[*]) by power)

ccf debris of sump[*] : beta(0.1)

initiator burst "A main bursts" rate 0.02 / year {
  fork warned {
    works: fork "Valve shut" {
      case yes at 0.9: end stopped in safe
      case no at rest: then rising
    }
    fails: then rising
  }
}

initiator storm "Storm water gets in" rate 0.1 / year {
  then rising
}

tree rising {
  fork drainage {
    from 140: end drained in safe
    from 40 below 140: end wet in damage consequence 50000
    below 40: end drowned in damage consequence 2000000
  }
}
