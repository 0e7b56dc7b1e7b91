package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.about;
import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.refusal;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.tests.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Event trees over what cannot be enumerated, past the limits of memory, and without a top. */
class EventTreeTest {
    private static final String PUMPS = """
            parameter q = 0.1
            component a fixed(failure = q)
            component b fixed(failure = 0.2)
            initiator leak rate 2 {
              fork a { works: end fine fails: fork b { works: end saved fails: end lost in damage consequence 10 } }
            }
            """;
    private static final String DYNAMIC = """
            component a exponential(rate = 0.3)
            component b exponential(rate = 0.2) dormancy 0.5
            component c exponential(rate = 0.4)
            component d fixed(failure = 0.1)
            component off fixed(failure = 0)
            """;
    private static final String REPAIRED = """
            type Pump repairable(rate = 0.3, repair = 0.8)
            component a : Pump
            component b : Pump
            component c : Pump
            component d fixed(failure = 0.1)
            component off fixed(failure = 0)
            """;

    static Stream<String> plants() {
        return Stream.of(
                DYNAMIC + "gate s = warmspare(a, b) gate x = or(s, off) gate y = or(a, and(c, d))",
                DYNAMIC + "gate x = pand(a, c) gate y = or(b, c, d, off)",
                DYNAMIC
                        + "gate s = coldspare(a, b) gate x = or(s, d) gate y = and(c, not(off)) dependency f : c"
                        + " fails a",
                DYNAMIC + "gate x = por(a, c) gate y = or(b, d, off) ccf z of a, b : shock(rate = 0.1)",
                REPAIRED + "crew k of a, b, c size 1 gate x = vote(2 of a, b, c) gate y = or(d, off)",
                REPAIRED + "crew k of a, b, c size 1 gate x = vote(2 of a, b, c) gate y = or(a, d, off)",
                REPAIRED + "ccf z of a, b, c : beta(0.2) split rate gate x = and(a, b) gate y = or(c, d, off)",
                REPAIRED + "gate x = coldspare(a, b) gate y = or(c, d, off)");
    }

    @ParameterizedTest
    @MethodSource("plants")
    void aPathIsAsLikelyAsTheGateThatSaysTheSame(String plant) {
        Request request = asking(
                        Measure.BIRNBAUM,
                        Measure.RAW,
                        Measure.FUSSELL_VESELY,
                        Measure.POSTERIOR,
                        Measure.CONDITIONAL_UNRELIABILITY,
                        Measure.CCF_SHARE)
                .withTimes(List.of(2.0));
        ModelDocument gate = model(plant + " gate both = and(x, not(y)) top both");
        ModelDocument tree = model(
                plant + " initiator i { fork x { works: end fine fails: fork y { works: end S fails: end worse } } }");
        Request ofPaths = asking(Measure.FREQUENCY).withTimes(List.of(2.0, Double.POSITIVE_INFINITY));
        List<Result> frequencies = analyse(tree, ofPaths).all().stream()
                .filter(row -> row.subject().name().equals("i.S"))
                .toList();
        List<Result> risks = analyse(gate, ofPaths.withMeasures(List.of(Measure.UNRELIABILITY)))
                .all();
        for (int i = 0; i < 2; i++) {
            assertEquals(
                    risks.get(i).value().orElseThrow(),
                    frequencies.get(i).value().orElseThrow(),
                    1e-7);
        }

        Results expected = analyse(gate, request);
        Results found = analyse(tree, request.withSequence("i.S"));
        assertTrue(found.of(Measure.POSTERIOR).size() >= 6, found.all()::toString);
        for (Result row : found.all()) {
            Result same = expected.of(row.measure()).stream()
                    .filter(other -> other.subject().equals(row.subject())
                            && other.level().equals(row.level()))
                    .findFirst()
                    .orElseThrow();
            if (!row.note().contains("repair ties")) {
                assertEquals(same.value().orElse(Double.NaN), row.value().orElse(Double.NaN), 1e-6, row::toString);
            }
        }
    }

    @Test
    void allMeansWhatFitsASequence(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pumps.mss"), "system S " + PUMPS);
        Run run = Run.of("analyse", file.toString(), "--sequence=damage", "--measures=all", "--format=csv");
        assertEquals(0, run.exit(), run.err());
        assertTrue(run.out().contains(",birnbaum,a,,,,0.4"), run.out());
        assertTrue(run.out().contains(",frequency,damage,,,,0.04"), run.out());
    }

    @Test
    void simulationOfTheTopSaysThatItLeavesTheTreesOut(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pumps.mss"), "system S top a " + PUMPS);
        Run run = Run.of("analyse", file.toString(), "--engine=simulation", "--samples=100", "--format=csv");
        assertEquals(0, run.exit(), run.err());
        assertTrue(run.out().contains(",unreliability,a,"), run.out());
        assertTrue(run.err().contains("the event trees are left out"), run.err());
    }

    @Test
    void periodicTestsLeaveNoValueInTheLongRun() {
        Results results = analyse(
                model(PUMPS.replace("fixed(failure = q)", "tested(rate = q, interval = 4)")),
                Request.defaults().withSequence("damage").withTimes(List.of(5.0, Double.POSITIVE_INFINITY)));
        assertClose(0.4 * -Math.expm1(-0.1), about(results, Measure.FREQUENCY, "damage"));
        results.all()
                .forEach(row ->
                        assertEquals(row.time().orElseThrow() == 5, row.value().isPresent(), row::toString));
    }

    @Test
    void rangesCoverPartsChancesFrequenciesAndConsequences() {
        Results results = analyse(model("""
                parameter q = 0.1 in [0.05, 0.3]  parameter f = 2 in [1, 3]
                parameter p = 0.5 in [0.4, 0.9]  parameter loss = 10 in [5, 20]
                component a fixed(failure = q)
                initiator i rate f {
                  fork a { works: fork "Luck" { case good at p: end fine case bad at rest: end S consequence loss } }
                }"""), Request.defaults());
        assertRange(0.7 * 0.1, 3 * 0.95 * 0.6, Result.Basis.PROVED, about(results, Measure.FREQUENCY, "i.S"));
        assertRange(
                5 * 0.7 * 0.1,
                20 * 3 * 0.95 * 0.6,
                Result.Basis.PROVED,
                about(results, Measure.EXPECTED_CONSEQUENCE, "Test"));
    }

    @Test
    void aRangeMayPeakBetweenTheEndsOfItsParameter() {
        ModelDocument document =
                model(PUMPS.replace("q = 0.1", "q = 0 in [0, 0.9]").replace("0.2", "q"));
        assertRange(
                0,
                0.5,
                Result.Basis.BEST_FOUND,
                about(analyse(document, Request.defaults()), Measure.FREQUENCY, "leak.saved"));
    }

    @Test
    void whatIsFoldedFollowsTheParameters() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(model(PUMPS));
        for (String q : List.of("0", "0.3", "1", "0", "0.5")) {
            Results results = prepared.analyse(Request.defaults().withParameter("q", new BigDecimal(q)));
            assertClose(0.4 * Double.parseDouble(q), about(results, Measure.FREQUENCY, "damage"));
        }
    }

    @Test
    void impossibleEvidenceIsRefusedAlsoForAnImpossibleSequence() {
        ModelDocument document = model(PUMPS + "gate g = and(a, b) initiator i { given a works given a fails end S }");
        Request request = asking(Measure.BIRNBAUM).withSequence("i.S").withEvidence("g", BigDecimal.ZERO);
        assertClose(
                0,
                about(
                        analyse(document, request.withMeasures(List.of(Measure.CONDITIONAL_UNRELIABILITY))),
                        Measure.CONDITIONAL_UNRELIABILITY,
                        "a"));
        assertTrue(refusal(document, request.withEvidence("b", BigDecimal.ONE))
                .getMessage()
                .contains("impossible"));
    }

    @Test
    void theSourceOfAPropagationIsDiagnosed() {
        Results results = analyse(model(PUMPS + """
                component boiler { state up level 1 probability rest  state burst level 0 probability 0.5 fails a }
                """), asking(Measure.POSTERIOR).withSequence("damage"));
        assertClose(0.5 / 0.55, about(results, Measure.POSTERIOR, "boiler"));
    }

    @Test
    void aStateThatIsCertainIsInNoCutSet() {
        ModelDocument document = model(PUMPS + """
                component gone { state up level 1 probability 0  state down level 0 probability 1 }
                gate g = xor(gone, a)
                initiator i { given g works given b fails end S }
                """);
        Results results = analyse(document, asking(Measure.CUT_SET_SHARE).withSequence("i.S"));
        assertClose(1, about(results, Measure.CUT_SET_SHARE, "a & b"));
    }

    @Test
    void aPathThatIsTooHardGetsBoundsAndHoldsUpNoOther() {
        ModelDocument document = model(EnclosureTest.tangle() + """
                initiator i rate 3 {
                  fork s {
                    fails: fork e0 { works: end easy fails: given e0 works given mesh fails end never }
                    works: fork out {
                      from 3: end full
                      below 3: fork e1 { works: end poor in bad consequence 7 fails: end worse in bad }
                    }
                  }
                }""");
        Request request =
                asking(Measure.FREQUENCY, Measure.EXPECTED_CONSEQUENCE).withTimes(List.of(0.0, 5.0, 10.0));
        Results starved = analyse(document, request.withMemory(1 << 20));
        assertTrue(EnclosureTest.holds(analyse(document, request).all(), starved));
        assertTrue(remarkCodes(starved).contains("bounds-only"));
        for (Result row : starved.all()) {
            if (row.subject().name().matches("i.easy|i.never")) {
                assertEquals(Result.Accuracy.EXACT, row.accuracy());
            }
        }

        Request seen = request.withTimes(List.of(5.0))
                .withEvidence("e0", BigDecimal.ONE)
                .withMemory(1 << 20);
        Results partly = analyse(document, seen);
        assertClose(0.003, about(partly, Measure.FREQUENCY, "i.easy"));
        assertTrue(about(partly, Measure.FREQUENCY, "bad").value().isEmpty());
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void withoutATopEachRequestIsAnsweredOrRefused(Engine engine) {
        ModelDocument document = model(PUMPS + "parameter r ~ uniform(0.05, 0.15) ccf z of a, b : shock(rate = r)");
        Request base =
                Request.defaults().withEngine(engine).withTimes(List.of(1.0)).withComparison(true);
        for (Measure measure : Measure.values()) {
            Request plain = measure == Measure.VARIANCE_SHARE ? base.withDraws(32) : base;
            for (Request request : List.of(
                    plain,
                    plain.withSequence("damage"),
                    plain.withEvidence("a", BigDecimal.ZERO),
                    plain.withIntervals(2))) {
                try {
                    assertFalse(
                            Analyser.analyse(document, request.withMeasures(List.of(measure)))
                                    .of(measure)
                                    .isEmpty(),
                            measure::id);
                } catch (AnalysisException refused) {
                    assertTrue(
                            refused.getMessage()
                                    .matches("(?s).*(no top|about a sequence|[Ss]imulation|[Ii]ntervals).*"),
                            refused::getMessage);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "validate",
                "analyse",
                "analyse --set=q=0,0.5,1 --measures=frequency",
                "analyse --set=q=0,0.5 --format=json",
                "analyse --set=q=0,0.5 --sequence=damage --measures=raw",
                "analyse --sequence=leak.lost --format=csv",
                "analyse --time=1 --intervals=4",
                "analyse --measures=parameter --evidence=a=0"
            })
    void commandsNeedNoTop(String command, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("leak.mss"), "system Leak\n" + PUMPS);
        Run run = Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(file.toString()))
                .toArray());
        assertEquals(0, run.exit(), run.err());
    }

    private static void assertRange(double lower, double upper, Result.Basis basis, Result result) {
        Result.Range range = result.range().orElseThrow();
        assertEquals(lower, range.lower(), 1e-6);
        assertEquals(upper, range.upper(), 1e-6);
        assertEquals(basis, range.basis());
    }
}
