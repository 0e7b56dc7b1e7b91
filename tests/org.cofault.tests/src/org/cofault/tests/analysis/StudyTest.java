package org.cofault.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Verdict;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.query.Criteria;
import org.cofault.tests.model.Checks;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges of verdicts and proofs, and the rules of studies. */
class StudyTest {
    private static final String PAIR = "component a[2] fixed(failure = q) block all = parallel(a[*]) top all\n";
    private static final String SPARES = """
            choice n = 1 in 1 to 4
            component a[n] fixed(failure = 0.1) block all = parallel(a[*]) top all
            """;

    private static Verdict verdict(String text) throws AnalysisException {
        return Analyser.prepare(Analyses.model(text))
                .verify(Request.defaults(), Progress.NONE)
                .verdicts()
                .get(0);
    }

    private static Optimum optimum(String text, Request request) throws AnalysisException {
        return Analyser.prepare(Analyses.model(text)).optimise(request, Duration.ofMinutes(10), Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0.1; unreliability <= 0.01; MET; 0
            0.1; unreliability < 0.01; NOT_MET; 0
            0.1; reliability >= 0.99; MET; 0
            0.1; reliability > 0.98; MET; 0.01
            1e-10; reliability >= 1; NOT_MET; -1e-20
            0.1 in [0.05, 0.2]; unreliability <= 0.05; MET; 0.01
            0.1 in [0.05, 0.2]; unreliability <= 0.02; UNDECIDED; -0.02
            0.1 in [0.05, 0.2]; unreliability <= 0.002; NOT_MET; -0.038
            0.1 in [0.05, 0.2]; reliability >= 0.98; UNDECIDED; -0.02
            0.1 in [0.05, 0.2]; q >= 0.1; UNDECIDED; -0.05
            0.1; q < 0.3; MET; 0.2
            """)
    void theWholeRangeMustMeetTheLimit(String chance, String claim, Verdict.Status status, double margin)
            throws AnalysisException {
        Verdict verdict = verdict("parameter q = " + chance + "\n" + PAIR + "require r : " + claim);
        assertEquals(status, verdict.status());
        assertEquals(margin, verdict.margin(), 1e-9 * Math.abs(margin));
    }

    @Test
    void theWorstTimeAndDemandDecide() throws AnalysisException {
        Verdict verdict = verdict("component a[2] exponential(rate = 1) block all = sum(a[*]) top all"
                + " analysis { time 0.1, 1 demand 1, 2 } require r : reliability >= 0.5");
        assertEquals(Math.exp(-2) - 0.5, verdict.margin(), 1e-12);
        assertEquals(1, verdict.worst().time().orElseThrow());
    }

    @Test
    void aParameterOfALibraryCanBeRequired(@TempDir Path folder) throws IOException, AnalysisException {
        Files.writeString(folder.resolve("data.mss"), "library Data parameter q = 0.1 parameter price = 7");
        Path file = Files.writeString(
                folder.resolve("m.mss"), "system S import \"data.mss\" " + PAIR + "require r : price <= 5");
        assertEquals(
                -2,
                Analyser.prepare(ModelFiles.read(file))
                        .verify(Request.defaults(), Progress.NONE)
                        .verdicts()
                        .get(0)
                        .margin());
    }

    @Test
    void stagesMayComeFromALibraryWhoseParametersAreSet(@TempDir Path folder) throws IOException, AnalysisException {
        Files.writeString(
                folder.resolve("data.mss"),
                "library Data parameter q = 0.5 parameter price = 2 subsystem Bank(n) { component u[n]"
                        + " fixed(failure = q) block out = parallel(u[*]) top out }");
        Path file = Files.writeString(folder.resolve("m.mss"), """
        system S import "data.mss" choice n = 1 in 1 to 20 choice m = 1 in 1 to 20
        block first : Bank(n = n) component b[m] fixed(failure = 0.1)
        block all = series(first, parallel(b[*])) top all
        parameter cost = price * n + m require cheap : cost <= 8 minimise unreliability
        """);
        Optimum optimum = Analyser.prepare(ModelFiles.read(file))
                .optimise(
                        Request.defaults().withParameter("q", new BigDecimal("0.01")),
                        Duration.ofMinutes(10),
                        Progress.NONE);
        assertEquals(Map.of("n", 2, "m", 4), optimum.best().choices());
        assertEquals("dynamic programming over independent stages", optimum.method());
    }

    @Test
    void everyMeasureOfACriterionHasResultsForTheTop() throws AnalysisException {
        for (String name : Criteria.MEASURES.keySet()) {
            Verdict verdict =
                    verdict("component a repairable(rate = 0.1, repair = 1) top a analysis { time 2 } require r : "
                            + name + " > 0");
            assertEquals(name, verdict.worst().measure().id());
            assertEquals(Verdict.Status.MET, verdict.status(), name);
        }
        Set<Measure> ofTop = EnumSet.range(Measure.RELIABILITY, Measure.MTTF);
        ofTop.addAll(EnumSet.range(Measure.DOWNTIME, Measure.EXPECTED_SHORTFALL));
        assertEquals(ofTop.stream().map(Measure::id).collect(Collectors.toSet()), Criteria.MEASURES.keySet());
    }

    @Test
    void reliabilitiesThatRoundToOneAreToldApart() throws AnalysisException {
        Optimum optimum = optimum(SPARES.replace("0.1", "1e-9") + "maximise reliability", Request.defaults());
        assertEquals(Map.of("n", 4), optimum.best().choices());
    }

    @Test
    void aSimulationProvesNothing() throws AnalysisException {
        Optimum optimum = optimum(
                SPARES + "minimise unreliability",
                Request.defaults().withEngine(Engine.SIMULATION).withSamples(500));
        assertEquals("The results are simulated.", optimum.doubt());
    }

    @Test
    void roughResultsProveOnlyWhatTheirErrorsAllow() throws AnalysisException {
        String text = """
                choice n = 1 in 1 to 2
                component a weibull(scale = 1 + STEP * n, shape = 2) component b weibull(scale = 1, shape = 2)
                gate g = pand(a, b) top g analysis { time 1 } minimise unreliability
                """;
        Request coarse = Request.defaults().withIntervals(8);
        assertFalse(optimum(text.replace("STEP", "1e-7"), coarse).proved());
        Optimum clear = optimum(text.replace("STEP", "2"), Request.defaults());
        assertTrue(clear.proved(), clear.doubt());
        assertEquals(Map.of("n", 2), clear.best().choices());
    }

    @Test
    void aDesignThatTheRequestDoesNotFitLeavesAGap() throws AnalysisException {
        Optimum optimum = optimum("""
                choice n = 0 in 0 to 1
                component a fixed(failure = 0.1) component b[n] exponential(rate = 1)
                block all = parallel(a, b[*]) top all minimise unreliability
                """, Request.defaults());
        assertTrue(optimum.doubt().contains("no time is given"), optimum.doubt());
        assertEquals(1, optimum.skipped());
    }

    @Test
    void anArrayInTheSeriesItselfMayBeEmpty() throws AnalysisException {
        Optimum optimum = optimum("""
                choice n = 1 in 0 to 20 choice m = 1 in 1 to 20 parameter cost = n + m
                component a[n] fixed(failure = 0.1) component b[m] fixed(failure = 0.1)
                block all = series(a[*], parallel(b[*])) top all
                require c : cost <= 3 minimise unreliability
                """, Request.defaults());
        assertEquals(Map.of("n", 0, "m", 3), optimum.best().choices());
        assertTrue(optimum.proved());
    }

    @Test
    void aRangeThatMovesWithAnotherChoiceIsRefused() {
        AnalysisException refusal = assertThrows(
                AnalysisException.class,
                () -> optimum(SPARES + "choice k = 1 in 1 to n maximise k", Request.defaults()));
        assertEquals(
                "The range of 'k' changes with another choice.",
                refusal.problems().get(0).statement());
    }

    @Test
    void aLargeTangledStudyIsSearchedAndNotProved() throws AnalysisException {
        String text = Analyses.repeated(2, "choice n# = 0 in 0 to 9999", " ")
                + " parameter miss = (n0 - 3) * (n0 - 3) + (n1 - 2) * (n1 - 2) component a fixed(failure = 0.1) top"
                + " a minimise miss";
        Optimum optimum = Analyser.prepare(Analyses.model(text))
                .optimise(Request.defaults(), Duration.ofMillis(300), Progress.NONE);
        assertFalse(optimum.proved());
        assertEquals("local search", optimum.method());
        assertTrue(optimum.best().aim().value().orElseThrow() <= 13);
    }

    @Test
    void theRulesOfStudiesAreLocatedErrors() {
        Checks.assertError(Codes.WRONG_AIM, "nothing to choose", "minimise unreliability");
        assertEquals(
                8,
                Checks.assertError(
                                Codes.WRONG_AIM,
                                "already has an aim",
                                "choice n = 1 in 1 to 2\nminimise n\nmaximise reliability")
                        .location()
                        .line());
        Checks.assertError(Codes.PARAMETER_BOUNDS, "is empty", "choice n = 1 in 2 to 1 minimise n");
        Checks.assertError(Codes.PARAMETER_BOUNDS, "lies outside 1 to 2", "choice n = 3 in 1 to 2 minimise n");
        Checks.assertError(Codes.NOT_WHOLE, "whole numbers", "choice n = 1 in 1 to 2.5 minimise n");
        Checks.assertError(Codes.UNKNOWN_NAME, "Did you mean 'reliability'?", "require r : reliabilty >= 0.9");
        Checks.assertError(Codes.UNKNOWN_NAME, "neither a parameter nor a measure", "require r : birnbaum >= 0.9");
    }
}
