system Study

choice pumps "How many to buy" = 2 in 1 to 4
choice wall = 0 in -1 to 2 - 1

parameter `total cost` = 4 * pumps + 3 * wall

component pump[pumps] repairable(rate = 0.001 / (2 + wall), repair = 0.1)

block supply = parallel(pump[*])

top supply

analysis {
  time 1000
}

require affordable "The budget" : `total cost` <= 20
require few : pumps < 4
require lasting : mean-up-time >= 2 months // between outages
require strong : expected-level > 0.5
minimize mean-unavailability
