system Analysed
component a fixed(failure = 0.1)
component b fixed(failure = 0.2)
gate g = or(a, b)
top g
