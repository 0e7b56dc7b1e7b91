package org.cofault.tests.report;

import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.examplePath;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Progress;
import org.cofault.analysis.Request;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.HtmlReport;
import org.cofault.tests.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
    /** Counts what the page loaded, and the labels of its pictures that overlap or stick out. */
    private static final String PROBE = """
            <script>addEventListener('load', () => {
              const faults = [];
              for (const svg of document.querySelectorAll('svg')) {
                const frame = svg.getBoundingClientRect();
                const boxes = [...svg.querySelectorAll('text')]
                    .map(text => [text.textContent, text.getBoundingClientRect()]);
                boxes.forEach(([label, a], i) => {
                  if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1
                      || a.bottom > frame.bottom + 1) faults.push('clipped ' + label);
                  for (const [other, b] of boxes.slice(i + 1)) {
                    if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2
                        && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4)
                      faults.push(label + ' on ' + other);
                  }
                });
              }
              document.title = 'loaded ' + performance.getEntriesByType('resource').length
                  + ', faults [' + faults + ']';
            })</script>""";

    @TempDir
    Path folder;

    private static String page(ModelDocument document) throws AnalysisException {
        return HtmlReport.of(
                        document,
                        Map.of(Path.of("a.mss"), "abc".getBytes(StandardCharsets.UTF_8)),
                        Request.defaults(),
                        Progress.NONE)
                .html();
    }

    private static String title(Browser.Visit visit) {
        return visit.dom().replaceFirst("(?s).*?<title>(.*?)</title>.*", "$1");
    }

    /** Without its content policy, which would hide an attempt to load something. */
    private Browser.Visit visit(String page) throws IOException, InterruptedException {
        return Browser.open(page.replaceFirst("<meta http-equiv[^>]*>", "") + PROBE, folder);
    }

    @Test
    void aBrowserShowsTheAnswerAndAsksForNothingElse() throws Exception {
        Browser.Visit visit = visit(page(example("cooling")));
        assertEquals(List.of("/"), visit.requests());
        assertEquals("loaded 0, faults []", title(visit));
        assertTrue(visit.dom().contains("The availability at time 8760 and demand 50 is <strong>0.9498051</strong>"));
        assertTrue(visit.dom().contains("<td>pumps[pumpA+pumpC]</td>"));
    }

    @Test
    void noLabelOfAnyExampleOverlapsOrIsClipped() throws Exception {
        StringBuilder pages = new StringBuilder();
        try (Stream<Path> files = Files.list(examplePath("any").getParent())) {
            for (Path file : files.filter(own -> own.toString().endsWith(".mss"))
                    .sorted()
                    .toList()) {
                pages.append(page(ModelFiles.read(file)).replaceFirst("<meta http-equiv[^>]*>", ""));
            }
        }
        assertEquals("loaded 0, faults []", title(visit(pages.toString())));
    }

    @Test
    void theBrowserTestWouldSeeARequest() throws Exception {
        Browser.Visit visit = visit("<link rel=icon href='data:,'><img src='/picture'>");
        assertTrue(visit.requests().contains("/picture") && visit.dom().contains("<title>loaded 1"), visit::toString);
    }

    @Test
    void usersTextStaysText() throws AnalysisException {
        String page = page(model("component `<script>` \"</td><script>alert(1)</script>\" fixed(failure = 0.1)"
                + " component `a&b` fixed(failure = 0.2) block `<img src=x>`"
                + " = series(`<script>`, `a&b`) top `<img src=x>`"));
        assertFalse(page.contains("<script") || page.contains("<img") || page.contains("a&b"));
        assertTrue(page.contains("&lt;/td&gt;&lt;script&gt;alert(1)"));
    }

    @Test
    void theSameInputGivesTheSameBytes() throws AnalysisException {
        String page = page(example("production"));
        assertEquals(page, page(example("production")));
        assertTrue(page.contains("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"));
    }

    @Test
    void onlySectionsThatApplyAppearAndNothingRoundsToOne() throws AnalysisException {
        String page = page(example("precision"));
        assertFalse(page.contains("Common causes</h2>") || page.contains("over time"));
        assertTrue(page.contains("<strong><span>1 - 6e-21</span></strong>"));
        assertTrue(page(example("transmission")).contains("Removing the common cause environment removes over 99.9%"));
    }

    @Test
    void tenThousandComponentsFitInFiveMegabytes() throws AnalysisException {
        String stage = "component a# fixed(failure = 0.01) component b# fixed(failure"
                + " = 0.02) component c# fixed(failure = 0.03)"
                + " component d# fixed(failure = 0.04) block s# = sum(a#, b#,"
                + " c#, d#) ccf g# of a#, b# : shock(probability = 0.001)";
        String page = page(model(
                repeated(2500, stage, "\n") + " block line = series(" + repeated(2500, "s#", ", ") + ") top line"));
        assertTrue(page.getBytes(StandardCharsets.UTF_8).length < 5_000_000);
        assertTrue(page.contains("<td>d2499</td>"));
    }

    @Test
    void theCommandWritesThePageAndRefusesOtherNames() {
        assertEquals(
                0,
                Run.of("report", examplePath("diagnosis"), "-o", folder.resolve("r.html"))
                        .exit());
        assertTrue(Files.exists(folder.resolve("r.html")));
        assertEquals(
                2,
                Run.of("report", examplePath("diagnosis"), "-o", folder.resolve("r.pdf"))
                        .exit());
    }
}
