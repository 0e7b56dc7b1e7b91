package org.cofault.tests.files;

import static org.cofault.tests.files.OpenPsaFiles.event;
import static org.cofault.tests.files.OpenPsaFiles.gate;
import static org.cofault.tests.files.OpenPsaFiles.parameter;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.dsl.csv.ComponentList;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distributions in Open-PSA files and in component lists. */
class UncertainFilesTest {
    private static final Request DRAWS =
            Analyses.asking(Measure.UNRELIABILITY).withTimes(List.of(100.0)).withDraws(4096);
    private static final String UNIFORM = "<uniform-deviate>#0#0.6</uniform-deviate>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <uniform-deviate>#0.1#0.3</uniform-deviate> | 0.2 | 0.29
            <normal-deviate>#0.2#0.01</normal-deviate> | 0.2 | 0.216449
            <lognormal-deviate>#0.01#3#0.95</lognormal-deviate> | 0.01 | 0.0240022
            <lognormal-deviate>#0.01#3#0.99</lognormal-deviate> | 0.01 | 0.0194500
            <lognormal-deviate>#-7#0.5</lognormal-deviate> | 0.001033297638648 | 0.00207545
            <gamma-deviate>#1#0.03</gamma-deviate> | 0.03 | 0.0898720
            <beta-deviate>#1#3</beta-deviate> | 0.25 | 0.631597
            <histogram>#0<bin>#0.1#3</bin><bin>#0.5#1</bin></histogram> | 0.1125 | 0.42
            <mul>#2<uniform-deviate>#0.1#0.3</uniform-deviate></mul> | 0.4 | 0.58
            <mul>~#0.01<uniform-deviate>#0.1#0.3</uniform-deviate></mul> | 0.2 | 0.29
            <GLM><uniform-deviate>#0.1#0.3</uniform-deviate>#0#0~</GLM> | 0.2 | 0.29
            """)
    void aDeviateIsADistributionInEveryFile(String expression, double mean, double p95) throws IOException {
        ModelDocument read = read(gate("G", "@a") + event("a", expression));
        assertFalse(codes(read).contains(Codes.OPENPSA_DEVIATE));
        for (ModelDocument document : List.of(
                read, saved(read, "copy.xml"), saved(read, expression.contains("<mul>~") ? "copy.xmi" : "copy.mss"))) {
            Result result = drawn(document);
            Analyses.assertClose(mean, result);
            assertEquals(mean, result.spread().orElseThrow().mean(), 0.005 * mean);
            assertEquals(p95, result.spread().orElseThrow().percentile(95), 0.01 * p95);
        }
    }

    @Test
    void aParameterIsDrawnOnceAndEachPlaceOnItsOwn() throws IOException {
        String both = gate("G", "<and>@a @b</and>");
        assertEquals(
                0.12,
                mean(read(both + event("a", "$p") + event("b", "$q") + parameter("p", UNIFORM) + parameter("q", "$p"))),
                1e-3);
        assertEquals(
                0.12,
                mean(read(both
                        + event("a", "$p")
                        + event("b", "$p")
                        + parameter("p", "<mul>#0.01~" + UNIFORM + "</mul>"))),
                1e-3);
        assertEquals(0.09, mean(read(both + event("a", UNIFORM) + event("b", UNIFORM))), 1e-3);
    }

    @Test
    void aGroupTakesOneDraw() throws IOException {
        String group = "<define-CCF-group name='g' model='beta-factor'><members><basic-event name='a'/><basic-event"
                + " name='b'/></members><distribution>"
                + UNIFORM + "</distribution><factor>#0</factor></define-CCF-group>";
        assertEquals(0.12, mean(read(gate("G", "<and>@a @b</and>") + OpenPsaFiles.expanded(group))), 1e-3);
    }

    @Test
    void aDeviateInPlaceLeavesParametersTheirNames() throws IOException {
        ModelDocument document = read(gate("G", "<and>@a @b</and>")
                + event("a", UNIFORM)
                + event("b", "$a_data")
                + parameter("a_data", "#0.5"));
        Analyses.assertClose(
                0.03,
                Analyses.analyse(document, DRAWS.withParameter("a_data", new BigDecimal("0.1")))
                        .of(Measure.UNRELIABILITY)
                        .get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<abs>$p</abs>",
                "<abs>" + UNIFORM + "</abs>",
                "<ite><lt>$p#1</lt>#0.3#0</ite>",
                "<uniform-deviate>#0<mul>#0.006~</mul></uniform-deviate>",
                "<uniform-deviate>#0.3#0.3</uniform-deviate>",
                "<lognormal-deviate>#0.3#3#95</lognormal-deviate>"
            })
    void aDeviateThatIsLostIsToldOf(String expression) throws IOException {
        ModelDocument document = read(gate("G", "@a") + event("a", expression) + parameter("p", UNIFORM));
        assertTrue(codes(document).contains(Codes.OPENPSA_DEVIATE));
        assertEquals(0.3, mean(document), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "component c[3] fixed(failure = q)",
                "component c[3] exponential(rate = q / 100) ccf g of c[*] : beta(0.1) split hazard",
                "component c[3] fixed(failure = q) ccf g of c[*] : beta(0.1) split hazard",
                "component c[3] fixed(failure = 0.1) ccf g of c[*] : alpha(counts 20, 0, 3) staggered",
                "component c[3] fixed(failure = 0.1) ccf g of c[*] : alpha(counts 20, 4, 3) nonstaggered",
                "component c[3] fixed(failure = 0.1) ccf g of c[*] : alpha(1 - q, q / 2, q / 2) staggered"
            })
    void whatIsWrittenKeepsItsSpread(String parts) throws IOException {
        ModelDocument model = Analyses.model(
                "parameter q ~ lognormal(median = 0.1, ef = 1.5)\n" + parts + "\ngate t = and(c[*]) top t");
        Result before = drawn(model);
        Result after = drawn(saved(model, "copy.xml"));
        Analyses.assertClose(before.value().orElseThrow(), after);
        double stddev = before.spread().orElseThrow().stddev();
        assertEquals(stddev, after.spread().orElseThrow().stddev(), 0.03 * stddev);
    }

    @Test
    void whatAFormatCannotHoldIsNamed() throws IOException {
        ModelDocument model =
                Analyses.model("parameter q ~ triangular(0, 0.1, 0.2) component c fixed(failure = q) top c");
        assertTrue(assertThrows(IOException.class, () -> saved(model, "copy.xml"))
                .getMessage()
                .contains("'q' has a triangular distribution"));
        saved(model, "copy.dft");
        assertTrue(Files.readString(folder.resolve("copy.dft")).contains("stand for their means: q"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,failure,error factor\na,0.01,3\nb,0.01,3\n",
                "Name;Law;Probability of x;Failure;EF\na;fixed;;0,01;3\nb;fixed;;1%;3,0\n",
                "name,parameters\na,failure=0.01 ef=3\nb,failure=0.01 error_factor=3\n"
            })
    void likeRowsOfAListTakeOneDraw(String list) throws IOException {
        assertEquals(1.56221e-4, mean(importing(list)), 4e-6);
    }

    @Test
    void anErrorFactorGoesWithAMeanTime() throws IOException {
        Result result = drawn(importing("name,MTTF,failure,Error-factor\na,1e8,,3\nb,,1,\n"));
        Analyses.assertClose(1e-6, result, 1e-5);
        assertEquals(2.40022e-6, result.spread().orElseThrow().percentile(95), 2e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,fixed,failure=0.1,0.5 | deviate-argument
            a,fixed,failure=0,3 | deviate-argument
            a,fixed,failure=0.1,wide | invalid-number
            a,weibull,scale=10 shape=2,3 | list-law
            """)
    void aWrongErrorFactorIsAnErrorInItsCell(String row, String code) {
        Problem problem = ComponentList.read("parts.csv", "name,law,parameters,ef\n" + row + "\n")
                .problems()
                .get(0);
        assertEquals(code, problem.code());
        assertEquals(row.lastIndexOf(',') + 2, problem.location().column());
    }

    private ModelDocument importing(String list) throws IOException {
        Files.writeString(folder.resolve("parts.csv"), list);
        return ModelFiles.read(Files.writeString(
                folder.resolve("plant.mss"), "system S import \"parts.csv\" gate t = and(a, b) top t"));
    }

    private ModelDocument read(String definitions) throws IOException {
        return new OpenPsaFiles(folder).read(definitions);
    }

    private ModelDocument saved(ModelDocument document, String name) throws IOException {
        ModelFiles.write(document.model(), folder.resolve(name));
        return ModelFiles.read(folder.resolve(name));
    }

    private static List<String> codes(ModelDocument document) {
        return document.problems().stream().map(Problem::code).toList();
    }

    private static Result drawn(ModelDocument document) {
        assertTrue(document.isSound(), document.problems()::toString);
        return Analyses.analyse(document, DRAWS).of(Measure.UNRELIABILITY).get(0);
    }

    private static double mean(ModelDocument document) {
        return drawn(document).spread().orElseThrow().mean();
    }
}
