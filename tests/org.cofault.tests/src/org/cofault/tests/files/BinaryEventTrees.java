package org.cofault.tests.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Writes seeded event trees with every construct that Open-PSA can hold, over the parts of {@link BinaryModels}. */
final class BinaryEventTrees {
    private final Random random;
    private final boolean asksParts;
    private final boolean strict;

    private BinaryEventTrees(long seed, boolean strict) {
        random = new Random(seed);
        random.nextLong();
        asksParts = seed % 4 != 0;
        this.strict = strict;
    }

    /** If asked for strict readers, no frequency is above 1 beside forks on parts. */
    static String declarations(long seed, boolean strict) {
        return BinaryModels.declarations(seed).replace("top G5", "") + new BinaryEventTrees(seed, strict).text();
    }

    private String text() {
        String often = asksParts && strict ? "" : "rate 12.5";
        return "\nparameter loss = 40"
                + "\ntree last \"The <end>\" { " + route(2, List.of()) + " }"
                + "\ninitiator first rate " + pick(List.of("0.02", "p / 3")) + " { " + route(3, List.of("last")) + " }"
                + "\ninitiator second " + often + " { " + route(3, List.of("last", "first")) + " }";
    }

    private String route(int depth, List<String> trees) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return !trees.isEmpty() && random.nextInt(3) == 0
                    ? "then " + pick(trees)
                    : pick(List.of(
                            "end S1",
                            "end S2 in safe",
                            "end S3 in damage consequence 1e3",
                            "end S4 in damage consequence loss",
                            "end S5 consequence 2 * loss"));
        }
        List<String> forms = new ArrayList<>(List.of(
                "chance 0.6 #",
                "fork \"Who?\" { case a at rest: # case b at p: # }",
                "fork \"When?\" { case a at 0.25: # case b at 0.75: # case c at 0: # }",
                "fork \"Where?\" { case a at p: # case b at 0.5: # case c at rest: # }"));
        if (asksParts) {
            forms.addAll(List.of(
                    "fork @ { works: # fails: # }",
                    "fork @ { fails: # works: # }",
                    "fork @ { fails: # }",
                    "given @ works #",
                    "fork \"Which?\" { case a: given @ fails # case b at 0.3: given @ works # }"));
        }
        String form = pick(forms).replace("@", pick(List.of("C", "G")) + random.nextInt(6));
        return Pattern.compile("#").matcher(form).replaceAll(place -> route(depth - 1, trees));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
