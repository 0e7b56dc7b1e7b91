package org.cofault.tests.model;

import static org.cofault.tests.model.Checks.assertClean;
import static org.cofault.tests.model.Checks.assertError;
import static org.cofault.tests.model.Checks.assertOnly;
import static org.cofault.tests.model.Checks.assertWarning;
import static org.cofault.tests.model.Checks.problems;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventTreeRulesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "fork a { fails: end S }",
                "fork a { works: end S fails: end S }",
                "fork a { from 2: end S from 1 below 2: end T level 0.5: end U below 0.5: end V }",
                "fork 'Q' { case x at 0.3: end S }",
                "fork 'Q' { case x at 0.3: end S case y at 0.7: end T case z at rest: end U }",
                "fork 'Q' { case x: chance 0.3 end S case y: chance 0.7 end T }",
                "fork 'Q' { case x: given a works end S case y: given a fails end T }"
            })
    void branchesThatKeepApartOrAreLeftOutAreFine(String route) {
        assertClean(tree(route));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fork a { works: end S level 1: end T }",
                "fork a { fails: end S fails: end T }",
                "fork a { fails: end S below 1: end T }",
                "fork a { from 1: end S below 2: end T }",
                "fork a { level 1: end S from 1 below 2: end T }",
                "fork 'Q' { case x: end S case y at 0.5: end T }",
                "fork 'Q' { case x: given a fails end S case y: given a fails end T }"
            })
    void overlapsAreWarnedOf(String route) {
        assertWarning(Codes.BRANCHES_OVERLAP, "overlaps", tree(route));
    }

    @Test
    void anOverlapOfConditionsShowsInTheAnalysis() {
        String text = tree("fork 'Q' { case x: given a works end S case y: given b works end T }");
        assertClean(text);
        Results results = Analyses.analyse(
                ModelFiles.parse("test.mss", Checks.PRELUDE + text),
                Request.defaults().withTimes(List.of(0.1)));
        assertTrue(Analyses.remarkCodes(results).contains(Codes.BRANCHES_OVERLAP));
    }

    @Test
    void chancesSumToOne() {
        assertWarning(Codes.BRANCHES_SUM, "0.9, not 1", tree("fork 'Q' { case x at 0.3: end S case y at 0.6: end T }"));
        assertWarning(Codes.BRANCHES_SUM, "1.1, not 1", tree("fork 'Q' { case x at 0.5: end S case y at 0.6: end T }"));
        assertWarning(
                Codes.BRANCHES_SUM,
                "1.1, not 1",
                tree("fork 'Q' { case x: chance 0.5 end S case y: chance 0.6 end T }"));
        assertError(Codes.DUPLICATE_REST, "rest", tree("fork 'Q' { case x at rest: end S case y at rest: end T }"));
        assertError(
                Codes.NEGATIVE_REST,
                "1.2",
                "parameter p = 0.1 in [0, 0.7] "
                        + tree("fork 'Q' { case x at p: end S case y at 0.5: end T case z at rest: end U }"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "initiator i rate -1 { end S }",
                "initiator i { chance 1.5 end S }",
                "initiator i { end S consequence -2 }",
                "initiator i { fork \"Q\" { case x at 2: end S } }",
                "initiator i { fork nothing { fails: end S } }",
                "initiator i { then nowhere }"
            })
    void numbersOutOfRangeAndUnknownNamesAreLocatedErrors(String declaration) {
        assertEquals(
                6,
                assertOnly(Severity.ERROR, problems(declaration).get(0).code(), "", problems(declaration))
                        .location()
                        .line());
    }

    @Test
    void aBranchFitsItsFork() {
        assertError(Codes.WRONG_BRANCH, "no cases", tree("fork a { case x: end S }"));
        assertError(Codes.WRONG_BRANCH, "only cases", tree("fork 'Q' { works: end S }"));
        assertError(Codes.LEVEL_RANGE, "No level", tree("fork a { from 2 below 2: end S }"));
        assertError(Codes.LEVEL_RANGE, "No level", tree("fork a { below 0: end S }"));
    }

    @Test
    void aSequenceHasOneEndStateAndConsequence() {
        assertError(Codes.CONFLICTING_VALUES, "'S'", tree("fork a { works: end S in good fails: end S in bad }"));
        assertError(
                Codes.CONFLICTING_VALUES,
                "'S'",
                tree("fork a { works: end S consequence 1 fails: end S consequence 2 }"));
    }

    @Test
    void treesEnd() {
        assertError(
                Codes.CYCLE, "t -> u -> t", tree("then t") + "tree t { then u } tree u { fork a { fails: then t } }");
        assertError(Codes.CYCLE, "i -> i", tree("then i"));
        assertWarning(Codes.UNUSED_TREE, "'t'", "tree t { end S }");
        assertTrue(problems(chain(250, "then #")).stream()
                .anyMatch(problem -> problem.code().equals(Codes.NESTING_TOO_DEEP)));
        assertOnly(
                Severity.LIMIT,
                Codes.TOO_MANY_PATHS,
                "100000",
                problems(chain(70, "fork a { works: then # fails: then # }")));
    }

    @Test
    void withoutATopThereIsNoDemand() {
        String text = "system S component a fixed(failure = 0.1) " + tree("given a fails end S");
        assertEquals(List.of(), Analyser.check(ModelFiles.parse("test.mss", text)));
        assertOnly(
                Severity.ERROR,
                Codes.NO_TOP,
                "demand",
                ModelFiles.parse("test.mss", text + "analysis { demand 1 }").problems());
    }

    @Test
    void anInitiatorInALibraryIsNotIgnored() {
        assertFalse(ModelFiles.parse("test.mss", "library L " + tree("end S")).isSound());
    }

    private static String tree(String route) {
        return "initiator i { " + route.replace('\'', '"') + " }\n";
    }

    private static String chain(int length, String route) {
        return tree("then t0")
                + IntStream.range(0, length)
                        .mapToObj(i -> "tree t" + i + " { " + route.replace("#", "t" + (i + 1)) + " }\n")
                        .collect(Collectors.joining())
                + "tree t" + length + " { end S }";
    }
}
