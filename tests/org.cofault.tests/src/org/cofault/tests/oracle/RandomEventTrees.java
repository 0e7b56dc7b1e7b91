package org.cofault.tests.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Writes seeded event trees over the components and blocks of other random declarations. */
public final class RandomEventTrees {
    private final Random random;
    private final List<String> parts;
    private int ends;

    private RandomEventTrees(long seed, String declarations) {
        random = new Random(new SplittableRandom(seed).nextLong());
        parts = Pattern.compile("(?m)^(?:component|block|gate) (\\w+)")
                .matcher(declarations)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The declarations with some components made certain, and with two initiators that may share two trees. */
    public static String over(String declarations, long seed) {
        RandomEventTrees trees = new RandomEventTrees(seed, declarations);
        String settled = Pattern.compile("(?m)^(component \\w+ fixed\\(failure = )[\\d.]+")
                .matcher(declarations)
                .replaceAll(match -> trees.pick("$0", "$0", "$0", "$0", "$10", "$11"));
        return settled + "\ninitiator one rate 0.25 { " + trees.fork(2, "first", "last") + " }\ninitiator two { "
                + trees.route(2, "first", "last") + " }\ntree first { " + trees.fork(1, "last") + " }\ntree last { "
                + trees.fork(0) + " }\n";
    }

    /** Two-state parts that have cut sets, under gates of every static kind. */
    public static String faultTrees(long seed) {
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        StringBuilder text = new StringBuilder("""
                type Member fixed(failure = 0.15)
                component m0 : Member
                component m1 : Member
                ccf g of m0, m1 : beta(0.3)
                """);
        List<String> names = new ArrayList<>(List.of("m0", "m1"));
        for (int i = 0; i < 5; i++) {
            text.append("component c" + i + " fixed(failure = 0." + i + "7)"
                    + (random.nextInt(5) == 0 ? " level 2\n" : "\n"));
            names.add("c" + i);
        }
        for (int i = 0; i < 6; i++) {
            Collections.shuffle(names, random);
            String two = names.get(0) + ", " + names.get(1);
            String three = two + ", " + names.get(2);
            List<String> gates = List.of(
                    "and(" + two,
                    "or(" + two,
                    "and(" + three,
                    "or(" + three,
                    "vote(2 of " + three,
                    "xor(" + two,
                    "not(" + names.get(0),
                    "sum(" + three);
            text.append("block b" + i + " = " + gates.get(random.nextInt(gates.size())) + ")\n");
            names.add("b" + i);
        }
        return text + (random.nextBoolean() ? "ccf s of b1, b3 : shock(probability = 0.11)\n" : "") + "top b5\n";
    }

    private String route(int depth, String... trees) {
        return switch (random.nextInt(depth < 0 ? 3 : 9)) {
            case 0, 1 -> end();
            case 2 -> trees.length == 0 ? end() : "then " + pick(trees);
            case 3 -> "given " + part() + pick(" works ", " fails ") + route(depth, trees);
            case 4 -> "chance " + pick("0.3", "0.6", "1", "0") + " " + route(depth, trees);
            default -> fork(depth, trees);
        };
    }

    private String fork(int depth, String... trees) {
        String branches = pick(
                "works,fails",
                "works,fails",
                "fails,works",
                "from 2,from 0.75 below 2,below 0.75",
                "level 0,level 1,from 1.25",
                "fails,level 0.5,level 2",
                "case a at 0.2,case b at 0.7,case c at rest",
                "case a at 0.4,case b at 0.6");
        StringBuilder text = new StringBuilder("fork " + (branches.startsWith("case") ? "\"Luck\"" : part()) + " {");
        String[] heads = branches.split(",");
        int leftOut = random.nextInt(3 * heads.length);
        for (int i = 0; i < heads.length; i++) {
            if (i != leftOut) {
                text.append(" " + heads[i] + ": " + route(depth - 1, trees));
            }
        }
        return text + " }";
    }

    /** Some names come again, each time with the same end state and consequence. */
    private String end() {
        int number = random.nextInt(4) == 0 ? random.nextInt(ends + 1) : ++ends;
        return "end S" + number
                + List.of(" in good", " in bad consequence " + (number + 2), " in bad", "", " consequence 0.5")
                        .get(number % 5);
    }

    private String part() {
        return parts.get(random.nextBoolean() ? random.nextInt(parts.size()) : parts.size() - 1 - random.nextInt(3));
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
