package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.model.io.ModelDocument;
import org.cofault.tests.oracle.PlainPlant;
import org.cofault.tests.oracle.RandomRepairs;
import org.cofault.tests.oracle.RepairOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the measures of repaired plants against a plain chain of the whole plant. */
class RandomRepairTest {
    private static final int MOST_STATES = 150;
    private static final Set<Measure.Family> OVER_TIME =
            Set.of(Measure.Family.MEANS, Measure.Family.CYCLES, Measure.Family.MISSION, Measure.Family.MEAN_TIME);
    private static final Request TIMES = Request.defaults().withTimes(List.of(1.5, 4.0, Double.POSITIVE_INFINITY));
    private static final Request PLAIN = TIMES.withMeasures(Stream.concat(
                    Measure.with(Measure.Trait.OF_REPAIR).stream(),
                    Stream.of(
                            Measure.PROBABILITY,
                            Measure.UNRELIABILITY,
                            Measure.EXPECTED_LEVEL,
                            Measure.MTTF,
                            Measure.POSTERIOR,
                            Measure.CONDITIONAL_UNRELIABILITY))
            .toList());
    private static final Request RANKED = TIMES.withMeasures(Measure.with(Measure.Trait.RANKED).stream()
            .filter(measure -> measure != Measure.VARIANCE_SHARE)
            .toList());
    private static final List<Measure> RISKS = List.copyOf(Measure.with(Measure.Trait.RISK));

    /** In the last three, tests of several schedules fall together under spare gates. */
    static LongStream seeds() {
        return LongStream.concat(LongStream.range(0, Long.getLong("cofault.seeds", 20)), LongStream.of(40, 145, 151))
                .filter(seed -> new RepairOracle(RandomRepairs.plant(seed), TIMES).states() <= MOST_STATES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMeasureMatchesThePlainChain(long seed) {
        PlainPlant plant = RandomRepairs.plant(seed);
        ModelDocument document = model(plant.text());
        Request ranked = RANKED.withImportanceOf(RISKS.get((int) (seed / 3 % 3)));
        compare(plant, document, PLAIN.withCommonCausesIgnored(seed % 7 == 6));
        compare(plant, document, ranked);
        if (seed % 2 == 0) {
            compare(plant, document, (seed % 8 == 2 ? ranked : PLAIN).withEvidence("p1", BigDecimal.ZERO));
        }
    }

    @Test
    void confidenceIntervalsCoverThePlainChain() {
        int covered = 0;
        int all = 0;
        for (long seed : new long[] {0, 1, 2, 3, 4, 5, 7, 10, 145}) {
            PlainPlant plant = RandomRepairs.plant(seed);
            Request request = PLAIN.withTimes(List.of(4.0))
                    .withMeasures(List.of(
                            Measure.PROBABILITY,
                            Measure.DOWNTIME,
                            Measure.MEAN_FAILURE_FREQUENCY,
                            Measure.MISSION_UNRELIABILITY,
                            Measure.EXPECTED_SHORTFALL))
                    .withEngine(Engine.SIMULATION)
                    .withSamples(3000)
                    .withSeed(seed);
            RepairOracle oracle = new RepairOracle(plant, request);
            for (Result row : analyse(model(plant.text()), request).all()) {
                Result.Range range = row.range().orElseThrow();
                double expected = oracle.expected(row);
                assertEquals(
                        expected,
                        row.value().orElseThrow(),
                        range.upper() - range.lower(),
                        () -> row + "\n" + plant.text());
                covered += range.lower() <= expected + 1e-9 && expected <= range.upper() + 1e-9 ? 1 : 0;
                all++;
            }
        }
        assertTrue(all > 150 && covered > 0.9 * all, covered + " of " + all);
    }

    private static void compare(PlainPlant plant, ModelDocument document, Request request) {
        RepairOracle oracle = new RepairOracle(plant, request);
        List<Result> rows = analyse(document, request).all();
        assertFalse(rows.isEmpty());
        for (Result row : rows) {
            // The plain chain has no state for the single events of a group.
            double expected = row.subject().name().contains("[") ? Double.NaN : oracle.expected(row);
            if (row.value().isEmpty()) {
                assertTrue(Double.isNaN(expected) || mayBeEmpty(row, plant, request), () -> row + "\n" + plant.text());
            } else if (!Double.isNaN(expected)) {
                double margin = Double.isFinite(expected) ? 1e-7 * Math.abs(expected) + 1e-9 : 0;
                assertEquals(expected, row.value().orElseThrow(), margin, () -> row + "\n" + plant.text());
            }
        }
    }

    private static boolean mayBeEmpty(Result row, PlainPlant plant, Request request) {
        Measure measure = row.measure() == Measure.CCF_GAIN || !row.measure().is(Measure.Trait.RANKED)
                ? row.measure()
                : request.importanceOf();
        boolean longRun = Double.isInfinite(row.time().orElse(0));
        boolean overTime = OVER_TIME.contains(measure.family());
        return measure == Measure.DOWNTIME && longRun
                || plant.hasTests() && (overTime ? row.note().contains("simulation") : longRun)
                || overTime && !request.evidence().isEmpty() && row.note().contains("vidence");
    }
}
