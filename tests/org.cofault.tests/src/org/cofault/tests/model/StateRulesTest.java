package org.cofault.tests.model;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertError;
import static org.cofault.tests.model.Checks.assertWarning;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StateRulesTest {
    private static String states(String... probabilities) {
        return IntStream.range(0, probabilities.length)
                .mapToObj(i -> "state s" + i + " level " + i + " probability " + probabilities[i])
                .collect(Collectors.joining("\n", "component x {\n", "\n}"));
    }

    private static String chain(String up, String down) {
        return "component x { state up level 1 %s state down level 0 %s transition up -> down rate 1 }"
                .formatted(up, down);
    }

    @Test
    void probabilitiesSumToOne() {
        assertError("probability-sum", "of component 'x' sum to 0.9, not 1", states("0.5", "0.4"));
        assertClean(states("0.5", "0.5"));
        assertClean(states("1e-7", "1"));
    }

    @Test
    void roundedProbabilitiesAreScaled() {
        assertWarning("probability-scaled", "sum to 0.999", states("0.333", "0.333", "0.333"));
        assertError("probability-sum", "sum to 0.99,", states("0.33", "0.33", "0.33"));
        assertError("probability-sum", "sum to 0.999,", states("0.33300", "0.33300", "0.33300"));
        assertError("probability-sum", "sum to 1.0005,", states("1", "0.0005"));
    }

    @Test
    void aProbabilityOutOfRangeIsReportedOnce() {
        assertError("probability-range", "from 0 to 1, not 1.5", states("1.5", "0.5"));
        assertError("probability-range", "not -0.1", states("-0.1", "rest"));
    }

    @Test
    void restIsTakenOnceAndIsNotNegative() {
        assertError("duplicate-rest", "'s0' already takes the rest", states("rest", "rest"));
        assertError("negative-rest", "sum to 1.1", states("0.6", "0.5", "rest"));
        assertClean(states("0.6", "0.4", "rest"));
    }

    @Test
    void impreciseProbabilitiesNeedARest() {
        String parameter = "parameter p = 0.4 in [0.3, 0.5]\n";
        assertError("imprecise-probability", "probability rest", parameter + states("p", "0.6"));
        assertError("negative-rest", "can sum to 1.1", parameter + states("p", "0.6", "rest"));
        assertClean(parameter + states("p", "0.5", "rest"));
    }

    @Test
    void eachFixedStateHasAProbability() {
        assertError("probability-missing", "'up' has no probability", "component x { state up level 1 }");
        assertError("probability-missing", "only starts a chain", "component x { state up level 1 initial }");
        assertError("missing-value", "has no states", "component x { }");
        assertClean("component x { state up level 1 probability 1 }");
    }

    @Test
    void aChainHasOneStart() {
        assertError("initial-state", "has no start", chain("", ""));
        assertError("initial-state", "'up' is already initial", chain("initial", "initial"));
        assertError("initial-state", "both", chain("initial", "probability 0.1"));
        assertError("probability-sum", "sum to 0.9", chain("probability 0.9", ""));
        assertClean(chain("initial", ""));
        assertClean(chain("probability 1", ""));
        assertClean(chain("probability rest", "probability 0.1"));
    }

    @Test
    void transitionsLeadSomewhere() {
        assertWarning("unreachable-state", "'up' is never reached", chain("", "initial"));
        assertError(
                "self-transition", "to itself", "component x { state up level 1 initial transition up -> up rate 1 }");
    }
}
