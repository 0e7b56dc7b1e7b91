package org.cofault.tests.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes seeded structures that share much: nested series, parallel and k of n over few parts, and some NOT gates. */
public final class RandomLattices {
    private final Random random;
    private final List<String> parts = new ArrayList<>();

    private RandomLattices(long seed) {
        random = new Random(seed);
        // The first draw is much the same for all small seeds.
        random.nextLong();
    }

    /** Components have up to three levels. The structure is coherent if the seed is even. */
    public static String declarations(long seed, int components, int blocks, double failure) {
        return new RandomLattices(seed).text(components, blocks, failure, seed % 2 == 0);
    }

    private String text(int components, int blocks, double failure, boolean coherent) {
        StringBuilder text = new StringBuilder();
        boolean binary = random.nextBoolean();
        for (int i = 0; i < components; i++) {
            String degraded = binary || i % 3 > 0 ? "" : " state low level 1 probability " + failure;
            int level = binary ? 1 : 2 + random.nextInt(2);
            text.append("component c" + i + " { state up level " + level + " probability rest" + degraded
                    + " state down level 0 probability " + failure + " }\n");
            parts.add("c" + i);
        }
        for (int i = 0; i < blocks; i++) {
            boolean negated = !coherent && random.nextInt(4) == 0;
            text.append(
                    negated
                            ? "gate b" + i + " = not(" + operation(2) + ")\n"
                            : "block b" + i + " = " + operation(2) + "\n");
            parts.add("b" + i);
        }
        String all = String.join(", ", parts.subList(components, parts.size()));
        return text + "block whole = needs(" + (blocks + 1) / 2 + " of " + all + ")\ntop whole\n"
                + "ccf hit of c0, c1, c2 : shock(probability = " + failure + ")\n";
    }

    private String operation(int depth) {
        int width = 2 + random.nextInt(2);
        // Like terms around one shared part are what can be factored.
        String shared = random.nextBoolean() ? part() : null;
        String inner = random.nextBoolean() ? "series(" : "parallel(";
        String inputs = IntStream.range(0, width)
                .mapToObj(i -> shared == null ? operand(depth) : inner + shared + ", " + operand(depth) + ")")
                .collect(Collectors.joining(", "));
        return List.of("series(", "parallel(", "needs(2 of ").get(random.nextInt(3)) + inputs + ")";
    }

    private String operand(int depth) {
        return depth > 0 && random.nextInt(3) == 0 ? operation(depth - 1) : part();
    }

    private String part() {
        return parts.get(random.nextInt(parts.size()));
    }
}
