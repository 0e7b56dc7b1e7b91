package org.cofault.benchmark;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/** Generates models of any size, each with its unreliability from a formula that shares nothing with the solver. */
final class Families {
    /** A model's text, and its unreliability. */
    record Member(String name, String text, double unreliability) {}

    private static final double BURST = 0.002;

    private Families() {}

    /** Dynamic gates over lives that are short beside the mission. */
    static List<Member> shortLives() {
        double exposed = -Math.expm1(-0.0876);
        // The moments of a Weibull life of scale 1 and shape 3.
        double[] moments = {1, 0.8929795115692493, 0.9027452929509336, 1};
        double battery = 1 + 3e-3 * moments[1] + 4.5e-6 * moments[2] + 4.5e-9 * moments[3];
        return List.of(
                inLongMission(
                        "early-order",
                        "component a weibull(scale = 500, shape = 3)"
                                + " component b weibull(scale = 1000, shape = 3) gate g = pand(a, b)",
                        8.0 / 9),
                inLongMission(
                        "rescue",
                        "component a lognormal(mu = 3, sigma = 0.5) component c exponential(rate = 1e-6)"
                                + " component b lognormal(mu = 5, sigma = 0.5) gate g = and(c, por(a, b))",
                        exposed * (1 + Erf.erf(2)) / 2),
                inLongMission(
                        "short-spare",
                        "component a exponential(rate = 1e-5)"
                                + " component b weibull(scale = 300, shape = 3) gate g = coldspare(a, b)",
                        1 - Math.exp(-0.876) * battery),
                inLongMission(
                        "window",
                        "component a exponential(rate = 1e-5) component b weibull(scale = 4, shape = 3)"
                                + " component c exponential(rate = 1e-5)"
                                + " gate g = and(pand(a, c), por(c, coldspare(a, b)))",
                        1.476183595061e-5));
    }

    private static Member inLongMission(String name, String parts, double unreliability) {
        return new Member(name, "system S " + parts + " top g analysis { time 87600 }", unreliability);
    }

    /** Stages of four units, of which the first may burst and take a unit of each of the next two stages with it. */
    static Member chain(int stages) {
        StringBuilder text = new StringBuilder("system Chain\n");
        String states = " state full level 10 probability 0.97 state half level 5 probability 0.02"
                + " state off level 0 probability rest ";
        text.append("type Unit {" + states + "}\n");
        for (int i = 0; i < stages; i++) {
            String victims = IntStream.range(i + 1, Math.min(stages, i + 3))
                    .mapToObj(j -> "b" + j)
                    .collect(Collectors.joining(", "));
            text.append("component a" + i + " {" + states + "state burst level 0 probability " + BURST
                    + (victims.isEmpty() ? "" : " fails " + victims) + " }\n");
            text.append(
                    "component b# : Unit\ncomponent c# : Unit\ncomponent d# : Unit\nblock s# = sum(a#, b#, c#, d#)\n"
                            .replace("#", Integer.toString(i)));
        }
        text.append("block line = series(" + names("s", stages) + ")\ntop line\nanalysis { demand 10 }\n");
        // The chance of no failed stage so far, by which of the last two first units have burst.
        double[] working = {1, 0, 0, 0};
        double failed = 0;
        for (int i = 0; i < stages; i++) {
            double[] next = new double[4];
            for (int bursts = 0; bursts < 4; bursts++) {
                double[] own = {0.01 - BURST, 0.02, 0.97, BURST};
                for (int state = 0; state < own.length; state++) {
                    double misses = stageMisses(state % 3, bursts == 0 ? 3 : 2);
                    failed += working[bursts] * own[state] * misses;
                    next[(bursts << 1 & 2) | state / 3] += working[bursts] * own[state] * (1 - misses);
                }
            }
            working = next;
        }
        return new Member("chain-" + stages, text.toString(), failed);
    }

    /** The chance that so many halves of the demand and so many further units give less than two halves. */
    static double stageMisses(int halves, int units) {
        double allOff = Math.pow(0.01, units);
        return halves > 1 ? 0 : allOff + (halves == 0 ? units * 0.02 * Math.pow(0.01, units - 1) : 0);
    }

    /** The sum of unlike units with four states. */
    static Member fleet(int units) {
        Random random = new Random(units);
        StringBuilder text = new StringBuilder("system Fleet\n");
        double[] sum = {1};
        double mean = 0;
        for (int i = 0; i < units; i++) {
            int best = 30 + random.nextInt(21);
            int[] levels = {best, best / 2 + random.nextInt(10), 1 + random.nextInt(10), 0};
            int[] percent = {80 + random.nextInt(11), 2 + random.nextInt(4), 1 + random.nextInt(4), 0};
            percent[3] = 100 - Arrays.stream(percent).sum();
            double[] next = new double[sum.length + best];
            text.append("component g" + i + " {");
            for (int state = 0; state < levels.length; state++) {
                text.append(" state s" + state + " level " + levels[state] + " probability " + percent[state] / 100.0);
                mean += levels[state] * percent[state] / 100.0;
                for (int level = 0; level < sum.length; level++) {
                    next[level + levels[state]] += sum[level] < 1e-280 ? 0 : sum[level] * percent[state] / 100;
                }
            }
            text.append(" }\n");
            sum = next;
        }
        int demand = (int) (mean - 55 * Math.sqrt(units));
        text.append("block grid = sum(" + names("g", units) + ")\ntop grid\nanalysis { demand " + demand + " }\n");
        return new Member(
                "fleet-" + units, text.toString(), Arrays.stream(sum, 0, demand).sum());
    }

    /** Three quarters of a group must work, and every set of its members has an event. */
    static Member voting(int size) {
        BigDecimal[] factors = new BigDecimal[size];
        Arrays.setAll(factors, i -> i == 0 ? BigDecimal.valueOf(1000 - (size - 1), 3) : BigDecimal.valueOf(1, 3));
        String text = "system Voting\ntype Unit fixed(failure = 0.01)\n"
                + IntStream.range(0, size)
                        .mapToObj(i -> "component u" + i + " : Unit\n")
                        .collect(Collectors.joining())
                + "block bank = needs(" + 3 * size / 4 + " of " + names("u", size) + ")\nccf shared of "
                + names("u", size)
                + " : alpha(" + Arrays.stream(factors).map(BigDecimal::toString).collect(Collectors.joining(", "))
                + ") staggered\ntop bank\n";
        // Inclusion and exclusion cancels badly, so it gets far more digits than it needs.
        MathContext digits = new MathContext(150);
        BigDecimal[] spared = new BigDecimal[size + 1];
        for (int count = 0; count <= size; count++) {
            spared[count] = BigDecimal.ONE;
            for (int k = 1; k <= size; k++) {
                BigDecimal event = factors[k - 1].movePointLeft(2).divide(choose(size - 1, k - 1), digits);
                int touching = choose(size, k).subtract(choose(size - count, k)).intValueExact();
                spared[count] =
                        spared[count].multiply(BigDecimal.ONE.subtract(event).pow(touching, digits), digits);
            }
        }
        int needed = 3 * size / 4;
        BigDecimal failing = BigDecimal.ONE;
        for (int count = needed; count <= size; count++) {
            BigDecimal term =
                    choose(count - 1, needed - 1).multiply(choose(size, count)).multiply(spared[count]);
            failing = (count - needed) % 2 == 0 ? failing.subtract(term) : failing.add(term);
        }
        return new Member("voting-" + size, text, failing.doubleValue());
    }

    static BigDecimal choose(int n, int k) {
        BigInteger result = k > n ? BigInteger.ZERO : BigInteger.ONE;
        for (int i = 1; i <= Math.min(k, n); i++) {
            result = result.multiply(BigInteger.valueOf(n - i + 1)).divide(BigInteger.valueOf(i));
        }
        return new BigDecimal(result);
    }

    private static String names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).collect(Collectors.joining(", "));
    }
}
