package org.cofault.tests.model;

/** Models that several tests share. */
public final class Samples {
    /** Every construct of the language, tidy and without problems. */
    public static final String EVERYTHING = """
            system Everything "Says \\"all\\" <&>\\non two lines"

            parameter p "A chance" = 0.10 in [0.05, 0.2]
            parameter rate = 2e-5

            type Unit exponential(rate = rate)

            component a : Unit
            component b : Unit
            component `c 1` fixed(failure = p) level 2.5
            component d weibull(scale = 100, shape = 1.5) level 2 dormancy 0.3
            component e lognormal(mu = -1, sigma = 2)
            component f repairable(rate = 0.1, repair = 1)
            component `top` tested(rate = 0.1, interval = 10, first = 5)
            component Kühler {
              state up "Fine" level 1 probability rest
              state down level 0 probability p fails f, `top`
            }
            component m {
              state up level 1 initial
              state down level 0
              transition up -> down rate 0.1
            }

            block t = table(f, m) {
              when 0, * then 0
              otherwise 1 at 0.9, 0 at 0.1
            }
            block n = network(s, z) {
              s -> j by t
              j -- z by sum(`top`, Kühler)
            }
            block whole = series(n, parallel(g, needs(1 of a, b)))

            gate g = or(and(a, not(f)), xor(f, m), vote(1 of a, b), pand(a, b), por(a, e), warmspare(`c 1`, d))

            ccf common of a, b : alpha(counts 9, 1) staggered split hazard
            ccf flood of a, t at 0.5 : shock(probability = 0.01)

            dependency loss : e fails a at 0.5, b

            sequence order : a, e

            top whole

            analysis {
              time 0 to 10 step 5, 20
              demand 0.5, 1
            }
            """;

    private Samples() {}

    /** A model of one block whose expression nests this deep, in the way that needs the most stack. */
    public static String nested(int depth) {
        return "system S component a fixed(failure = 0.1) top x block x = " + "network(s, t) { s -> t by ".repeat(depth)
                + "a" + "}".repeat(depth);
    }
}
