package org.cofault.tests.report;

import static org.cofault.tests.support.Analyses.analyse;
import static org.cofault.tests.support.Analyses.asking;
import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.model;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Results;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.Charts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartsTest {
    private static final OptionalDouble NO_TIME = OptionalDouble.empty();
    private static final BigDecimal ONE = BigDecimal.ONE;

    private static Results results(ModelDocument document, Double... times) {
        return analyse(
                document,
                asking(Measure.PROBABILITY, Measure.RELIABILITY, Measure.FUSSELL_VESELY, Measure.CCF_SHARE)
                        .withComparison(true)
                        .withTimes(List.of(times)));
    }

    private static List<Chart> all(Results results) {
        OptionalDouble time = results.times().stream().mapToDouble(each -> each).max();
        Optional<BigDecimal> demand = results.demands().stream().findFirst();
        return Stream.of(
                        Charts.distribution(results, time),
                        Charts.againstDemand(results, time),
                        Charts.overTime(results, demand),
                        Charts.importance(results, time, demand),
                        Charts.importanceOverTime(results, demand),
                        Charts.shares(results, time, demand))
                .flatMap(Optional::stream)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"transmission", "precision", "production", "cooling", "imprecise"})
    void svgStandsAloneAndIsTheSameInEveryLanguage(String name) {
        Results results = results(example(name));
        List<String> pictures = all(results).stream().map(Chart::svg).toList();
        assertTrue(pictures.size() >= 3);
        for (String svg : pictures) {
            assertEquals(List.of("desc", "path", "text", "title"), new ChartPicture(svg).tags());
            assertTrue(svg.contains("role=\"img\""));
            assertFalse(svg.matches("(?s).*(href|url\\(| id=|NaN).*"), svg);
        }
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertEquals(pictures, all(results).stream().map(Chart::svg).toList());
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void tinyProbabilitiesLieOnALogScaleAndNearCertaintyIsNotOne() {
        ChartPicture picture = new ChartPicture(
                Charts.distribution(results(model("component a fixed(failure = 1e-9) top a")), NO_TIME));
        assertTrue(picture.texts().containsAll(List.of("Probability (log scale)", "1 - 1e-9", "1e-9")));
        List<double[]> dots = picture.dots();
        assertEquals(picture.x("1e-9"), dots.get(1)[0], 0.2);
    }

    @Test
    void aStatedDemandIsMetByALevelThatEqualsIt() {
        ModelDocument document = model("""
                component a { state off level 0 probability 0.2 state low level 1 probability 0.3
                              state high level 2 probability rest }
                top a analysis { demand 1, 1.5 }""");
        Results levelsAlone = analyse(document, asking(Measure.PROBABILITY));
        for (Results results : List.of(levelsAlone, results(document))) {
            ChartPicture picture = new ChartPicture(Charts.againstDemand(results, NO_TIME));
            assertEquals(picture.y("0.8"), picture.dots().get(1)[1], 1);
            assertEquals(picture.x("1.5"), picture.dots().get(2)[0], 0.2);
            assertEquals(picture.y("0.5"), picture.dots().get(2)[1], 1);
        }
    }

    @Test
    void rareFailureIsPlottedAsUnavailabilityWithZeroOffTheScale() {
        Results results = results(model("component a repairable(rate = 1e-12, repair = 0.1) top a"), 0.0, 5.0, 10.0);
        Chart chart = Charts.overTime(results, Optional.of(ONE)).orElseThrow();
        assertEquals("Unavailability over time at demand 1", chart.title());
        assertTrue(chart.caption().contains("“0” lies outside the log scale"), chart.caption());
        assertTrue(new ChartPicture(chart.svg())
                .texts()
                .containsAll(List.of("Time, in the model's unit", "Unavailability (log scale)")));
    }

    @Test
    void rangesAreDrawnAndNamed() {
        Results results = results(example("imprecise"));
        Chart chart = Charts.overTime(results, Optional.of(ONE)).orElseThrow();
        assertTrue(chart.caption().contains("Bands show the proved range"), chart.caption());
        assertEquals(
                2,
                chart.svg()
                        .lines()
                        .filter(line -> line.contains("opacity=\"0.2\""))
                        .count());
        assertTrue(Charts.importance(results, OptionalDouble.of(2), Optional.of(ONE))
                .orElseThrow()
                .caption()
                .contains("(not proved)"));
    }

    @Test
    void negativeSharesKeepTheirSignAndComeLast() {
        ChartPicture picture =
                new ChartPicture(Charts.shares(results(example("imprecise")), OptionalDouble.of(2), Optional.of(ONE)));
        assertEquals(
                List.of("0.00543%", "-0.0477%", "-0.661%", "-0.796%"),
                picture.texts().stream().filter(text -> text.endsWith("%")).toList());
    }

    @Test
    void onlyTheHighestAreRankedAndManyLevelsAreBanded() {
        Results results = results(model(repeated(30, "component c# fixed(failure = 0.#1) level 1#", "\n")
                + " block all = sum(" + repeated(30, "c#", ", ") + ") top all analysis { demand 2500 }"));
        Optional<Chart> ranking = Charts.importance(results, NO_TIME, Optional.of(new BigDecimal("2500.0")));
        assertEquals(
                15,
                new ChartPicture(ranking)
                        .texts().stream().filter(text -> text.matches("c\\d+")).count());
        assertTrue(ranking.orElseThrow().caption().contains("15 highest of 30"));
        long bands = new ChartPicture(Charts.distribution(results, NO_TIME))
                .texts().stream().filter(text -> text.contains(" to ")).count();
        assertTrue(bands >= 10 && bands <= 16, () -> bands + " bands");
    }

    @Test
    void namesStayTextAndLongOnesStayDistinct() {
        String text = """
                component `<script>&` fixed(failure = 0.3)
                component #1# fixed(failure = 0.2)
                component #2# fixed(failure = 0.1)
                block all = series(`<script>&`, #1#, #2#) top all""";
        Results results = results(model(text.replace("#", "x".repeat(60))));
        List<String> texts = new ChartPicture(Charts.importance(results, NO_TIME, Optional.of(ONE))).texts();
        assertTrue(texts.contains("<script>&"));
        assertTrue(
                texts.containsAll(List.of("xxxxxx…xxxxxx1xxxxxxxxxxx…", "xxxxxx…xxxxxx2xxxxxxxxxxx…")),
                texts::toString);
    }

    @Test
    void thereIsNoChartOfNothing() {
        Results constant = results(model("component a fixed(failure = 0.1) top a"), 1.0, 2.0);
        assertEquals(
                List.of("State distribution at time 2"),
                all(constant).stream().map(Chart::title).toList());
        assertEquals(List.of(), all(analyse(example("cooling"), asking(Measure.EXPECTED_LEVEL))));
    }

    @Test
    void pngHasTheSizeAndThemeAsked() throws IOException {
        Chart chart = all(results(example("transmission"))).get(0);
        for (boolean dark : List.of(false, true)) {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(chart.png(500, 300, dark)));
            assertEquals(List.of(500, 300), List.of(image.getWidth(), image.getHeight()));
            assertEquals(dark, (image.getRGB(1, 1) & 0xFF) < 128);
        }
        assertThrows(IllegalArgumentException.class, () -> chart.png(0, 300, false));
    }
}
