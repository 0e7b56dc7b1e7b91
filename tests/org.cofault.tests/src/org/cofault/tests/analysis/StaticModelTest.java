package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.about;
import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.first;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.refusal;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Top;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StaticModelTest {
    private static final String UNIT = "type U { state a level 2 probability 0.9 state b level 1 probability 0.06"
            + " state c level 0 probability rest }\n";

    @ParameterizedTest
    @CsvSource({
        "transmission, 0.8890640222465",
        "feedwater, 0.7464628",
        "production, 0.9781802381403",
        "diagnosis, 0.9793336",
        "bridge, 0.9405602723479",
        "cooling, 0.9979363985417",
        "imprecise, 0.8396140821021"
    })
    void examplesHaveTheirKnownReliability(String name, double expected) {
        for (Engine engine : List.of(Engine.AUTO, Engine.BN, Engine.UGF)) {
            assertClose(
                    expected,
                    analyse(example(name), asking(Measure.RELIABILITY).withEngine(engine))
                            .all()
                            .get(0));
        }
    }

    @Test
    void levelsAddAsDecimalsAndTinyProbabilitiesKeepTheirDigits() {
        List<Result> missed =
                analyse(example("precision"), asking(Measure.UNRELIABILITY)).all();
        assertClose(6e-21, missed.get(0));
        assertClose(8.9999994e-14, missed.get(1));
    }

    @Test
    void theComparisonLocalisesEveryCause() {
        Results results = analyse(example("transmission"), Request.defaults().withComparison(true));
        assertClose(
                4.474071125347e-06,
                results.withoutCommonCauses()
                        .orElseThrow()
                        .of(Measure.UNRELIABILITY)
                        .get(0));
    }

    @Test
    void oneComponentIsASystem() {
        Result result = first(model("component A fixed(failure = 0.25) level 3 top A"), Measure.RELIABILITY);
        assertClose(0.75, result);
        assertEquals(Optional.of(new BigDecimal(3)), result.demand());
    }

    @ParameterizedTest
    @EnumSource(names = {"BN", "UGF"})
    void aGateHoldsAThousandInputs(Engine engine) {
        ModelDocument document = model(repeated(1000, "component c# fixed(failure = 0.5)", "\n")
                + " gate g = vote(500 of " + repeated(1000, "c#", ", ") + ") top g");
        double exactlyHalf = 0.0252250181783608;
        assertClose(
                0.5 + exactlyHalf / 2,
                analyse(document, asking(Measure.UNRELIABILITY).withEngine(engine))
                        .all()
                        .get(0));
    }

    @Test
    void aChainOfTwentyThousandBlocksNeedsNoDeepStack() {
        StringBuilder text = new StringBuilder("component A fixed(failure = 0.1) block b0 = A\n");
        for (int i = 1; i < 20_000; i++) {
            text.append("block b" + i + " = series(A, b" + (i - 1) + ")\n");
        }
        ModelDocument document = model(text + "top b19999");
        for (Engine engine : List.of(Engine.BN, Engine.UGF)) {
            assertClose(
                    0.9,
                    analyse(document, asking(Measure.RELIABILITY).withEngine(engine))
                            .all()
                            .get(0));
        }
    }

    @Test
    void overlappingCausesAreConditionedOnlyWhereTheyReach() {
        StringBuilder text = new StringBuilder(UNIT);
        for (int i = 0; i < 200; i++) {
            text.append("component c" + i + " : U ccf s" + i + " of c" + i + ", c" + (i + 1)
                    + " : shock(probability = 0.001)\n");
        }
        text.append("component c200 : U block all = series(" + repeated(201, "c#", ", ") + ") top all");
        Results results =
                analyse(model(text.toString()), asking(Measure.RELIABILITY).withEngine(Engine.UGF));
        assertClose(Math.pow(0.96, 201) * Math.pow(0.999, 200), results.all().get(0));
        assertTrue(results.modules().stream().mapToLong(Results.Module::size).sum() < 100_000);
    }

    @Test
    void aBadlyWrittenOrderIsOvertakenByABetterOne() {
        // In the order written, all a before all b, the diagram would have 2^40 nodes.
        ModelDocument document =
                model(repeated(40, "component a# fixed(failure = 0.1) component b# fixed(failure = 0.2)", "\n")
                        + " gate g = or(and(" + repeated(40, "a#", ", ") + "), " + repeated(40, "and(a#, b#)", ", ")
                        + ") top g");
        Request request = asking(Measure.RELIABILITY, Measure.BIRNBAUM)
                .withEngine(Engine.BN)
                .withMemory(256 << 20);
        Results results = analyse(document, request);
        assertClose(Math.pow(0.98, 40) - Math.pow(0.08, 40), results.all().get(0));
        assertClose(0.1 * Math.pow(0.98, 39), about(results, Measure.BIRNBAUM, "b7"));
        assertEquals(results.all(), analyse(document, request).all());
    }

    @Test
    void aLongLadderNetworkIsSolvedByBothEngines() {
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < 30; i++) {
            links.append(" n" + i + " -> n" + (i + 1) + " by a" + i + " n" + i + " -- m" + i + " by b" + i);
            links.append(" m" + i + " -> n" + (i + 1) + " by c" + i);
        }
        ModelDocument document = model(UNIT + repeated(30, "component a# : U component b# : U component c# : U", "\n")
                + " block net = network(n0, n30) {" + links + "} top net");
        for (Engine engine : List.of(Engine.BN, Engine.UGF)) {
            Results results = analyse(document, asking(Measure.RELIABILITY).withEngine(engine));
            assertClose(
                    Math.pow(1 - 0.04 * (1 - 0.96 * 0.96), 30), results.all().get(0));
        }
    }

    @Test
    void impossibleEvidenceIsAnError() {
        Request together = Request.defaults().withEvidence("T", BigDecimal.ONE).withEvidence("X4", BigDecimal.ZERO);
        assertEquals(
                "impossible-evidence",
                refusal(example("diagnosis"), together).problems().get(0).code());
        AnalysisException noSuchLevel =
                refusal(example("diagnosis"), Request.defaults().withEvidence("T", BigDecimal.TEN));
        assertEquals(AnalysisException.Reason.REQUEST, noSuchLevel.reason());
        assertTrue(noSuchLevel.getMessage().contains("Its levels are 0, 1."), noSuchLevel.getMessage());
    }

    @Test
    void aModuleTooLargeForItsMemoryIsRefusedByName() {
        String components = IntStream.range(0, 40)
                .mapToObj(i -> "component c" + i + " fixed(failure = 0.1) level " + (1L << i))
                .collect(Collectors.joining("\n"));
        ModelDocument document = model(components + " block wide = sum(" + repeated(40, "c#", ", ") + ") top wide");
        AnalysisException refusal = refusal(document, Request.defaults().withMemory(16 << 20));
        assertEquals(AnalysisException.Reason.LIMIT, refusal.reason());
        assertTrue(refusal.getMessage().matches(".*'wide'.*between 0 and .*simulation.*"), refusal.getMessage());

        Request simulated =
                asking(Measure.RELIABILITY).withEngine(Engine.SIMULATION).withSamples(1000);
        assertEquals(
                Optional.of(BigDecimal.ONE),
                analyse(document, simulated).all().get(0).demand());
    }

    @Test
    void levelsThatDoNotFitEighteenDigitsAreRefused() {
        ModelDocument document = model("component A fixed(failure = 0.1) level 1e-15"
                + " component B fixed(failure = 0.1) level 1e15 block s = sum(A, B) top s");
        assertEquals(
                "too-many-digits",
                refusal(document, Request.defaults()).problems().get(0).code());
    }

    @Test
    void aModelBrokenThroughEmfIsRefused() {
        ModelDocument document = example("diagnosis");
        document.model().getDeclarations().removeIf(Top.class::isInstance);
        assertEquals(
                AnalysisException.Reason.MODEL,
                refusal(document, Request.defaults()).reason());
    }

    @Test
    void progressIsReportedAndCanCancel() {
        AtomicBoolean reported = new AtomicBoolean();
        Progress cancelling = new Progress() {
            @Override
            public void report(String task, double fraction) {
                reported.set(true);
            }

            @Override
            public boolean isCancelled() {
                return reported.get();
            }
        };
        assertThrows(
                CancellationException.class, () -> Analyser.analyse(example("bridge"), Request.defaults(), cancelling));
    }
}
