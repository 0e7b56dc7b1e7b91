system Sites "Two sites with their own fitters, against the load of one"

parameter peak = 3

subsystem Site(fitters = 1) {
  component main repairable(rate = 1e-3, mttr = 10 h) level 2
  component backup repairable(rate = 2e-3, mttr = 20 h) level 2 dormancy 0.5 failstart 0.1
  component load profile(peak for 8 h, peak - 2 for (20 - 4) * 1 h)
  block output = warmspare(main, backup)
  crew local "On call" of main, backup size fitters
  top output
}

block site[i = 1 to 2] : Site(fitters = i)
block supply = sum(site[*])

ccf flood of site[*].main at 0.5 : shock(rate = 1e-4) recurring

top supply

analysis {
  time 100, inf
  demand site[1].load
}
