package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.analysis.Spread;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every family of measures under draws, against plain analyses at the values drawn. */
class UncertainMeasuresTest {
    private static final String DATA = "parameter q ~ uniform(0.05, 0.3) ";
    private static final String STATIC = """
            component c[3] exponential(rate = q / 10)
            component d fixed(failure = q)
            component e fixed(failure = 0.2)
            component m {
              state up level 3 probability rest
              state half level 1 probability q / 2
              state down level 0 probability 0.1 fails d
            }
            block t = sum(c[*], series(m, parallel(d, e)), d)
            ccf g of c[*] : mgl(q, 0.5)
            ccf s of d, e at q : shock(probability = q / 3)
            top t
            """;
    private static final String DYNAMIC =
            "component a exponential(rate = q / 10) component b exponential(rate = 0.02) component c"
                    + " exponential(rate = q / 20) gate t = or(pand(a, b), c) top t";
    private static final String REPAIRED =
            "component c[2] repairable(rate = q / 10, repair = 0.5) crew one of c[*] size 1 gate t = and(c[*]) top t";
    private static final String SEQUENCES = """
            component a fixed(failure = q)
            component b fixed(failure = 0.1)
            gate g = or(a, b)
            initiator i rate q {
              fork g {
                works: end fine
                fails: fork "f" { case yes at q: end late case no at rest: end lost in damage consequence 10 / q }
              }
            }
            """;

    static Stream<Arguments> questions() {
        return Stream.of(
                Arguments.of(
                        STATIC,
                        asking(Measure.UNRELIABILITY, Measure.RELIABILITY)
                                .withDemands(List.of(BigDecimal.ONE, BigDecimal.valueOf(4)))),
                Arguments.of(STATIC, asking(Measure.UNRELIABILITY).withCommonCausesIgnored(true)),
                Arguments.of(STATIC, asking(Measure.UNRELIABILITY).withEngine(Engine.BN)),
                Arguments.of(
                        STATIC,
                        asking(
                                Measure.PROBABILITY,
                                Measure.EXPECTED_LEVEL,
                                Measure.BIRNBAUM,
                                Measure.RAW,
                                Measure.RRW,
                                Measure.FUSSELL_VESELY,
                                Measure.CCF_GAIN,
                                Measure.CCF_SHARE,
                                Measure.EXPECTED_SHORTFALL)),
                Arguments.of(
                        STATIC, asking(Measure.UNRELIABILITY, Measure.POSTERIOR).withEvidence("e", BigDecimal.ZERO)),
                Arguments.of(DYNAMIC, asking(Measure.UNRELIABILITY, Measure.MTTF, Measure.BIRNBAUM)),
                Arguments.of(
                        DYNAMIC,
                        asking(Measure.UNRELIABILITY, Measure.FAILURE_INTERVAL).withIntervals(4)),
                Arguments.of(
                        REPAIRED,
                        asking(
                                Measure.UNRELIABILITY,
                                Measure.MEAN_UNAVAILABILITY,
                                Measure.FAILURE_FREQUENCY,
                                Measure.MEAN_UP_TIME,
                                Measure.MISSION_UNRELIABILITY,
                                Measure.MTTF)),
                Arguments.of(SEQUENCES, asking(Measure.FREQUENCY, Measure.EXPECTED_CONSEQUENCE)),
                Arguments.of(
                        SEQUENCES,
                        asking(Measure.BIRNBAUM, Measure.FUSSELL_VESELY).withSequence("damage")));
    }

    /** Of 32 draws, the percentiles list each, so the distribution of every result can be worked out again. */
    @ParameterizedTest
    @MethodSource("questions")
    void eachDrawIsAPlainAnalysis(String parts, Request question) throws AnalysisException {
        PreparedAnalysis prepared = Analyser.prepare(model(DATA + parts));
        Request request = question.withTimes(List.of(10.0));
        Spread drawn = prepared.analyse(asking(Measure.PARAMETER).withDraws(32))
                .all()
                .get(0)
                .spread()
                .orElseThrow();
        List<Result> results = prepared.analyse(request.withDraws(32)).all();
        double[] means = new double[results.size()];
        for (double value : IntStream.rangeClosed(0, 100)
                .mapToDouble(drawn::percentile)
                .distinct()
                .toArray()) {
            List<Result> plain = prepared.analyse(request.withParameter("q", BigDecimal.valueOf(value)))
                    .all();
            Arrays.setAll(means, row -> means[row] + plain.get(row).value().orElse(Double.NaN) / 32);
        }
        assertFalse(results.isEmpty());
        for (int row = 0; row < means.length; row++) {
            assertEquals(
                    means[row],
                    results.get(row).spread().map(Spread::mean).orElse(Double.NaN),
                    Double.isFinite(means[row]) ? 1e-7 * Math.abs(means[row]) + 1e-15 : 0,
                    results.get(row)::toString);
        }
    }

    @ParameterizedTest
    @MethodSource("questions")
    void threadsChangeNothing(String parts, Request question) {
        Request request = question.withTimes(List.of(10.0)).withDraws(160);
        assertEquals(
                figures(analyse(model(DATA + parts), request.withThreads(1))),
                figures(analyse(model(DATA + parts), request.withThreads(2))));
    }

    @Test
    void onePassForManyDrawsAgreesWithOneForEach() {
        Request request = asking(Measure.UNRELIABILITY)
                .withTimes(List.of(1.0, 10.0))
                .withDemands(List.of(BigDecimal.ONE, BigDecimal.TEN))
                .withDraws(300);
        ModelDocument document =
                model(DATA + STATIC.replace("failure = 0.2", "failure = p") + "parameter p = 0.2 in [0.1, 0.3]");
        List<Result> lanes = analyse(document, request).of(Measure.UNRELIABILITY);
        List<Result> single = analyse(
                        document, request.withMeasures(List.of(Measure.UNRELIABILITY, Measure.EXPECTED_LEVEL)))
                .of(Measure.UNRELIABILITY);
        assertEquals(4, lanes.size());
        for (int row = 0; row < lanes.size(); row++) {
            assertEquals(
                    single.get(row).spread().orElseThrow().mean(),
                    lanes.get(row).spread().orElseThrow().mean(),
                    1e-14);
            assertEquals(
                    single.get(row).range().orElseThrow().upper(),
                    lanes.get(row).range().orElseThrow().upper(),
                    1e-14);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"q / 1000", "1 - q / 1000", "3 * q"})
    void onePassKeepsTheDigitsOfBothOutcomes(String failure) {
        ModelDocument document = model(DATA + "component c[4] fixed(failure = " + failure
                + ") gate t = or(vote(3 of c[*]), and(c[1], not(c[2]), c[4])) ccf g of c[*] : beta(0.1) top t");
        Request request = asking(Measure.RELIABILITY, Measure.UNRELIABILITY).withDraws(64);
        List<Result> lanes = analyse(document, request).all();
        List<Result> single = analyse(
                        document,
                        request.withMeasures(
                                List.of(Measure.RELIABILITY, Measure.UNRELIABILITY, Measure.EXPECTED_LEVEL)))
                .all();
        for (int row = 0; row < 2; row++) {
            double mean = single.get(row).spread().orElseThrow().mean();
            assertEquals(mean, lanes.get(row).spread().orElseThrow().mean(), 1e-13 * mean);
        }
    }

    @Test
    void manyResultsKeepOnlyTheFirstDrawsButAllCountInTheMean() {
        List<BigDecimal> demands = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> BigDecimal.valueOf(i, 3))
                .toList();
        Request request = asking(Measure.UNRELIABILITY).withDraws(8200);
        ModelDocument document = model(DATA + "component c fixed(failure = q) top c");
        Results many = analyse(document, request.withDemands(demands));
        assertTrue(remarkCodes(many).contains(Codes.DRAWS_THINNED));
        assertEquals(
                analyse(document, request).all().get(0).spread().orElseThrow().mean(),
                many.all().get(999).spread().orElseThrow().mean());
    }

    private static List<List<Double>> figures(Results results) {
        return results.all().stream()
                .flatMap(result -> result.spread().stream())
                .map(spread -> List.of(spread.mean(), spread.meanError(), spread.stddev(), spread.percentile(95)))
                .toList();
    }
}
