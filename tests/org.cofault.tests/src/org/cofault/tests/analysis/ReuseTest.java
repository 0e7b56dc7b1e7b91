package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.model;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.cofault.tests.oracle.RandomPlants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with formulas, arrays and subsystems give the numbers of their plain equivalents. */
class ReuseTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("cofault.seeds", 20));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPlantGivesTheResultsOfItsFlatTwin(long seed) {
        RandomPlants.Twins twins = RandomPlants.of(seed);
        Request request = asking(Measure.PROBABILITY, Measure.UNRELIABILITY, Measure.EXPECTED_LEVEL, Measure.BIRNBAUM);
        Map<Object, Double> expected = values(analyse(model(twins.flat()), request));
        Map<Object, Double> actual = values(analyse(model(twins.written()), request));
        assertEquals(expected.keySet(), actual.keySet(), twins.written());
        expected.forEach((key, value) -> assertEquals(value, actual.get(key), 1e-12, key + "\n" + twins.written()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 ^ 3 ^ 2 / 1024        | 0.5", "1 + -2 ^ 2 / 8 | 0.5", "2 ^ -1 | 0.5", "1-0.25-0.25 | 0.5",
                        "1 / 4 / 0.5 | 0.5", "(1 - 3) * -0.25 | 0.5",
                "min(1, max(0.2, 0.5), 0.7) | 0.5", "exp(ln(sqrt(0.25))) | 0.5", "6 months / 1 year | 0.5",
                        "30 min / h | 0.5", "5e8 FIT * 1 h | 0.5", "1 / 16 h * 8 h | 0.5",
                "(1 day + 12) / 3 days | 0.5", "1 - exp(-step * 2 h) | 0.864664716763387", "step -0.5 | 0.5"
            })
    void formulasFollowTheUsualRules(String formula, double expected) {
        assertEquals(
                expected,
                unreliability("parameter step = 1 component a fixed(failure = " + formula + ") top a"),
                1e-14);
    }

    @Test
    void aDeclaredNameWinsOverAUnit() {
        assertEquals(0.25, unreliability("parameter year = 2 component a fixed(failure = 0.5 / year) top a"));
    }

    @Test
    void meanTimesAreInverseRates() {
        assertEquals(
                0.2,
                unreliability("component a repairable(mttf = 4 days, mttr = 24) top a analysis { time 9 years }"),
                1e-14);
    }

    @Test
    void anEmptySumIsAtZeroAndAGroupOfOneHasNoEffect() {
        String text =
                "component none[0] fixed(failure = 0) component one[1] fixed(failure = 0.1) ccf g of one[*] : beta(0.5)"
                        + " ccf s of none[*] : shock(probability = 0.5) block b"
                        + " = sum(sum(none[*]), parallel(none[*]), one[*]) top b";
        assertEquals(0.1, unreliability(text), 1e-15);
    }

    @Test
    void aFormalPartMayStandForAList() {
        String text = "subsystem Any(part all) { block b = series(parallel(all), all[2]) top b }"
                + " component c[5 to 7] fixed(failure = 0.5) block x : Any(all = c[6 to 7]) top x";
        assertEquals(0.5, unreliability(text), 1e-15);
    }

    @Test
    void arraysReachVictimsDependentsAndDynamicGates() {
        String text =
                "component c[2] exponential(rate = 1) component t fixed(failure = 0.5) dependency d : t fails c[*]"
                        + " gate g = supported(coldspare(c[*]) by z[*]) component z[2] fixed(failure = 0)"
                        + " component v { state ok level 1 probability 0.9 state"
                        + " burst level 0 probability rest fails z[1 to 2] }"
                        + " top g analysis { time 1 }";
        assertEquals(1 - 0.9 * 0.5 * 2 / Math.E, unreliability(text), 1e-12);
    }

    /** Taken apart, p and 1 - p would give from 0.12 to 0.42. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p | 1 - p | 0.21 | 0.25 | BEST_FOUND",
                "1 - rest1 | 0.1 / rest1 | 0.04285714285714 | 0.15 | PROVED"
            })
    void aDerivedValueKeepsItsDependence(String first, String second, double least, double most, Result.Basis basis) {
        String text = "parameter p = 0.4 in [0.3, 0.6] parameter rest1 = 1 - p component a fixed(failure = " + first
                + ") component b fixed(failure = " + second + ") gate g = and(a, b) top g";
        Result.Range range = analyse(model(text), asking(Measure.UNRELIABILITY))
                .all()
                .get(0)
                .range()
                .orElseThrow();
        assertEquals(least, range.lower(), 1e-9);
        assertEquals(most, range.upper(), 1e-9);
        assertEquals(basis, range.basis());
    }

    @Test
    void onlyASettingThatShapesTheModelCompilesAgain() throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(model("parameter n = 2 parameter p = 0.2 parameter q = p / 2"
                + " component c[n] fixed(failure = q) block b = parallel(c[*]) top b"));
        Request request = asking(Measure.UNRELIABILITY);
        assertEquals(0.04, value(prepared.analyse(request.withParameter("p", new BigDecimal("0.4")))), 1e-15);
        assertEquals(0.25, value(prepared.analyse(request.withParameter("q", new BigDecimal("0.5")))), 1e-15);
        assertEquals(0.01, value(prepared.analyse(request)), 1e-15);
        assertEquals(1, prepared.compilations());
        assertEquals(0.001, value(prepared.analyse(request.withParameter("n", new BigDecimal("3")))), 1e-15);
        assertEquals(0.01, value(prepared.analyse(request)), 1e-15);
    }

    @Test
    void aChangeAfterReadingIsAnalysed() {
        ModelDocument document =
                model("parameter n = 2 component c[n] fixed(failure = 0.1) block b = parallel(c[*]) top b");
        Systems.declared(document.model(), Parameter.class).get(0).setValue(BigDecimal.ONE);
        assertEquals(0.1, value(analyse(document, asking(Measure.UNRELIABILITY))), 1e-15);
    }

    /** With a condition for each cable, this would need 2^60 terms. */
    @ParameterizedTest
    @ValueSource(strings = {"1 to i", "i to 60"})
    void aRowOfSharedSupportsIsOneCondition(String slice) {
        String text = "component t[60] fixed(failure = 0.1) level 2 component c[60] fixed(failure = 0.01)"
                + " block d[i = 1 to 60] = supported(t[i] by c[" + slice + "]) block b = sum(d[*]) top b";
        Results results = analyse(
                model(text),
                asking(Measure.EXPECTED_LEVEL).withEngine(Engine.UGF).withMemory(20 << 20));
        assertEquals(1.8 * 99 * (1 - Math.pow(0.99, 60)), value(results), 1e-10);
    }

    @Test
    void theBuiltInPatternsMatchTheirFormulas() {
        String start = "import \"patterns\" analysis { time 1 } top x ";
        double own = Math.exp(-0.9);
        assertEquals(
                1 - Math.exp(-0.1) * own * own * (3 - 2 * own),
                unreliability(start + "block x : VotedGroup(k = 2, n = 3, rate = 1, beta = 0.1)"),
                1e-14);
        assertEquals(
                1 - 1.9 / Math.E, unreliability(start + "block x : DutyStandby(rate = 1, startFailure = 0.1)"), 1e-12);
        assertEquals(
                0.02152,
                unreliability(start + "component c[5] fixed(failure = 0.1) block x : Bridge(upperLeft = c[1],"
                        + " lowerLeft = c[2], upperRight = c[3], lowerRight = c[4], link = c[5])"),
                1e-14);
    }

    private static double unreliability(String declarations) {
        return value(analyse(model(declarations), asking(Measure.UNRELIABILITY)));
    }

    private static double value(Results results) {
        return results.all().get(0).value().orElseThrow();
    }

    private static Map<Object, Double> values(Results results) {
        return results.all().stream()
                .collect(Collectors.toMap(
                        result -> List.of(
                                result.measure(),
                                result.subject().name(),
                                result.level(),
                                result.demand().map(BigDecimal::doubleValue)),
                        result -> result.value().orElseThrow()));
    }
}
