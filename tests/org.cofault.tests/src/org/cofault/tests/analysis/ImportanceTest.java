package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.about;
import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ImportanceTest {
    private static final Request IMPORTANCE = Request.defaults().withMeasures(Measure.IMPORTANCE);

    @ParameterizedTest
    @EnumSource(names = {"BN", "UGF"})
    void aTinyImportanceBesideALargeRiskKeepsItsDigits(Engine engine) {
        ModelDocument document = model("""
                component A fixed(failure = 0.1)  component B fixed(failure = 1e-15)  component C fixed(failure = 1e-14)
                gate T = or(A, and(B, C))  top T""");
        Results results = analyse(document, IMPORTANCE.withEngine(engine));
        assertClose(0.9e-14, about(results, Measure.BIRNBAUM, "B"));
        assertClose(9e-29, about(results, Measure.FUSSELL_VESELY, "B"));
    }

    @Test
    void aDifferenceThatHasLostItsDigitsIsNotCalledExact() {
        ModelDocument document = model("""
                component A fixed(failure = 0.3)  component B fixed(failure = 1e-9)  component C fixed(failure = 1e-9)
                component E fixed(failure = 0.1)  gate s = or(A, and(B, C), and(B, C, E))  top s""");
        Result result =
                about(analyse(document, IMPORTANCE.withEvidence("E", BigDecimal.ONE)), Measure.FUSSELL_VESELY, "B");
        assertEquals(Result.Accuracy.APPROXIMATE, result.accuracy());
        assertTrue(result.value().orElseThrow() >= 0);
        assertEquals(0.7e-18 / 0.3, result.value().orElseThrow(), result.error().orElseThrow());
    }

    @Test
    void aLongSumWhoseTailsUnderflowHasTheImportanceOfAVote() {
        String components = repeated(400, "component c# fixed(failure = 0.01)", "\n");
        String inputs = repeated(400, "c#", ", ");
        Results summed =
                analyse(model(components + " block b = sum(" + inputs + ") top b analysis { demand 380 }"), IMPORTANCE);
        Results voted = analyse(model(components + " block b = needs(380 of " + inputs + ") top b"), IMPORTANCE);
        for (int i = 0; i < voted.all().size(); i++) {
            assertClose(voted.all().get(i).value().orElseThrow(), summed.all().get(i));
        }
    }

    @Test
    void removingAllRiskIsWorthInfinityAndANegationMayHelp() {
        String text = "component A fixed(failure = 0.1) component B fixed(failure = 0.2) gate T = and(A, not(B)) top T";
        Results results = analyse(model(text), IMPORTANCE);
        assertClose(Double.POSITIVE_INFINITY, about(results, Measure.RRW, "A"));
        assertClose(-0.1, about(results, Measure.BIRNBAUM, "B"));
        assertClose(0, about(results, Measure.RAW, "B"));
    }

    @Test
    void aComponentWithoutLevelZeroIsForcedThereIfTheStructureAllows() {
        String component = "component A { state low level 1 probability 0.3 state high level 2 probability rest }\n";
        Results plain = analyse(model(component + "top A analysis { demand 2 }"), IMPORTANCE);
        assertClose(1, about(plain, Measure.BIRNBAUM, "A"));

        Results tabled =
                analyse(model(component + "block t = table(A) { when 1 then 0 when 2 then 1 } top t"), IMPORTANCE);
        assertTrue(about(tabled, Measure.BIRNBAUM, "A").note().contains("otherwise"));
        assertClose(1, about(tabled, Measure.FUSSELL_VESELY, "A"));
    }

    @Test
    void importanceIsSummarisedByTypeAndGroup() {
        Results results = analyse(example("cooling"), asking(Measure.BIRNBAUM).withTimes(List.of(1000.0)));
        Map<String, Results.Summary> summaries = results.summaries().stream()
                .collect(Collectors.toMap(Results.Summary::family, summary -> summary, (first, later) -> first));
        assertEquals(3, summaries.get("Pump").count());
        assertEquals(
                "pumps[pumpA+pumpB+pumpC]",
                summaries.get("pumps").largest().subject().name());
    }

    @Test
    void aCauseThatCannotMatterGainsExactlyNothing() {
        // Whenever C12 spreads, its own stage is down to 9 at most, so a demand of 10 is missed anyway.
        Results results =
                analyse(example("production"), asking(Measure.CCF_GAIN).withDemands(List.of(BigDecimal.TEN)));
        assertClose(0, about(results, Measure.CCF_GAIN, "C12"));
    }
}
