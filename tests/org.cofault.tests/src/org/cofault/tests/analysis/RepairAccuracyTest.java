package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.first;
import static org.cofault.tests.support.Analyses.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The errors, bounds and intervals of the measures of repair hold where they are most likely to fail. */
class RepairAccuracyTest {
    private static final double FOR_EVER = Double.POSITIVE_INFINITY;
    /** It never fails, but makes a system one that may recover. */
    private static final String IDLE = "component idle repairable(rate = 1e-300, repair = 1e-3) ";

    private static final String AGEING_SPARE = """
            component grid repairable(rate = 0.5, repair = 2)
            component battery weibull(scale = 1, shape = 2)
            gate loss = coldspare(grid, battery)
            top loss
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "weibull(scale = 100, shape = 0.5)",
                "weibull(scale = 100, shape = 0.05)",
                "weibull(scale = 100, shape = 0.2, location = 30)",
                "weibull(scale = 100, shape = 0.05, location = 30)",
                "weibull(scale = 100, shape = 5000)",
                "weibull(scale = 1e-3, shape = 40, location = 777)",
                "lognormal(mu = 4, sigma = 1e-5)",
                "lognormal(mu = 4, sigma = 20)"
            })
    void theMeanFrequencyOfOneLifeAddsUpToItsProbability(String law) {
        ModelDocument document = model(IDLE + "component c " + law + " block b = series(c, idle) top b");
        double failed = first(document, Measure.UNRELIABILITY, 1000.0).value().orElseThrow();
        assertWithinError(
                failed / 1000,
                first(document, Measure.MEAN_FAILURE_FREQUENCY, 1000.0),
                law.contains("location = 30") ? 1 : 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 2000, 1e6})
    void aShortSpellBetweenTwoFailuresIsFound(double shape) {
        ModelDocument document = model("component a weibull(scale = 3000, shape = " + shape
                + ") component b exponential(rate = 0)" + " component c weibull(scale = 3000 * (1 + 9 / " + shape
                + "), shape = " + shape + ") gate g = and(or(a, b), not(c)) top g");
        double later = 3000 * (1 + 9 / shape);
        double both = 3000 * Math.pow(1 + Math.pow(3000 / later, shape), -1 / shape);
        assertWithinError((later - both) * Gamma.gamma(1 + 1 / shape), first(document, Measure.DOWNTIME, 1e6), 1e-5);
    }

    @Test
    void thousandsOfTestsKeepTheirSawTooth() {
        ModelDocument document = model("component c tested(rate = 0.3, interval = 0.1) top c");
        assertWithinError(1 + Math.expm1(-0.03) / 0.03, first(document, Measure.MEAN_UNAVAILABILITY, 200.0), 1e-8);
    }

    @Test
    void aRareFirstFailureKeepsItsDigits() {
        ModelDocument document = model(
                "component c[6] repairable(rate = 1e-6, repair = 1) crew k of c[*] size 1 block b = parallel(c[*])"
                        + " top b");
        double step = 0;
        double mean = 0;
        for (int failed = 0; failed < 6; failed++) {
            step = (1 + step) / ((6 - failed) * 1e-6);
            mean += step;
        }
        assertClose(mean, first(document, Measure.MTTF), 1e-9);
        assertClose(1e12 / mean, first(document, Measure.MISSION_UNRELIABILITY, 1e12), 1e-7);
    }

    @Test
    void boundsOverAParameterHoldEveryValueInBetween() {
        for (String tie : List.of("", "crew k of c, d size 1")) {
            ModelDocument document = model("parameter r = 0.5 in [0.05, 8] component c repairable(rate = r, repair = 1)"
                    + " component d repairable(rate = r, repair = 2) component e tested(rate = 0.2, interval = 1)"
                    + " block b = needs(2 of c, d, e) top b analysis { time 2 } " + tie);
            Request request = Request.defaults().withMeasures(Measure.with(Measure.Trait.OF_REPAIR));
            List<Result> bounded = analyse(document, request).all();
            for (String rate : List.of("0.05", "0.3", "1.1", "2.7", "8")) {
                List<Result> rows = analyse(document, request.withParameter("r", new BigDecimal(rate)))
                        .all();
                for (int i = 0; i < rows.size(); i++) {
                    Result.Range range = bounded.get(i).range().orElseThrow();
                    double value = rows.get(i).value().orElseThrow();
                    assertTrue(
                            range.lower() <= value * (1 + 1e-8) && value <= range.upper() * (1 + 1e-8),
                            bounded.get(i) + " " + value);
                    assertTrue(range.basis() == Result.Basis.BEST_FOUND
                            || tie.isEmpty() && rows.get(i).measure().is(Measure.Trait.MONOTONE));
                }
            }
        }
    }

    @Test
    void aMissionWithoutAChainGetsBoundsThatHoldIt() {
        String rest = " component d repairable(rate = 0.02, repair = 0.5) block b = parallel(c, d) top b";
        double exact = first(model("component c exponential(rate = 0.01)" + rest), Measure.MISSION_UNRELIABILITY, 20.0)
                .value()
                .orElseThrow();
        Result.Range range = first(
                        model("component c weibull(scale = 100, shape = 1.0000001)" + rest),
                        Measure.MISSION_UNRELIABILITY,
                        20.0)
                .range()
                .orElseThrow();
        assertEquals(Result.Basis.GUARANTEED, range.basis());
        assertTrue(range.lower() < exact && exact < range.upper() && range.upper() < 1.2 * exact, range + " " + exact);
        ModelDocument imprecise =
                model("parameter s = 100 in [10, 200] component c weibull(scale = s, shape = 2)" + rest);
        assertEquals(
                Optional.empty(),
                first(imprecise, Measure.MISSION_UNRELIABILITY, 20.0).range());
    }

    @Test
    void anAgeingSpareWithRepairIsSimulated() {
        // The battery lasts for its life in outages, and each repair on the way adds one period of the grid.
        double life = Math.sqrt(Math.PI) / 2;
        Request request = asking(Measure.MTTF).withEngine(Engine.SIMULATION).withSamples(20_000);
        assertCovers(
                life + (1 + 2 * life) / 0.5,
                analyse(model(AGEING_SPARE), request).all().get(0));
    }

    @Test
    void aFailedStartAtATestIsNotLeftOutOfAFrequency() {
        String plant = """
                component grid exponential(rate = 1)
                component switch tested(rate = 2, interval = 1)
                component diesel repairable(rate = 0.01, repair = 3) failstart 0.5
                gate power = hotspare(grid, series(switch, diesel))
                """;
        assertTrue(first(model(plant + "top power"), Measure.MEAN_FAILURE_FREQUENCY, 5.0)
                .value()
                .isPresent());
        Result outside = first(model(plant + "block b = series(diesel) top b"), Measure.MEAN_FAILURE_FREQUENCY, 5.0);
        assertTrue(outside.value().isEmpty() && outside.note().contains("simulation"), outside::toString);
    }

    @Test
    void theLongRunOfSimulationCoversTheExactValues() {
        ModelDocument document =
                model("component c[3] repairable(rate = 0.4, repair = 1) crew k of c[*] size 1 ccf g of c[*] : mgl(0.3,"
                        + " 0.5) split rate"
                        + " component t tested(rate = 0.1, interval = 2) block b = series(t, needs(2 of c[*])) top b");
        Request request = asking(
                        Measure.MEAN_UNAVAILABILITY,
                        Measure.MEAN_FAILURE_FREQUENCY,
                        Measure.MEAN_DOWN_TIME,
                        Measure.MTTF)
                .withTimes(List.of(FOR_EVER));
        Results simulated =
                analyse(document, request.withEngine(Engine.SIMULATION).withSamples(500));
        analyse(document, request)
                .all()
                .forEach(exact -> assertCovers(
                        exact.value().orElseThrow(),
                        simulated.of(exact.measure()).get(0)));
    }

    private static void assertCovers(double expected, Result row) {
        Result.Range range = row.range().orElseThrow();
        assertTrue(
                range.lower() <= expected && expected <= range.upper() && range.upper() < 1.3 * range.lower(),
                expected + " " + row);
    }

    private static void assertWithinError(double expected, Result row, double mostError) {
        assertEquals(expected, row.value().orElseThrow(), row.error().orElse(0) + 1e-10 * expected, row::toString);
        assertTrue(row.error().orElse(0) <= mostError * expected, row::toString);
    }

    @Test
    void aSplitThatMovesTheTotalGetsItsWarningInTheLongRun() {
        ModelDocument document =
                model("component c[2] exponential(rate = 1) ccf g of c[*] : beta(0.3) split probability top c[1]");
        Results results = analyse(document, asking(Measure.UNRELIABILITY).withTimes(List.of(FOR_EVER)));
        assertClose(1 - 0.3 * 0.7, results.all().get(0));
        assertTrue(
                results.remarks().stream().anyMatch(remark -> remark.message().startsWith("In the long run")));
    }
}
