package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.about;
import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.refusal;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Spread;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws of uncertain data, against closed forms. */
class UncertaintyTest {
    private static final Request TOP = asking(Measure.UNRELIABILITY).withDraws(4096);
    private static final String PAIR = " component c[2] fixed(failure = q) gate t = and(c[*]) top t";
    private static final String ONE = " component c fixed(failure = q) top c";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lognormal(mean = 1, ef = 3)       | 1         | 0.266691   | 0.800074  | 2.40022
            lognormal(ef = 3, median = 1)     | 1.249884  | 0.333333   | 1         | 3
            lognormal(mu = 0, sigma = 0.5)    | 1.133148  | 0.439364   | 1         | 2.276017
            gamma(shape = 2.5, rate = 0.5)    | 5         | 1.145476   | 4.351460  | 11.070498
            gamma(0.5, 0.5)                   | 1         | 0.00393214 | 0.454936  | 3.841459
            gamma(10000, 10000)               | 1         | 0.983609   | 0.999967  | 1.016505
            beta(1, 3)                        | 0.25      | 0.0169524  | 0.206299  | 0.631597
            beta(0.5, 0.5)                    | 0.5       | 0.00615583 | 0.5       | 0.993844
            beta(1, 999999)                   | 1e-6      | 5.12933e-8 | 6.9315e-7 | 2.99573e-6
            uniform(1, 3)                     | 2         | 1.1        | 2         | 2.9
            loguniform(1, 100)                | 21.497577 | 1.258925   | 10        | 79.43282
            triangular(0, 1, 4)               | 1.666667  | 0.447214   | 1.550510  | 3.225403
            normal(10, 2)                     | 10        | 6.710293   | 10        | 13.289707
            histogram(1, 2, 3, 3, 0, 7, 1)    | 2.375     | 1.066667   | 1.666667  | 6.2
            """)
    void eachDistributionHasItsMeanAndPercentiles(String written, double mean, double p05, double p50, double p95) {
        Result result = about(
                analyse(
                        model("parameter x ~ " + written + " parameter q = 0.1" + ONE),
                        asking(Measure.PARAMETER).withDraws(16384)),
                Measure.PARAMETER,
                "x");
        Spread spread = result.spread().orElseThrow();
        assertClose(mean, result, 1e-6);
        assertNear(mean, spread.mean(), 0.002);
        assertNear(p05, spread.percentile(5), 0.005);
        assertNear(p50, spread.percentile(50), 0.002);
        assertNear(p95, spread.percentile(95), 0.002);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma(0.06, 1)", "gamma(2.5, 1)", "beta(0.5, 2000)", "beta(3, 0.1)"})
    void aTableOfQuantilesAgreesWithSolvingForEach(String written) {
        // A shape that is drawn, however narrowly, rules a table out.
        String one = "parameter one ~ normal(1, 0) parameter q = 0.1" + ONE + " parameter x ~ ";
        Request request = asking(Measure.PARAMETER).withDraws(512);
        Spread quick = about(analyse(model(one + written), request), Measure.PARAMETER, "x")
                .spread()
                .orElseThrow();
        Spread solved = about(analyse(model(one + written.replace("(", "(one * ")), request), Measure.PARAMETER, "x")
                .spread()
                .orElseThrow();
        IntStream.rangeClosed(0, 100)
                .forEach(percent -> assertNear(solved.percentile(percent), quick.percentile(percent), 1e-5));
    }

    @Test
    void oneDrawServesAllUses() {
        Spread shared = top("parameter q ~ uniform(0, 0.6)" + PAIR);
        assertNear(0.12, shared.mean(), 5e-3);
        assertNear(Math.sqrt(Math.pow(0.6, 4) / 5 - 0.12 * 0.12), shared.stddev(), 5e-3);
        String unit = "subsystem S(p) { component c fixed(failure = p) top c } ";
        assertNear(
                0.12,
                top("parameter q ~ uniform(0, 0.6) " + unit + "block s[2] : S(p = q) gate t = and(s[*]) top t")
                        .mean(),
                5e-3);
    }

    @Test
    void anArgumentMayBeUncertainItself() {
        // The square has the mean E(most^2) / 3.
        assertNear(
                (0.16 + 0.16 / 12) / 3,
                top("parameter q ~ uniform(0, most) parameter most ~ uniform(0.2, 0.6)" + PAIR)
                        .mean(),
                3e-3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | 38, 2      | 0.05
            3 | 30, 6, 4   | 0.1
            3 | 36, 0, 4   | 0.1
            4 | 9, 5, 4, 2 | 0.1
            """)
    void countsGiveEachFactorItsBetaDistribution(int size, String counts, double highest) {
        Spread spread = top(
                "component c[" + size + "] fixed(failure = 1e-9) gate t = and(c[*]) top t ccf g of c[*] : alpha(counts "
                        + counts + ") staggered");
        double total = Arrays.stream(counts.split(","))
                .mapToDouble(Double::parseDouble)
                .sum();
        assertNear(1e-9 * highest, spread.mean(), 5e-3);
        assertNear(1e-9 * Math.sqrt(highest * (1 - highest) / (total + 1)), spread.stddev(), 0.02);
    }

    @Test
    void aCountOfZeroKeepsItsFactorAtZero() {
        assertTrue(top("component c[3] fixed(failure = 1e-9) gate t = and(c[*]) top t ccf g of c[*] : alpha(counts 30,"
                                + " 6, 0) staggered")
                        .percentile(100)
                < 1e-17);
    }

    @Test
    void nonstaggeredFactorsAreWeighedInEachDraw() {
        // The mean of 2a / (1 + a) for a uniform a.
        assertNear(
                1e-9 * 2 * (1 - Math.log(2)),
                top("component c[2] fixed(failure = 1e-9) gate t = and(c[*]) top t ccf g of c[*] : alpha(counts 1,"
                                + " 1) nonstaggered")
                        .mean(),
                5e-3);
    }

    @Test
    void countsInASubsystemAreOnePieceOfData() {
        assertNear(
                1e-18 / 3,
                top("subsystem S { component c[2] fixed(failure = 1e-9) gate t = and(c[*]) top t ccf g of c[*] :"
                                + " alpha(counts 1, 1) staggered } block s[2] : S gate t = and(s[*]) top t")
                        .mean(),
                5e-3);
    }

    @Test
    void aFactorWithAMeanOfZeroStillHasItsEvents() {
        assertNear(
                1e-9 * 0.05,
                top("parameter b ~ uniform(-0.2, 0.2) component c[2] fixed(failure = 1e-9) gate t = and(c[*]) top t"
                                + " ccf g of c[*] : beta(b)")
                        .mean(),
                5e-3);
    }

    @Test
    void anImpreciseArgumentMakesABox() {
        Result result = analyse(model("parameter most = 0.4 in [0.2, 0.6] parameter q ~ uniform(0, most)" + PAIR), TOP)
                .of(Measure.UNRELIABILITY)
                .get(0);
        assertNear(0.04 / 3, result.range().orElseThrow().lower(), 5e-3);
        assertNear(0.36 / 3, result.range().orElseThrow().upper(), 5e-3);
        assertNear(0.01, result.spread().orElseThrow().lowestPercentile(50), 5e-3);
        assertNear(0.09, result.spread().orElseThrow().highestPercentile(50), 5e-3);
    }

    @Test
    void aBoxHoldsTheWidthOfADistributionAndUnusedParameters() {
        Results results = analyse(
                model("parameter s = 0.02 in [0.01, 0.03] parameter q ~ normal(0.2, s) parameter idle = 2 in [1, 3]"
                        + PAIR),
                TOP.withMeasures(List.of(Measure.UNRELIABILITY, Measure.PARAMETER)));
        assertNear(
                0.0409,
                results.of(Measure.UNRELIABILITY).get(0).range().orElseThrow().upper(),
                3e-3);
        assertEquals(
                3,
                about(results, Measure.PARAMETER, "idle").range().orElseThrow().upper());
    }

    @Test
    void manyImpreciseParametersGoToTheirWorstEnds() {
        Result result = analyse(
                        model(Analyses.repeated(5, "parameter p# = 1 in [0.9, 1.1]", " ")
                                + " parameter q ~ uniform(0, 0.2 * p0 * p1 * p2 / p3 / p4)" + ONE),
                        TOP.withDraws(256))
                .of(Measure.UNRELIABILITY)
                .get(0);
        assertNear(0.1 * 1.331 / 0.81, result.range().orElseThrow().upper(), 0.02);
        assertNear(0.1 * 0.729 / 1.21, result.range().orElseThrow().lower(), 0.02);
    }

    @Test
    void drawsAreCutToTheRangeOfTheirUse() {
        Results results = analyse(model("parameter q ~ uniform(0, 1.25)" + ONE), TOP);
        assertNear(0.6, spread(results).mean(), 5e-3);
        assertCut("In 20% of the draws", results);
        assertCut(
                "In up to 20% of the draws",
                analyse(model("parameter most = 1 in [1, 1.25] parameter q ~ uniform(0, most)" + ONE), TOP));
        Results rates = analyse(
                model("parameter r ~ uniform(-1, 3) component c exponential(rate = r) top c"),
                TOP.withTimes(List.of(1.0)));
        assertNear((2 + Math.exp(-3)) / 4, spread(rates).mean(), 5e-3);
        assertCut("In 25% of the draws", rates);
    }

    @Test
    void aFormulaOfTheTimeIsCutToo(@TempDir Path folder) throws IOException {
        ModelDocument document = ModelFiles.read(Files.writeString(folder.resolve("tree.xml"), """
                <opsa-mef><define-fault-tree name="T"><define-gate name="G"><event name="a"/></define-gate>
                <define-basic-event name="a"><mul><system-mission-time/>
                <uniform-deviate><float value="0"/><float value="0.125"/></uniform-deviate>
                </mul></define-basic-event></define-fault-tree></opsa-mef>"""));
        Results results = analyse(document, TOP.withTimes(List.of(10.0)));
        assertNear(0.6, spread(results).mean(), 5e-3);
        assertCut("In 20% of the draws", results);
    }

    @Test
    void theCasesOfAForkNeverSumToMoreThanOne() {
        Results results = analyse(
                model("parameter q ~ uniform(0, 0.625) initiator i { fork \"f\" { case a at q: end A in all case"
                        + " b at 0.5: end B in all case c at rest: end C in all } }"),
                asking(Measure.FREQUENCY).withDraws(1024));
        assertNear(
                1,
                about(results, Measure.FREQUENCY, "all").spread().orElseThrow().percentile(100),
                1e-12);
        assertCut("In 20% of the draws these probabilities", results);
    }

    @Test
    void sharesAreFirstOrderIndices() {
        // The product of two uniform numbers has the variance 7/144, and each alone explains 3/144.
        Results results = analyse(
                model("parameter p ~ uniform(0, 1) parameter q ~ uniform(0, 1) parameter idle ~ beta(1, 2)"
                        + " component a fixed(failure = p) component b fixed(failure = q) gate t = and(a, b) top t"),
                asking(Measure.VARIANCE_SHARE));
        assertClose(3.0 / 7, about(results, Measure.VARIANCE_SHARE, "p"), 0.03);
        assertClose(3.0 / 7, about(results, Measure.VARIANCE_SHARE, "q"), 0.03);
        assertEquals(0, about(results, Measure.VARIANCE_SHARE, "idle").value().orElseThrow(), 0.005);
        assertTrue(results.of(Measure.UNRELIABILITY).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "component c[n] fixed(failure = 0.1) gate t = and(c[*]) top t",
                "component c { state up level n probability 0.9 state down level 0 probability rest } top c",
                "component c[3] fixed(failure = 0.1) gate t = vote(n of c[*]) top t"
            })
    void theStructureCannotBeUncertain(String parts) {
        assertEquals(List.of(Codes.NOT_PRECISE), errors("parameter n ~ uniform(1, 3) " + parts));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lognormal(mean = 0, ef = 3)",
                "lognormal(mean = 0.1, ef = 0.5)",
                "lognormal(0.1, 3)",
                "gamma(0, 1)",
                "beta(1, -1)",
                "uniform(0.2, 0.1)",
                "loguniform(0, 1)",
                "triangular(0, 2, 1)",
                "normal(0.1, -1)",
                "histogram(0, 1, 0)",
                "normal(0.1)"
            })
    void argumentsMustBeInRange(String written) {
        assertEquals(List.of(Codes.DEVIATE_ARGUMENT), errors("parameter q ~ " + written + ONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            parameter q = sqrt(x)                                     | formula-value
            parameter q = 0.1 parameter idle = ln(x)                  | formula-value
            parameter q ~ gamma(x, 1)                                 | deviate-argument
            parameter q = 0.1 parameter y ~ lognormal(mu = 3000 * x, sigma = 1) | formula-value
            """)
    void aDrawWithoutAValueIsRefused(String parameters, String code) {
        assertEquals(
                code,
                refusal(
                                model("parameter x ~ uniform(-0.1, 0.3) " + parameters + ONE),
                                TOP.withMeasures(List.of(Measure.UNRELIABILITY, Measure.PARAMETER)))
                        .problems()
                        .get(0)
                        .code());
    }

    @ParameterizedTest
    @CsvSource({"3, 32", "10, 200", "10, 2000", "30, 1000", "100, 32", "100, 2000"})
    void twoErrorsCoverTheMeanOfALongTail(int factor, int draws) throws AnalysisException {
        PreparedAnalysis prepared =
                Analyser.prepare(model("parameter q ~ lognormal(mean = 1e-12, ef = " + factor + ")" + ONE));
        int misses = 0;
        int silentMisses = 0;
        for (int seed = 0; seed < 100; seed++) {
            Results results = prepared.analyse(TOP.withDraws(draws).withSeed(seed));
            if (Math.abs(spread(results).mean() - 1e-12) > 2 * spread(results).meanError()) {
                misses++;
                silentMisses += remarkCodes(results).contains(Codes.DRAWS_FEW) ? 0 : 1;
            }
        }
        assertTrue(silentMisses <= 8, silentMisses + " misses without a warning");
        // So few draws see too little of the longest tail for any error to hold, which leaves the warning.
        assertTrue(misses <= 10 || factor == 100 && draws == 32, misses + " misses");
    }

    @Test
    void aShortTailHasASmallErrorAndNoWarning() {
        Results results = analyse(model("parameter q ~ lognormal(mean = 1e-3, ef = 3)" + ONE), TOP);
        assertTrue(spread(results).meanError() < 0.5 * spread(results).stddev() / Math.sqrt(4096));
        assertEquals(List.of(), remarkCodes(results));
    }

    private static List<String> errors(String declarations) {
        return ModelFiles.parse("test.mss", "system Test\n" + declarations).problems().stream()
                .filter(problem -> problem.severity().blocks())
                .map(Problem::code)
                .distinct()
                .toList();
    }

    private static void assertCut(String start, Results results) {
        assertTrue(
                results.remarks().stream()
                        .anyMatch(remark -> remark.code().equals(Codes.DRAWS_CUT)
                                && remark.message().startsWith(start)),
                results.remarks()::toString);
    }

    private static Spread top(String declarations) {
        return spread(analyse(model(declarations), TOP));
    }

    private static Spread spread(Results results) {
        return results.of(Measure.UNRELIABILITY).get(0).spread().orElseThrow();
    }

    private static void assertNear(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }
}
