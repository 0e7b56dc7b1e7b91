package org.cofault.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.report.HtmlReport;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.Charts;
import org.cofault.tests.support.Analyses;
import org.junit.jupiter.api.Test;

/** The sweep and the tornado chart of a report. */
class ParameterSectionsTest {
    private static final String BANK = """
            parameter n = 3
            parameter q = 0.1
            parameter often = 0.6
            component unit[n] fixed(failure = q)
            component backup fixed(failure = often)
            block bank = parallel(unit[*], backup)
            top bank
            """;

    private static String section(String id, Request request, Sweep sweep) throws AnalysisException {
        String html = HtmlReport.of(Analyses.model(BANK), Map.of(), request, sweep, Progress.NONE)
                .html();
        int start = html.indexOf("<section id=\"" + id + "\">");
        return start < 0
                ? ""
                : html.substring(start, html.indexOf("</section>", start))
                        .replaceAll("</?span>", "")
                        .replace("</td><td>", " | ");
    }

    private static void assertHas(String section, String... pieces) {
        for (String piece : pieces) {
            assertTrue(section.contains(piece), () -> piece + " is not in " + section);
        }
    }

    @Test
    void eachParameterIsHalvedAndDoubledWhereItStaysInRange() throws AnalysisException {
        String section = section("sensitivity", Request.defaults(), Sweep.none());
        assertHas(
                section,
                "q | 0.1 | 7.5e-5 | 0.0048 |",
                "often | 0.6 | 0.0003 | - | Doubled: ",
                "n | 3 | - | 6e-7 | Halved: ");
        assertTrue(section.indexOf("<td>q |") < section.indexOf("<td>n |"));
        assertTrue(section.indexOf("<td>n |") < section.indexOf("<td>often |"));
    }

    @Test
    void theTornadoStartsFromTheValuesThatAreSet() throws AnalysisException {
        assertHas(
                section(
                        "sensitivity",
                        Request.defaults(),
                        Sweep.none().with("q", "0.2").with("n", "2")),
                "q | 0.2 | 0.006 | 0.096 |",
                "n | 2 | 0.12 | 0.00096 |");
    }

    @Test
    void aSimulationHasNoTornado() throws AnalysisException {
        assertEquals(
                "",
                section(
                        "sensitivity",
                        Request.defaults().withEngine(Engine.SIMULATION).withSamples(1000),
                        Sweep.none()));
    }

    @Test
    void oneSweptParameterGivesACurveAndATable() throws AnalysisException {
        Sweep sweep = Sweep.none().with("n", "2 to 5");
        List<Chart> charts = charts(sweep);
        assertEquals(
                List.of("Unreliability against n at demand 1"),
                charts.stream().map(Chart::title).toList());
        assertHas(charts.get(0).caption(), "computed at 4 values");
        assertHas(section("sweep", Request.defaults(), sweep), "5 | 1 | 0.999994 | 6e-6");
    }

    @Test
    void twoGiveAFamilyOverTheOneWithMoreValues() throws AnalysisException {
        List<Chart> charts = charts(Sweep.none().with("n", "2 to 8").with("q", "0.01 to 0.08 step 0.01"));
        assertEquals(2, charts.size());
        assertHas(charts.get(0).title() + charts.get(0).caption(), "against q", "curves 1 to 3 of 7");
        assertHas(charts.get(1).caption(), "curves 4 to 7 of 7");
    }

    private static List<Chart> charts(Sweep sweep) throws AnalysisException {
        List<Results> cases = new ArrayList<>();
        Analyser.prepare(Analyses.model(BANK)).sweep(Request.defaults(), sweep, Progress.NONE, cases::add);
        return Charts.sweep(cases);
    }
}
