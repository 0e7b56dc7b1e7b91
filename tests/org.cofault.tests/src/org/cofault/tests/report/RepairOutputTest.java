package org.cofault.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.internal.Outlook;
import org.cofault.tests.cli.Run;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What text, JSON and the report say of plants that are repaired, tested or under a load. */
class RepairOutputTest {
    private static final String VALVE = "component valve tested(rate = 1e-6 / h, interval = 1000 h) top valve ";
    private static final String PUMP = "component pump repairable(rate = 0.01, repair = 0.09) top pump ";
    private static final String TOWN = """
            component unit[2] fixed(failure = 0.1) level 50
            component town profile(40 for 3, 80 for 1)
            block supply = sum(unit[*])
            top supply
            analysis { time 1000 h demand town }
            """;

    @TempDir
    Path folder;

    private String run(String command, String model, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("plant.mss"), "system Plant\n" + model);
        Run run = Run.of(
                Stream.concat(Stream.of(command, file), Stream.of(options)).toArray());
        assertEquals(0, run.exit(), run.err());
        return run.out().replaceAll(" +", " ");
    }

    private String text(String model, Object... options) throws IOException {
        return run("analyse", model, options);
    }

    private String page(String model, Object... options) throws IOException {
        Path page = folder.resolve("plant.html");
        run(
                "report",
                model,
                Stream.concat(Stream.of("-o", page), Stream.of(options)).toArray());
        return Files.readString(page).replace("</td><td>", " | ").replaceAll("<[^>]*>", "");
    }

    private static void assertHas(String output, String... pieces) {
        for (String piece : pieces) {
            assertTrue(output.contains(piece), () -> piece + " is not in " + output);
        }
    }

    @ParameterizedTest
    @EnumSource(Measure.class)
    void textShowsEveryMeasure(Measure measure) throws IOException {
        String law =
                measure.is(Measure.Trait.OF_REPAIR) ? "repairable(rate = r, repair = 0.2)" : "exponential(rate = r)";
        String model = "parameter r = 0.013 component a[2] " + law + " block b = series(a[*]) top b"
                + " ccf storm of a[*] : shock(rate = 0.001) "
                + (measure.is(Measure.Trait.OF_REPAIR) ? "recurring" : "");
        if (measure.family() == Measure.Family.SEQUENCES) {
            model += " initiator burst rate 0.02 { fork b { works: end dry fails: end wet consequence 7 } }";
        }
        if (measure == Measure.VARIANCE_SHARE) {
            model = model.replace("r = 0.013", "r ~ lognormal(mean = 0.013, ef = 3)");
        }
        List<String> options = new ArrayList<>(List.of("--time", "10", "--measures", measure.id()));
        if (measure == Measure.FAILURE_INTERVAL) {
            options.addAll(List.of("--intervals", "2"));
        }
        String text = text(model, options.toArray());
        options.addAll(List.of("--format", "csv"));
        double value = Double.parseDouble(text(model, options.toArray())
                .lines()
                .skip(1)
                .findFirst()
                .orElseThrow()
                .split(",")[6]);
        assertHas(text, measure.title(measure.is(Measure.Trait.OF_REPAIR)));
        double tolerance = measure == Measure.VARIANCE_SHARE ? 1e-2 : 1e-6;
        assertTrue(
                Pattern.compile("(?<= )\\d+(\\.\\d+)?(e-?\\d+)?(?=\\s)")
                        .matcher(text)
                        .results()
                        .anyMatch(number -> Math.abs(Double.parseDouble(number.group()) - value) <= tolerance * value),
                value + " is not in " + text);
    }

    @Test
    void repairLeadsWithTheHoursDown() throws IOException {
        String model = PUMP + "analysis { time 5, inf }";
        for (String output : List.of(text(model), page(model))) {
            assertHas(output, "In the long run, the availability at demand 1 is 0.9.", "is down for 876 hours a year");
        }
        assertHas(text(model), "long run 1 0.9 0.1");
        assertHas(page(model), "up for 100 units of time and down for 11.11", "--time 5,inf --demand 1");
    }

    @Test
    void testsLeadWithTheBands() throws IOException {
        for (String times : List.of("3000", "3000, inf", "inf")) {
            String model = VALVE + "analysis { time " + times + " }";
            for (String output : List.of(text(model), page(model))) {
                assertHas(
                        output,
                        "is 0.0004998, which is in the band of SIL 3 for low demand",
                        "is 9.995e-7 per hour, which is in the band of SIL 2 for high",
                        "not a certificate");
            }
            assertHas(page(model), "peaks at 0.0009995", "Unavailability between tests");
        }
        assertTrue(text(VALVE, "--time", 3000).indexOf("PFDavg")
                < text(VALVE, "--time", 3000).indexOf("Level of"));
        assertHas(text(VALVE, "--time", 3000), "3000 1 0.0004998334 9.995002e-7", "Accurate to the digits shown.");
        assertFalse(text(VALVE, "--time", 3000, "--format", "csv").contains("mean-"));
    }

    @Test
    void theSawToothHasItsPeaksAndTroughsWhateverTheSpan() throws AnalysisException {
        ModelDocument document = Analyses.model(VALVE + "analysis { time 2777 }");
        Results top = Analyser.analyse(document, Request.defaults());
        List<Double> risks = Analyser.analyse(
                        document,
                        Request.defaults()
                                .withTimes(Outlook.of(document.model(), top).curveTimes(top)))
                .of(Measure.UNRELIABILITY)
                .stream()
                .map(result -> result.value().orElseThrow())
                .toList();
        assertEquals(
                2,
                risks.stream()
                        .filter(risk -> Math.abs(risk + Math.expm1(-1e-3)) < 1e-15)
                        .count());
        assertEquals(3, risks.stream().filter(risk -> risk < 1e-15).count());
    }

    @Test
    void frequentTestsDoNotHideThePeakOfARareOne() throws IOException {
        String model = "component a tested(rate = 1e-9, interval = 1) component b tested(rate = 1e-4, interval = 100)"
                + " block t = series(a, b) top t";
        assertHas(page(model, "--time", 500), "peaks at 0.00995", "Tests after time 200 were not looked at.");
        assertFalse(text(model, "--time", 0).contains("SIL"));
    }

    @Test
    void aRangeThatLeavesItsBandIsTold() throws IOException {
        String model = "parameter r = 1e-6 in [1e-6, 4e-6] component v tested(rate = r, interval = 1000) top v";
        assertHas(
                text(model, "--time", 1000),
                "At the upper end of its range, the PFDavg is in the band of SIL 2.",
                "The model states no units");
        assertHas(
                text(model, "--time", 1000, "--set", "r=1e-9,1e-5,1e-3"),
                "5e-7 SIL 4 1e-9 SIL 4",
                "0.004983 SIL 2 9.95e-6 SIL 1",
                "0.3679 none");
    }

    @Test
    void aLoadLeadsWithItsLoss() throws IOException {
        // 0.01 + 0.18 / 4, and 0.01 * 50 + 0.18 * 30 / 4.
        for (String output : List.of(text(TOWN), page(TOWN))) {
            assertHas(output, "(LOLE) is 55 hours", "(EENS) is 1850,");
        }
        assertHas(page(TOWN), "profile: 80 for 25%, 40 for 75% of the time", "--time 1000 --engine auto");
        assertHas(text(TOWN, "--format", "json"), "\"demand-part\": \"town\"");
        assertHas(text(TOWN, "--demand", 50), "The reliability at time 1000 and demand 50 is 0.99.");
    }

    @Test
    void boundsWithoutAValueAreNotCalledExact() throws IOException {
        String text = text(
                "component a tested(rate = 1e-3, interval = 100) component b repairable(rate = 1e-3, repair = 0.1)"
                        + " component c weibull(scale = 900, shape = 2) block all = parallel(a, b, c) top all",
                "--time",
                500,
                "--measures",
                "mission-unreliability");
        assertHas(
                text,
                "500 1 [",
                "without a number before it is sure to hold",
                "Exact but for the values with brackets.");
    }

    @Test
    void likePumpsAreNotCreditedWithTheirCommonCause() throws IOException {
        String pumps = "component pump[3] LAW block any = parallel(pump[*]) top any ccf wear of pump[*] : ";
        String page = page(pumps.replace("LAW", "fixed(failure = 0.01)") + "beta(0.1)");
        assertHas(
                page,
                "Removing the common cause wear removes 99.9%",
                "independent failures of pump[*] (any one of 3) removes 0.0728%");
        String chained = page(
                pumps.replace("LAW", "repairable(rate = 0.01, repair = 1)") + "beta(0.1) split rate", "--time", "inf");
        assertHas(chained, "Removing the common cause wear", "split rate", "pump[1 to 3] | how many of them work");
        assertFalse((page + chained).contains("Making pump"));
    }

    @Test
    void aReportRanksByTheMeanUnlessToldOtherwise() throws IOException {
        assertHas(page(VALVE, "--time", 3000), "removes 100% of the mean unavailability");
        assertHas(
                page(VALVE, "--time", 3000, "--importance-of", "unreliability"),
                "removes 100% of the unavailability",
                "--importance-of unreliability");
    }

    @Test
    void theInputsShowWhatCouplesParts() throws IOException {
        assertHas(
                page("""
                component grid repairable(rate = 0.01, repair = 1)
                component diesel repairable(rate = 0.02, repair = 1) failstart 0.03
                gate dark = coldspare(grid, diesel)
                crew fitter of grid, diesel size 1
                ccf storm of grid, diesel : shock(rate = 0.001) recurring
                top dark
                """, "--time", "inf"),
                "repairable(rate = 0.02, repair = 1), fails to start with probability 0.03",
                "fitter | repairs grid, diesel, at most 1 at once",
                "shock(rate = 0.001), recurring",
                "the crew fitter");
    }
}
