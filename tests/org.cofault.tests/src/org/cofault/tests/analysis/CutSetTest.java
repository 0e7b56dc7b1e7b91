package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.first;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.tests.oracle.Enumerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutSetTest {
    private static final Request CUTS = Request.defaults().withMeasures(Measure.CUTS);
    private static final int COMPONENTS = 7;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
    void randomTreesMatchAPlainSearch(long seed) {
        ModelDocument document = model(randomTree(new Random(new SplittableRandom(seed).nextLong())));
        List<Set<String>> cuts = new ArrayList<>();
        for (Enumerator.World world : Enumerator.worlds(document.model(), 0, cause -> false, Map.of())) {
            if (world.levels().get("g5") < 1) {
                cuts.add(IntStream.range(0, COMPONENTS)
                        .mapToObj(i -> "c" + i)
                        .filter(name -> world.levels().get(name) == 0)
                        .collect(Collectors.toSet()));
            }
        }
        Map<String, Double> minimal = cuts.stream()
                .filter(cut -> cuts.stream().noneMatch(other -> other != cut && cut.containsAll(other)))
                .collect(Collectors.toMap(cut -> String.join(" & ", new TreeSet<>(cut)), cut -> cut.stream()
                        .mapToDouble(name -> (name.charAt(1) - '0' + 1) / 10.0)
                        .reduce(1, (a, b) -> a * b)));
        Results results = analyse(document, CUTS.withDemands(List.of(BigDecimal.ONE)));
        assertClose(minimal.size(), results.of(Measure.CUT_SETS).get(0));
        List<Double> likeliest = minimal.values().stream()
                .sorted(Comparator.reverseOrder())
                .limit(20)
                .toList();
        List<Result> listed = results.of(Measure.CUT_SET_PROBABILITY);
        assertEquals(
                likeliest.size(),
                listed.stream().map(Result::subject).distinct().count());
        for (int i = 0; i < listed.size(); i++) {
            assertClose(likeliest.get(i), listed.get(i));
            assertClose(minimal.get(listed.get(i).subject().name()), listed.get(i));
        }
    }

    @Test
    void setsAreCountedWithoutBeingListed() {
        ModelDocument document = model(repeated(200, "component c# fixed(failure = 0.1)", "\n")
                + " gate g = vote(100 of " + repeated(200, "c#", ", ") + ") top g");
        assertEquals(
                "Exactly 90548514656103281165404177077484163874504589675413336841320.",
                first(document, Measure.CUT_SETS).note());
    }

    @Test
    void aSharedPartFactoredOutLeavesTheLevelsOfTheOthersApart() {
        ModelDocument document = model("""
                type U fixed(failure = 0.1)  component S : U  component T : U
                component A fixed(failure = 0.2) level 0.5  component B fixed(failure = 0.3) level 2
                block all = series(T, parallel(series(S, A), series(S, B)))  top all""");
        Results results = analyse(document, CUTS.withDemands(List.of(BigDecimal.ONE)));
        assertEquals(
                Set.of("B", "S", "T"),
                results.of(Measure.CUT_SET_SHARE).stream()
                        .map(result -> result.subject().name())
                        .collect(Collectors.toSet()));
    }

    @Test
    void commonCausesAreMembersAndCertaintiesAreNot() {
        Results results = analyse(model("""
                type U fixed(failure = 0.1)  component A : U  component B : U  component House fixed(failure = 1)
                gate T = and(A, B, House)  ccf g of A, B : beta(0.5)  top T"""), CUTS);
        assertEquals(
                List.of("g[A+B]", "g[A] & g[B]"),
                results.of(Measure.CUT_SET_SHARE).stream()
                        .map(result -> result.subject().name())
                        .toList());
        assertClose(
                0.05 / (0.05 + 0.95 * 0.0025), results.of(Measure.CUT_SET_SHARE).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            or(and(On, A), and(not(On), B)) | A
            or(and(Off, A), and(not(Off), B)) | B
            and(A, or(B, not(On))) | A & B
            and(A, or(B, xor(On, Off))) | A
            or(A, and(B, not(or(On, Off)))) | A
            or(A, not(Off)) | (no failure)
            """)
    void houseEventsMayBeNegated(String formula, String cut) {
        Results results = analyse(switched(formula), CUTS);
        assertClose(1, results.of(Measure.CUT_SETS).get(0));
        assertEquals(cut, results.of(Measure.CUT_SET_SHARE).get(0).subject().name());
        assertClose(1, results.of(Measure.CUT_SET_SHARE).get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"not(and(On, A))", "xor(On, A)", "and(A, not(Vague))"})
    void nothingElseMayBeNegated(String formula) {
        assertTrue(first(switched(formula), Measure.CUT_SETS).note().contains("'not'"));
    }

    private static ModelDocument switched(String formula) {
        return model("""
                parameter p = 0 in [0, 0.5]  component Vague fixed(failure = p)
                component A fixed(failure = 0.1)  component B fixed(failure = 0.2)
                component On fixed(failure = 1)  component Off fixed(failure = 0)
                top T  gate T =\s""" + formula);
    }

    @Test
    void aModelWithoutCutSetsSaysWhy() {
        assertTrue(first(example("production"), Measure.CUT_SETS).note().contains("other states"));
        assertTrue(first(example("solar-array"), Measure.CUT_SETS).note().contains("order"));
        assertTrue(first(model("component A fixed(failure = 0.1) gate T = not(A) top T"), Measure.CUT_SETS)
                .note()
                .contains("'not'"));
    }

    private static String randomTree(Random random) {
        StringBuilder text = new StringBuilder();
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < COMPONENTS; i++) {
            text.append("component c" + i + " fixed(failure = 0." + (i + 1) + ") level "
                    + (random.nextInt(4) == 0 ? "0.5\n" : "1\n"));
            parts.add("c" + i);
        }
        for (int i = 0; i < 6; i++) {
            Collections.shuffle(parts, random);
            String kind = List.of("and(", "or(", "or(", "vote(2 of ", "vote(2 of ", "sum(")
                    .get(random.nextInt(6));
            text.append("block g" + i + " = " + kind + (i > 0 ? "g" + (i - 1) : parts.get(2)) + ", " + parts.get(0)
                    + ", " + parts.get(1) + ")\n");
            parts.add("g" + i);
        }
        return text + "top g5";
    }
}
