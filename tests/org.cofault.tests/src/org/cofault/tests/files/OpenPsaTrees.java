package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.model.io.ModelDocument;
import org.cofault.tests.support.Analyses;

/** Short ways to write event trees in Open-PSA, and to get their frequencies. */
final class OpenPsaTrees {
    private OpenPsaTrees() {}

    static String initiator(String name, String tree, String content) {
        return "<define-initiating-event name='" + name + "' event-tree='" + tree + "'>" + content
                + "</define-initiating-event>\n";
    }

    /** With the functional events F and H, and a plain sequence for each word. */
    static String tree(String name, String sequences, String definitions, String start) {
        return "<define-event-tree name='" + name + "'><define-functional-event name='F'><label>Cooling</label>"
                + "</define-functional-event><define-functional-event name='H'/>"
                + sequences.replaceAll("(\\w+) ?", "<define-sequence name='$1'/>") + definitions
                + "<initial-state>" + start + "</initial-state></define-event-tree>\n";
    }

    static String fork(String event, String yes, String no) {
        return "<fork functional-event='" + event + "'><path state='yes'>" + yes + "</path><path state='no'>" + no
                + "</path></fork>";
    }

    static String forkOn(String event, String formula, String works, String fails) {
        return fork(event, formula("<not>" + formula + "</not>") + works, formula(formula) + fails);
    }

    static String formula(String formula) {
        return "<collect-formula>" + formula + "</collect-formula>";
    }

    static String chance(String expression) {
        return "<collect-expression>" + expression + "</collect-expression>";
    }

    static String end(String sequence) {
        return "<sequence name='" + sequence + "'/>";
    }

    static String link(String sequence, String tree) {
        return "<define-sequence name='" + sequence + "'><event-tree name='" + tree + "'/></define-sequence>";
    }

    /** The definitions start on line 2. */
    static Path write(Path folder, String definitions) throws IOException {
        return Files.writeString(
                folder.resolve("trees.xml"), "<opsa-mef>\n" + OpenPsaFiles.expanded(definitions) + "</opsa-mef>");
    }

    static Map<String, Double> values(ModelDocument document, Measure measure) {
        return values(document, Analyses.asking(measure), measure);
    }

    static Map<String, Double> values(ModelDocument document, Request request, Measure measure) {
        return Analyses.analyse(document, request.withTimes(List.of(OpenPsaFiles.TIME))).of(measure).stream()
                .collect(Collectors.toMap(result -> result.subject().name(), result -> result.value()
                        .orElseThrow()));
    }

    static void assertValues(Map<String, Double> expected, Map<String, Double> actual, String context) {
        assertEquals(expected.keySet(), actual.keySet(), context);
        expected.forEach(
                (name, value) -> assertEquals(value, actual.get(name), 1e-11 * value + 1e-18, name + "\n" + context));
    }
}
