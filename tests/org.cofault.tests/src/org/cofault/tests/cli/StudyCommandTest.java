package org.cofault.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class StudyCommandTest {
    private static final Path HALL = Analyses.examplePath("pump-hall");

    @TempDir
    private Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("m.mss"), text);
    }

    private static void assertHas(String part, String whole) {
        assertTrue(whole.contains(part), whole);
    }

    private static void assertRefused(int exit, String message, Object... arguments) {
        Run run = Run.of(arguments);
        assertEquals(exit, run.exit(), run.err());
        assertHas(message, run.err());
        assertEquals("", run.out());
    }

    @Test
    void verifyGivesTheAnswerAndTheMargins() {
        Run met = Run.of("verify", HALL);
        assertEquals(0, met.exit(), met.err());
        assertHas("Both requirements are met.", met.out());
        Run missed = Run.of("verify", HALL, "--set", "budget=18");
        assertEquals(4, missed.exit());
        assertHas("'affordable' is not met: cost is 20, and must be <= 18. It misses by 2.", missed.out());
        assertHas(
                ",affordable,not-met,cost,<=,18,-2,,,20,",
                Run.of("verify", HALL, "--set=budget=18", "--format=csv").out());
        JsonObject json = firstModel(Run.of("verify", HALL, "--set=budget=18", "--format=json"));
        assertFalse(json.get("met").getAsBoolean());
        assertEquals(
                -2,
                json.getAsJsonArray("requirements")
                        .get(0)
                        .getAsJsonObject()
                        .get("margin")
                        .getAsDouble());
    }

    @Test
    void aRangeThatStraddlesTheLimitFailsATestCase() throws Exception {
        Path file = model("system S parameter q = 0.1 in [0.05, 0.2] component a fixed(failure = q) top a\n"
                + "require `<low> & \"safe\"` : unreliability <= 0.15 require loose : unreliability < 1");
        Run run = Run.of("verify", file, "--format", "junit");
        assertEquals(4, run.exit(), run.err());
        Element suite = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(run.out())))
                .getDocumentElement();
        assertEquals("2 1", suite.getAttribute("tests") + " " + suite.getAttribute("failures"));
        Element failure = (Element) suite.getElementsByTagName("failure").item(0);
        assertEquals("<low> & \"safe\"", ((Element) failure.getParentNode()).getAttribute("name"));
        assertHas("Its range straddles the limit.", failure.getAttribute("message"));
    }

    @Test
    void aModelWithoutRequirementsOrAnAimIsSaidSo() {
        Path plain = Analyses.examplePath("cooling");
        Run run = Run.of("verify", plain);
        assertEquals(0, run.exit(), run.err());
        assertHas("states no requirements", run.out());
        assertRefused(2, "The system has no aim.", "optimise", plain);
    }

    @Test
    void theWallBeatsAFifthPump() {
        JsonObject optimum =
                firstModel(Run.of("optimise", HALL, "--format=json")).getAsJsonObject("optimum");
        assertEquals(
                "{\"pumps\":4,\"wall\":1,\"diverse\":1}", optimum.get("choices").toString());
        assertTrue(optimum.get("proved").getAsBoolean());
        assertEquals(
                6, optimum.getAsJsonObject("front").getAsJsonArray("designs").size());
        assertHas("wall 0 → 1, diverse 1 → 0", Run.of("optimise", HALL).out());
        assertHas(
                ",parameter,pumps,,,,5,",
                Run.of("optimise", HALL, "--format=csv", "--set=wall=0", "--set=budget=22")
                        .out());
    }

    @Test
    void withoutAFeasibleDesignTheNearestIsNamedAndNotWritten() {
        Path output = folder.resolve("best.mss");
        Run run = Run.of("optimise", HALL, "--set", "budget=11", "-o", output);
        assertEquals(4, run.exit());
        assertHas("No design meets the requirements", run.out());
        assertHas("cost is 12, and must be <= 11. It misses by 1.", run.out());
        assertFalse(Files.exists(output));
    }

    @Test
    void theWrittenModelChangesOnlyInItsChoicesAndPaths() throws IOException {
        Files.writeString(folder.resolve("data.mss"), "library Data parameter q = 0.1");
        String text = "system S // ünits\r\nimport \"%s\"\r\nchoice   n = /* now */ %s in 1 to 12 // spares\r\n"
                + "choice m=%s in -3 to 3\r\n\r\n\r\nparameter gain = n - m\r\n"
                + "component a[n]   fixed(failure=q) block all=parallel(a[*]) top all maximise gain";
        Path file = model(text.formatted("data.mss", "(1 + 1) * 2", "-1"));
        Path output = Files.createDirectory(folder.resolve("out")).resolve("best.mss");
        Run run = Run.of("optimise", file, "-o", output);
        assertEquals(0, run.exit(), run.err());
        assertEquals(text.formatted("../data.mss", "12", "-3"), Files.readString(output));
        assertRefused(2, "is the input", "optimise", file, "-o", file);
        assertRefused(2, "is the input", "optimise", file, "-o", folder.resolve("data.mss"));
    }

    @Test
    void theReportOpensWithTheRequirementsAndShowsTheFront() throws IOException {
        Path page = folder.resolve("r.html");
        assertEquals(0, Run.of("optimise", HALL, "--report", page).exit());
        String html = Files.readString(page);
        assertHas("</header>\n<section class=\"answer\" id=\"requirements\">", html);
        assertHas("What more cost buys", html);
        assertHas("Trade-off between cost and unreliability", html);
    }

    @Test
    void callsThatDoNotFitAreRefused() {
        assertRefused(2, "takes one case", "optimise", HALL, "--set", "budget=15,20");
        assertRefused(2, "takes one case", "verify", HALL, "--set", "budget=15,20");
        assertRefused(2, "--time-limit", "optimise", HALL, "--time-limit", "0");
        assertRefused(2, "must end in .mss", "optimise", HALL, "-o", folder.resolve("best.xmi"));
        assertRefused(2, "does not apply to 'verify'", "verify", HALL, "--uncertainty", "100");
        assertRefused(2, "is a time", "verify", HALL, "--set", "wall=1 h");
        for (String command : List.of("analyse", "verify", "optimise")) {
            assertRefused(1, "lies outside 2 to 6", command, HALL, "--set", "pumps=7");
            assertRefused(1, "lies outside 0 to 1", command, HALL, "--set", "diverse=-1");
        }
    }

    private static JsonObject firstModel(Run run) {
        return JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("models")
                .get(0)
                .getAsJsonObject();
    }
}
