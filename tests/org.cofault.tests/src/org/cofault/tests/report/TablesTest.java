package org.cofault.tests.report;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofault.analysis.Engine;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.analysis.Results;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.Charts;
import org.cofault.report.internal.Changes;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.GridText;
import org.cofault.report.internal.Grids;
import org.cofault.report.internal.Outlook;
import org.cofault.report.internal.ResultWords;
import org.junit.jupiter.api.Test;

/** The numbers behind the tables: their export, and their change against a baseline. */
class TablesTest {
    private static final String PUMPS = """
            parameter q = 0.1
            parameter n = 3
            component pump[n] fixed(failure = q)
            component valve fixed(failure = 0.01)
            block line = series(parallel(pump[*]), valve)
            top line
            """;

    @Test
    void exportsEveryDigitAndKeepsNamesAsText() {
        Results results = analyse(model("""
                parameter q = 0.123456789012 in [0.1, 0.2]
                component `=1+2,"x"` fixed(failure = q)
                block all = series(`=1+2,"x"`)
                top all
                """), asking(Measure.PROBABILITY));
        List<String> lines =
                GridText.csv(new Grids(results).parts().get(0)).lines().toList();

        assertEquals("Part,Level,Probability,Probability: lower,Probability: upper,Probability: range", lines.get(0));
        assertEquals("\"'=1+2,\"\"x\"\"\",0,0.123456789012,0.1,0.2,proved", lines.get(1));
    }

    @Test
    void comparesRowsThatFoldDifferently() {
        Grid before = parts("0.1", "4");
        Grid compared = Changes.against(parts("0.2", "3"), before);

        assertEquals(List.of("Part", "Level", "Probability", "Change"), compared.header());
        assertEquals(
                List.of(
                        List.of("pump[*] (each of 3)", "0", "0.2", "+100%"),
                        List.of("pump[*] (each of 3)", "1", "0.8", "-11.1%"),
                        List.of("valve", "0", "0.01", "same"),
                        List.of("valve", "1", "0.99", "same")),
                compared.rows());
        assertEquals(List.of("The baseline has 2 rows that this table lacks."), Changes.legend(compared, before));
        assertEquals(
                List.of("Part\tLevel\tProbability\tProbability: relative change", "pump[1]\t0\t0.2\t1"),
                GridText.tabbed(compared.unfolded()).lines().limit(2).toList());
        assertEquals(
                List.of("pump[4]", "0", "0.1", "new"),
                Changes.against(before, parts("0.1", "3")).rows().get(2));
    }

    @Test
    void seesAChangeNearOneAndSortsByIt() {
        Grid compared = Changes.against(parts("1e-20", "1"), parts("3e-18", "1"));

        assertEquals(
                List.of("÷ 300", "+2.99e-16%"),
                compared.rows().stream().limit(2).map(row -> row.get(3)).toList());
        assertEquals("pump[1]", compared.sortedBy(3, true).rows().get(0).get(0));
        assertEquals("÷ 300", compared.sortedBy(3, false).rows().get(0).get(3));
    }

    @Test
    void doesNotTakeNoiseForAChange() {
        ModelDocument document = model(PUMPS);
        Request simulated =
                asking(Measure.UNRELIABILITY).withEngine(Engine.SIMULATION).withSamples(20_000);
        Results first = analyse(document, simulated.withSeed(1));
        Outlook outlook = Outlook.of(document.model(), first);

        assertTrue(Changes.sentence(analyse(document, simulated.withSeed(2)), outlook, first)
                .endsWith("(unclear)."));
        assertTrue(
                Changes.sentence(analyse(document, simulated.withParameter("q", new BigDecimal("0.3"))), outlook, first)
                        .contains("(about +"));
        assertEquals(
                "The baseline has no answer to the same question.",
                Changes.sentence(
                        analyse(document, simulated.withDemands(List.of(new BigDecimal("0.5")))), outlook, first));
    }

    /** The baseline's own chart is of the reliability, which has to be turned round. */
    @Test
    void drawsTheBaselineOnTheScaleOfTheChart() {
        ModelDocument document = model("parameter r = 1e-4\ncomponent a exponential(rate = r)\ntop a");
        Request request = asking(Measure.RELIABILITY, Measure.UNRELIABILITY).withTimes(List.of(1.0, 2.0));
        Chart now = Charts.overTime(analyse(document, request), Optional.of(BigDecimal.ONE))
                .orElseThrow();
        Results worse = analyse(document, request.withParameter("r", BigDecimal.valueOf(-Math.log(0.9))));
        ChartPicture picture = new ChartPicture(
                now.against(Charts.overTime(worse, Optional.of(BigDecimal.ONE)).orElseThrow())
                        .svg());

        assertTrue(
                picture.texts().containsAll(List.of("Now", "Baseline", "Unreliability (log scale)")),
                picture.texts()::toString);
        assertTrue(picture.texts().contains("1") && !picture.texts().contains("10"), picture.texts()::toString);
        assertSame(
                now,
                now.against(
                        Charts.distribution(analyse(document, asking().withTimes(List.of(1.0))), OptionalDouble.of(1))
                                .orElseThrow()));
    }

    @Test
    void ratiosOfIteratedRisksHaveAnError() {
        ModelDocument array =
                ModelFiles.read(Path.of(System.getProperty("cofault.root"), "tests", "repair", "disk-array.mss"));
        Results results = analyse(
                array,
                asking(Measure.CCF_SHARE, Measure.FUSSELL_VESELY, Measure.RAW, Measure.RRW)
                        .withImportanceOf(Measure.MEAN_UNAVAILABILITY)
                        .withTimes(List.of(87_600.0)));
        Result share = results.of(Measure.CCF_SHARE).get(0);

        assertEquals(0.9983921, share.value().orElseThrow(), 1e-7);
        assertTrue(share.error().orElseThrow() < 1e-7);
        assertTrue(results.all().stream()
                .noneMatch(result -> ResultWords.cell(result).contains("?")));
    }

    private static Grid parts(String failure, String pumps) {
        return new Grids(analyse(
                        model(PUMPS),
                        asking(Measure.PROBABILITY)
                                .withParameter("q", new BigDecimal(failure))
                                .withParameter("n", new BigDecimal(pumps))))
                .parts()
                .get(0);
    }
}
