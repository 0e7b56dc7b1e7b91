package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.exchange.Conversions;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Component;
import org.cofault.model.query.Systems;
import org.cofault.tests.cli.Run;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComponentListTest {
    private static final String PLAIN = """
            name,description,law,parameters,level
            pump,Größe 2,weibull,"scale=12000, shape=1.5",2.5
            valve,,fixed,failure=0.02,
            """;
    private static final Path EXAMPLE = Path.of(System.getProperty("cofault.root"), "examples", "parts.csv");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name;Description;LAW;Parameters;Level\r\npump;Größe 2;Weibull;\"Scale=12000; Shape=1,5\";2,5\r\n"
                        + "valve;;FIXED;failure = 2 %;\r\n",
                "sep=|\nname|description|law|parameters|level\npump|Größe 2|weibull|shape=1,5,scale=12 000|2,50\n"
                        + "valve||fixed|failure=2E-02|",
                "Parts, rev. 2\t\t\r\r\t\t\rlaw\tname\tscale\tshape\tfailure\tlevel\tdescription\t\r"
                        + "weibull\t pump\u00A0\t12,000.0\t1.5\t\t2.5\tGröße 2\t\r\t\t\rfixed\tvalve\t\t\t2%\r",
                "Component,Distribution,Description,Scale,Shape,Failure probability,Level\n"
                        + "pump,weibull,Größe 2,\"1,2E+04\",\"1,500\",,\"2,5\"\nvalve,fixed,,,,\"0,02\",\n"
            })
    void spreadsheetFormsGiveTheSameModel(String text) throws IOException {
        String expected = imported(PLAIN);
        assertTrue(expected.contains("weibull(scale = 12000, shape = 1.5) level 2.5"), expected);
        assertTrue(expected.contains("component valve fixed(failure = 0.02)\n"), expected);
        assertEquals(expected, imported(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingsGiveTheSameModel(String charset) throws IOException {
        String expected = imported(PLAIN);
        Files.delete(output());
        Path list = Files.writeString(folder.resolve("parts.csv"), "\uFEFF" + PLAIN, Charset.forName(charset));
        assertEquals(
                List.of("list-level"),
                Conversions.importList(list, output()).problems().stream()
                        .map(Problem::code)
                        .toList());
        assertEquals(expected, Files.readString(output()));
    }

    /** A slash stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            name;law;rate/a;exponential;1.234/b;exponential;0,5/ | list-ambiguous | 2:15 | '0,5' in line 3
            name;law;rate/a;exponential;1,234/b;exponential;0.5/ | list-ambiguous | 2:15 | 1234 or 1,2340
            name;law;rate/a;exponential;1.234/ | list-ambiguous | 2:15 | no other number
            name,law,rate/a,exponential,"1,234"/ | list-ambiguous | 2:15 | thousands
            name;law;parameters;level/a;fixed;failure=0.5;1.000/ | list-ambiguous | 2:21 | thousands
            name,law,rate,level/a,exponential,1,5,/ | list-row | 2:15 | decimal comma
            name;law;rate/a;exponential;1;x/ | list-row | 2:17 | no heading
            name;law;rate//a;exponential;"1 | list-row | 3:1 | not closed
            name;law;rate;level/a;exponential;1 | list-row | 2:15 | cut off
            name;law;rate/"a;b";exponential;1 day/ | invalid-number | 2:19 | are rates
            name;mttf/a;5 FIT/ | invalid-number | 2:3 | are times
            name;mttf/a;5 m/ | invalid-number | 2:3 | are times
            name;mttf/a;0/ | value-range | 2:3 | above 0
            name;mttr/a;8/ | list-law | 2:1 | just repair
            name;mttf/a;1.500 h/ | list-ambiguous | 2:3 | thousands
            name;rate;mttf/a;0.01;50/ | conflicting-values | 2:8 | disagree
            name;FIT (per h)/a;5/ | list-unit | 1:6 | 1e9 hours
            name;law;rate/a;exponential;1e9999/ | invalid-number | 2:15 | too large
            name;law;rate/a;gamma;1/ | list-law | 2:3 | Choose from
            name;law;rate/a;repairable;1/ | list-law | 2:3 | 'repair'
            name;law;rate;shape/a;exponential;1;2/ | list-law | 2:17 | no 'shape'
            name;law;parameters/a;exponential;1000/ | list-law | 2:15 | needs its name
            name;law;rate;parameters/a;exponential;1;rate=2/ | conflicting-values | 2:17 | twice
            name;law;rate;lambda/a;exponential;1;/ | list-header | 1:15 | Two columns
            name;law;rate/;exponential;1/ | missing-value | 2:1 | no name
            name;law;failure/a;fixed;2/ | probability-range | 2:9 | 2
            name;law;failure;level/a;fixed;1;-1/ | level-range | 2:11 | level
            name;law;failure/a;fixed;1/a;fixed;1/ | duplicate-name | 3:1 | 'a'
            name;probability;rate/a;0.5;1/ | list-law | 2:1 | just failure and rate
            name;rate/a;/ | list-law | 2:1 | no values
            name;rate/;per mile/a;1/ | list-unit | 2:2 | FIT
            name;rate;repair/;FIT;h/a;1;8/ | list-unit | 2:6 | It is a rate
            name;probability/;per hour/a;1/ | list-unit | 2:2 | plain number
            name;rate (FIT)/;per year/a;1/ | list-unit | 2:2 | another unit
            name;rate;interval/;per year;/a;1;2/ | list-unit | 3:5 | unclear
            name;rate (FIT);parameters/a;1;interval=2/ | list-unit | 2:5 | unclear
            name;rate (FIT);mu;sigma/a;1;;/b;;2;1/ | list-unit | 3:4 | in hours
            name;rate/pump;FIT/a;1/ | invalid-number | 2:6 | not a number
            name;rate/;0.5/a;1/ | missing-value | 2:1 | no name
            name;rate/a;1/b;2/;4/ | missing-value | 4:1 | no name
            name;law;rate/a;exponential;1/b;;1/ | missing-value | 3:1 | no law
            name;rate/;FIT/ | empty-file | 1:1 | no components
            a;exponential;1/ | list-header | 1:1 | headings
            name;law/ | empty-file | 1:1 | no components
            / | empty-file | 1:1 | no components
            """)
    void faultsAreLocatedAndNothingIsWritten(String text, String code, String place, String words) throws IOException {
        ModelDocument document = convert(text.replace('/', '\n'));
        assertTrue(
                document.problems().stream()
                        .anyMatch(problem -> problem.code().equals(code)
                                && problem.location().toString().endsWith(":" + place)
                                && problem.message().contains(words)),
                document.problems()::toString);
        assertFalse(Files.exists(output()));
    }

    @Test
    void whatIsLeftOutOrRoundedIsNamed() throws IOException {
        List<Problem> problems =
                convert("Plant 2\nname,law,rate,levle\na,exponential,0.00,5\n").problems();
        assertEquals(
                List.of("list-title", "list-column", "list-rounded"),
                problems.stream().map(Problem::code).toList());
        assertTrue(problems.get(1).message().contains("'level'"));
    }

    /** A backslash stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Event,Probability\\a,0.25 | fixed(failure = 0.25)
            name;lambda;level\\a;0,5;3 | exponential(rate = 0.5) level 3
            name,rate,repair rate\\b,1,\\a,2,3 | repairable(rate = 2, repair = 3)
            name,parameters\\a,scale=10 shape=2 | weibull(scale = 10, shape = 2)
            name,probability\\,%\\a,25 | fixed(failure = 0.25)
            name,probability [%]\\a,25% | fixed(failure = 0.25)
            name,rate\\-,[1/h]\\a,0.5 | exponential(rate = 0.5)
            name,rate\\Unit,FIT\\a,5e8 | exponential(rate = 0.5)
            name,rate\\,failures per million hours\\a,5e5 | exponential(rate = 0.5)
            name,rate\\a,5e8 FIT | exponential(rate = 0.5)
            name,rate\\a,0.51/h | exponential(rate = 0.51)
            name,rate\\a,12 1/day | exponential(rate = 0.5)
            name,rate\\a,5e5 1e-6/h | exponential(rate = 0.5)
            name;rate;interval (years)\\a;4 380 per year;1,5 days | tested(rate = 0.5, interval = 36)
            name,parameters\\a,mttf=2 days mttr=90min | repairable(mttf = 48, mttr = 1.5)
            name,MTTF（days）\\a,2 | exponential(mttf = 48)
            name,rate [day⁻¹]\\a,12 | exponential(rate = 0.5)
            name,MTTF (years)\\a,2 | exponential(mttf = 17520)
            name,FIT,MTTR in hours\\a,5e8,8 | repairable(rate = 0.5, mttr = 8)
            name,FIT,MTTF_days\\b,1,\\a,,2 | exponential(mttf = 48)
            name,rate,FIT,MTTF (min)\\a,0.5,5e8,121 | exponential(rate = 0.5)
            name,rate (1e-6/h)\\a,5e5 | exponential(rate = 0.5)
            name,rate,repair\\,1/year,min^-1\\a,4380,2 | repairable(rate = 0.5, repair = 120)
            name,rate,test interval\\,per day,months\\a,12,6 | tested(rate = 0.5, interval = 4380)
            name,rate,interval\\,1/h,\\a,0.5,6 | tested(rate = 0.5, interval = 6)
            name,law,scale,shape,level\\,,years,-,%\\a,weibull,2,3,50 | weibull(scale = 17520, shape = 3) level 50
            """)
    void valuesChooseTheLawAndUnitsAreApplied(String text, String law) throws IOException {
        ModelDocument document = convert(text.replace('\\', '\n') + "\n");
        assertFalse(document.problems().isEmpty());
        assertTrue(
                document.problems().stream().allMatch(problem -> problem.severity() == Severity.NOTE),
                document.problems()::toString);
        String written = Files.readString(output());
        assertTrue(written.contains("component a " + law + "\n"), written);
    }

    @Test
    void aColumnThatOnlyRepeatsTheLawIsLeftOut() throws IOException {
        String text = imported("name,law,rate (FIT),rate,probability\na,exponential,5e8,0.5,0.39\n");
        assertTrue(text.contains("component a exponential(rate = 0.5)\n"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,probability/a,0.1/b,0.2/Total:,0.28/ | 2 | 4
            name,probability/a,0.7/b,0.6/,1.3/ | 2 | 4
            name,probability/Total,0.3/a,0.1/b,0.2/ | 2 | 2
            name,law,rate/a,exponential,1/b,exponential,2/Total rate,,3/ | 2 | 4
            name,law,rate/a,exponential,1/b,exponential,2/,Sum,3/ | 2 | 4
            name,rate/a,1/b,2/Pumps total,3/c,4/d,5/Valves total,9/Grand Total,12/ | 4 | 4 7 8
            name,rate/a,1/b,2/c,4/Plant,7/ | 4 | 5
            name,rate/a,1/b,2/total loss of power,5/ | 3 | 4
            name,rate/total loss of power,1/b,2/c,3/ | 3 | ''
            name,law,rate/a,exponential,1/total,exponential,1/ | 2 | ''
            """)
    void totalsAreLeftOutAloud(String text, int components, String lines) throws IOException {
        ModelDocument document = convert(text.replace('/', '\n'));
        assertTrue(document.isSound(), document.problems()::toString);
        assertEquals(
                components, Systems.declared(document.model(), Component.class).size());
        assertEquals(lines, lines(document, "list-total"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,rate,level/a,1,/b,1,50/c,1/ | 2 4
            name,rate,level/a,1,/b,1,/ | ''
            name,rate,level/a,1,50/b,1,50/Total,2,/ | ''
            """)
    void anEmptyLevelBesideFilledOnesGetsAWarning(String text, String lines) throws IOException {
        assertEquals(lines, lines(convert(text.replace('/', '\n')), "list-level"));
    }

    private static String lines(ModelDocument document, String code) {
        return document.problems().stream()
                .filter(problem -> problem.code().equals(code))
                .map(problem -> String.valueOf(problem.location().line()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void textStaysText() throws IOException {
        String text = imported("name,law,rate,description\ntop `x`,exponential,1,\"a \"\"b\"\"\r\n*/ top c \\\"\n");
        Component component = Systems.declared(ModelFiles.parse("p.mss", text).model(), Component.class)
                .get(0);
        assertEquals("top `x`", component.getName());
        assertEquals("a \"b\"\n*/ top c \\", component.getDescription());
    }

    @Test
    void aListIsAnalysedOnlyOnceItHasAStructure() throws IOException {
        Run direct = Run.of("analyse", EXAMPLE);
        assertEquals(1, direct.exit());
        assertTrue(direct.err().contains("has no structure"), direct.err());
        assertEquals(new Run(0, "", ""), Run.of("convert", EXAMPLE, "-o", output()));
        assertEquals(
                List.of("no-top"),
                ModelFiles.read(output()).problems().stream().map(Problem::code).toList());
        ModelDocument completed =
                ModelFiles.parse("p.mss", Files.readString(output()) + "block b = series(pump_b, valve) top b");
        Analyses.assertClose(0.998 * Math.exp(-0.08), Analyses.first(completed, Measure.RELIABILITY, 1000.0));
    }

    @Test
    void aListBecomesOnlyTextAndIsNeverOverwritten() throws IOException {
        Path list = Files.writeString(folder.resolve("parts.csv"), PLAIN);
        for (Path target : List.of(list, folder.resolve("p.xdsl"), Files.createLink(output(), list))) {
            assertEquals(2, Run.of("convert", list, "-o", target).exit());
        }
        assertEquals(
                2, Run.of("convert", Analyses.examplePath("bridge"), "-o", list).exit());
        assertEquals(
                2,
                Run.of("convert", list, "-o", folder.resolve("p.mss"), "--with", list)
                        .exit());
        assertEquals(PLAIN, Files.readString(list));
    }

    private String imported(String text) throws IOException {
        ModelDocument document = convert(text);
        assertTrue(document.isSound(), document.problems()::toString);
        return Files.readString(output());
    }

    private ModelDocument convert(String text) throws IOException {
        return Conversions.importList(Files.writeString(folder.resolve("parts.csv"), text), output());
    }

    private Path output() {
        return folder.resolve("parts.mss");
    }

    @Test
    void aBareMeanTimeBesideUnitsIsInHoursAloud() throws IOException {
        assertEquals("2 2", lines(convert("name,FIT,MTTR\na,5e8,8\n"), "list-unit"));
        assertTrue(Files.readString(output()).contains("repairable(rate = 0.5, mttr = 8)"));
    }

    @Test
    void aMeanTimeThatTheLawLacksIsLeftOutAloud() throws IOException {
        assertEquals("2", lines(convert("name,scale,shape,MTTF\na,100,1,100\n"), "list-column"));
        assertTrue(Files.readString(output()).contains("weibull(scale = 100, shape = 1)"));
    }

    @Test
    void anImportedListHasTheSameUnits() throws IOException {
        Files.writeString(folder.resolve("parts.csv"), "Name;MTTF;MTTR (h)\na;4 days;24\n");
        ModelDocument plant = ModelFiles.read(Files.writeString(output(), "system S import \"parts.csv\" top a"));
        Analyses.assertClose(0.2, Analyses.first(plant, Measure.UNRELIABILITY, 1e5));
    }
}
