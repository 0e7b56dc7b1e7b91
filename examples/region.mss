system Region "Pumping stations along one main; a burst cuts off all that lie behind it"

import "library/stations.mss"

parameter stations = 4
parameter pumpsEach = 3

component grid repairable(mttf = 5 years, mttr = 3 h)
component main[stations] repairable(mttf = 20 years, mttr = 2 days)

block station[stations] : Station(grid = grid, pumps = pumpsEach)
block delivered[i = 1 to stations] = supported(station[i] by main[1 to i])
block supply = sum(delivered[*])

top supply

analysis {
  time 1 year
  demand 0.7 * 100 * stations * pumpsEach
}
