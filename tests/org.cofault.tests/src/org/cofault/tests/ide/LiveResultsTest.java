package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.cofault.dsl.ide.live.Allowance;
import org.cofault.dsl.ide.live.Hint;
import org.cofault.dsl.ide.live.LiveResults;
import org.cofault.dsl.ide.services.ModelText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveResultsTest {
    private static final String PLANT = """
            system Plant
            parameter life = 2 * 500
            parameter plain = 0.1
            component a exponential(mttf = life) level 2
            component b fixed(failure = plain) level 1
            block both = sum(a, b)
            top both
            analysis { time 10, 100 demand 2, 3 }
            require safe : unreliability <= 0.2
            require sure : reliability >= 0.9
            """;

    private static final Allowance AMPLE = new Allowance(Duration.ofMinutes(5), Allowance.USUAL.bytes());

    private final LiveResults results = new LiveResults(AMPLE, () -> {});

    /** Each label after the first two words of its line. */
    private static List<String> labels(LiveResults results, String text) {
        List<String> lines = text.lines().toList();
        return results.linesOf(text).stream()
                .map(hint -> lines.get(hint.line()).strip().replaceFirst("^(\\S+ \\S+).*", "$1")
                        + (hint.stale() ? " ~ " : " | ")
                        + hint.label())
                .toList();
    }

    private List<String> follow(String text) {
        results.follow(Caret.parse(text)).join();
        return labels(results, text);
    }

    @Test
    void givesTheAnswerTheBlocksTheValuesAndTheMargins() {
        // With p = exp(-0.1) = 0.904837, the demand 2 is met with p, and 3 with 0.9 p = 0.814354.
        assertEquals(
                List.of(
                        "parameter life | = 1000",
                        "block both | P(failed) 0.009516, P(degraded) 0.1761 at t=100",
                        "top both | reliability 0.9048 at t=100, demand 2",
                        "require safe | met, margin 0.01435 at t=100, demand 3",
                        "require sure | not met, misses by 0.08565 at t=100, demand 3"),
                follow(PLANT));
        assertEquals(Hint.Tone.CAUTION, results.linesOf(PLANT).get(4).tone());
        assertEquals(PLANT.indexOf("\nanalysis"), results.linesOf(PLANT).get(2).end());
    }

    @Test
    void staleResultsStayWithTheirDeclarationsThroughErrors() {
        follow(PLANT);
        String typed = PLANT.replace("block both", "block bothSides = series(a,\nblock both");
        assertEquals(
                "block both ~ P(failed) 0.009516, P(degraded) 0.1761 at t=100",
                labels(results, typed).get(1));
        assertEquals(6, results.linesOf(typed).get(1).line());
        assertEquals(
                List.of("parameter life | = 1000", "block both ~", "top both ~", "require safe ~", "require sure ~"),
                follow(typed).stream()
                        .map(label -> label.replaceFirst("~.*", "~"))
                        .toList());
        assertTrue(follow(PLANT.replace("2 * 500", "2 * 50"))
                .contains("top both | reliability 0.3679 at t=100, demand 2"));
        assertTrue(
                labels(results, PLANT.replace("both", "all")).stream().noneMatch(label -> label.startsWith("block")));
    }

    @Test
    void instancesShareTheLineOfTheirDeclaration() {
        assertEquals(
                List.of(
                        "parameter twice | = 0.2 to 0.4 (2 instances)",
                        "gate both | P(failed) 0.04 to 0.16 (2 instances)",
                        "block u[i | P(failed) 0.04 to 0.16 (2 instances)",
                        "gate all | all: P(failed) 0.0064; top: unreliability 0.0064"),
                follow("""
                        system S
                        subsystem Unit(q) {
                          parameter twice = 2 * q
                          component c[2] fixed(failure = twice)
                          gate both = and(c[*])
                          top both
                        }
                        block u[i = 1 to 2] : Unit(q = i / 10)
                        gate all = and(u[*]) top all
                        """));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "exponential(rate = 0.004); ; MTTF 250",
                "repairable(rate = 1, repair = 3); analysis { time 1, inf }; availability 0.75 in the long run",
                "tested(rate = 1e-6, interval = 1000); analysis { time 2000 }; PFDavg 0.0004998 up to t=2000",
                "fixed(failure = 0.1) level 5; component load profile(4 for 1, 6 for 1) analysis { demand load };"
                        + " LOLE 4818 h a year against load",
                "fixed(failure = 1e-12); ; unreliability 1e-12",
                "fixed(failure = 2e-6); ; reliability 0.999998"
            })
    void theTopHasTheMeasureThatFitsTheModel(String law, String more, String label) {
        assertEquals(
                List.of("top c | " + label),
                follow("system S\ncomponent c " + law + "\ntop c\n" + (more == null ? "" : more)));
    }

    @Test
    void eventTreesNeedNoTop() {
        assertEquals(
                List.of(
                        "system S | frequency of bad 0.02 per year",
                        "gate g | P(failed) 0.01",
                        "works: end | frequency 1.98 per year",
                        "fails: end | frequency 0.02 per year"),
                follow("""
                        system S
                        component c[2] fixed(failure = 0.1)
                        gate g = and(c[*])
                        initiator leak rate 2 / year { fork g {
                          works: end fine
                          fails: end lost in bad
                        } }
                        """));
    }

    @Test
    void aLibraryHasOnlyValues() {
        assertEquals(
                List.of("parameter wait | = 48 h", "parameter q | mean 0.25"),
                follow("library L\nparameter wait = 2 days\nparameter plain = 8 h\nparameter q ~ uniform(0.2, 0.3)\n"));
    }

    @Test
    void aRangeIsNotTakenForAValue() {
        List<String> labels = follow("""
                system S
                parameter q = 0.1 in [0.05, 0.15]
                component c fixed(failure = q)
                top c
                require wide : unreliability <= 0.2
                require tight : unreliability <= 0.12
                """);
        assertEquals(
                List.of(
                        "top c | reliability 0.9",
                        "require wide | met, margin at least 0.05",
                        "require tight | undecided"),
                labels);
    }

    @Test
    void saysWhatIsBeyondItsBudget() {
        LiveResults hurried = new LiveResults(new Allowance(Duration.ZERO, AMPLE.bytes()), () -> {});
        hurried.follow(Caret.parse(PLANT)).join();
        assertEquals(
                List.of(
                        "system Plant | no values of parameters: too slow while typing; no margins: too slow while"
                                + " typing",
                        "top both | no answer: too slow while typing"),
                labels(hurried, PLANT));
    }

    @Test
    void aCancelledVersionGivesNothingMoreUntilItIsFollowedAgain() {
        AtomicReference<LiveResults> own = new AtomicReference<>();
        AtomicBoolean first = new AtomicBoolean(true);
        own.set(new LiveResults(AMPLE, () -> {
            if (first.getAndSet(false)) {
                own.get().cancel();
            }
        }));
        ModelText text = Caret.parse(PLANT);
        own.get().follow(text).join();
        assertEquals(List.of("parameter life | = 1000"), labels(own.get(), PLANT));
        own.get().follow(text).join();
        assertEquals(follow(PLANT), labels(own.get(), PLANT));
    }
}
