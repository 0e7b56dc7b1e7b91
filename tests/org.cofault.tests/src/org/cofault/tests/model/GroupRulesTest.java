package org.cofault.tests.model;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertError;
import static org.cofault.tests.model.Checks.assertWarning;

import org.junit.jupiter.api.Test;

class GroupRulesTest {
    private static String three(String cause) {
        return "ccf g of a, b, c : " + cause;
    }

    @Test
    void aMemberIsNamedOnce() {
        assertError("duplicate-member", "'a' is already in", "ccf g of a, a : shock(probability = 0.1)");
        assertError("duplicate-member", "dependency 'g'", "dependency g : b fails a, a");
        assertError("duplicate-member", "victim", "component x { state s level 0 probability 1 fails a, a }");
        assertClean("ccf g of a, b : shock(probability = 0.1)\nccf h of a, c : shock(rate = 1)");
    }

    @Test
    void parametricGroupsTakeComponentsThatCanFail() {
        assertError("group-size", "at least 2", "ccf g of a : beta(0.1)");
        assertError("group-member", "not block 'x'", "block x = b\nccf g of a, x : beta(0.1)");
        assertError("group-member", "'at' belongs to shocks", "ccf g of a, b at 0.5 : beta(0.1)");
        assertError(
                "group-member",
                "no state at level 0",
                "component x { state s level 1 probability 1 } ccf g of a, x : beta(0.1)");
        assertError("overlapping-groups", "group 'g'", "ccf g of a, b : beta(0.1)\nccf h of b, c : beta(0.1)");
        assertClean("ccf g of a, b : beta(0.1)\nccf h of b, c : shock(rate = 1)");
    }

    @Test
    void membersAreAlike() {
        String group = "ccf g of a, x : beta(0.1)\ncomponent x ";
        assertError("unlike-members", "'x' does not behave like 'a'", group + "exponential(rate = 2)");
        assertError("unlike-members", "one type", group + "exponential(rate = r) parameter r = 1");
        assertClean(group + "exponential(rate = 1.0) level 1");
        String chains = """
                component x { state up level 1 initial state down level 0 fails a transition up -> down rate 1 }
                component y { state on "On" level 1 initial state off level 0 transition on -> off rate %s }
                ccf g of x, y : beta(0.1)
                """;
        assertError("unlike-members", "'y'", chains.formatted("2"));
        assertClean(chains.formatted("1"));
    }

    @Test
    void factorsFitTheGroup() {
        assertError("factor-count", "'beta' takes 1 factor, not 2", three("beta(0.1, 0.2)"));
        assertError("factor-count", "'mgl' takes 2 factors", three("mgl(0.1)"));
        assertError("factor-count", "'phi' takes 3 factors", three("phi(0.9, 0.1)"));
        assertError("value-range", "A factor must be from 0 to 1", three("mgl(0.1, 2)"));
        assertError("factor-sum", "sum to 1.1", three("phi(0.9, 0.1, 0.1)"));
        assertWarning("factors-scaled", "sum to 0.999", three("phi(0.333, 0.333, 0.333)"));
        assertClean(three("mgl(0.1, 1) split hazard"));
        assertClean("parameter p = 0.1 in [0, 0.2] " + three("phi(0.9, p, 0)"));
    }

    @Test
    void alphaFactorsStateTheirTesting() {
        assertError("testing-scheme", "Add 'staggered' or 'nonstaggered'", three("alpha(0.9, 0.1, 0)"));
        assertError("testing-scheme", "only to alpha", three("beta(0.1) staggered"));
        assertClean(three("alpha(1, 0, 0) nonstaggered"));
    }

    @Test
    void eventCountsAreMarkedAndWhole() {
        assertError("event-counts", "alpha(counts 95, 4, 1)", three("alpha(95, 4, 1) staggered"));
        assertError("event-counts", "whole number", three("alpha(counts 95, 4.5, 1) staggered"));
        assertError("event-counts", "not all be 0", three("alpha(counts 0, 0, 0) staggered"));
        assertError("event-counts", "Only 'alpha'", three("phi(counts 95, 4, 1)"));
        assertClean(three("alpha(counts 95, 4, 0) staggered"));
    }
}
