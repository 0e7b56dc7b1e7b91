system IeeeRts "The generators and the hourly load of the IEEE Reliability Test System (1979)"

// The data are those of the IEEE Reliability Test System, published in 1979 by the IEEE's
// Subcommittee on the Application of Probability Methods. Levels are in MW, so the EENS is in MWh.
// Each unit is out with the probability of its forced outage rate. The network is left out.
component oil12[5] fixed(failure = 0.02) level 12
component turbine20[4] fixed(failure = 0.1) level 20
component hydro50[6] fixed(failure = 0.01) level 50
component coal76[4] fixed(failure = 0.02) level 76
component oil100[3] fixed(failure = 0.04) level 100
component coal155[4] fixed(failure = 0.04) level 155
component oil197[3] fixed(failure = 0.05) level 197
component coal350 fixed(failure = 0.08) level 350
component nuclear400[2] fixed(failure = 0.12) level 400
component load "Hourly, over 52 weeks" profile("ieee-rts-load.csv")

block capacity = sum(oil12[*], turbine20[*], hydro50[*], coal76[*], oil100[*], coal155[*], oil197[*], coal350,
    nuclear400[*])

top capacity

analysis {
  time 364 days
  demand load
}
