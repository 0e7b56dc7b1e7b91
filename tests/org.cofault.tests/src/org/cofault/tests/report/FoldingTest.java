package org.cofault.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.HtmlReport;
import org.cofault.report.ResultWriter;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;

/** Like instances share a row in text and in reports. */
class FoldingTest {
    private static final String FARM = """
            subsystem Feeder() {
              component turbine[3] fixed(failure = 0.1)
              component cable[3] fixed(failure = 0.01)
              block delivered[i = 1 to 3] = supported(turbine[i] by cable[1 to i])
              block output = sum(delivered[*])
              top output
            }
            block feeder[4] : Feeder()
            component pump[i = 1 to 6] fixed(failure = 0.01 * min(i, 3))
            block pair[i = 2 to 6] = parallel(pump[i-1], pump[i])
            component fan[3] fixed(failure = 0.1)
            ccf dust of fan[*] : mgl(0.1, 0.5)
            block farm = series(needs(9 of feeder[*].delivered[*]), series(pair[*]),
                parallel(fan[*]), parallel(feeder[*]))
            top farm
            """;

    private static List<String> firstColumn(Measure measure) throws IOException {
        ModelDocument document = Analyses.model(FARM);
        StringWriter out = new StringWriter();
        ResultWriter.text(out).write(document, Analyses.analyse(document, Analyses.asking(measure)));
        return out.toString()
                .lines()
                .map(line -> line.strip().split("   ")[0])
                .distinct()
                .toList();
    }

    @Test
    void onlyInstancesThatAgreeShareARow() throws IOException {
        List<String> names = firstColumn(Measure.BIRNBAUM);
        assertTrue(
                names.containsAll(List.of(
                        "feeder[*].turbine[1] (each of 4)",
                        "feeder[*].cable[1] (each of 4)",
                        "feeder[*].cable[3] (each of 4)",
                        "dust[fan[*]+fan[*]] (each of 3)",
                        "pump[1]",
                        "pump[6]")),
                names::toString);
    }

    @Test
    void aRunOfLikeInstancesIsASlice() throws IOException {
        List<String> names = firstColumn(Measure.PROBABILITY);
        assertTrue(
                names.containsAll(List.of(
                        "feeder[*].turbine[*] (each of 12)",
                        "pump[1]",
                        "pump[2]",
                        "pump[3 to 6] (each of 4)",
                        "pair[4 to 6] (each of 3)")),
                names::toString);
    }

    @Test
    void csvListsEveryInstance() throws IOException {
        ModelDocument document = Analyses.model(FARM);
        StringWriter out = new StringWriter();
        ResultWriter.csv(out).write(document, Analyses.analyse(document, Analyses.asking(Measure.BIRNBAUM)));
        assertEquals(
                12,
                out.toString()
                        .lines()
                        .filter(line -> line.contains("].turbine["))
                        .count());
    }

    @Test
    void inputsAreWrittenInTermsOfTheirIndices() throws AnalysisException {
        String html = HtmlReport.of(Analyses.model(FARM), Map.of(), Request.defaults(), Progress.NONE)
                .html();
        String inputs = html.substring(html.indexOf("<section id=\"inputs\">")).replace("</td><td>", " | ");
        for (String row : List.of(
                "feeder[*].turbine[*] (each of 12) | fixed(failure = 0.1)",
                "feeder[i = 1 to 4].output (each of 4) | sum(feeder[i].delivered[1 to 3])",
                "feeder[i = 1 to 4].delivered[j = 2 to 3] (each of 8)"
                        + " | supported(feeder[i].turbine[j] by feeder[i].cable[1 to j])",
                "pair[i = 2 to 6] (each of 5) | parallel(pump[i-1 to i])",
                "pump[2] | fixed(failure = 0.02)")) {
            assertTrue(inputs.contains("<td>" + row + "</td>"), () -> row + " is not in " + inputs);
        }
    }
}
