system PumpHall "What to buy with 21 000: another pump, or a flood wall"

// Costs are in thousands.
parameter budget = 21

choice pumps = 5 in 2 to 6
choice wall "A wall around the hall keeps out 19 floods in 20" = 0 in 0 to 1
choice diverse "Pumps from two makers share fewer faults" = 0 in 0 to 1

parameter cost = 4 * pumps + 3 * wall + 2 * diverse

component pump[pumps] exponential(rate = 0.04 / year) level 50
block supply = sum(pump[*])

ccf wear of pump[*] : beta(0.08 - 0.06 * diverse)
ccf flood of pump[*] : shock(probability = 0.01 * (1 - 0.95 * wall))

top supply

analysis {
  time 1 year
  demand 100
}

require affordable : cost <= budget
require dependable : unreliability <= 0.02
minimise unreliability
