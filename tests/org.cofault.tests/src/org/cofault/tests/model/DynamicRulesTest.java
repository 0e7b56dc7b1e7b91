package org.cofault.tests.model;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertError;
import static org.cofault.tests.model.Checks.assertWarning;

import org.junit.jupiter.api.Test;

class DynamicRulesTest {
    private static final String REPAIRABLE = "component r repairable(rate = 1, repair = 1)\n";
    private static final String MORE = "component e exponential(rate = 1)\ncomponent f exponential(rate = 1)\n";

    @Test
    void dynamicConstructsHaveTwoDistinctInputs() {
        assertError("input-count", "'pand' needs at least 2", "gate g = pand(a, a)");
        assertError("input-count", "'coldspare' needs", "gate g = coldspare(a)");
        assertError("input-count", "'sequence' needs", "sequence s : a");
        assertError("duplicate-input", "'a' is already an input", "exclusive s : a, b, a");
        assertClean("gate g = por(a, b)\nsequence s : a, b\nexclusive x : c, d");
    }

    @Test
    void theRegionHoldsOnlyPartsThatFailOnce() {
        assertError(
                "dynamic-component",
                "The pand in gate 'g' depends on when 'r'",
                REPAIRABLE + "gate g = pand(a, or(b, r))");
        assertError(
                "dynamic-component", "Sequence 's'", "component x { state s level 0 probability 1 } sequence s : a, x");
        assertError("dynamic-operation", "'not' is not allowed", "gate g = pand(a, not(b))");
        assertError(
                "dynamic-operation",
                "'sum' is not allowed",
                "gate g = pand(a, b) block s = sum(c, d) dependency t : s fails a");
        assertError(
                "dynamic-victim",
                "Use a dependency",
                "gate g = pand(a, b) component x { state s level 0 probability 1 fails a }");
        assertClean(REPAIRABLE + "block g = sum(r, not(pand(a, needs(1 of b, series(c, d)))))");
    }

    @Test
    void aTriggerCannotRecover() {
        String chain =
                "component x { state up level 1 initial state down level 0 %s transition up -> down rate 1 %s }\n";
        String back = "transition down -> up rate 1";
        assertError("trigger-recovers", "'r' can recover", REPAIRABLE + "dependency t : r fails a");
        assertError("trigger-recovers", "through the xor in gate 'g'", "gate g = xor(b, c) dependency t : g fails a");
        assertError("trigger-recovers", "'x' can recover", chain.formatted("", back) + "dependency t : x fails a");
        assertError(
                "trigger-recovers",
                "through component 'x'",
                chain.formatted("fails b", back) + "dependency t : b fails a");
        assertClean(chain.formatted("fails b", "") + "dependency t : x fails a dependency u : b fails a");
    }

    @Test
    void dependenciesMayLoop() {
        assertWarning("self-dependency", "depends on itself", "dependency t : a fails a, b");
        assertClean("gate g = pand(a, b) dependency t : a fails b dependency u : b fails a dependency v : g fails a");
    }

    @Test
    void onlySparesAreShared() {
        assertError("shared-primary", "'a' is also an input", "gate g = coldspare(a, b) gate h = coldspare(a, c)");
        assertError("shared-primary", "'b' is also an input", "gate g = coldspare(a, b) gate h = coldspare(b, c)");
        assertError("shared-spare", "one kind", "gate g = coldspare(a, c) gate h = hotspare(b, c)");
        assertError("shared-spare", "directly", "gate g = coldspare(a, c) gate h = coldspare(d, coldspare(b, c))");
        assertClean("gate g = coldspare(a, c) gate h = coldspare(b, c)");
        assertClean("gate g = coldspare(d, or(coldspare(a, c), coldspare(b, c)))");
    }

    @Test
    void modulesNestButDoNotOverlap() {
        assertError("overlapping-modules", "shares component 'c'", "gate g = coldspare(or(a, c), or(b, c))");
        assertError(
                "overlapping-modules",
                "shares component 'b'",
                "gate g = coldspare(a, b) gate h = coldspare(c, or(b, d))");
        assertClean(MORE + "gate g = coldspare(e, and(coldspare(a, or(b, c)), or(b, f)))");
        assertClean("gate g = or(coldspare(a, or(b, c)), and(b, d))");
    }

    @Test
    void warmSparesHaveADormancy() {
        String warm = "component w exponential(rate = 1) dormancy %s\n";
        assertError("dormancy-missing", "'b' waits", "gate g = warmspare(a, b)");
        assertError("dormancy-missing", "'c' waits", warm.formatted("0.5") + "gate g = warmspare(a, coldspare(w, c))");
        assertError("value-range", "A dormancy", warm.formatted("2") + "gate g = warmspare(a, w)");
        assertWarning("dormancy-unused", "never waits", warm.formatted("0.5") + "gate g = coldspare(a, w)");
        assertWarning(
                "dormancy-unused",
                "does not age",
                "component x fixed(failure = 0.1) dormancy 0.5 gate g = warmspare(a, x)");
        assertClean(warm.formatted("0.5") + "component x fixed(failure = 0.1) gate g = warmspare(a, hotspare(w, x))");
    }

    @Test
    void parametricGroupsMayHoldSpares() {
        assertClean("gate g = coldspare(a, b) sequence s : c, d ccf x of a, b, c : beta(0.1)");
    }
}
