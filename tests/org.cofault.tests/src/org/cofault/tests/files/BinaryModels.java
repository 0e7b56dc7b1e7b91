package org.cofault.tests.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes small seeded models with every construct that Open-PSA can hold. */
final class BinaryModels {
    private static final List<String> LASTING = List.of(
            "fixed(failure = p)",
            "exponential(rate = 0.003)",
            "weibull(scale = 250, shape = 1.7)",
            "tested(rate = 0.01, interval = 30, first = 10)",
            "tested(rate = 0.01, interval = 35)",
            "{ state up level 1 probability 0.8 state down level 0 probability rest fails C0 }",
            "{ state up level 1 probability rest state down level 0 probability 0.1"
                    + " transition up -> down rate 0.002 }");
    private static final List<String> REPAIRED = List.of(
            "repairable(rate = 0.01, repair = 0.03)",
            "{ state up level 1 state down level 0 initial"
                    + " transition up -> down rate 0.01 transition down -> up rate 0.02 }");
    private static final List<String> CAUSES = List.of(
            "beta(p)",
            "mgl(0.2, 0.4)",
            "alpha(0.8, 0.15, 0.05) staggered",
            "alpha(0.8, 0.15, 0.05) nonstaggered",
            "alpha(counts 40, 5, 2) staggered",
            "phi(0.7, 0.2, 0.1)");
    private static final List<String> OPERATIONS = List.of(
            "and(%s, %s, %s)",
            "or(%s, and(%s, %s))",
            "vote(2 of %s, %s, %s)",
            "xor(%s, or(%s, %s))",
            "or(not(%s), and(%s, %s))",
            "series(%s, parallel(%s, %s))",
            "needs(2 of %s, %s, %s)",
            "vote(4 of %s, %s, %s, %1$s, %1$s, and(%2$s, C2), or(%3$s))",
            "needs(1 of %s, %s, %s)",
            "or(sum(%s, %s), %s)");

    private final Random random;

    private BinaryModels(long seed) {
        random = new Random(seed);
        // The first draw is much the same for all small seeds.
        random.nextLong();
    }

    static String declarations(long seed) {
        return new BinaryModels(seed).text();
    }

    private String text() {
        List<String> lines = new ArrayList<>(List.of("parameter p = 0.15", "top G5"));
        List<String> parts = new ArrayList<>();
        boolean hazard = random.nextBoolean();
        String shared = pick(hazard || random.nextInt(3) > 0 ? LASTING : REPAIRED);
        for (int i = 0; i < 6; i++) {
            lines.add("component C" + i + " " + (i >= 3 ? shared : pick(random.nextInt(3) > 0 ? LASTING : REPAIRED)));
            parts.add("C" + i);
        }
        for (int i = 0; i < 6; i++) {
            String operation = pick(OPERATIONS).formatted(parts.get(parts.size() - 1), pick(parts), pick(parts));
            lines.add((operation.matches("(series|needs).*") ? "block G" : "gate G") + i + " = " + operation);
            parts.add("G" + i);
        }
        lines.add("ccf like of C3, C4, C5 : " + pick(CAUSES) + (hazard ? " split hazard" : " split probability"));
        lines.add("ccf fire of C1 at 0.4, G" + random.nextInt(6) + " : shock(rate = 0.001)");
        lines.add("ccf flood of C1, C4 at p : shock(probability = 0.05)");
        return String.join("\n", lines);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
