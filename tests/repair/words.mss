system Words "The words of repair are names wherever they are not expected"

parameter size = 1
parameter for = 8
parameter inf = 500
parameter failstart = 0.02

type recurring repairable(rate = 1e-3, mttr = for) level 2 failstart failstart

component crew repairable(rate = 2e-3, mttr = for) level 2
component backup : recurring
component profile profile(size for for, 2 for 2 * for)

block both = coldspare(crew, backup)

crew fitters of crew, backup size size

top both

analysis {
  time inf, inf * 2
  demand profile
}
