package org.cofault.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.tests.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What text, CSV, JSON and the report say of event trees and of uncertain data. */
class RiskOutputTest {
    private static final String LEAK = """
        component pump fixed(failure = 0.1)
        component spare fixed(failure = 0.2)
        initiator leak rate 0.5 / year {
          fork pump {
            works: fork pump { works: end dry in safe fails: end never in safe }
            fails: fork spare {
              works: end damp in damage%s
              fails: end wet in damage%s
            }
          }
        }
        """;
    private static final String COSTED = LEAK.formatted(" consequence 10", " consequence 1000");
    private static final String PLAIN = LEAK.formatted("", "");
    private static final String UNIFORM = "parameter q ~ uniform(0.1, 0.3) component pump fixed(failure = q) top pump";
    private static final String WEARING = """
        parameter centre = 1e-3 in [5e-4, 2e-3]
        parameter r ~ lognormal(mean = centre, ef = 3)
        parameter q ~ uniform(0.001, 0.002)
        component pump exponential(rate = r)
        component valve fixed(failure = q)
        block flow = series(pump, valve)
        top flow
        analysis { time 100 }
        """;

    @TempDir
    Path folder;

    private Path file(String name, String model) throws IOException {
        return Files.writeString(folder.resolve(name + ".mss"), "system Plant\n" + model);
    }

    private static String run(int exit, Object... arguments) {
        Run run = Run.of(arguments);
        assertEquals(exit, run.exit(), run.err());
        return run.out().replaceAll(" +", " ");
    }

    private String page(String model, Object... options) throws IOException {
        Path page = folder.resolve("plant.html");
        run(
                0,
                Stream.concat(Stream.of("report", file("plant", model), "-o", page), Stream.of(options))
                        .toArray());
        return Files.readString(page).replace("</td><td>", " | ").replaceAll("<[^>]*>", "");
    }

    private static void assertHas(String output, String... pieces) {
        for (String piece : pieces) {
            assertTrue(output.contains(piece), () -> piece + " is not in " + output);
        }
    }

    @Test
    void textLeadsWithTheYearlyRiskAndRanksSequences() throws IOException {
        String text = run(0, "analyse", file("plant", COSTED));
        assertHas(
                text,
                "The expected consequence is 10.4 per year",
                "leak.wet adds most, with 96.2%",
                "end state damage is 0.05 per year",
                "1 at exactly 0\n leak.never");
        assertTrue(text.indexOf("\n leak.wet") < text.indexOf("\n leak.damp"));
    }

    @Test
    void conditionalProbabilitiesAreNotPerYear() throws IOException {
        String text = run(0, "analyse", file("plant", "parameter t = 1 year\n" + PLAIN.replace("rate 0.5 / year", "")));
        assertHas(text, "end state damage is 0.1.");
        assertFalse(text.contains("year"), text);
    }

    @Test
    void sweepsAModelWithoutATop() throws IOException {
        String model = "parameter q = 0.1\n" + PLAIN.replace("0.1", "q");
        assertHas(run(0, "analyse", file("plant", model), "--set", "q=0.1,0.4"), "0.4 damage 2.283105e-5 0.2");
        assertHas(
                page(model, "--set", "q=0.1,0.4"), "0.4 | damage | 2.283105e-5 | 0.2", "Frequency of damage against q");
    }

    @Test
    void totalsEndStatesOverFiles() throws IOException {
        Path one = file("one", PLAIN.replace("0.5 / year", "1"));
        Path two = file("two", PLAIN.replace("0.5 / year", "4"));
        assertHas(run(0, "analyse", one, two), "All 2 files", "damage 0.5\n");
        assertHas(run(0, "analyse", one, two, "--format", "csv"), "(all),frequency,damage,,,,0.5");
        assertHas(run(0, "analyse", one, two, "--format", "json"), "\"totals\": [");
        assertFalse(run(0, "analyse", one, "--format", "csv").contains("(all)"));
        assertHas(run(1, "analyse", one, file("bad", "top nothing"), two), "The totals are incomplete");
        assertHas(run(0, "analyse", one, file("yearly", PLAIN)), "Only some files give their frequencies per hour");
    }

    @Test
    void noTotalAtATimeThatAFileLacks() throws IOException {
        String csv = run(
                0,
                "analyse",
                file("one", PLAIN + "analysis { time 1, 2 }"),
                file("two", PLAIN + "analysis { time 2 }"),
                "--format",
                "csv");
        assertHas(csv, "(all),frequency,damage,,1,,,", "(all),frequency,damage,,2,,1.14155");
    }

    @Test
    void reportNeedsNoTop() throws IOException {
        String page = page(COSTED);
        assertHas(
                page,
                "Frequency against consequence",
                "Importance for the frequency of damage",
                "Likeliest minimal cut sets of damage",
                "Making pump perfect removes 100% of the frequency of damage",
                "fails: end wet in damage, consequence 1000");
        assertFalse(
                page.substring(0, page.indexOf("Provenance"))
                        .toLowerCase(Locale.ROOT)
                        .contains("unreliability"),
                page);
    }

    @Test
    void reportPassesOverTheOutcomeWithoutFailures() throws IOException {
        assertHas(page(PLAIN), "This section is about damage,");
    }

    @Test
    void reportTakesASequenceBesideTheTop() throws IOException {
        assertHas(
                page(PLAIN + "top pump", "--sequence", "leak.wet"),
                "The unreliability is 0.1",
                "sequence leak.wet is 0.01 per year",
                "Importance for the frequency of leak.wet",
                "--sequence leak.wet");
        run(2, "report", file("plant", PLAIN), "-o", folder.resolve("x.html"), "--sequence", "leak.wett");
    }

    @Test
    void textGivesMeanAndPercentiles() throws IOException {
        String text = run(0, "analyse", file("plant", UNIFORM), "--uncertainty", "4096");
        Matcher figures = Pattern.compile(
                        "has the mean (\\S+) ± \\S+, and the 5th, 50th and 95th percentiles (\\S+), (\\S+) and"
                                + " (\\S+)\\.\n")
                .matcher(text);
        assertTrue(figures.find(), text);
        double[] expected = {0.2, 0.11, 0.2, 0.29};
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], Double.parseDouble(figures.group(i + 1)), 1e-3);
        }
        assertHas(text, "Unreliability over the uncertain data", "Point values are exact.");
    }

    @Test
    void reportDrawsUnaskedAndItsOptionsRepeatIt() throws IOException {
        String page = page(WEARING);
        assertHas(
                page,
                "Histogram of the unreliability",
                "P-box of the unreliability",
                "over time with uncertain data",
                "The data most worth improving is r,",
                "lognormal(mean = centre, ef = 3)");
        Matcher options = Pattern.compile("Options \\| (.*--uncertainty.*)").matcher(page);
        assertTrue(options.find(), page);
        assertEquals(page, page(WEARING, (Object[]) options.group(1).split(" ")));
    }

    @Test
    void reportOnADynamicModelDrawsAndKeepsEveryContributor() throws IOException {
        String page = page("""
                parameter r ~ uniform(1e-3, 2e-3)
                component a exponential(rate = r)
                component b exponential(rate = 2e-3)
                gate g = pand(a, b)
                initiator i rate 3 { fork g { works: end ok fails: end bad } }
                analysis { time 100, 500 }
                """);
        assertHas(page, "draws of the uncertain data", "b | 1 | 0", "100 | i.bad | Frequency");
    }

    @Test
    void reportSaysWhenItHasNoDraws() throws IOException {
        assertHas(
                page(UNIFORM, "--engine", "simulation", "--samples", "100"),
                "Draws of the uncertain data need an exact engine.");
        run(2, "report", file("plant", UNIFORM), "-o", folder.resolve("x.html"), "--uncertainty", "3");
    }
}
