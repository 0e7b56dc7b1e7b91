package org.cofault.tests.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.tests.support.Analyses;

/** Writes small seeded static models that use every construct, with heavy sharing. */
public final class RandomModels {
    private static final int MOST_OUTCOMES = 1200;
    private static final String[] LEVELS = {"0.5", "1", "1.5", "2", "3"};

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final List<String> parts = new ArrayList<>();
    private int draws;

    private RandomModels(Random random) {
        this.random = random;
    }

    /** The declarations of a model, with lifetimes and a parametric group if asked. */
    public static String declarations(long seed, boolean withGroup) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return Stream.generate(() -> new RandomModels(random).write(withGroup))
                .filter(text -> outcomes(text) <= MOST_OUTCOMES)
                .findFirst()
                .orElseThrow();
    }

    private static double outcomes(String declarations) {
        return new Draws(Analyses.model(declarations).model(), 1, cause -> false)
                .weights.values().stream()
                        .mapToDouble(weights -> Arrays.stream(weights)
                                .filter(weight -> weight > 0)
                                .count())
                        .reduce(1, (left, right) -> left * right);
    }

    private String write(boolean withGroup) {
        int components = withGroup ? 2 : 3 + random.nextInt(3);
        int blocks = 2 + random.nextInt(4);
        List<String> all = new ArrayList<>();
        IntStream.range(0, components).forEach(i -> all.add("c" + i));
        IntStream.range(0, blocks).forEach(i -> all.add("b" + i));
        for (int i = 0; i < components; i++) {
            text.append("component c" + i + " " + behaviour(all, withGroup) + "\n");
            parts.add("c" + i);
        }
        if (withGroup) {
            group(all);
        }
        for (int i = 0; i < blocks; i++) {
            text.append("block b" + i + " = " + expression(0) + "\n");
            parts.add("b" + i);
        }
        for (int i = withGroup ? 1 : 0; i < 2 && random.nextBoolean(); i++) {
            List<String> members = some(parts, 2);
            String strength = withGroup && random.nextBoolean() ? "rate" : "probability";
            text.append("ccf s" + i + " of " + members.get(0) + ", " + members.get(1)
                    + (random.nextBoolean() ? " at " + chance() : "") + " : shock(" + strength + " = " + chance()
                    + ")\n");
        }
        return text + "top b" + (blocks - 1) + "\n";
    }

    private String behaviour(List<String> victims, boolean timed) {
        int kind = random.nextInt(timed ? 6 : 4);
        if (kind < 2) {
            return "fixed(failure = " + chance() + ") level " + pick(LEVELS);
        }
        if (kind > 3) {
            return kind == 4 ? "exponential(rate = " + chance() + ")" : "weibull(scale = 2, shape = 1.7) level 2";
        }
        String fails = random.nextBoolean() ? " fails " + String.join(", ", some(victims, 1 + random.nextInt(2))) : "";
        return "{ state up level " + pick(LEVELS) + " probability rest"
                + " state odd level " + pick("0", "0", "0.5", "2") + " probability " + chance() + fails
                + " state down level 0 probability " + chance() + " }";
    }

    private void group(List<String> victims) {
        int size = 2 + random.nextInt(2);
        text.append("type Member " + behaviour(victims, true) + "\n");
        List<String> members = IntStream.range(0, size).mapToObj(i -> "m" + i).toList();
        members.forEach(member -> text.append("component " + member + " : Member\n"));
        parts.addAll(members);
        String shares = size == 2 ? "(0.8, 0.2)" : pick("(0.7, 0.2, 0.1)", "(0.9, 0, 0.1)", "(0, 0.6, 0.4)");
        String model = pick(
                "beta(" + chance() + ")",
                size == 2 ? "mgl(0.3)" : "mgl(0.3, 0.4)",
                "alpha" + shares + " staggered",
                "alpha" + shares + " nonstaggered",
                "phi" + shares);
        text.append("ccf g of " + String.join(", ", members) + " : " + model
                + pick("", " split hazard", " split probability") + "\n");
    }

    private String expression(int depth) {
        if (depth > 1 || depth == 1 && random.nextInt(4) > 0) {
            return parts.get(parts.size() - 1 - random.nextInt(random.nextBoolean() ? 2 : parts.size()));
        }
        int count = 2 + random.nextInt(3);
        return switch (random.nextInt(12)) {
            case 0, 1, 2, 3 -> pick("series", "parallel", "sum") + "(" + inputs(count, depth) + ")";
            case 4, 5 -> pick("and", "or") + "(" + inputs(count, depth) + ")";
            case 6, 7 -> pick("needs(", "vote(") + (1 + random.nextInt(count)) + " of " + inputs(count, depth) + ")";
            case 8 -> random.nextBoolean() ? "not(" + inputs(1, depth) + ")" : "xor(" + inputs(2, depth) + ")";
            case 9 ->
                "table(c0, " + inputs(1, depth) + ") { when 0, * then " + outcome() + " otherwise " + outcome() + " }";
            case 10 -> "table(c0, c1) { when 0, 0 then 1 when *, 0 then " + outcome() + " otherwise 2 }";
            default -> network(depth);
        };
    }

    private String outcome() {
        return draws++ < 2 && random.nextBoolean() ? pick(LEVELS) + " at 0.7, 0 at 0.3" : pick("0", "1", "2.5");
    }

    private String network(int depth) {
        StringBuilder links = new StringBuilder("network(s, t) { s -> u by " + inputs(1, depth));
        links.append(" u -> t by ").append(inputs(1, depth));
        for (int i = random.nextInt(6); i > 0; i--) {
            List<String> ends = some(List.of("s", "t", "u", "v", "w"), 2);
            links.append(" " + ends.get(0) + pick(" -> ", " -- ") + ends.get(1) + " by " + inputs(1, depth));
        }
        return links + " }";
    }

    private String inputs(int count, int depth) {
        return IntStream.range(0, count).mapToObj(i -> expression(depth + 1)).collect(Collectors.joining(", "));
    }

    private List<String> some(List<String> names, int count) {
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }

    private String chance() {
        return "0." + random.nextInt(4) + (1 + random.nextInt(9));
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
