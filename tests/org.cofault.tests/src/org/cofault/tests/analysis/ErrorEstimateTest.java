package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.solver.time.Estimate;
import org.cofault.solver.time.SurvivalIntegral;
import org.cofault.tests.oracle.RandomTrees;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds stated errors against true ones, where lives are far shorter or longer than the mission. */
class ErrorEstimateTest {
    private static final long TREES = Long.getLong("cofault.seeds", 20);
    private static final Pattern RATE = Pattern.compile("exponential\\(rate = [0-9.]+\\)");
    private static final Request REQUEST = asking(Measure.UNRELIABILITY);
    private static final double[] SHAPES = {0.5, 0.8, 1.5, 3, 12};

    static Stream<Arguments> shortLives() {
        return Stream.of(
                Arguments.of(
                        "component a weibull(scale = 500, shape = 3) component b weibull(scale = 1000, shape = 3)"
                                + " gate g = pand(a, b)",
                        8.0 / 9),
                Arguments.of(
                        "component a lognormal(mu = 3, sigma = 0.5) component b lognormal(mu = 5, sigma = 0.5)"
                                + " component c exponential(rate = 1e-6) gate g = and(c, por(a, b))",
                        -Math.expm1(-0.0876) * (1 + Erf.erf(2)) / 2),
                Arguments.of(
                        "component a exponential(rate = 1e-5) component b weibull(scale = 300, shape = 3)"
                                + " gate g = coldspare(a, b)",
                        1 - Math.exp(-0.876) * growth(1e-5 * 300, 3)),
                Arguments.of(
                        "component a exponential(rate = 1e-5) component b weibull(scale = 4, shape = 3)"
                                + " component c exponential(rate = 1e-5)"
                                + " gate g = and(pand(a, c), por(c, coldspare(a, b)))",
                        1.476183595061e-05),
                Arguments.of(
                        "component a weibull(scale = 2, shape = 0.3) component b weibull(scale = 2e5, shape = 0.3)"
                                + " gate g = por(b, a)",
                        1 / (1 + Math.pow(1e5, 0.3)) * -Math.expm1(-Math.pow(43800, 0.3) - Math.pow(0.438, 0.3))));
    }

    /** The mean of exp(x · life) for a Weibull life of scale 1. */
    private static double growth(double x, double shape) {
        return IntStream.range(0, 12)
                .mapToDouble(n -> Math.pow(x, n) * Gamma.gamma(1 + n / shape) / Gamma.gamma(n + 1.0))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("shortLives")
    void everyEngineCoversItsTrueError(String declarations, double expected) {
        ModelDocument document = model(declarations + " top g analysis { time 87600 }");
        Results best = analyse(document, REQUEST);
        assertEquals(expected, best.all().get(0).value().orElseThrow(), 1e-7 * expected);
        assertFalse(remarkCodes(best).contains("not-settled"));
        for (Request request : List.of(
                REQUEST, REQUEST.withIntervals(16), REQUEST.withIntervals(64).withStrictIntervals(true))) {
            assertCovers(expected, analyse(document, request), declarations);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void discreteTimeCoversItsTrueError(int index) {
        Object[] given = shortLives().toList().get(index).get();
        Results results = analyse(model(given[0] + " top g analysis { time 87600 }"), REQUEST.withEngine(Engine.BN));
        assertCovers((double) given[1], results, given[0].toString());
        assertEquals(
                results.all().get(0).error().orElseThrow() > 1e-6 * (double) given[1],
                remarkCodes(results).contains("not-settled"));
    }

    /** A Weibull law of shape 1 takes the way of any other, and has a Markov chain to compare with. */
    @Test
    void theStatedErrorCoversTheTrueOneOverEightDecades() throws AnalysisException {
        int compared = 0;
        for (long seed = 1; seed <= TREES; seed++) {
            String aged = spread(seed, (scale, random) -> "weibull(scale = " + scale + ", shape = 1)");
            String constant = spread(seed, (scale, random) -> "exponential(rate = " + 1 / scale + ")");
            Optional<Results> exact = unlessTooHard(constant, REQUEST);
            Optional<Results> integrated = unlessTooHard(aged, REQUEST);
            if (exact.isPresent() && integrated.isPresent()) {
                compared++;
                assertCovers(exact.get().all().get(0).value().orElseThrow(), integrated.get(), aged);
            }
        }
        assertTrue(compared > TREES / 2, "compared " + compared);
    }

    @Test
    void anyLawsOverEightDecadesAgreeWithSimulation() throws AnalysisException {
        int compared = 0;
        for (long seed = 1; seed <= TREES; seed++) {
            String text = spread(seed, (scale, random) -> switch (random.nextInt(4)) {
                case 0 -> "exponential(rate = " + 1 / scale + ")";
                case 1 ->
                    "lognormal(mu = " + Math.log(scale) + ", sigma = " + 1 / SHAPES[random.nextInt(SHAPES.length)]
                            + ")";
                default ->
                    "weibull(scale = " + scale + ", shape = " + SHAPES[random.nextInt(SHAPES.length)]
                            + (random.nextInt(4) == 0 ? ", location = " + scale / 2 + ")" : ")");
            });
            Optional<Results> integrated = unlessTooHard(text, REQUEST);
            Results simulated =
                    analyse(model(text), REQUEST.withEngine(Engine.SIMULATION).withSamples(50_000));
            if (integrated.isPresent() && !remarkCodes(simulated).contains("order-assumed")) {
                compared++;
                Result result = integrated.get().all().get(0);
                Result trials = simulated.all().get(0);
                double width = trials.range()
                        .map(range -> range.upper() - range.lower())
                        .orElseThrow();
                assertEquals(
                        trials.value().orElseThrow(),
                        result.value().orElseThrow(),
                        1.2 * width + result.error().orElse(0),
                        text);
            }
        }
        assertTrue(compared > TREES / 2, "compared " + compared);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "weibull(scale = 1000, shape = 2)    | weibull(scale = 1000, shape = 2) | 1772.453850905516",
                "weibull(scale = 1e-3, shape = 0.25) | weibull(scale = 1e5, shape = 1)  | 100000.024",
                "weibull(scale = 1, shape = 0.5, location = 100) | weibull(scale = 3, shape = 1, location = 7) | 112",
                "lognormal(mu = 0, sigma = 4)        | weibull(scale = 1, shape = 0.5)  | 2982.957987041728"
            })
    void aColdSpareAddsItsMeanLife(String first, String second, double expected) {
        String parts = "component a " + first + " component b " + second + " gate g = coldspare(a, b) ";
        Results results = analyse(model(parts + "top g"), asking(Measure.MTTF));
        assertEquals(expected, results.all().get(0).value().orElseThrow(), 1e-7 * expected);
        assertCovers(expected, results, parts);
    }

    @Test
    void theMeanTimeOfAStaticGateOverTwoModulesIsIntegrated() {
        String text = "component a weibull(scale = 1, shape = 1) component b weibull(scale = 1, shape = 1)"
                + " component c exponential(rate = 1) component d exponential(rate = 1)"
                + " gate g = or(coldspare(a, b), coldspare(c, d)) top g";
        Results results = analyse(model(text), asking(Measure.MTTF));
        assertEquals(1.25, results.all().get(0).value().orElseThrow(), 1e-7);
        assertCovers(1.25, results, text);
    }

    /** A small, sharp step just inside the edge of a panel lies outside all the nodes of an open rule. */
    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.995, 1.003, 1.997, 2.004})
    void aSmallStepCannotHideInAMeanTime(double logTime) {
        double step = Math.exp(logTime);
        Estimate mean = SurvivalIntegral.of(time -> 0.99 * Math.exp(-time / 3) + (time < step ? 0.01 : 0), 1e-11)
                .orElseThrow();
        assertEquals(0.99 * 3 + 0.01 * step, mean.value(), mean.error());
        assertTrue(mean.error() < 1e-9);
    }

    /** The chance to fail second of three is greatest at the geometric mean of the other two rates. */
    @Test
    void boundsFindAPeakAmongTheSmallValuesOfAWideRange() {
        String text = "parameter r = 50 in [1e-6, 100] component a exponential(rate = 1e-3)"
                + " component b exponential(rate = r) component c exponential(rate = 1e-5)"
                + " gate g = pand(a, b, c) top g analysis { time 1e9 }";
        double peak = IntStream.range(0, 20_000)
                .mapToDouble(i -> Math.pow(10, -5 + i / 1e4))
                .map(r -> 1e-3 / (1e-3 + r + 1e-5) * r / (r + 1e-5))
                .max()
                .orElseThrow();
        assertEquals(
                peak,
                analyse(model(text), REQUEST).all().get(0).range().orElseThrow().upper(),
                1e-7);
    }

    /** With time s left, the cold spare has failed with 1 - exp(-s) and the draw with 0.5, so the worse one changes. */
    @Test
    void theWorstOrderIsFoundWhereItChangesJustBeforeTheEnd() {
        String text = "component t exponential(rate = 1e-3) component a exponential(rate = 0)"
                + " component b exponential(rate = 0) component x exponential(rate = 1)"
                + " component y exponential(rate = 0) gate viaA = coldspare(por(a, b), x) gate viaB = por(b, a)"
                + " dependency d : t fails a, b dependency e : viaB fails y at 0.5"
                + " gate g = or(viaA, pand(viaB, y)) top g analysis { time 1000 }";
        double ln2 = Math.log(2);
        double saved = 0.5 * Math.expm1(1e-3 * ln2) + 1e-3 * Math.exp(-0.999 * ln2) / 0.999;
        for (Engine engine : List.of(Engine.MARKOV, Engine.QUADRATURE)) {
            assertCovers(1 - Math.exp(-1) * (1 + saved), analyse(model(text), REQUEST.withEngine(engine)), text);
        }
    }

    private static String spread(long seed, BiFunction<Double, Random, String> law) {
        Random scales = new Random(seed);
        Random shapes = new Random(~seed);
        // Half of the lives lie close together, or hardly any race would be open.
        double common = Math.pow(10, scales.nextDouble(-6, 0));
        return RATE.matcher(RandomTrees.declarations(seed, seed % 3 == 0))
                .replaceAll(match -> law.apply(
                        scales.nextBoolean()
                                ? common * scales.nextDouble(0.5, 2)
                                : Math.pow(10, scales.nextDouble(-6, 2)),
                        shapes));
    }

    private static void assertCovers(double expected, Results results, String context) {
        Result result = results.all().get(0);
        double allowed =
                result.accuracy() == Result.Accuracy.EXACT ? 0 : result.error().orElseThrow();
        assertEquals(expected, result.value().orElseThrow(), allowed + 1e-11 * expected, context);
    }

    private static Optional<Results> unlessTooHard(String text, Request request) throws AnalysisException {
        try {
            return Optional.of(Analyser.analyse(model(text), request));
        } catch (AnalysisException refusal) {
            if (!Set.of("too-hard", "order-undecided")
                    .contains(refusal.problems().get(0).code())) {
                throw refusal;
            }
            return Optional.empty();
        }
    }
}
