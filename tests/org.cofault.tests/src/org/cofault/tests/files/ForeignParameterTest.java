package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.exchange.ModelFiles;
import org.cofault.exchange.ReadOptions;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.tests.cli.Run;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Setting a parameter of an Open-PSA or Galileo file gives what writing that value into the file gives. */
class ForeignParameterTest {

    private static final String GALILEO = """
        toplevel t; t or s c e; s wsp a b; d pdep=$ c a;
        a lambda=$; b lambda=0.01 dorm=$; c prob=$; e lambda=0.001;
        """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<mul>$p #2 $twice</mul>", "<sub>#1 $twice $p</sub>", "<pow><sqrt>$p</sqrt><max>$p #2</max></pow>",
                "<exponential>$p #10</exponential>", "<exponential>$twice <div>~ #50</div></exponential>",
                        "<exponential>#0.1 <mul>$p ~</mul></exponential>",
                "<sub>#1 <exp><neg><mul>$p ~</mul></neg></exp></sub>", "<sub>#1 <exp><mul>~ #-0.1 $p</mul></exp></sub>",
                        "<mul>$twice ~ #0.01</mul>",
                "<GLM>$p $twice #0.1 ~</GLM>", "<lognormal-deviate>$p #3 #0.95</lognormal-deviate>",
                        "<ite><bool value='true'/>$twice #0</ite>"
            })
    void anOpenPsaParameterReachesAllItsUses(String probability) throws IOException {
        double expected = OpenPsaFiles.unreliability(ModelFiles.read(tree("0.02", probability)));
        assertEquals(expected, unreliability(ModelFiles.read(tree("0.01", probability)), "0.02"), 1e-14);
    }

    @Test
    void theMembersOfAGroupStayAlike() throws IOException {
        String group = OpenPsaFiles.gate("top", "<and>@a @b</and>")
                + OpenPsaFiles.parameter("p", "#0.01")
                + OpenPsaFiles.expanded("<define-CCF-group name='g' model='beta-factor'><members>"
                        + "<basic-event name='a'/><basic-event name='b'/></members>"
                        + "<distribution><mul>#2 $p</mul></distribution><factor><mul>#5 $p</mul></factor>"
                        + "</define-CCF-group>");
        ModelDocument document = new OpenPsaFiles(folder).read(group);
        assertEquals(1 - 0.9 * (1 - 0.1 * 0.1), unreliability(document, "0.1"), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0.01 | <sin>$twice</sin>
        0.01 | <ite><lt>$p #0.015</lt>#0.1 #0.2</ite>
        0    | <GLM>$p #0.1 #0.1 ~</GLM>
        1    | <Weibull>#100 #2 #0 <mul>$p ~</mul></Weibull>
        """)
    void aParameterThatIsUsedUpCannotBeSet(String value, String probability) throws IOException {
        Path file = tree(value, probability);
        Request request = Request.defaults().withTimes(List.of(1.0)).withParameter("p", new BigDecimal("0.02"));
        assertEquals(
                "unknown-parameter",
                Analyses.refusal(ModelFiles.read(file), request)
                        .problems()
                        .get(0)
                        .code());
        Run run = Run.of("convert", file, "--set", "p=0.02", "-o", folder.resolve("set.xml"));
        assertTrue(run.exit() == 1 && run.err().contains("'p' cannot be set"), run.err());
    }

    @Test
    void aLongChainOfParametersIsStillRead() throws IOException {
        StringBuilder text = new StringBuilder(OpenPsaFiles.gate("top", "@a")
                + OpenPsaFiles.event("a", "$p60")
                + OpenPsaFiles.parameter("p0", "#1e-20"));
        for (int i = 1; i <= 60; i++) {
            text.append(OpenPsaFiles.parameter("p" + i, "<add>$p" + (i - 1) + " $p" + (i - 1) + "</add>"));
        }
        assertEquals(
                1e-20 * Math.pow(2, 60),
                OpenPsaFiles.unreliability(new OpenPsaFiles(folder).read(text.toString())),
                1e-15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.3", "1"})
    void aGalileoParamTakesAnyValueAfterItsFirst(String first) throws IOException {
        double expected = OpenPsaFiles.unreliability(new GalileoFiles(folder).read(GALILEO.replace("$", "0.02")));
        Path file = Files.writeString(folder.resolve("p.dft"), GALILEO.replace("$", "p") + "param p;");
        ModelDocument document =
                ModelFiles.read(file, ReadOptions.defaults().withValues(Map.of("p", new BigDecimal(first))));
        assertEquals(expected, unreliability(document, "0.02"), 1e-10);
        Path set = folder.resolve("set.dft");
        assertEquals(0, Run.of("convert", file, "--set", "p=0.02", "-o", set).exit());
        assertEquals(expected, OpenPsaFiles.unreliability(ModelFiles.read(set)), 1e-10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        param q; a lambda=q;          | --set q=VALUE
        param p; a lambda=2*p;        | no formula
        param p; a lambda=1 phases=p; | not a param
        param p; param p; a lambda=p; | already a param
        """)
    void aFaultyParamIsOneError(String text, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("p.dft"), "toplevel a; " + text);
        List<Problem> problems = ModelFiles.read(file, ReadOptions.defaults().withValues(Map.of("p", BigDecimal.ONE)))
                .problems();
        assertTrue(problems.size() == 1 && problems.get(0).message().contains(words), problems::toString);
    }

    private Path tree(String value, String probability) throws IOException {
        return new OpenPsaFiles(folder)
                .tree(
                        "tree.xml",
                        OpenPsaFiles.gate("top", "<or>@a @b</or>")
                                + OpenPsaFiles.event("a", "$p")
                                + OpenPsaFiles.event("b", probability)
                                + OpenPsaFiles.parameter("p", "#" + value)
                                + OpenPsaFiles.parameter("twice", "<mul>#2 $p</mul>"));
    }

    private static double unreliability(ModelDocument document, String p) {
        Request request = Analyses.asking(Measure.UNRELIABILITY)
                .withTimes(List.of(OpenPsaFiles.TIME))
                .withParameter("p", new BigDecimal(p));
        return Analyses.analyse(document, request).all().get(0).value().orElseThrow();
    }
}
