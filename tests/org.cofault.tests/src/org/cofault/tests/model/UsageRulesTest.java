package org.cofault.tests.model;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertWarning;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Severity;
import org.junit.jupiter.api.Test;

class UsageRulesTest {
    private static String unused(String declarations) {
        return ModelFiles.parse("t", Checks.PRELUDE + declarations).problems().stream()
                .filter(problem ->
                        problem.severity() == Severity.WARNING && problem.code().equals("unused-part"))
                .map(problem -> problem.message().split("'")[1])
                .collect(Collectors.joining(" "));
    }

    @Test
    void onlyTheRootOfAnUnusedTreeIsReported() {
        assertEquals("b g", unused("gate g = or(c, d) top a"));
        assertEquals("", unused("gate g = or(a, b, c, d) top g"));
    }

    @Test
    void whateverCanAffectTheTopIsUsed() {
        assertEquals("c d", unused("dependency t : b fails a, c top a"));
        assertEquals("c d", unused("sequence s : b, a top a"));
        assertEquals("b c d", unused("component x { state s level 0 probability 1 fails a } top a"));
        assertEquals("d", unused("gate g = coldspare(a, c) gate rival = coldspare(b, c) top g"));
        assertEquals("d", unused("gate waker = coldspare(b, or(a, c)) top a"));
        assertEquals("b c d", unused("ccf g of a, b : shock(rate = 1) top a"));
    }

    @Test
    void unusedParametersAndTypesWarn() {
        assertWarning("unused-parameter", "Parameter 'p' is never used", "parameter p = 1");
        assertWarning("unused-type", "Type 'T' is never used", "type T fixed(failure = 0.1)");
        assertClean("parameter p = 1 type T fixed(failure = p) component x : T");
    }
}
