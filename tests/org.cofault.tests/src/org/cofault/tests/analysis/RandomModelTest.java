package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Part;
import org.cofault.model.query.Systems;
import org.cofault.tests.oracle.Enumerator;
import org.cofault.tests.oracle.Oracle;
import org.cofault.tests.oracle.RandomLattices;
import org.cofault.tests.oracle.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks every engine and measure against plain enumeration. */
class RandomModelTest {
    private static final Set<Measure> ENUMERATED =
            EnumSet.copyOf(EnumSet.range(Measure.PROBABILITY, Measure.CCF_GAIN).stream()
                    .filter(measure -> measure != Measure.MTTF)
                    .toList());
    private static final List<Engine> EXACT = List.of(Engine.AUTO, Engine.BN, Engine.UGF);

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("cofault.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void staticModelsMatchEnumeration(long seed) {
        check(seed, false);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void modelsWithGroupsAndLifetimesMatchEnumeration(long seed) {
        check(seed, true);
    }

    /** No inner part is asked about, so the structure may be rewritten. */
    @ParameterizedTest
    @MethodSource("seeds")
    void simplifiedStructuresMatchEnumeration(long seed) {
        String text = RandomLattices.declarations(seed, 6, 4, 0.2);
        ModelDocument document = model(text);
        Request request = asking(Measure.UNRELIABILITY, Measure.EXPECTED_LEVEL, Measure.BIRNBAUM);
        if (seed % 4 == 0) {
            request = withSomeEvidence(document, request, new Random(seed));
        }
        compare(document, request, text);
    }

    @Test
    void confidenceIntervalsCoverTheTrueValues() {
        int covered = 0;
        int all = 0;
        for (long seed = 0; seed < 25; seed++) {
            ModelDocument document = model(RandomModels.declarations(seed, seed % 2 == 0));
            Request request = asking(
                            Measure.PROBABILITY, Measure.POSTERIOR, Measure.UNRELIABILITY, Measure.EXPECTED_LEVEL)
                    .withTimes(List.of(1.0))
                    .withEngine(Engine.SIMULATION)
                    .withSeed(seed)
                    .withSamples(10_000);
            Oracle oracle = new Oracle(document.model(), request);
            for (Result result : analyse(document, request).all()) {
                if (result.range().isPresent()) {
                    Result.Range range = result.range().orElseThrow();
                    double expected = oracle.expected(result);
                    assertEquals(expected, result.value().orElseThrow(), 1.5 * (range.upper() - range.lower()) + 1e-3);
                    covered += range.lower() <= expected + 1e-12 && expected <= range.upper() + 1e-12 ? 1 : 0;
                    all++;
                }
            }
        }
        assertTrue(all > 500 && covered > 0.92 * all, covered + " of " + all);
    }

    private static void check(long seed, boolean withGroup) {
        String text = RandomModels.declarations(seed, withGroup);
        ModelDocument document = model(text);
        Request request = Request.defaults()
                .withMeasures(ENUMERATED)
                .withTimes(List.of(1.0))
                .withDemands(List.of(new BigDecimal("0.5"), new BigDecimal("1.7")))
                .withCommonCausesIgnored(seed % 10 == 9);
        if (seed % 3 == 0) {
            request = withSomeEvidence(document, request, new Random(seed));
        }
        compare(document, request, text);
    }

    private static void compare(ModelDocument document, Request request, String text) {
        Oracle oracle = new Oracle(document.model(), request);
        for (Engine engine : EXACT) {
            Results results = analyse(document, request.withEngine(engine));
            // Every model has these, so an answer without rows cannot pass.
            for (Measure measure : List.of(Measure.UNRELIABILITY, Measure.EXPECTED_LEVEL, Measure.BIRNBAUM)) {
                assertFalse(results.of(measure).isEmpty(), () -> engine + " gave no " + measure + "\n" + text);
            }
            for (Result result : results.all()) {
                double expected = oracle.expected(result);
                double margin = Double.isFinite(expected) ? 1e-9 * Math.abs(expected) + 1e-11 : 0;
                assertEquals(
                        expected, result.value().orElse(Double.NaN), margin, () -> engine + " " + result + "\n" + text);
            }
            // A level that an engine left out would go unnoticed above.
            double total = results.of(Measure.PROBABILITY).stream()
                    .mapToDouble(oracle::expected)
                    .sum();
            int parts = Systems.declared(document.model(), Part.class).size();
            assertEquals(request.measures().contains(Measure.PROBABILITY) ? parts : 0, total, 1e-9, text);
        }
    }

    static Request withSomeEvidence(ModelDocument document, Request request, Random random) {
        List<Enumerator.World> worlds = new Oracle(document.model(), request).worlds(1, "", Map.of());
        Enumerator.World world = worlds.get(random.nextInt(worlds.size()));
        List<Part> parts = Systems.declared(document.model(), Part.class);
        Request seen = request;
        for (int i = 0; i < 2; i++) {
            String name = parts.get(random.nextInt(parts.size())).getName();
            seen = seen.withEvidence(name, BigDecimal.valueOf(world.levels().get(name)));
        }
        return seen;
    }
}
