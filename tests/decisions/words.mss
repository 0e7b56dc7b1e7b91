system choice

parameter minimise = 0.1
parameter chance = 0.5 *
    minimise
parameter normal ~ normal(mean = chance, stddev = 0.01)

choice choice = 1 in 1 to 2

component tree fixed(failure = normal) level choice
component require fixed(failure = minimise)

gate initiator = or(tree, require)

top initiator

initiator end rate minimise {
  chance minimise
  fork require {
    works: end tree in choice consequence (minimise + 1) * 2
    fails: given tree fails then fork
  }
}

tree fork {
  fork tree {
    works: end require
    fails: end maximise
  }
}

require below : minimise < choice
maximise choice
