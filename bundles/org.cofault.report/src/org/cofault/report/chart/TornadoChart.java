package org.cofault.report.chart;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Result;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.ResultWords;
import org.cofault.report.internal.Swing;

/** What halving and doubling each parameter does to the risk, the widest swing first. */
final class TornadoChart {
    private TornadoChart() {}

    static Optional<Chart> of(Result base, List<Swing> swings, boolean repair) {
        List<Swing> moving =
                swings.stream().filter(swing -> swing.width(base) > 0).toList();
        List<Swing> shown = moving.stream().limit(RankedCharts.MOST_ROWS).toList();
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        String risk = base.measure().title(repair).toLowerCase(Locale.ROOT);
        List<Series> series = List.of(
                bars("Halved", 0, shown, swing -> Swing.change(swing.halved(), base)),
                bars("Doubled", 1, shown, swing -> Swing.change(swing.doubled(), base)));
        List<String> figures = IntStream.range(0, shown.size())
                .mapToObj(row -> figure(series.get(0), row) + " / " + figure(series.get(1), row))
                .toList();
        List<Result> all = shown.stream()
                .flatMap(swing -> Stream.concat(swing.halved().stream(), swing.doubled().stream()))
                .toList();
        String caption = ChartLabels.sentences(
                "Each row is the change in the " + risk + " when that parameter alone is halved or doubled.",
                moving.size() > shown.size()
                        ? "These are the " + shown.size() + " widest of " + moving.size() + "."
                        : "",
                all.size() < 2 * shown.size() ? "The table says why a bar is missing." : "",
                ChartLabels.accuracy(all));
        return Optional.of(new Figure(
                "Effect of each parameter" + ResultWords.circumstances(base),
                caption,
                AxisScale.rows(
                        "",
                        ChartLabels.shortened(
                                shown.stream().map(Swing::parameter).toList())),
                RankedCharts.scale("Change in " + risk + ", in percent", Style.BARS, series),
                series,
                figures,
                List.of()));
    }

    private static Series bars(String name, int look, List<Swing> swings, ToDoubleFunction<Swing> change) {
        return new Series(
                name,
                Style.BARS,
                look,
                IntStream.range(0, swings.size())
                        .mapToObj(row -> Point.of(row, 100 * change.applyAsDouble(swings.get(row))))
                        .toList());
    }

    private static String figure(Series series, int row) {
        double percent = series.points().get(row).value();
        return Double.isNaN(percent) ? "none" : (percent > 0 ? "+" : "") + ChartLabels.percent(percent);
    }
}
