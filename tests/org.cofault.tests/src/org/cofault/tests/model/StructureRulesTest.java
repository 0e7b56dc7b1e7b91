package org.cofault.tests.model;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertError;
import static org.cofault.tests.model.Checks.assertOnly;
import static org.cofault.tests.model.Checks.assertWarning;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Severity;
import org.junit.jupiter.api.Test;

class StructureRulesTest {
    @Test
    void aCycleIsNamed() {
        assertError("cycle", "x -> y -> x", "block x = series(a, y)\nblock y = parallel(b, sum(x))");
        assertError("cycle", "x -> x", "block x = x");
        assertClean("block x = series(a, y, y)\nblock y = parallel(b, a)");
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(i -> "block b" + i + " = series(b" + (i + 1) + ", a)\n")
                .collect(Collectors.joining("", "block t = table(b0) { when 0 then 0 when 1 then 1 }\ntop t\n", ""));
        assertClean(chain + "block b20000 = a");
        assertError("cycle", "b11 -> ... -> b20000 -> b0", chain + "block b20000 = b0");
    }

    @Test
    void operationsHaveTheRightNumberOfInputs() {
        assertError("k-range", "from 1 to 2, not 3", "block x = needs(3 of a, b)");
        assertError("k-range", "not 0", "gate x = vote(0 of a, b)");
        assertError("input-count", "'not' takes exactly 1 input, not 2", "gate x = not(a, b)");
        assertError("input-count", "'xor' takes exactly 2 inputs, not 3", "gate x = xor(a, b, c)");
        assertClean("gate x = or(needs(2 of a, b), vote(1 of a, b), not(a), xor(a, b))");
    }

    @Test
    void flowReachesTheSink() {
        assertError("source-is-sink", "both", "block x = network(s, s) { s -> t by a }");
        assertError("sink-unreachable", "from 's' to the sink 't'", "block x = network(s, t) { t -> s by a }");
        assertClean("block x = network(s, t) { t -- s by a }");
    }

    @Test
    void aLinkThatCarriesNothingWarns() {
        for (String link : List.of("s -> m", "m -> t", "t -> s", "s -- m", "s -> s")) {
            assertWarning(
                    "useless-link", "carries nothing", "block x = network(s, t) { s -> t by a " + link + " by b }");
        }
        assertClean("block x = network(s, t) { s -> t by a  s -- m by b  t -- m by c }");
    }

    @Test
    void thereIsOneTopAndOneAnalysis() {
        assertOnly(
                Severity.ERROR,
                "no-top",
                "Add 'top'",
                ModelFiles.parse("t", Checks.PRELUDE).problems());
        assertError("duplicate-top", "Keep one", "top a\ntop b");
        assertError("duplicate-analysis", "Merge", "analysis { time 1 } analysis { demand 1 }");
        assertClean("top b\nanalysis { time 1 demand 1 time 2 }");
    }

    @Test
    void namesAreUniqueAndWellFormed() {
        assertError("duplicate-name", "earlier component", "block a = b");
        assertError(
                "duplicate-name",
                "earlier state",
                "component x { state s level 0 probability 1 state s level 1 probability 0 }");
        assertError("invalid-name", "blank", "block ` ` = b");
        assertError("invalid-name", "line breaks", "block `x\\ny` = b");
        assertError("reserved-name", "group 'g'", "ccf g of a, b : beta(0.1)\nblock `g[a+b]` = c");
        assertClean("ccf g of a, b : beta(0.1)\nblock `g[1]` = c\ncomponent x { state a level 0 probability 1 }");
    }
}
