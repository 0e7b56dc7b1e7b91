package org.cofault.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cofault.analysis.Result;

/**
 * Points that are drawn alike.
 *
 * @param name for the legend, or empty text
 * @param look which colour, dash and shape it has
 */
record Series(String name, Style style, int look, List<Point> points) {
    enum Style {
        /** A line with a few symbols, and ranges as a band. */
        CURVE,
        /** A line without symbols. */
        LINE,
        /** Bars from 0, with ranges as whiskers. */
        BARS,
        /** Symbols, with ranges as whiskers. */
        DOTS
    }

    /** A value and its range at a place on the base axis. A value that is not finite is not drawn. */
    record Point(double at, double value, double lower, double upper) {
        static Point of(double at, double value) {
            return new Point(at, value, value, value);
        }

        static Point of(double at, Result result) {
            double value = result.value().orElse(Double.NaN);
            return result.range()
                    .map(range -> new Point(at, value, range.lower(), range.upper()))
                    .orElse(of(at, value));
        }

        Point times(double factor) {
            return new Point(at, value * factor, lower * factor, upper * factor);
        }

        boolean hasRange() {
            return lower < upper;
        }
    }

    /** Every value and limit. */
    static double[] extent(List<Series> all) {
        return all.stream()
                .flatMap(series -> series.points.stream())
                .flatMapToDouble(point -> DoubleStream.of(point.value, point.lower, point.upper))
                .toArray();
    }
}
