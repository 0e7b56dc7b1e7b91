library Patterns "Usual arrangements of redundant parts. They hold no failure data: every rate is an argument."

subsystem VotedGroup "Works while k of n like channels do, which share a common cause" (k, n, rate, beta) {
  component channel[n] exponential(rate = rate)
  block voted = needs(k of channel[*])
  ccf common of channel[*] : beta(beta)
  top voted
}

subsystem DutyStandby "A standby takes over from a like duty unit, if it starts" (rate, waiting = 0, startFailure = 0) {
  component duty exponential(rate = rate)
  component standby exponential(rate = rate) dormancy waiting
  component start fixed(failure = startFailure)
  gate lost = warmspare(duty, or(standby, start))
  top lost
}

subsystem Bridge "Two paths from left to right, with a link between their middles" (part upperLeft, part lowerLeft,
    part upperRight, part lowerRight, part link) {
  block flow = network(left, right) {
    left -> upper by upperLeft
    left -> lower by lowerLeft
    upper -> right by upperRight
    lower -> right by lowerRight
    upper -- lower by link
  }
  top flow
}
