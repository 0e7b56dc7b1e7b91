package org.cofault.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.cofault.report.internal.LoadProfile;

/** The duration curve of a profile. */
final class ProfileChart {
    private ProfileChart() {}

    static Optional<Chart> of(String part, LoadProfile profile) {
        if (profile.isShort()) {
            return Optional.empty();
        }
        List<Point> points = new ArrayList<>();
        double percent = 0;
        for (Map.Entry<BigDecimal, Double> step :
                profile.shares().descendingMap().entrySet()) {
            points.add(Point.of(percent, step.getKey().doubleValue()));
            percent = Math.min(100, percent + 100 * step.getValue());
            points.add(Point.of(percent, step.getKey().doubleValue()));
        }
        List<Series> series = List.of(new Series("", Style.LINE, 0, points));
        return Optional.of(new Figure(
                "Profile of " + part,
                "For what share of the time it is at or above each level.",
                AxisScale.tight("Share of the time, in percent", 0, 100),
                RankedCharts.scale("Level", Style.BARS, series),
                series,
                List.of(),
                List.of()));
    }
}
