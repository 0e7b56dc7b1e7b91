package org.cofault.tests.files;

import static org.cofault.tests.files.OpenPsaFiles.event;
import static org.cofault.tests.files.OpenPsaFiles.expanded;
import static org.cofault.tests.files.OpenPsaFiles.gate;
import static org.cofault.tests.files.OpenPsaFiles.parameter;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.assertClose;
import static org.cofault.tests.support.Analyses.first;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.ModelValidator;
import org.cofault.tests.cli.Run;
import org.cofault.tests.support.Analyses;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A formula of the time is right or refused, wherever it can reach. */
class FormulaLawTest {
    private static final String LINEAR = "<mul>#1e-5~</mul>";

    private OpenPsaFiles files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new OpenPsaFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <Weibull>#1000#2#500~</Weibull> | 1000 | 0.2211992169286
            <Weibull>#1000#2#500~</Weibull> | 400 | 0
            <Weibull>#200#2#0<mul>#2~</mul></Weibull> | 50 | 0.2211992169286
            <mul>#1e-5~</mul> | 1000 | 0.01
            <mul>$r$t$t</mul> | 5 | 0.25
            <div>#1~</div> | 4 | 0.25
            <mul>#0.5<exponential>$r~</exponential></mul> | 100 | 0.3160602794143
            <exponential><mul>$r~</mul>~</exponential> | 10 | 0.6321205588286
            <exponential>$r<max>#0<sub>~#5</sub></max></exponential> | 105 | 0.6321205588286
            <sub>#1<exp><neg><pow><div>~#1e9</div>#2</pow></neg></exp></sub> | 1 | 1e-18
            <sub>#1<pow><sub>#1#1e-18</sub>~</pow></sub> | 3 | 3e-18
            <ite><lt>~#10</lt>#0.1#0.2</ite> | 9.99 | 0.1
            <ite><lt>~#10</lt>#0.1#0.2</ite> | 10 | 0.2
            <ite><gt>~#0</gt><div>#1~</div>#0.5</ite> | 0 | 0.5
            <switch><case>#0#0.1</case><case><geq>~#2</geq>#0.2</case>#0.3</switch> | 2 | 0.2
            <mod>~#0.1</mod> | 0.3 | 0
            <lognormal-deviate><mul>$r~</mul>#3#0.95</lognormal-deviate> | 10 | 0.1
            <periodic-test>#1e-4#0.05#720#360~</periodic-test> | 1000 | 0.06192853237008
            <periodic-test>#1e-15#0#1#1~</periodic-test> | 1000.5 | 1.0005e-12
            <periodic-test>#1#0.1#0.1<mul>#0.1~</mul></periodic-test> | 3 | 0.09516258196404
            """)
    void keepsItsValueInEveryEngineAndFile(String formula, double time, double expected) throws IOException {
        ModelDocument read = read(formula);
        for (ModelDocument document : List.of(read, saved(read, "copy.xmi"), saved(read, "copy.xml"))) {
            for (Engine engine : List.of(Engine.BN, Engine.UGF)) {
                assertClose(expected, result(document, Measure.UNRELIABILITY, at(time).withEngine(engine)));
            }
        }
        Result simulated = result(read, Measure.UNRELIABILITY, simulated(time));
        assertEquals(expected, simulated.value().orElseThrow(), 0.02);
    }

    @Test
    void aTestWithRepairAgreesWithSmallSteps() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            double rate = Math.pow(10, -5 * random.nextDouble());
            double repair = trial % 5 == 0 ? rate : Math.pow(10, -3 * random.nextDouble());
            int interval = 1 + random.nextInt(20);
            int start = random.nextInt(20);
            int time = 1 + random.nextInt(100);
            ModelDocument document =
                    read("<periodic-test>#" + rate + "#" + repair + "#" + interval + "#" + start + "~</periodic-test>");
            assertClose(
                    stepped(rate, repair, interval, start, time),
                    first(document, Measure.UNRELIABILITY, (double) time),
                    1e-6);
        }
    }

    /** The midpoint rule on the three states: working, failed unnoticed and under repair. */
    private static double stepped(double rate, double repair, int interval, int start, int time) {
        int steps = 2000;
        double hidden = 0;
        double repairing = 0;
        for (int hour = 0; hour < time; hour++) {
            if (hour >= start && (hour - start) % interval == 0) {
                repairing += hidden;
                hidden = 0;
            }
            for (int step = 0; step < steps; step++) {
                double halfHidden = hidden + rate * (1 - hidden - repairing) / steps / 2;
                double halfRepairing = repairing * (1 - repair / steps / 2);
                hidden += rate * (1 - halfHidden - halfRepairing) / steps;
                repairing -= repair * halfRepairing / steps;
            }
        }
        return hidden + repairing;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <mul>#1e-5~</mul> | 100001 | probability-range
            <sub>#0.5~</sub> | 1 | probability-range
            <div>#1~</div> | 0 | invalid-number
            <exp>~</exp> | 1000 | invalid-number
            <exponential>#1<sub>~#5</sub></exponential> | 4 | value-range
            """)
    void refusesATimeWithoutAProbability(String formula, double time, String code) throws IOException {
        for (Engine engine : List.of(Engine.AUTO, Engine.SIMULATION)) {
            Problem problem = Analyses.refusal(read(formula), at(time).withEngine(engine))
                    .problems()
                    .get(0);
            assertEquals(code, problem.code());
            assertEquals(3, problem.location().line());
            assertTrue(problem.message().startsWith("At time " + (int) time + " the formula of 'a'"), problem::message);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {LINEAR, "<mul>#1<GLM>#0$r$r~</GLM></mul>", "<periodic-test>$r#1#9#9~</periodic-test>"})
    void givesNoTimeToFailure(String formula) throws IOException {
        for (Result none : List.of(
                result(read(formula), Measure.MTTF, at(1)),
                result(read(formula), Measure.MTTF, simulated(1)),
                result(read(formula), Measure.FAILURE_INTERVAL, at(1).withIntervals(4)),
                result(files.read(group(formula)), Measure.MTTF, at(1)))) {
            assertTrue(none.value().isEmpty(), none::toString);
            assertTrue(none.note().contains("not its time to failure"), none::note);
        }
    }

    @Test
    void aShiftedWeibullIsALifetime() throws IOException {
        Random random = new Random(2);
        for (int trial = 0; trial < 60; trial++) {
            double shape = Math.pow(10, 1.5 * random.nextDouble() - 0.7);
            double shift = Math.pow(10, 8 * random.nextDouble() - 4);
            Result mean = first(read("<Weibull>#1#" + shape + "#" + shift + "~</Weibull>"), Measure.MTTF);
            double expected = shift + Gamma.gamma(1 + 1 / shape);
            assertClose(expected, mean, 1e-10);
            assertEquals(expected, mean.value().orElseThrow(), mean.error().orElseThrow() + 1e-14 * expected);
        }
        ModelDocument two = files.read(gate("G", "<or>@a@b</or>")
                + event("a", "<Weibull>#1#1#2~</Weibull>")
                + event("b", "<Weibull>#1#1#3~</Weibull>"));
        assertClose(3 - Math.exp(-1) / 2, first(two, Measure.MTTF));
        ModelDocument document = read("<Weibull>#1000#1#500~</Weibull>");
        assertClose(1500, result(document, Measure.MTTF, simulated(1)), 0.03);
    }

    @Test
    void isSharedOutInAGroup() throws IOException {
        ModelDocument document = files.read(group(LINEAR));
        assertClose(1 - (1 - 0.002) * (1 - 0.008 * 0.008), first(document, Measure.UNRELIABILITY, 1000.0));
        String xmi = Files.readString(Path.of(saved(document, "group.xmi").file()));
        ModelDocument byHazard = ModelFiles.read(Files.writeString(
                files.folder().resolve("hazard.xmi"), xmi.replace("split=\"probability\"", "split=\"hazard\"")));
        assertClose(
                1 - Math.pow(0.99, 0.2) * (1 - Math.pow(1 - Math.pow(0.99, 0.8), 2)),
                first(byHazard, Measure.UNRELIABILITY, 1000.0));
        assertThrows(IOException.class, () -> saved(byHazard, "hazard.xml"));

        String late = xmi.replace(
                "</mss:SystemModel>",
                "<declarations xsi:type='mss:Analysis'><times start='1e6'/></declarations></mss:SystemModel>");
        ModelDocument tooLate = ModelFiles.read(Files.writeString(files.folder().resolve("late.xmi"), late));
        assertEquals(Codes.PROBABILITY_RANGE, Analyser.check(tooLate).get(0).code());
    }

    @Test
    void boundsAreSearchedAndNotTakenFromTheEnds() throws IOException {
        ModelDocument document = read("<mul>$r<sub>~$r</sub></mul>");
        Parameter rate = Systems.declared(document.model(), Parameter.class).get(0);
        rate.setLower(BigDecimal.ZERO);
        rate.setUpper(new BigDecimal("0.9"));
        Result.Range range = first(document, Measure.UNRELIABILITY, 1.0).range().orElseThrow();
        assertEquals(0.25, range.upper(), 1e-6);
        assertEquals(Result.Basis.BEST_FOUND, range.basis());
    }

    @Test
    void standsNeitherUnderADynamicGateNorForARate() throws IOException {
        FormulaLaw law = (FormulaLaw) component(read("<mul>#1e-5~</mul>")).getBehaviour();
        ModelDocument dynamic = Analyses.model(
                "component a exponential(rate = 1)\ncomponent b exponential(rate = 1)\ngate g = pand(a, b)\ntop g");
        ExponentialLaw plain = (ExponentialLaw) component(dynamic).getBehaviour();
        component(dynamic).setBehaviour(law);
        assertEquals(List.of(Codes.DYNAMIC_COMPONENT), findings(dynamic));
        plain.setRate(law.getFailure());
        component(dynamic).setBehaviour(plain);
        assertEquals(List.of(Codes.CONFLICTING_VALUES), findings(dynamic));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.mss", "out.dft"})
    void isRefusedByNameWhereItCannotBeWritten(String name) throws IOException {
        Path out = files.folder().resolve(name);
        Run run = Run.of("convert", read(LINEAR).file(), "-o", out);
        assertTrue(run.err().contains("formula of the time") && run.err().contains("'a'"), run::err);
        assertFalse(Files.exists(out));
    }

    @Test
    void isSpeltOutInTheReport() throws IOException {
        Path page = files.folder().resolve("page.html");
        Run run = Run.of("report", read("<mul>$r<add>~#1</add></mul>").file(), "--time", "9", "-o", page);
        assertEquals(0, run.exit(), run::err);
        assertTrue(Files.readString(page).replaceAll("<[^>]*>", "").contains("formula(failure = r * (t + 1))"));
    }

    @Test
    void refusesAFormulaThatDoublesWithEachParameter() throws IOException {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> parameter("p" + i, "<add>$p" + (i + 1) + "$p" + (i + 1) + "</add>"))
                .collect(Collectors.joining());
        ModelDocument document = files.read(gate("G", "@a") + event("a", "$p0") + doubling + parameter("p60", "~"));
        assertEquals(Codes.FILE_TOO_LARGE, document.problems().get(0).code());
    }

    private ModelDocument read(String formula) throws IOException {
        return files.read(gate("G", "@a") + event("a", formula) + parameter("r", "#0.01") + parameter("t", "~"));
    }

    private static String group(String formula) {
        return gate("G", "<and>@a@b</and>")
                + parameter("r", "#0.01")
                + expanded("<define-CCF-group name='g' model='beta-factor'><members><basic-event name='a'/>"
                        + "<basic-event name='b'/></members><distribution>" + formula
                        + "</distribution><factor>#0.2</factor></define-CCF-group>");
    }

    private ModelDocument saved(ModelDocument document, String name) throws IOException {
        ModelFiles.write(document.model(), files.folder().resolve(name));
        return ModelFiles.read(files.folder().resolve(name));
    }

    private static Component component(ModelDocument document) {
        return Systems.declared(document.model(), Component.class).get(0);
    }

    private static List<String> findings(ModelDocument document) {
        return ModelValidator.validate(document.model()).stream()
                .map(Finding::code)
                .toList();
    }

    private static Request at(double time) {
        return asking(Measure.UNRELIABILITY).withTimes(List.of(time));
    }

    private static Request simulated(double time) {
        return at(time).withEngine(Engine.SIMULATION).withSamples(20_000);
    }

    private static Result result(ModelDocument document, Measure measure, Request request) {
        return Analyses.analyse(document, request.withMeasures(List.of(measure)))
                .of(measure)
                .get(0);
    }
}
