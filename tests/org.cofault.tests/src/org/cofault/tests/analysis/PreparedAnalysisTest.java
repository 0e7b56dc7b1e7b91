package org.cofault.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.page.Review;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A prepared analysis gives what a fresh one gives, and compiles only for a new structure. */
class PreparedAnalysisTest {
    private static final String PLANT = """
            parameter rate = 0.001 parameter pairs = 0.2 parameter triples = 0.5 parameter stuck = 0.01 in [0.005, 0.02]
            type Pump exponential(rate = rate)
            component a : Pump component b : Pump component c : Pump
            component valve fixed(failure = stuck)
            block line = series(valve, needs(2 of a, b, c))
            ccf wear of a, b, c : mgl(pairs, triples)
            top line analysis { time 100 }
            """;
    private static final Request EVERYTHING = Analyses.asking(Arrays.stream(Measure.values())
                    .filter(measure -> measure != Measure.FAILURE_INTERVAL)
                    .toArray(Measure[]::new))
            .withEventsListed(true)
            .withComparison(true);

    @Test
    void timesAndValuesThatKeepTheStructureCompileNothing() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(Analyses.model(PLANT));
        prepared.analyse(EVERYTHING);
        long compiled = prepared.compilations();
        for (String rate : List.of("0.002", "0.0005", "0.1")) {
            Request later = EVERYTHING.withTimes(List.of(10.0, 20.0));
            assertAlike(
                    fresh(PLANT.replace("= 0.001", "= " + rate), later), prepared.analyse(with(later, "rate", rate)));
        }
        assertEquals(compiled, prepared.compilations());
    }

    @Test
    void aSweepCompilesOnce() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(Analyses.model(
                "parameter rate = 1 component a exponential(rate = rate) component b exponential(rate = 0.5)"
                        + " block both = series(a, b) top both analysis { time 2 }"));
        for (int i = 0; i < 100; i++) {
            Results results = prepared.analyse(
                    Analyses.asking(Measure.RELIABILITY).withParameter("rate", BigDecimal.valueOf(i, 2)));
            Analyses.assertClose(Math.exp(-1 - i / 50.0), results.all().get(0));
        }
        assertEquals(1, prepared.compilations());
    }

    @ParameterizedTest
    @CsvSource({"pairs, 0.2", "triples, 0.5", "stuck, '0.01 in [0.005, 0.02]'"})
    void valuesThatChangeTheStructureAreFollowed(String name, String written) throws AnalysisException {
        List<String> values = List.of("0", "0.3", "1");
        for (String first : values) {
            PreparedAnalysis prepared =
                    Analyser.prepare(Analyses.model(PLANT.replace(name + " = " + written, name + " = " + first)));
            Results own = prepared.analyse(EVERYTHING);
            for (String value : values) {
                assertAlike(
                        fresh(PLANT.replace(name + " = " + written, name + " = " + value), EVERYTHING),
                        prepared.analyse(with(EVERYTHING, name, value)));
            }
            assertAlike(own, prepared.analyse(EVERYTHING));
        }
    }

    @Test
    void aValueIsPreciseAndLeavesTheModelAlone() throws AnalysisException {
        ModelDocument document = Analyses.model(PLANT);
        PreparedAnalysis prepared = Analyser.prepare(document);
        Request request = Analyses.asking(Measure.RELIABILITY);
        assertTrue(prepared.analyse(with(request, "stuck", "0.5"))
                .all()
                .get(0)
                .range()
                .isEmpty());
        assertAlike(fresh(PLANT, request), Analyses.analyse(document, request));
        assertAlike(fresh(PLANT, request), prepared.analyse(request));
    }

    @Test
    void badValuesAreRefusedAndForgotten() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(Analyses.model(PLANT));
        for (int twice = 0; twice < 2; twice++) {
            AnalysisException range =
                    assertThrows(AnalysisException.class, () -> prepared.analyse(with(EVERYTHING, "rate", "-1")));
            assertEquals(
                    ModelFiles.parse("test.mss", "system Test\n" + PLANT.replace("= 0.001", "= -1"))
                            .problems(),
                    range.problems());
        }
        AnalysisException unknown =
                assertThrows(AnalysisException.class, () -> prepared.analyse(with(EVERYTHING, "valve", "1")));
        assertEquals(AnalysisException.Reason.REQUEST, unknown.reason());
        assertEquals("unknown-parameter", unknown.problems().get(0).code());
        assertAlike(fresh(PLANT, EVERYTHING), prepared.analyse(EVERYTHING));
    }

    @Test
    void evidenceAndEnginesAreKeptApart() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(Analyses.model(PLANT));
        for (Engine engine : List.of(Engine.AUTO, Engine.BN, Engine.UGF)) {
            for (BigDecimal level : List.of(BigDecimal.ZERO, BigDecimal.ONE)) {
                Request request = Request.defaults().withEngine(engine).withEvidence("a", level);
                assertAlike(fresh(PLANT, request), prepared.analyse(request));
            }
        }
    }

    @Test
    void aCancelledRequestSpoilsNothing() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(Analyses.model(PLANT));
        Progress impatient = new Progress() {
            @Override
            public boolean isCancelled() {
                return prepared.compilations() > 0;
            }
        };
        assertThrows(CancellationException.class, () -> prepared.analyse(EVERYTHING, impatient));
        assertAlike(fresh(PLANT, EVERYTHING), prepared.analyse(EVERYTHING));
    }

    /**
     * The top with and without its causes, all parts for diagnosis, the switches of importance, the cut sets, and the
     * top without double failures, which doubling 'triples' rules out.
     */
    @Test
    void aReportCompilesEachVariantOnce() throws AnalysisException {
        assertEquals(
                6, new Review(Analyses.model(PLANT), Request.defaults(), Sweep.none(), Progress.NONE).compilations());
    }

    private static Request with(Request request, String name, String value) {
        return request.withParameter(name, new BigDecimal(value));
    }

    private static Results fresh(String text, Request request) {
        return Analyses.analyse(Analyses.model(text), request);
    }

    private static void assertAlike(Results expected, Results actual) {
        assertEquals(expected.all(), actual.all());
        assertEquals(expected.modules(), actual.modules());
        assertEquals(
                expected.withoutCommonCauses().map(Results::all),
                actual.withoutCommonCauses().map(Results::all));
    }
}
