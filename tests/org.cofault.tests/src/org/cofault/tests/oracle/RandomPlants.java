package org.cofault.tests.oracle;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a seeded plant twice: with subsystems, arrays and formulas, and flat under the same names. */
public final class RandomPlants {
    private final Random random;
    private final StringBuilder written = new StringBuilder();
    private final StringBuilder flat = new StringBuilder();
    private final int firstTrain;
    private final int trains;
    private final int size;
    private final boolean grows;
    private final String gather;
    private final int reach;

    /** The declarations of both forms. */
    public record Twins(String written, String flat) {}

    private RandomPlants(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        firstTrain = random.nextInt(3);
        trains = 1 + random.nextInt(3);
        size = 1 + random.nextInt(3);
        grows = random.nextBoolean();
        gather = List.of("sum", "parallel", "series").get(random.nextInt(3));
        reach = random.nextInt(3);
    }

    public static Twins of(long seed) {
        RandomPlants plant = new RandomPlants(seed);
        plant.write();
        return new Twins(plant.written.toString(), plant.flat.toString());
    }

    private void write() {
        String cables = List.of("cable[1 to i]", "cable[i to n]", "cable[i]").get(reach);
        boolean shocked = random.nextBoolean();
        written.append("parameter size = " + size + " parameter q = 0.02 parameter twice = 2 * q\n")
                .append("subsystem Unit(rate = 876 / year, height) { component"
                        + " motor exponential(rate = rate) level height")
                .append(" component seal fixed(failure = twice) block out = supported(motor by seal) top out }\n")
                .append("subsystem Train(part source, n, load) { block unit[i"
                        + " = 1 to n] : Unit(height = i / 2 + load)\n")
                .append(" component cable[i = 1 to n] fixed(failure = q * (i + load))\n")
                .append(" block fed[i = 1 to n] = supported(unit[i] by source, " + cables + ")\n")
                .append(" ccf seals of unit[*].seal : beta(0.1 * 2)\n")
                .append(shocked ? " ccf storm of cable[*] at 1 / 4 : shock(probability = q)\n" : "")
                .append(" block out = " + gather + "(fed[*]) top out }\n")
                .append("block train[t = " + firstTrain + " to " + (firstTrain + trains - 1)
                        + "] : Train(source = tank, load = t, n = size" + (grows ? " + t - " + firstTrain : "") + ")\n")
                .append("ccf flood of train[*].unit[1].motor : shock(rate = 1 / 10 days)\n")
                .append("block plant = sum(train[*]) analysis { time 90 min demand 3 / 2, 1 }\n");
        IntStream.range(firstTrain, firstTrain + trains).forEach(train -> writeTrain(train, shocked));
        flat.append("ccf flood of " + list(firstTrain, firstTrain + trains - 1, "`train[#].unit[1].motor`")
                        + " : shock(rate = " + 1 / 240.0 + ")\n")
                .append("block plant = sum(" + list(firstTrain, firstTrain + trains - 1, "`train[#]`") + ")")
                .append(" analysis { time 1.5 demand 1.5, 1 }\n");
        Stream.of(written, flat).forEach(text -> text.append("component tank fixed(failure = 0.01) top plant"));
    }

    private void writeTrain(int train, boolean shocked) {
        int count = size + (grows ? train - firstTrain : 0);
        String in = "`train[" + train + "].";
        for (int i = 1; i <= count; i++) {
            String unit = in + "unit[" + i + "]";
            String cables = list(reach == 0 ? 1 : i, reach == 1 ? count : i, in + "cable[#]`");
            // Without 'supported': a gate that is 0 or 1 becomes 0 or more than any level.
            flat.append("component " + unit + ".motor` exponential(rate = 0.1) level " + (i / 2.0 + train) + "\n")
                    .append("component " + unit + ".seal` fixed(failure = 0.04)\n")
                    .append("block " + unit + ".out` = series(" + unit + ".motor`, " + open(unit + ".seal`") + ")\n")
                    .append("block " + unit + "` = " + unit + ".out`\n")
                    .append("component " + in + "cable[" + i + "]` fixed(failure = " + 2 * (i + train) + "e-2)\n")
                    .append("block " + in + "fed[" + i + "]` = series(" + unit + "`, " + open("tank, " + cables)
                            + ")\n");
        }
        flat.append(
                        count < 2
                                ? ""
                                : "ccf " + in + "seals` of " + list(1, count, in + "unit[#].seal`") + " : beta(0.2)\n")
                .append(
                        shocked
                                ? "ccf " + in + "storm` of " + list(1, count, in + "cable[#]` at 0.25")
                                        + " : shock(probability = 0.02)\n"
                                : "")
                .append("block " + in + "out` = " + gather + "(" + list(1, count, in + "fed[#]`") + ")\n")
                .append("block `train[" + train + "]` = " + in + "out`\n");
    }

    private static String open(String supports) {
        return "table(or(" + supports + ")) { when 0 then 0 otherwise 100 }";
    }

    private static String list(int first, int last, String pattern) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
                .collect(Collectors.joining(", "));
    }
}
