package org.cofault.tests.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cofault.exchange.ModelFiles;

/** Writes small seeded dynamic fault trees. */
public final class RandomTrees {
    private final Random random;
    private final boolean everyConstruct;
    private final StringBuilder text = new StringBuilder();
    private final List<String> parts = new ArrayList<>();
    private final List<String> components = new ArrayList<>();
    private int gates;

    private RandomTrees(Random random, boolean everyConstruct) {
        this.random = random;
        this.everyConstruct = everyConstruct;
    }

    /** A valid tree. Unless it may use every construct, it has no shared spares and no restrictions. */
    public static String declarations(long seed, boolean everyConstruct) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return Stream.generate(() -> new RandomTrees(random, everyConstruct))
                .map(tree -> tree.write() + (tree.components.size() > 9 ? "too large" : ""))
                .filter(text -> ModelFiles.parse("tree.mss", "system S " + text).isSound())
                .findFirst()
                .orElseThrow();
    }

    private String write() {
        List<String> branches =
                new ArrayList<>(List.of(dynamicGate(0), random.nextBoolean() ? dynamicGate(1) : subtree(0)));
        if (everyConstruct && random.nextBoolean()) {
            String shared = component("1");
            String kind = pick(List.of("coldspare", "warmspare"));
            branches.add(gate(kind + "(" + component("1") + ", " + shared + ")"));
            branches.add(gate(kind + "(" + component(pick(List.of("1", "2"))) + ", " + shared + ")"));
        }
        Collections.shuffle(branches, random);
        String top = gate("vote(" + (1 + random.nextInt(branches.size())) + " of " + String.join(", ", branches) + ")");
        for (int i = random.nextInt(3); i > 0; i--) {
            String trigger = random.nextBoolean() ? component("0.4") : pick(parts);
            text.append("dependency d" + i + " : " + trigger + " fails " + pick(components) + ", " + pick(parts)
                    + (random.nextBoolean() ? " at 0.6\n" : "\n"));
        }
        if (random.nextInt(3) == 0) {
            text.append("ccf g of " + pick(components) + ", " + pick(components)
                    + pick(List.of(
                            " : beta(0.3)\n", " at 0.5 : shock(rate = 0.3)\n", " : shock(probability = 0.2)\n")));
        }
        if (everyConstruct && random.nextBoolean()) {
            text.append(
                    pick(List.of("sequence", "exclusive")) + " r : " + pick(parts) + ", " + pick(components) + "\n");
        }
        return text + "top " + top + " analysis { time 1.5 }\n";
    }

    private String dynamicGate(int depth) {
        String kind = pick(List.of("pand", "pand", "por", "coldspare", "warmspare", "hotspare"));
        boolean reuse = kind.startsWith("p") && !parts.isEmpty() && random.nextInt(3) == 0;
        String third = random.nextInt(5) == 0 ? ", " + subtree(2) : "";
        return gate(kind + "(" + (reuse ? pick(parts) : subtree(depth + 1)) + ", " + subtree(depth + 1) + third + ")");
    }

    private String subtree(int depth) {
        return switch (depth > 1 ? 0 : random.nextInt(6)) {
            case 3, 4 -> gate(pick(List.of("and", "or")) + "(" + subtree(2) + ", " + subtree(2) + ")");
            case 5 -> dynamicGate(depth);
            default -> component(pick(List.of("1", "1", "0.5", "2", "")));
        };
    }

    private String component(String rate) {
        String name = "c" + components.size();
        String law = rate.isEmpty() ? "fixed(failure = 0.3)" : "exponential(rate = " + rate + ") dormancy 0.4";
        text.append("component " + name + " " + law + "\n");
        components.add(name);
        parts.add(name);
        return name;
    }

    private String gate(String expression) {
        String name = "g" + gates++;
        text.append("gate " + name + " = " + expression + "\n");
        parts.add(name);
        return name;
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
