library Stations "Shared between studies. The numbers are made up, and are no source of failure data."

parameter wearRate = 2 / year
parameter overhaul = 5 days

type Pump {
  state full level 100 initial
  state worn level 60
  state failed level 0
  transition full -> worn rate wearRate
  transition worn -> full rate 1 / 30 days
  transition worn -> failed rate 4 / year
  transition failed -> full rate 1 / overhaul
}

subsystem Station "Like pumps on one switchboard" (part grid, pumps = 2) {
  component pump[pumps] : Pump
  component board repairable(rate = 3000 FIT, mttr = 12 h)
  block output = supported(sum(pump[*]) by board, grid)
  ccf silt of pump[*] : beta(0.05)
  top output
}
