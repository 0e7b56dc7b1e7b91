package org.cofault.tests.files;

import static org.cofault.tests.files.OpenPsaFiles.event;
import static org.cofault.tests.files.OpenPsaFiles.expanded;
import static org.cofault.tests.files.OpenPsaFiles.gate;
import static org.cofault.tests.files.OpenPsaFiles.parameter;
import static org.cofault.tests.files.OpenPsaFiles.unreliability;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.tests.cli.Run;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenPsaReaderTest {
    private static final String EVENTS = event("a", "#0.1") + event("b", "#0.2") + event("c", "#0.3");

    private OpenPsaFiles files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new OpenPsaFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @a | 0.1
            <null>@a</null> | 0.1
            <and>@a<or>@b@c</or></and> | 0.044
            <not>@a</not> | 0.9
            <nand>@a@b</nand> | 0.98
            <nor>@a@b</nor> | 0.72
            <xor>@a@b@c</xor> | 0.404
            <iff>@a@b</iff> | 0.74
            <iff>@a@b@c</iff> | 0.404
            <imply>@a@b</imply> | 0.92
            <atleast min="2">@a@b@c</atleast> | 0.098
            <atleast min="0">@a@b</atleast> | 1
            <cardinality min="1" max="2">@a@b@c</cardinality> | 0.49
            <cardinality min="0" max="1">@a@b@c</cardinality> | 0.902
            <cardinality min="1" max="1"><and>@a@b</and>@c</cardinality> | 0.308
            <and>@a<constant value="true"/></and> | 0.1
            <or>@a<constant value="false"/></or> | 0.1
            """)
    void readsConnectives(String formula, double expected) throws IOException {
        assertProbability(expected, files.read(gate("G", formula) + EVENTS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <exponential>$r~</exponential> | 0.6321205588285577
            <exponential>$r$t</exponential> | 0.6321205588285577
            <exponential>$r#200</exponential> | 0.8646647167633873
            <exponential>$r<mul>#2~</mul></exponential> | 0.8646647167633873
            <sub>#1<exp><mul><neg>$r</neg>~</mul></exp></sub> | 0.6321205588285577
            <Weibull>#200#2#0~</Weibull> | 0.22119921692859512
            <Weibull>#200#2#50#150</Weibull> | 0.22119921692859512
            <GLM>#0$r$r~</GLM> | 0.43233235838169365
            <GLM>#0.2$r$r~</GLM> | 0.4593994150290162
            <GLM>#0.2$r$r#100</GLM> | 0.4593994150290162
            <GLM>#0.5$r#0~</GLM> | 0.8160602794142788
            <periodic-test>$r#30#15~</periodic-test> | 0.22119921692859512
            <periodic-test>$r#30#15#100</periodic-test> | 0.22119921692859512
            <div><sub>#7#1#2</sub>#2#8</div> | 0.25
            <mean>#0.1<max>#0.2#0.3</max><pow>#0.25#0.5</pow></mean> | 0.3
            <ite><lt>$r#1</lt><exponential>$r~</exponential>#0</ite> | 0.6321205588285577
            <switch><case><eq>#1#2</eq>#0.1</case><case><geq>#2#2</geq>#0.2</case>#0.3</switch> | 0.2
            <uniform-deviate>#0.1#0.3</uniform-deviate> | 0.2
            <lognormal-deviate>#0.1#3#0.95</lognormal-deviate> | 0.1
            <lognormal-deviate>#-7#0.5</lognormal-deviate> | 0.001033297638648
            <periodic-test>#1e-4#0.05#720#360#1000</periodic-test> | 0.06192853237008
            <gamma-deviate>#2#0.1</gamma-deviate> | 0.2
            <beta-deviate>#1#3</beta-deviate> | 0.25
            """)
    void readsExpressions(String expression, double expected) throws IOException {
        ModelDocument document =
                files.read(gate("G", "@a") + event("a", expression) + parameter("r", "#0.01") + parameter("t", "~"));
        assertProbability(expected, document);
        assertFalse(codes(document).contains(Codes.OPENPSA_DEVIATE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <Weibull>#200#0#50~</Weibull> | value-range
            <periodic-test>#1#1#0#15~</periodic-test> | value-range
            <periodic-test>#1#1#1#30#15#0#1#1#1#0~</periodic-test> | openpsa-unsupported
            <pow>~</pow> | input-count
            <mul>~<sine>~</sine></mul> | openpsa-unsupported
            <histogram>#0<bin>~#1</bin></histogram> | openpsa-unsupported
            <histogram>#0.2<bin>#0.1#1</bin></histogram> | deviate-argument
            <histogram>#0<bin>#0.1#0</bin></histogram> | deviate-argument
            <histogram><bin>#0.1#1</bin></histogram> | input-count
            <histogram>#0#0.1#1</histogram> | syntax
            <extern-function name="f"/> | openpsa-unsupported
            <exponential>#1</exponential> | input-count
            <exponential>#-1#-1</exponential> | value-range
            <div>#1#0</div> | invalid-number
            <log>#0</log> | invalid-number
            <abs>#0,5</abs> | invalid-number
            <abs>#1e999999</abs> | invalid-number
            <abs>#1.5</abs> | probability-range
            $missing | unknown-name
            0.5 | syntax
            '' | missing-value
            """)
    void refusesExpressionsWithTheirLine(String expression, String code) throws IOException {
        assertError(code, 3, files.read(gate("G", "@a") + event("a", expression)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <pand>@a@b</pand> | openpsa-unsupported
            <gate name="a"/> | unknown-name
            <and/> | input-count
            <not>@a@b</not> | input-count
            <atleast min="3">@a@b</atleast> | k-range
            <or>@a@G</or> | cycle
            """)
    void refusesFormulasWithTheirLine(String formula, String code) throws IOException {
        assertError(code, 2, files.read(gate("G", formula) + EVENTS));
    }

    /** Three members of probability 0.1 in series, so the events of each order count 3, 3 and 1 times. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta-factor | <factor level="3">#0.2</factor> | 0.08 | 0 | 0.02
            MGL | <factor level="3">#0.5</factor><factor level="2">#0.2</factor> | 0.08 | 0.005 | 0.01
            MGL | <factor>#0.2</factor> | 0.08 | 0.01 | 0
            alpha-factor | <factor>#0.8</factor><factor>#0.15</factor><factor>#0.05</factor> | 0.064 | 0.012 | 0.012
            phi-factor | <factor>#0.7</factor><factor>#0.2</factor><factor>#0.1</factor> | 0.07 | 0.02 | 0.01
            """)
    void readsGroups(String model, String factors, double single, double pair, double triple) throws IOException {
        String group = "<define-CCF-group name='g' model='" + model + "'><members>"
                + Analyses.repeated(3, "<basic-event name='m#'/>", "")
                + expanded("</members><distribution>#0.1</distribution><factors>" + factors)
                + "</factors></define-CCF-group>";
        assertProbability(
                1 - Math.pow((1 - single) * (1 - pair), 3) * (1 - triple),
                files.read(gate("G", "<or>@m0@m1@m2</or>") + group));
    }

    @Test
    void scalesFactorsThatMissOneByRounding() throws IOException {
        String tree = gate("G", "<atleast min='2'>@m0@m1@m2</atleast>")
                + "<define-CCF-group name='g' model='alpha-factor'><members>"
                + Analyses.repeated(3, "<basic-event name='m#'/>", "")
                + expanded("</members><distribution>#0.02</distribution><factors><factor>#0.94</factor>"
                        + "<factor>#0.03</factor><factor>#0.02</factor></factors></define-CCF-group>");
        assertProbability(0.003757192867563, files.read(tree));
        assertEquals(List.of(Codes.FACTORS_SCALED), codes(files.read(tree)));
        assertError(Codes.FACTOR_SUM, 3, files.read(tree.replace("0.94", "0.93")));
        assertError(Codes.OPENPSA_UNSUPPORTED, 3, files.read(tree.replace(expanded("#0.94"), expanded("~"))));
    }

    @Test
    void keepsPrivateNamesApart() throws IOException {
        String component = "<define-component name='c' role='private'>" + gate("G", "<and>@a@b</and>")
                + event("a", "$p") + parameter("p", "#0.5") + "</define-component>";
        String outer = event("a", "$p") + parameter("p", "#0.1") + event("b", "#0.2");
        assertProbability(0.19, files.read(gate("G", "<or>@a@c.G</or>") + component + outer));
        assertProbability(
                0.05,
                files.read(gate("H", "<and>@a@T.c.a@c.G</and>") + component + event("a", "#0.1") + event("b", "#1")));
        assertError(Codes.UNKNOWN_NAME, 2, files.read(gate("H", "<or>@a@c.G</or>") + component + event("b", "#1")));
    }

    @Test
    void takesAHouseEventAsFalseAndTheLastOfTwoDefinitions() throws IOException {
        ModelDocument document = files.read(gate("G", "<or>@h@a</or>") + "<define-house-event name='h'/>"
                + event("a", "#0.1") + event("a", "#0.4"));
        assertProbability(0.4, document);
        assertEquals(List.of(Codes.OPENPSA_REDEFINED), codes(document));
    }

    @Test
    void refusesParameterCycles() throws IOException {
        assertError(Codes.CYCLE, 4, files.read(gate("G", "@a") + event("a", "$p") + parameter("p", "<abs>$p</abs>")));
    }

    @Test
    void leavesEventTreesOutWhenATopIsChosen() throws IOException {
        String sequences = "<define-initiating-event name='i' event-tree='e'/><define-event-tree name='e'>"
                + "<initial-state><set-house-event name='h' direction='forward'><constant value='true'/>"
                + "</set-house-event></initial-state></define-event-tree>";
        Path tree = files.tree(
                "tree.xml",
                gate("G", "<or>@a@h</or>") + sequences + "<define-house-event name='h'/>" + event("a", "#0.1"));
        ModelDocument document = ModelFiles.read(tree, List.of(), "G");
        assertProbability(0.1, document);
        assertEquals(List.of(Codes.OPENPSA_UNUSED), codes(document));

        Path altered = files.tree("altered.xml", gate("G", "@a") + "<define-substitution name='s'/>" + EVENTS);
        assertError(Codes.OPENPSA_UNSUPPORTED, 3, ModelFiles.read(altered, List.of(), "G"));
    }

    @Test
    void doesNotFloodTheUser() throws IOException {
        String many = Analyses.repeated(300, event("e#", "<float value='0.1'/>"), "");
        assertEquals(List.of(Codes.OPENPSA_UNUSED), codes(files.read(gate("G", "@e0") + many)));
        List<Problem> missing = files.read(
                        gate("G", "<or>" + Analyses.repeated(300, "<event name='e#'/>", "") + "</or>"))
                .problems();
        assertEquals(10, missing.size());
        assertTrue(missing.get(9).message().contains("290 more"), missing::toString);
    }

    @Test
    void readsLongChainsAndRefusesDeepNesting() throws IOException {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> gate("g" + i, "@g" + (i + 1)))
                .collect(Collectors.joining());
        assertEquals(List.of(), codes(files.read(chain + event("g5000", "#0.1"))));
        assertError(
                Codes.NESTING_TOO_DEEP, 2, files.read(gate("G", "<not>".repeat(5000) + "@a" + "</not>".repeat(5000))));
        String parameters = IntStream.range(0, 5000)
                .mapToObj(i -> parameter("p" + i, "<neg>$p" + (i + 1) + "</neg>"))
                .collect(Collectors.joining());
        assertEquals(
                List.of(Codes.NESTING_TOO_DEEP), codes(files.read(gate("G", "@a") + event("a", "$p0") + parameters)));
    }

    @Test
    void locatesTheStartOfAnElement() throws IOException {
        ModelDocument document =
                files.read(gate("G", "<!-- <x> --><label><![CDATA[<y>]]></label>\r  <gate\nname='z'/>"));
        assertError(Codes.UNKNOWN_NAME, 3, document);
        assertEquals(3, document.problems().get(0).location().column());
    }

    @Test
    void neverOpensWhatADoctypeNames() throws IOException {
        String other = Files.writeString(files.folder().resolve("other.dtd"), "<!ENTITY p '0.5'>")
                .toUri()
                .toString();
        String body = "\n<opsa-mef>" + gate("G", "@a") + event("a", "<float value='0.2&p;'/>") + "</opsa-mef>";
        String plain = "<!DOCTYPE opsa-mef SYSTEM '" + other + "'>";
        assertProbability(0.2, readText(plain + body.replace("&p;", "")));
        assertError(Codes.SYNTAX, 3, readText(plain + body));
        assertError(
                Codes.EXTERNAL_REFERENCE,
                1,
                readText("<!DOCTYPE opsa-mef [<!ENTITY p SYSTEM '" + other + "'>]>" + body));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16,false", "UTF-16LE,true", "ISO-8859-1,false", "windows-1252,true"})
    void readsOtherEncodingsAndLineEnds(String encoding, boolean crlf) throws IOException {
        String text = Files.readString(OpenPsaFiles.example())
                .replace("UTF-8", encoding)
                .replace("\n", crlf ? "\r\n" : "\r");
        ModelDocument document = files.read(text.getBytes(encoding));
        assertEquals(List.of(), document.problems());
        assertEquals(
                ModelFiles.toText(ModelFiles.read(OpenPsaFiles.example()).model()),
                ModelFiles.toText(document.model()));
    }

    @Test
    void locatesTheEndOfACutOffFile() throws IOException {
        String text = Files.readString(OpenPsaFiles.example()).strip();
        for (int length = text.indexOf("<opsa-mef") + 1; length < text.length(); length += 13) {
            String part = text.substring(0, length).stripTrailing();
            assertError(Codes.SYNTAX, (int) part.lines().count(), readText(part));
        }
    }

    @Test
    void takesFurtherFilesAndATopOnTheCommandLine() throws IOException {
        Path tree = files.tree("tree.xml", gate("Both", "<and>@a@b</and>") + gate("Either", "<or>@a@c</or>"));
        Path data = files.tree("data.xml", EVENTS);
        Run open = Run.of("validate", tree, "--with", data);
        assertEquals(1, open.exit());
        assertTrue(open.err().contains("'Both', 'Either'. Choose one with --top"), open::err);
        assertTrue(
                Run.of("analyse", tree, "--with", data, "--top", "Either").out().contains("0.37"));
        assertEquals(
                1, Run.of("validate", tree, "--with", data, "--top", "Neither").exit());
        assertEquals(
                2,
                Run.of("validate", Analyses.examplePath("bridge"), "--with", data)
                        .exit());

        Path page = files.folder().resolve("page.html");
        assertEquals(
                0,
                Run.of("report", tree, "--with", data, "--top", "Both", "-o", page)
                        .exit());
        assertTrue(Files.readString(page).contains("SHA-256 of tree.xml"));
        assertTrue(Files.readString(page).contains("SHA-256 of data.xml"));

        String before = Files.readString(data);
        assertTrue(Run.of("convert", tree, "--with", data, "--top", "Both", "-o", data)
                .err()
                .contains("is the input"));
        assertEquals(before, Files.readString(data));
    }

    private ModelDocument readText(String text) throws IOException {
        return files.read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Also after a conversion to text. */
    private static void assertProbability(double expected, ModelDocument document) {
        assertEquals(expected, unreliability(document), 1e-12);
        assertEquals(expected, unreliability(ModelFiles.parse("tree.mss", ModelFiles.toText(document.model()))), 1e-12);
    }

    private static void assertError(String code, int line, ModelDocument document) {
        assertFalse(document.isSound());
        assertEquals(
                List.of(code + " at line " + line),
                document.problems().stream()
                        .filter(problem -> problem.severity().blocks())
                        .map(problem -> problem.code() + " at line "
                                + problem.location().line())
                        .toList(),
                document.problems()::toString);
    }

    private static List<String> codes(ModelDocument document) {
        return document.problems().stream().map(Problem::code).toList();
    }
}
