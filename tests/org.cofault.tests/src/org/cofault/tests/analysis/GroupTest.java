package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.about;
import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.first;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupTest {
    private static String bank(int size, String law, String model) {
        String members = repeated(size, "u#", ", ");
        return "type U " + law + "\n" + repeated(size, "component u# : U", "\n") + "\nblock bank = needs(" + (size - 2)
                + " of " + members + ") ccf g of " + members + " : " + model + " top bank";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fixed(failure = 0.02)",
                "fixed(failure = 1e-9)",
                "exponential(rate = 0.8)",
                "repairable(rate = 1, repair = 2)"
            })
    void symmetryAgreesWithListedEvents(String law) {
        ModelDocument document = model(bank(6, law, "alpha(0.8, 0.1, 0.05, 0.03, 0.015, 0.005) nonstaggered"));
        Request bySymmetry = asking(Measure.UNRELIABILITY).withTimes(List.of(1.0));
        Results listed = analyse(document, bySymmetry.withMeasures(Set.of(Measure.UNRELIABILITY, Measure.POSTERIOR)));
        assertTrue(about(listed, Measure.POSTERIOR, "g[u0+u5]").value().orElseThrow() > 0);
        for (Engine engine : List.of(Engine.BN, Engine.UGF)) {
            Result result =
                    analyse(document, bySymmetry.withEngine(engine)).all().get(0);
            assertClose(listed.all().get(0).value().orElseThrow(), result, 1e-12);
        }
    }

    @Test
    void aGroupOfThirtyTwoKeepsTheTotalOfEachMember() {
        String factors = "0.969, " + repeated(31, "0.001", ", ");
        ModelDocument document =
                model(bank(32, "fixed(failure = 0.01)", "alpha(" + factors + ") staggered split hazard"));
        Results results = analyse(document, asking(Measure.PROBABILITY, Measure.BIRNBAUM));
        assertClose(0.01, about(results, Measure.PROBABILITY, "u17"));
        assertClose(
                about(results, Measure.BIRNBAUM, "u0").value().orElseThrow(), about(results, Measure.BIRNBAUM, "u31"));
        assertEquals(List.of("events-unlisted"), remarkCodes(results));
    }

    @Test
    void countsStandForTheirShares() {
        String law = "fixed(failure = 0.01)";
        Result factors = first(model(bank(3, law, "alpha(0.9, 0.075, 0.025) nonstaggered")), Measure.UNRELIABILITY);
        Result counts = first(model(bank(3, law, "alpha(counts 36, 3, 1) nonstaggered")), Measure.UNRELIABILITY);
        assertClose(factors.value().orElseThrow(), counts);
    }

    @Test
    void aSplitThatMovesTheTotalWarns() {
        List<String> warnings = Analyser.check(example("imprecise")).stream()
                .map(Problem::message)
                .toList();
        assertTrue(
                warnings.stream().anyMatch(text -> text.matches(".*'group5'.*0\\.797.*0\\.985.*")), warnings::toString);
        assertEquals(List.of(), Analyser.check(example("cooling")));
    }
}
