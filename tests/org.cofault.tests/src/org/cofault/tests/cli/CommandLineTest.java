package org.cofault.tests.cli;

import static org.cofault.tests.support.Analyses.examplePath;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofault.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("model.mss"), text);
    }

    @Test
    void textShowsTheSystemWithAndWithoutCommonCauses() {
        Run run = Run.of("analyse", examplePath("transmission"));
        assertEquals(new Run(0, run.out(), ""), run);
        assertTrue(run.out().contains("2       0.8851632     0.9956079"), run.out());
        assertTrue(run.out().contains("Reliability without common causes"), run.out());
    }

    @Test
    void aLackOfMemoryAfterTheAnalysisIsALimitAndNoCrash() {
        PrintWriter full = new PrintWriter(new StringWriter()) {
            @Override
            public void write(String text, int start, int length) {
                throw new OutOfMemoryError();
            }
        };
        for (String command : new String[] {"analyse", "validate"}) {
            StringWriter err = new StringWriter();
            assertEquals(
                    3,
                    Main.run(
                            full,
                            new PrintWriter(err),
                            command,
                            examplePath("bridge").toString()));
            assertTrue(err.toString().matches("(?s).*(not enough|ran out of) memory.*"), err::toString);
        }
    }

    @Test
    void textNeverRoundsAProbabilityToOne() {
        assertTrue(Run.of("analyse", examplePath("precision")).out().contains("1 - 6e-21"));
    }

    @Test
    void withRepairTextSaysAvailabilityAndCsvDoesNot() {
        assertTrue(Run.of("analyse", examplePath("cooling")).out().contains("Unavailability"));
        assertFalse(Run.of("analyse", examplePath("cooling"), "--format", "csv")
                .out()
                .contains("availability"));
    }

    @Test
    void csvIsOneTableForAllModels() {
        Run run = Run.of(
                "analyse", examplePath("feedwater"), examplePath("diagnosis"), "--measures", "mttf", "--format", "csv");
        List<String> lines = run.out().lines().toList();
        assertEquals(
                "model,measure,subject,level,time,demand,value,lower,upper,range,accuracy,error,kind,family,note,case",
                lines.get(0));
        assertEquals(3, lines.size());
        assertTrue(lines.get(1).contains(",mttf,plant,,,4,inf,,,"), lines.get(1));
    }

    @Test
    void aNameDoesNotBecomeAFormula() throws IOException {
        Path model = file("system S component `=1+2, \"x\"` fixed(failure = 0.5) top `=1+2, \"x\"`");
        assertTrue(Run.of("analyse", model, "--format", "csv").out().contains(",\"'=1+2, \"\"x\"\"\","));
    }

    @Test
    void jsonHoldsResultsAtFullPrecision() {
        Run run = Run.of("analyse", examplePath("feedwater"), "--measures", "reliability", "--format", "json");
        JsonObject model = JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("models")
                .get(0)
                .getAsJsonObject();
        JsonObject result = model.getAsJsonArray("results").get(0).getAsJsonObject();
        assertEquals(0.7464628, result.get("value").getAsDouble(), 1e-15);
        assertTrue(result.get("time").isJsonNull());
    }

    @Test
    void optionsOverrideTheAnalysisBlock() {
        Run run = Run.of(
                "analyse",
                examplePath("cooling"),
                "--time",
                "5, 0 to 20 step 10",
                "--demand",
                "150",
                "--measures",
                "reliability",
                "--format",
                "csv");
        assertEquals(
                List.of("0,150", "5,150", "10,150", "20,150"),
                run.out()
                        .lines()
                        .skip(1)
                        .map(line -> line.replaceAll(".*,reliability,cooling,,(\\d+,\\d+),.*", "$1"))
                        .toList());
    }

    @Test
    void aFaultyModelIsLocatedAndDoesNotStopTheOthers() throws IOException {
        Path model = file("system S\ncomponent A fixed(failure = 1.5)\ntop A");
        Run run = Run.of("analyse", model, examplePath("diagnosis"));
        assertEquals(1, run.exit());
        assertTrue(run.err().startsWith(model + ":2:29: error: "), run.err());
        assertTrue(run.out().contains("0.9793336"));
        assertEquals(1, Run.of("validate", model).exit());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--measures | reliabilty | Choose from",
                "--engine   | fast       | Choose from",
                "--time     | soon       | not a number",
                "--time     | -1         | 0 or more",
                "--demand   | 0,5        | decimal comma",
                "--evidence | X1=0,5     | decimal comma",
                "--evidence | X9=0       | not a part",
                "--evidence | X1         | NAME=LEVEL",
                "--samples  | 100        | simulation",
                "--nonsense | 1          | Unknown option"
            })
    void aFaultyCallSaysWhatIsWrong(String option, String value, String message) {
        Run run = Run.of("analyse", examplePath("diagnosis"), option, value);
        assertEquals(new Run(2, "", run.err()), run);
        assertTrue(run.err().contains(message) && !run.err().contains("\tat "), run.err());
    }

    @Test
    void aModelPastALimitExitsWithThree() throws IOException {
        String nested = "series(".repeat(5000) + "A" + ")".repeat(5000);
        assertEquals(
                3,
                Run.of("analyse", file("system S component A fixed(failure = 0.1) block b = " + nested + " top b"))
                        .exit());
    }

    @Test
    void conversionKeepsTheResultsAndTheInput() throws IOException {
        Path xmi = folder.resolve("bridge.xmi");
        assertEquals(0, Run.of("convert", examplePath("bridge"), "-o", xmi).exit());
        assertTrue(Run.of("analyse", xmi).out().contains("0.9405603"));
        String before = Files.readString(xmi);
        assertEquals(2, Run.of("convert", xmi, "-o", xmi).exit());
        assertEquals(before, Files.readString(xmi));
    }

    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        String pom = Files.readString(Path.of(System.getProperty("cofault.root"), "pom.xml"));
        Matcher version = Pattern.compile("<version>([\\d.]+)").matcher(pom);
        assertTrue(version.find());
        assertEquals(new Run(0, "Cofault " + version.group(1) + System.lineSeparator(), ""), Run.of("--version"));
    }
}
