system Waterworks "How many pumps does the town need?"

parameter pumps = 4

component pump[pumps] {
  state full level 100 initial
  state worn level 60
  state failed level 0
  transition full -> worn rate 2 / year
  transition worn -> full rate 1 / 30 days
  transition worn -> failed rate 4 / year
  transition failed -> full rate 1 / 5 days
}

block supply = sum(pump[*])

ccf silt of pump[*] at 0.7 : shock(rate = 0.05 / year) recurring

top supply

analysis {
  time inf
  demand 250
}
