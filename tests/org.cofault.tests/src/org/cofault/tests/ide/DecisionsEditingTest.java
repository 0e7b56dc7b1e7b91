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
import org.cofault.dsl.ide.services.OutlineItem;
import org.cofault.dsl.ide.services.Renaming;
import org.cofault.dsl.ide.services.TextProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The editor services on event trees, distributions and design studies. */
class DecisionsEditingTest {
    private static final String MODEL = """
  system S
  choice n = 1 in 1 to 2
  component a fixed(failure = 0.1)
  tree later { end late in damage }
  """;

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("cofault.root"), "tests/decisions", name + ".mss"));
    }

    private static String outline(String text) {
        return Caret.parse(text).outline().stream().map(OutlineItem::name).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trees", "data", "study"})
    void formattingRestoresTheLayout(String name) throws IOException {
        String tidy = sample(name).replaceAll("\\s*//.*", "");
        String squeezed = tidy.replaceAll("(?<!\n)\n *(?!\n)(?=.)", "   ")
                .replace(": ", " :")
                .replace(" ~ ", "~");
        assertEquals(tidy, Edit.apply(squeezed, Caret.parse(squeezed).format()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
  parameter q ~ log|                            ; lognormal loguniform
  parameter q ~ lognormal(me|                   ; mean= median=
  parameter q ~ lognormal(mu = 1, si|           ; sigma=
  parameter q ~ lognormal(mean = 1, me|         ;
  parameter q ~ histogram(min = 0, max = 1, w|  ; weight=
  require r : un|                               ; unreliability
  require r : mean-u|                           ; mean-unavailability mean-up-time
  require r : mean-failure-|                    ; mean-failure-frequency
  require r : n <= 3-n|                         ; n
  minimise n|                                   ; n
  maximise expected-|                           ; expected-level expected-shortfall
  initiator i { then |                          ; later
  initiator i { fork a { works: end e in |      ; damage
  initiator i { fork a { f|                     ; fails from
  """)
    void proposesWhatFits(String marked, String expected) {
        Caret caret = Caret.in(MODEL + marked);
        assertEquals(
                expected == null ? List.of() : List.of(expected.split(" ")),
                caret.text().completions(caret.offset()).stream()
                        .filter(completion -> completion.kind() != Completion.Kind.TEMPLATE)
                        .map(completion -> completion.text().replace(" ", ""))
                        .sorted()
                        .toList());
    }

    @Test
    void eachTemplateOfADistributionIsValid() {
        Caret caret = Caret.in("system S component c exponential(rate = q) top c analysis { time 1 } parameter q ~ |");
        List<Completion> templates = caret.text().completions(caret.offset()).stream()
                .filter(completion -> completion.kind() == Completion.Kind.TEMPLATE)
                .toList();
        assertEquals(9, templates.size());
        templates.forEach(template -> assertEquals(
                List.of(), Caret.parse(caret.text().text() + template.text()).problems()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '#', textBlock = """
  parameter q = lognormal(mean = 1, ef = 3)    ; '~' in place of '='
  component c fixed(failure = beta(1, 9))      ; a parameter of its own
  parameter q ~ lognorml(mean = 1, ef = 3)     ; Did you mean 'lognormal'?
  choice m = 1                                 ; 'in'
  require unreliability < 0.1                  ; a name and a colon
  require r : n * 2 <= 4                       ; Declare the formula as a parameter
  require r : n = 4                            ; Expected '<=', '<', '>=' or '>'
  require r : n \u2264 4                       ; <= or >=
  minimise n + 1                               ; Declare the formula as a parameter
  initiator i { fork { works: end e } }        ; a question in double quotes
  initiator i { fork a { works end e } }       ; Expected ':'
  initiator i { fork a { work: end e } }       ; Did you mean 'works'?
  """)
    void explainsEachSyntaxErrorOnce(String faulty, String expected) {
        List<TextProblem> problems =
                Caret.parse(MODEL + faulty + "\nrequire z : n < 3\ntop a").problems();
        assertEquals(1, problems.size(), problems::toString);
        assertTrue(problems.get(0).message().contains(expected), problems::toString);
    }

    @Test
    void tellsTheNewWordsFromNames() throws IOException {
        String expected = "minimise chance normal choice tree require initiator initiator end fork below choice";
        assertEquals(expected, outline(sample("words")));
        assertEquals(
                "n a later r mean-up-time",
                outline(MODEL.replace('\n', ' ') + "require r : n < 3 maximise mean-up-time"));
    }

    @Test
    void hoversShowMeansAndBranches() throws IOException {
        String data = sample("data");
        assertEquals(
                List.of("~ uniform(0.01, 0.03)", "mean 0.02"),
                Caret.parse(data).hover(data.indexOf("c ~")).orElseThrow().details());
        String trees = sample("trees");
        assertEquals(
                List.of(
                        "fork drainage",
                        "from 2 * low: end drained in safe",
                        "from low below 80: end wet in damage consequence 1000 * low",
                        "below 40: end drowned in damage consequence 2000000"),
                Caret.parse(trees).hover(trees.indexOf("rising")).orElseThrow().details());
    }

    @ParameterizedTest
    @CsvSource({
        "study, pumps",
        "study, `total cost`",
        "trees, rising",
        "trees, drowned",
        "trees, damage",
        "trees, drainage",
        "data, centre"
    })
    void renamesEveryMention(String name, String word) throws IOException {
        String text = sample(name);
        Renaming renaming = Caret.parse(text).rename(text.lastIndexOf(word), "other");
        assertEquals(text.replace(word, "other"), Edit.apply(text, renaming.edits()), renaming::toString);
    }

    @ParameterizedTest
    @CsvSource({"study, wall, expected-level", "trees, wet, drained", "trees, damage, safe"})
    void noRenameHidesAMeasureOrJoinsSequences(String name, String word, String wanted) throws IOException {
        String text = sample(name);
        assertEquals(
                List.of(), Caret.parse(text).rename(text.indexOf(word), wanted).edits());
    }
}
