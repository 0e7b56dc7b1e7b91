package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.tests.oracle.Enumerator;
import org.cofault.tests.oracle.Enumerator.World;
import org.cofault.tests.oracle.RandomEventTrees;
import org.cofault.tests.oracle.RandomModels;
import org.cofault.tests.oracle.SequenceOracle;
import org.cofault.tests.oracle.SequenceOracle.Way;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks every measure of event trees against plain enumeration. */
class RandomEventTreeTest {
    private static final Request ENUMERATED = asking(
            Measure.FREQUENCY,
            Measure.EXPECTED_CONSEQUENCE,
            Measure.POSTERIOR,
            Measure.CONDITIONAL_UNRELIABILITY,
            Measure.BIRNBAUM,
            Measure.RAW,
            Measure.RRW,
            Measure.FUSSELL_VESELY,
            Measure.CCF_SHARE);

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("cofault.seeds", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMeasureMatchesEnumeration(long seed) {
        String text = RandomEventTrees.over(
                seed % 3 == 2 ? RandomEventTrees.faultTrees(seed) : RandomModels.declarations(seed, seed % 3 == 1),
                seed);
        SystemModel model = model(text).model();
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Request request = ENUMERATED
                .withTimes(seed % 6 == 1 ? List.of(0.5, 1.0) : List.of(1.0))
                .withCommonCausesIgnored(seed % 10 == 9)
                .withEngine(
                        List.of(Engine.AUTO, Engine.AUTO, Engine.BN, Engine.UGF).get(random.nextInt(4)));
        if (random.nextInt(3) == 0) {
            request = RandomModelTest.withSomeEvidence(model(text), request, random);
        }
        List<Way> ways = new SequenceOracle(model, request).ways();
        request = request.withSequence(target(ways, random));

        SequenceOracle oracle = new SequenceOracle(model, request);
        Results results = analyse(model(seed % 2 == 0 ? text : text.replaceAll("(?m)^top .*", "")), request);
        for (Result result : results.all()) {
            double expected = oracle.expected(result);
            double margin = Double.isFinite(expected) ? 1e-9 * Math.abs(expected) + 1e-11 : 0;
            assertEquals(
                    expected,
                    result.value().orElse(Double.NaN),
                    margin,
                    () -> result + " of " + results.request().sequence()
                            + results.request().evidence() + "\n" + text);
        }
        assertEquals(
                ways.stream()
                        .flatMap(way -> Stream.of(way.sequence(), way.end().getEndState()))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet()),
                names(results, Measure.FREQUENCY));
        assertNothingImportantIsLeftOut(model, results, text);
    }

    /** Importance is asked too, since it changes the network that is derived. */
    @ParameterizedTest
    @MethodSource("seeds")
    void cutSetsAreTheLeastFailuresThatTakeAPath(long seed) {
        String text = RandomEventTrees.over(RandomEventTrees.faultTrees(seed), seed);
        ModelDocument document = model(text);
        Request request =
                asking(Measure.CUT_SETS, Measure.CUT_SET_PROBABILITY, seed % 2 == 0 ? Measure.RAW : Measure.FREQUENCY);
        List<Way> ways = new SequenceOracle(document.model(), request).ways();
        String target = target(ways, new Random(new SplittableRandom(seed).nextLong()));
        List<World> worlds = Enumerator.worlds(document.model(), 0, cause -> false, Map.of());
        Map<String, Double> chances = new HashMap<>();
        worlds.forEach(world -> world.levels().forEach((name, level) -> {
            if (level == 0 && name.matches("c\\d|s|g\\[.*")) {
                chances.merge(name, world.probability(), Double::sum);
            }
        }));
        chances.values().removeIf(chance -> chance > 0.99);

        int count = 0;
        List<Map.Entry<String, Double>> expected = new ArrayList<>();
        for (Way way : ways.stream().filter(own -> own.leadsTo(target)).toList()) {
            List<List<String>> cuts = worlds.stream()
                    .filter(way.taken())
                    .map(world -> chances.keySet().stream()
                            .filter(name -> world.levels().get(name) == 0)
                            .sorted()
                            .toList())
                    .toList();
            for (List<String> cut : cuts) {
                if (cuts.stream().noneMatch(other -> other.size() < cut.size() && cut.containsAll(other))) {
                    count++;
                    expected.add(Map.entry(
                            cut.isEmpty() ? "(no failure)" : String.join(" & ", cut),
                            cut.stream().mapToDouble(chances::get).reduce(way.weight(), (a, b) -> a * b)));
                }
            }
        }
        expected.removeIf(cut -> cut.getValue() == 0);
        expected.sort(Comparator.comparingDouble(cut -> -cut.getValue()));

        Results results = analyse(document, request.withSequence(target));
        assertEquals(count, results.of(Measure.CUT_SETS).get(0).value().orElseThrow(), target + "\n" + text);
        List<Result> listed = results.of(Measure.CUT_SET_PROBABILITY);
        assertEquals(Math.min(20, expected.size()), listed.size(), text);
        for (int i = 0; i < listed.size(); i++) {
            Result row = listed.get(i);
            assertClose(expected.get(i).getValue(), row);
            assertTrue(
                    expected.stream()
                            .anyMatch(cut -> row.subject()
                                            .name()
                                            .replaceAll(".*: ", "")
                                            .equals(cut.getKey())
                                    && Math.abs(cut.getValue() / row.value().orElseThrow() - 1) < 1e-9),
                    () -> row + "\n" + text);
        }
    }

    /** A component without a row must be certain, or make no difference. */
    private static void assertNothingImportantIsLeftOut(SystemModel model, Results results, String text) {
        SequenceOracle oracle = new SequenceOracle(model, results.request());
        for (Component component : Systems.declared(model, Component.class)) {
            String name = component.getName();
            if (!names(results, Measure.BIRNBAUM).contains(name)
                    && !text.matches("(?s).*" + name + " fixed\\(failure = [01]\\).*")) {
                double birnbaum = oracle.birnbaum(name, 1);
                assertFalse(Math.abs(birnbaum) > 1e-11, () -> name + " " + birnbaum + "\n" + text);
            }
        }
    }

    private static String target(List<Way> ways, Random random) {
        Way way = ways.get(random.nextInt(ways.size()));
        return way.end().getEndState() != null && random.nextInt(3) > 0
                ? way.end().getEndState()
                : way.sequence();
    }

    private static Set<String> names(Results results, Measure measure) {
        return results.of(measure).stream()
                .map(result -> result.subject().name())
                .collect(Collectors.toSet());
    }
}
