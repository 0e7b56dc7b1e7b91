package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cofault.dsl.ide.services.Completion;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.Hover;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.OutlineItem;
import org.cofault.dsl.ide.services.Renaming;
import org.cofault.dsl.ide.services.TextProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The editor services on crews, profiles and the other constructs of repair. */
class RepairEditingTest {
    private static final String MODEL = """
        system S
        parameter n = 1
        component a repairable(rate = 1e-3, repair = 0.1)
        component b repairable(rate = 1e-3, repair = 0.1)
        """;

    @TempDir
    Path folder;

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("cofault.root"), "tests/repair", name + ".mss"))
                .replace("\r", "");
    }

    private static List<String> proposed(ModelText text, int offset) {
        return text.completions(offset).stream()
                .filter(completion -> completion.kind() != Completion.Kind.TEMPLATE)
                .map(Completion::text)
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"changing-load", "disk-array", "safety-function", "sites", "standby", "storms", "words"})
    void formattingRestoresTheLayout(String name) throws IOException {
        String tidy = sample(name);
        String squeezed = tidy.replaceAll("(?<!\n)\n *(?!\n)(?=.)", "   ")
                .replace(", ", " , ")
                .replaceFirst("\".*\"", "\"\"");
        assertEquals(
                tidy.replaceFirst("\".*\"", "\"\""),
                Edit.apply(squeezed, Caret.parse(squeezed).format()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            crew c of |                                          ; a b
            crew c of a, b s|                                    ; size
            crew c of a, b size n|                               ; n
            ccf g of a, b : shock(rate = 1) rec|                 ; recurring
            ccf g of a, b : beta(0.1) split |                    ; hazard probability rate
            component c exponential(rate = 1) level 2 fa|        ; failstart
            component c pro|                                     ; profile
            component c profile(5 fo|                            ; for
            analysis { time 1, i|                                ; inf
            analysis { demand a|                                 ; a
            """)
    void proposesWhatFits(String marked, String expected) {
        Caret caret = Caret.in(MODEL + marked);
        assertEquals(List.of(expected.split(" ")), proposed(caret.text(), caret.offset()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '#', textBlock = """
            crew c of a, b                               ; 'size'
            crew c a, b size 1                           ; 'of'
            crew c of a, b size 1.5                      ; whole
            component c profile(5, 6)                    ; 'for'
            component c profile(load.csv)                ; profile("load.csv")
            component c profile("load.csv)               ; file name has no closing quote
            ccf g of a, b : shock(rate = 1) recuring     ; Did you mean 'recurring'?
            component c exponential(rate = 1) failstart  ; after 'failstart'
            """)
    void explainsEachSyntaxErrorOnce(String faulty, String expected) {
        List<TextProblem> problems =
                Caret.parse(MODEL + faulty + "\ntop a\ncrew d of a size 1").problems();
        assertEquals(1, problems.size(), problems::toString);
        assertTrue(problems.get(0).message().contains(expected), problems::toString);
    }

    @Test
    void outlinesAndExplainsCrews() throws IOException {
        assertEquals(
                "size for inf failstart recurring crew backup profile both fitters both analysis",
                Caret.parse(sample("words")).outline().stream()
                        .map(OutlineItem::name)
                        .collect(Collectors.joining(" ")));
        String sites = sample("sites");
        Hover hover = Caret.parse(sites).hover(sites.indexOf("local")).orElseThrow();
        assertEquals("crew local of Site", hover.title());
        assertEquals(List.of("of main, backup size fitters"), hover.details());
    }

    @ParameterizedTest
    @CsvSource({
        "sites, backup",
        "sites, fitters",
        "sites, local",
        "sites, peak",
        "changing-load, generator",
        "words, inf"
    })
    void renamesEveryMention(String name, String word) throws IOException {
        String text = sample(name).replaceFirst("\".*\"", "\"\"");
        Renaming renaming = Caret.parse(text).rename(text.indexOf(word), "other");
        assertEquals(text.replace(word, "other"), Edit.apply(text, renaming.edits()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sites", "changing-load"})
    void renamesTheDemand(String name) throws IOException {
        String text = sample(name).replaceFirst("\".*\"", "\"\"");
        assertEquals(
                text.replace("load", "crew"),
                Edit.apply(
                        text,
                        Caret.parse(text)
                                .rename(text.lastIndexOf("load"), "crew")
                                .edits()));
    }

    @Test
    void noParameterIsRenamedOverTheLongRun() throws IOException {
        String text = sample("sites");
        assertEquals(
                List.of(), Caret.parse(text).rename(text.indexOf("peak"), "inf").edits());
    }

    @Test
    void followsTheFileOfAProfile() throws IOException {
        Path file = Files.writeString(folder.resolve("load.csv"), "load\n100\n60\n");
        String source = "system S\ncomponent c profile(\"load.csv\")\ntop c\n";
        ModelText text = new ModelText(folder.resolve("m.mss").toString(), source);
        int path = source.indexOf("load");
        assertEquals(List.of("\"load.csv\""), proposed(text, path));
        assertEquals(
                List.of("profile(\"load.csv\")", "2 levels from 60 to 100"),
                text.hover(source.lastIndexOf('c')).orElseThrow().details());
        assertEquals(file.toString(), text.declarationAt(path).orElseThrow().file());
        assertEquals(
                List.of(),
                text.format().stream().filter(edit -> !edit.text().isBlank()).toList());

        Files.writeString(file, "load\n100\n-60\n");
        assertTrue(text.imports().haveChanged());
        TextProblem problem = new ModelText(text.fileName(), source).problems().get(0);
        assertEquals(path - 1, problem.offset());
        assertTrue(problem.message().startsWith("In load.csv:3:1: A level"), problem::toString);
    }
}
