package org.cofault.tests.files;

import static org.cofault.tests.files.OpenPsaFiles.event;
import static org.cofault.tests.files.OpenPsaFiles.gate;
import static org.cofault.tests.files.OpenPsaFiles.parameter;
import static org.cofault.tests.files.OpenPsaTrees.chance;
import static org.cofault.tests.files.OpenPsaTrees.end;
import static org.cofault.tests.files.OpenPsaTrees.fork;
import static org.cofault.tests.files.OpenPsaTrees.forkOn;
import static org.cofault.tests.files.OpenPsaTrees.formula;
import static org.cofault.tests.files.OpenPsaTrees.initiator;
import static org.cofault.tests.files.OpenPsaTrees.link;
import static org.cofault.tests.files.OpenPsaTrees.tree;
import static org.cofault.tests.files.OpenPsaTrees.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.Codes;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Initiator;
import org.cofault.model.query.Systems;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenPsaEventTreeTest {
    private static final String START = initiator("I", "T", "");
    private static final String EVENTS = event("a", "#0.1") + event("b", "#0.2");

    @TempDir
    private Path folder;

    @Test
    void readsAFormulaAndItsNegationAsAForkOnOnePart() throws IOException {
        ModelDocument document = read(initiator("I", "T", "<frequency>#3</frequency>")
                + tree(
                        "T",
                        "A B C",
                        "",
                        forkOn("F", "@G", end("A"), forkOn("H", "<and>@a@b</and>", end("B"), end("C"))))
                + gate("G", "<or>@a@b</or>")
                + EVENTS);
        assertFrequencies(Map.of("I.A", 3 * 0.72, "I.B", 3 * 0.26, "I.C", 3 * 0.02), document);
        assertEquals(List.of(), document.problems());
        Fork fork = (Fork)
                Systems.declared(document.model(), Initiator.class).get(0).getRoute();
        assertEquals("Cooling", fork.getPart().getPart().getDescription());
        assertEquals(
                "H",
                ((Fork) fork.getBranches().get(1).getNext()).getPart().getPart().getName());
    }

    @Test
    void readsOtherFormulasAsConditionsOfCases() throws IOException {
        String fork = fork("F", formula("<nor>@a@b</nor>") + end("A"), chance("#0.5") + formula("@a") + end("B"));
        assertFrequencies(Map.of("I.A", 0.72, "I.B", 0.05), read(START + tree("T", "A B", "", fork) + EVENTS));
    }

    @Test
    void takesALeadingNumberAboveOneIntoTheFrequency() throws IOException {
        ModelDocument document = read(initiator("I", "T", "<frequency>#2</frequency>")
                + tree("T", "A", "", chance("#0.5") + chance("$n") + end("A"))
                + parameter("n", "#6"));
        assertFrequencies(Map.of("I.A", 6.0), document);
        Request changed = Analyses.asking(Measure.FREQUENCY).withParameter("n", BigDecimal.TEN);
        assertEquals(Map.of("I.A", 10.0), values(document, changed, Measure.FREQUENCY));
    }

    @Test
    void setsAHouseEventOnlyForWhatFollowsOnItsPath() throws IOException {
        String set = "<set-house-event name='h'><constant value='true'/></set-house-event>";
        String ask = "<define-branch name='ask'>" + formula("@G") + "<fork functional-event='H'><path state='on'>"
                + end("A") + "</path></fork></define-branch>";
        String paths =
                fork("F", chance("#0.25") + set + "<branch name='ask'/>", chance("#0.75") + "<branch name='ask'/>");
        ModelDocument document = read(START + initiator("J", "U", "") + tree("T", "A", ask, paths)
                + tree("U", "B", "", formula("@G") + set + formula("@h") + end("B"))
                + gate("G", "<or>@a@K</or>") + gate("K", "<and>@h@b</and>") + "<define-house-event name='h'/>"
                + EVENTS);
        assertFrequencies(Map.of("I.A", 0.25 * 0.28 + 0.75 * 0.1, "J.B", 0.1), document);
    }

    @Test
    void resolvesTestsForEachPathAndInitiator() throws IOException {
        String rule = "<define-rule name='r'><if><and><test-initiating-event name='I'/><test-functional-event name='F'"
                + " state='yes'/></and><block>"
                + chance("#0.5") + chance("#0.5") + "</block>"
                + chance("<ite><test-initiating-event name='J'/>#0.1#1</ite>") + "</if></define-rule>";
        String sequence = "<define-sequence name='A'><rule name='r'/></define-sequence>";
        ModelDocument document = read(START
                + initiator("J", "T", "")
                + rule
                + tree("T", "", sequence, fork("F", chance("#0.4") + end("A"), chance("#0.6") + end("A"))));
        assertFrequencies(Map.of("I.A", 0.7, "J.A", 0.1), document);
    }

    @Test
    void sharesALinkedTreeAndTellsOfASequenceThatIsNotReached() throws IOException {
        ModelDocument document = read(START
                + tree("T", "Idle", link("L", "U"), forkOn("F", "@a", end("L"), end("L")))
                + tree("U", "A B", "", forkOn("F", "@b", end("A"), end("B")))
                + EVENTS);
        assertFrequencies(Map.of("I.A", 0.8, "I.B", 0.2), document);
        assertEquals(2, Systems.declared(document.model(), EventTree.class).size());
        assertEquals(1, document.problems().size());
        assertTrue(document.problems().get(0).toString().contains("note: No path ends in 'Idle'"));
    }

    @Test
    void keepsTheNameOfAnInitiatorThatAnEventHasToo() throws IOException {
        ModelDocument document =
                read(initiator("a", "T", "") + tree("T", "A", "", formula("@a") + end("A")) + event("a", "#0.1"));
        assertFrequencies(Map.of("a.A", 0.1), document);
        assertEquals(Codes.OPENPSA_RENAMED, document.problems().get(0).code());
    }

    @Test
    void leadsTheMembersOfAGroupToItsTree() throws IOException {
        ModelDocument document =
                read("<define-initiating-event name='I'>#2</define-initiating-event><define-initiating-event-group"
                        + " name='g' event-tree='T'>"
                        + "<initiating-event name='I'/></define-initiating-event-group>"
                        + tree("T", "A", "", end("A")));
        assertFrequencies(Map.of("I.A", 2.0), document);
    }

    @Test
    void totalsConsequencesAndTheirGroups() throws IOException {
        assertFrequencies(Map.of("I.A", 0.9, "I.B", 0.08, "I.C", 0.02, "A", 0.9, "damage", 0.1), read(plant("@b")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"@missing", "@G", "@wild"})
    void solvesTheSequencesThatDependOnNoError(String input) throws IOException {
        ModelDocument document = read(plant(input) + event("wild", "#1.5"));
        assertFalse(document.isSound());
        assertEquals(
                List.of(Severity.WARNING, Severity.ERROR),
                document.problems().stream().map(Problem::severity).toList());
        assertTrue(document.problems().get(0).message().matches(".*left out: I.B, I.C.*no total: damage."));
        assertFrequencies(Map.of("I.A", 0.9, "A", 0.9), document.soundPart().orElseThrow());
    }

    @Test
    void givesNoTotalThatLacksASequence() throws IOException {
        String paths = forkOn("F", "@a", end("B"), formula("@missing") + end("C"));
        ModelDocument document = read(START + tree("T", "A B C", "", paths) + EVENTS + consequences());
        assertFrequencies(Map.of("I.B", 0.9), document.soundPart().orElseThrow());
        assertTrue(read(START + tree("T", "A", "", formula("@missing") + end("A")))
                .soundPart()
                .isEmpty());
    }

    @Test
    void solvesWhatLiesBeforeAForkOnAnUnknownEvent() throws IOException {
        ModelDocument document = read(START
                + tree("T", "A B C", "", forkOn("F", "@a", end("A"), forkOn("X", "@b", end("B"), end("C"))))
                + EVENTS);
        assertFalse(document.isSound());
        assertFrequencies(Map.of("I.A", 0.9), document.soundPart().orElseThrow());
    }

    @Test
    void findsAnUndefinedEventThatNoSequenceNeeds() throws IOException {
        ModelDocument document =
                read(START + tree("T", "A", "", formula("@a") + end("A")) + gate("G", "@missing") + EVENTS);
        assertEquals(Codes.UNKNOWN_NAME, document.problems().get(1).code());
        assertFrequencies(Map.of("I.A", 0.1), document.soundPart().orElseThrow());
    }

    @Test
    void refusesAFrequencyThatIsAnEventToo() throws IOException {
        String mark = "<attributes><attribute name='frequency-is-collected-first' value='true'/></attributes>";
        ModelDocument document = read(initiator("I", "T", mark)
                + tree("T", "A", "", formula("<basic-event name='a'/>") + formula("@a") + end("A"))
                + EVENTS);
        assertEquals(Codes.CONFLICTING_VALUES, document.problems().get(0).code());
    }

    static Stream<Arguments> faults() {
        String loop = "<define-branch name='x'>\n<branch name='x'/></define-branch>";
        String rule = "<define-rule name='r'>\n<rule name='r'/></define-rule>";
        return Stream.of(
                Arguments.of(Codes.CYCLE, tree("T", "", "\n" + link("L", "T"), end("L"))),
                Arguments.of(Codes.CYCLE, tree("T", "", loop, "<branch name='x'/>")),
                Arguments.of(Codes.CYCLE, rule + tree("T", "A", "", "<rule name='r'/>" + end("A"))),
                Arguments.of(Codes.UNKNOWN_NAME, tree("T", "A", "", "\n" + fork("X", end("A"), end("A")))),
                Arguments.of(Codes.UNKNOWN_NAME, tree("T", "A", "", "\n" + end("X"))),
                Arguments.of(
                        Codes.UNKNOWN_NAME,
                        tree(
                                "T",
                                "A",
                                "",
                                "\n<if><test-functional-event name='X' state='yes'/><block/></if>" + end("A"))),
                Arguments.of(Codes.SYNTAX, tree("T", "A", "", "\n<event-tree name='T'/>" + end("A"))),
                Arguments.of(
                        Codes.PROBABILITY_RANGE,
                        tree("T", "A", "", "\n" + fork("F", chance("#2") + end("A"), chance("#0") + end("A")))),
                Arguments.of(Codes.OPENPSA_UNSUPPORTED, tree("T", "A", "", "\n" + chance("~") + end("A"))),
                Arguments.of(Codes.OPENPSA_UNSUPPORTED, tree("T", "A", "", "\n<set-parameter name='p'/>" + end("A"))),
                Arguments.of(Codes.OPENPSA_UNSUPPORTED, tree("T", "A", "", end("A")) + "<define-alignment name='x'/>"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("faults")
    void locatesFaults(String code, String definitions) throws IOException {
        ModelDocument document = read(START + definitions);
        assertEquals(
                List.of(code + " 4"),
                document.problems().stream()
                        .map(problem ->
                                problem.code() + " " + problem.location().line())
                        .toList());
        assertTrue(document.soundPart().isEmpty());
    }

    @Test
    void stopsAtTooManyPaths() throws IOException {
        String branches = IntStream.range(0, 60)
                .mapToObj(i -> "<define-branch name='b" + i + "'>"
                        + fork("F", "<branch name='b%1$d'/>", "<branch name='b%1$d'/>")
                                .formatted(i + 1) + "</define-branch>")
                .collect(Collectors.joining("", "", "<define-branch name='b60'>" + end("A") + "</define-branch>"));
        assertEquals(
                Codes.TOO_MANY_PATHS,
                read(START + tree("T", "A", branches, "<branch name='b0'/>"))
                        .problems()
                        .get(0)
                        .code());
    }

    @Test
    void asksForAnInitiatorOrATop() throws IOException {
        Problem problem = read(tree("T", "A", "", end("A"))).problems().get(0);
        assertEquals(Codes.NO_TOP, problem.code());
        assertTrue(problem.message().contains("--top"));
    }

    private static String plant(String input) {
        return START
                + tree("T", "A B C", "", forkOn("F", "@a", end("A"), forkOn("H", "@G", end("B"), end("C"))))
                + gate("G", "<and>@a" + input + "</and>")
                + EVENTS
                + consequences();
    }

    private static String consequences() {
        return "A B C"
                        .replaceAll(
                                "(\\w) ?",
                                "<define-consequence name='$1'><initiating-event name='I'/><sequence"
                                        + " name='$1'/></define-consequence>")
                + "<define-consequence-group name='damage'><consequence name='B'/><consequence"
                + " name='C'/></define-consequence-group>";
    }

    private ModelDocument read(String definitions) throws IOException {
        return ModelFiles.read(OpenPsaTrees.write(folder, definitions));
    }

    private static void assertFrequencies(Map<String, Double> expected, ModelDocument document) {
        OpenPsaTrees.assertValues(
                expected,
                values(document, Measure.FREQUENCY),
                document.problems().toString());
    }
}
