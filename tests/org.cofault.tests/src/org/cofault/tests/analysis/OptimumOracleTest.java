package org.cofault.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Optimum;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.tests.oracle.RandomStudies;
import org.cofault.tests.oracle.RandomStudies.Row;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The optimiser against the analysis of every design. */
class OptimumOracleTest {
    private static final Duration AMPLE = Duration.ofMinutes(10);
    private static final double CLOSE = 1e-9;

    private record Question(String criteria, Predicate<Row> allows, ToDoubleFunction<Row> loss) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void tangledStudiesAreProvedByTryingEveryDesign(int seed) throws AnalysisException {
        RandomStudies study = RandomStudies.tangled(seed);
        List<Row> rows = study.exhaust();
        for (Question question : questions(rows, seed)) {
            Optimum optimum = check(study, rows, question);
            assertEquals("trying every design", optimum.method());
            if (question.criteria.endsWith("minimise unreliability")) {
                optimum.front()
                        .ifPresent(front -> checkFront(
                                front, rows.stream().filter(question.allows).toList()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void seriesStudiesAreProvedStageByStage(int seed) throws AnalysisException {
        RandomStudies study = RandomStudies.series(seed);
        List<Row> rows = study.exhaust();
        for (Question question : questions(rows, seed)) {
            assertEquals(
                    "dynamic programming over independent stages",
                    check(study, rows, question).method(),
                    question.criteria);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("cofault.studies", 5));
    }

    /** The limits on cost and weight are those of real designs, so that it matters whether they are strict. */
    private static List<Question> questions(List<Row> rows, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BigDecimal cost = rows.get(random.nextInt(rows.size())).cost();
        BigDecimal weight = rows.get(random.nextInt(rows.size())).weight();
        double[] risks = rows.stream().mapToDouble(Row::risk).sorted().toArray();
        BigDecimal risk = new BigDecimal(risks[risks.length / 4] * 1.0001, new MathContext(7));
        double limit = risk.doubleValue();
        return List.of(
                new Question(
                        "require cheap : cost <= " + cost + " minimise unreliability",
                        row -> row.cost().compareTo(cost) <= 0,
                        Row::risk),
                new Question(
                        "require cheap : cost < " + cost + " require w : weight >= " + weight + " maximise reliability",
                        row -> row.cost().compareTo(cost) < 0 && row.weight().compareTo(weight) >= 0,
                        Row::risk),
                new Question(
                        "require r : reliability > " + BigDecimal.ONE.subtract(risk) + " minimise cost",
                        row -> row.risk() < limit,
                        row -> row.cost().doubleValue()),
                new Question(
                        "require r : unreliability <= " + risk + " require cheap : cost <= " + cost
                                + " maximise weight",
                        row -> row.risk() <= limit && row.cost().compareTo(cost) <= 0,
                        row -> -row.weight().doubleValue()));
    }

    private static Optimum check(RandomStudies study, List<Row> rows, Question question) throws AnalysisException {
        String text = study.text() + question.criteria;
        Optimum optimum = Analyser.prepare(Analyses.model(text)).optimise(Request.defaults(), AMPLE, Progress.NONE);
        assertTrue(optimum.proved(), () -> optimum.doubt() + "\n" + text);
        OptionalDouble least =
                rows.stream().filter(question.allows).mapToDouble(question.loss).min();
        assertEquals(least.isPresent(), optimum.best().meetsRequirements(), text);
        if (least.isPresent()) {
            Row found = row(rows, optimum.best());
            assertTrue(question.allows.test(found), text);
            assertEquals(
                    least.getAsDouble(),
                    question.loss.applyAsDouble(found),
                    CLOSE * Math.abs(least.getAsDouble()),
                    text);
        }
        return optimum;
    }

    private static void checkFront(Optimum.Front front, List<Row> allowed) {
        List<BigDecimal> costs = allowed.stream()
                .filter(row -> allowed.stream()
                        .noneMatch(other ->
                                other.cost().compareTo(row.cost()) < 0 && other.risk() <= row.risk() * (1 + CLOSE)))
                .map(Row::cost)
                .distinct()
                .sorted()
                .toList();
        assertTrue(front.complete());
        assertEquals(
                costs,
                front.designs().stream()
                        .map(design -> row(allowed, design).cost())
                        .toList());
    }

    private static Row row(List<Row> rows, Optimum.Design design) {
        return rows.stream()
                .filter(row -> row.choices().equals(design.choices()))
                .findFirst()
                .orElseThrow();
    }
}
