package org.cofault.tests.analysis;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.refusal;
import static org.cofault.tests.support.Analyses.remarkCodes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.dsl.ide.live.Allowance;
import org.cofault.dsl.ide.live.HintLine;
import org.cofault.dsl.ide.live.LiveResults;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.internal.Mission;
import org.cofault.tests.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starves the exact engines of memory, and holds the bounds that come instead against the exact values. */
class EnclosureTest {
    private static final long LITTLE_MEMORY = 1 << 20;
    private static final Request TOP = asking(Measure.RELIABILITY, Measure.UNRELIABILITY);

    @Test
    void boundsHoldAtEachTimeAndDemandThroughTheModulesAbove() {
        ModelDocument document = model(tangle());
        Request request =
                TOP.withTimes(List.of(0.0, 5.0, 10.0)).withDemands(List.of(BigDecimal.ONE, BigDecimal.valueOf(3)));
        Results results = analyse(document, request.withMemory(LITTLE_MEMORY));
        assertTrue(holds(analyse(document, request).all(), results));
        assertEquals(List.of("bounds-only"), remarkCodes(results));
        assertEquals(
                results.all(),
                analyse(document, request.withMemory(LITTLE_MEMORY)).all());
    }

    @Test
    void liveResultsShowBoundsAsBounds() {
        String text = "system S\n" + tangle();
        LiveResults live = new LiveResults(new Allowance(Duration.ofMinutes(5), LITTLE_MEMORY), () -> {});
        live.follow(new ModelText("m.mss", text)).join();
        List<String> labels = live.linesOf(text).stream().map(HintLine::label).toList();
        assertEquals("no probabilities of blocks: too hard while typing", labels.get(0));
        Matcher bounds =
                Pattern.compile("unreliability between (\\S+) and (\\S+) at").matcher(labels.get(1));
        assertTrue(bounds.find(), labels::toString);
        double exact = Mission.result(analyse(model(tangle()), TOP), Measure.UNRELIABILITY)
                .value()
                .orElseThrow();
        assertTrue(Double.parseDouble(bounds.group(1)) <= exact && exact <= Double.parseDouble(bounds.group(2)));
    }

    @Test
    void whatBoundsCannotGiveIsStillRefused() {
        Request starved = TOP.withMemory(LITTLE_MEMORY);
        ModelDocument document = model(tangle());
        List<AnalysisException> refusals = List.of(
                refusal(document, starved.withMeasures(List.of(Measure.UNRELIABILITY, Measure.BIRNBAUM))),
                refusal(document, starved.withEngine(Engine.BN)),
                refusal(document, starved.withEvidence("e0", BigDecimal.ZERO)),
                refusal(model(tangle().replace("r = 0.0002", "r = 0.0002 in [0.0001, 0.0003]")), starved));
        refusals.forEach(
                refusal -> assertTrue(refusal.getMessage().contains("'mesh' is too hard"), refusal::getMessage));
    }

    @Test
    void textAndReportSayThatOnlyBoundsAreKnown(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("hard.mss"), "system Hard\n" + tangle())
                .toString();
        Run run = Run.of("analyse", file, "--memory=1");
        assertEquals(0, run.exit(), run.err());
        assertTrue(run.err().contains("warning: The module 'mesh' is too hard"), run.err());
        assertTrue(run.out().contains("[a, b] is sure to hold the true value."), run.out());
        assertFalse(run.out().contains(", 1]"), run.out());
        assertTrue(Run.of("analyse", file, "--memory=1", "--format=csv").out().contains("guaranteed,approximate"));

        Path page = folder.resolve("hard.html");
        assertEquals(
                0, Run.of("report", file, "--memory=1", "-o", page.toString()).exit());
        assertTrue(
                Files.readString(page).contains("too hard to solve exactly, but the unreliability is sure to lie in"));
    }

    /** Whether any result has bounds. */
    static boolean holds(List<Result> exact, Results results) {
        assertEquals(exact.size(), results.all().size());
        for (int i = 0; i < exact.size(); i++) {
            double truth = exact.get(i).value().orElseThrow();
            Result result = results.all().get(i);
            assertEquals(truth, result.value().orElseThrow(), result.error().orElse(1e-10 * truth), result::toString);
            result.range().ifPresent(range -> {
                assertEquals(Result.Basis.GUARANTEED, range.basis());
                assertTrue(range.lower() <= truth && truth <= range.upper(), () -> truth + " " + result);
            });
        }
        return results.all().stream().anyMatch(result -> result.range().isPresent());
    }

    /** Random triples, which no order of the variables keeps apart, under a sum and a table. */
    static String tangle() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("parameter r = 0.0002\n");
        StringBuilder cuts = new StringBuilder("and(e0, e1)");
        for (int i = 0; i < 36; i++) {
            text.append("component e" + i + " exponential(rate = r)\n");
            for (int cut = 0; cut < 2; cut++) {
                cuts.append(", and(e" + i + ", e" + random.nextInt(36) + ", e" + random.nextInt(36) + ")");
            }
        }
        return text + "gate mesh = or(" + cuts + ")\ncomponent s fixed(failure = 0.001) level 2\n"
                + "block both = sum(mesh, s)\nblock out = table(both) { when 1 then 0 when 3 then 3 otherwise 1 }\n"
                + "top out\nanalysis { time 10 }\n";
    }
}
