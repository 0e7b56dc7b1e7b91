package org.cofault.report.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.cofault.report.chart.Series.Point;
import org.cofault.report.chart.Series.Style;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Turns a figure into a JFreeChart. Each layer of each series is one dataset of the plot. */
final class Plotter {
    private static final double MARGIN = 0.02;
    private static final int SYMBOLS = 8;
    /** Points of a line that are closer than this share of both axes look like one. */
    private static final double GRAIN = 1e-3;

    private static final Stroke THIN = Theme.stroke(1, null);
    private static final Stroke OUTLINE = Theme.stroke(1.5f, null);
    private static final Stroke DOTTED = Theme.stroke(1, new float[] {1, 3});

    private final Figure figure;
    private final Theme theme;
    private final XYPlot plot = new XYPlot();
    private int layers;

    Plotter(Figure figure, Theme theme) {
        this.figure = figure;
        this.theme = theme;
    }

    JFreeChart chart() {
        addAxes();
        figure.series().stream()
                .filter(series -> series.style() == Style.CURVE || series.style() == Style.LINE)
                .forEach(this::addBand);
        figure.series().forEach(this::addSeries);
        addGuides();
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(theme.paper());
        chart.setTextAntiAlias(true);
        if (figure.hasLegend()) {
            chart.addLegend(legend());
        }
        return chart;
    }

    private void addAxes() {
        boolean rows = figure.hasRows();
        ScaleAxis base = new ScaleAxis(
                figure.base(), rows ? RectangleEdge.LEFT : RectangleEdge.BOTTOM, rows ? 0 : MARGIN / 2, theme);
        plot.setDomainAxis(base);
        plot.setRangeAxis(
                new ScaleAxis(figure.values(), rows ? RectangleEdge.BOTTOM : RectangleEdge.LEFT, MARGIN, theme));
        plot.setDomainGridlinePaint(theme.grid());
        plot.setDomainGridlineStroke(THIN);
        plot.setDomainGridlinesVisible(!rows || figure.values().isLog());
        plot.setRangeGridlinePaint(theme.grid());
        plot.setRangeGridlineStroke(THIN);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        List<AxisScale.Tick> across = (rows ? figure.values() : figure.base()).ticks();
        double overhang = ChartLabels.width(across.get(across.size() - 1).text()) / 2.0;
        plot.setInsets(new RectangleInsets(10, 8, 6, rows ? 12 : 8 + overhang));
        if (rows) {
            ScaleAxis figures = new ScaleAxis(AxisScale.rows("", figure.figures()), RectangleEdge.RIGHT, 0, theme);
            for (ScaleAxis axis : List.of(base, figures)) {
                axis.setInverted(true);
                axis.setTickMarksVisible(false);
                axis.setAxisLineVisible(false);
            }
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            plot.setDomainAxis(1, figures);
            plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        }
    }

    private void addGuides() {
        AxisScale base = figure.base();
        AxisScale values = figure.values();
        for (double mark : figure.marks()) {
            guide(base.place(mark), values.from(), base.place(mark), values.to(), DOTTED);
        }
        if (values.hasBreak()) {
            double between = (values.from() + values.floor()) / 2;
            guide(base.from(), between, base.to(), between, Theme.stroke(0.6f, new float[] {4, 4}));
        } else if (!values.isLog() && (figure.hasRows() || values.from() < 0)) {
            guide(base.from(), 0, base.to(), 0, THIN);
        }
    }

    private void guide(double fromBase, double fromValue, double toBase, double toValue, Stroke stroke) {
        plot.addAnnotation(new XYLineAnnotation(fromBase, fromValue, toBase, toValue, stroke, theme.ink()));
    }

    private void addSeries(Series series) {
        List<Point> all = placed(series);
        List<Point> finite =
                all.stream().filter(point -> !Double.isNaN(point.value())).toList();
        int look = series.look();
        if (series.style() == Style.BARS) {
            addBars(look, finite);
            addWhiskers(theme.ink(), finite);
        } else if (series.style() == Style.DOTS) {
            addWhiskers(theme.colour(look), finite);
            addSymbols(look, finite);
        } else {
            XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
            line.setDrawSeriesLineAsPath(true);
            line.setSeriesPaint(0, theme.colour(look));
            line.setSeriesStroke(0, Theme.line(look));
            addLayer(line, thinned(all), 0);
            if (series.style() == Style.CURVE) {
                addSymbols(look, spaced(finite, look));
            }
        }
    }

    private void addBand(Series series) {
        List<Point> points = placed(series).stream()
                .filter(point -> !Double.isNaN(point.value()))
                .toList();
        if (points.stream().anyMatch(Point::hasRange)) {
            DeviationRenderer band = new DeviationRenderer(false, false);
            band.setSeriesFillPaint(0, theme.colour(series.look()));
            band.setAlpha(0.2f);
            addLayer(band, thinned(points), 0);
        }
    }

    private void addBars(int look, List<Point> points) {
        XYBarRenderer bars = new XYBarRenderer();
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setDrawBarOutline(true);
        // A pale bar lets its whisker show.
        Color colour = theme.filling(look);
        boolean pale = points.stream().anyMatch(Point::hasRange);
        bars.setSeriesPaint(0, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), pale ? 128 : 255));
        bars.setSeriesOutlinePaint(0, theme.colour(look));
        bars.setSeriesOutlineStroke(0, OUTLINE);
        addLayer(bars, points, 0.3 / figure.series().size());
    }

    private void addWhiskers(Color colour, List<Point> points) {
        XYErrorRenderer whiskers = new XYErrorRenderer();
        whiskers.setDefaultShapesVisible(false);
        whiskers.setDrawXError(false);
        whiskers.setCapLength(7);
        whiskers.setErrorPaint(colour);
        whiskers.setErrorStroke(OUTLINE);
        addLayer(whiskers, points.stream().filter(Point::hasRange).toList(), 0);
    }

    private void addSymbols(int look, List<Point> points) {
        XYLineAndShapeRenderer symbols = new XYLineAndShapeRenderer(false, true);
        symbols.setSeriesShape(0, Theme.symbol(look));
        symbols.setSeriesPaint(0, theme.filling(look));
        symbols.setUseOutlinePaint(true);
        symbols.setSeriesOutlinePaint(0, theme.colour(look));
        symbols.setSeriesOutlineStroke(0, OUTLINE);
        addLayer(symbols, points, 0);
    }

    private void addLayer(XYItemRenderer renderer, List<Point> points, double halfWidth) {
        XYIntervalSeries items = new XYIntervalSeries(layers, false, true);
        for (Point point : points) {
            double at = point.at();
            items.add(at, at - halfWidth, at + halfWidth, point.value(), point.lower(), point.upper());
        }
        XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
        dataset.addSeries(items);
        plot.setDataset(layers, dataset);
        plot.setRenderer(layers++, renderer);
    }

    /** Turns values into places, and those that are not finite into gaps. Two series share a row side by side. */
    private List<Point> placed(Series series) {
        double shift = figure.hasRows() && figure.series().size() > 1 ? (series.look() - 0.5) * 0.38 : 0;
        AxisScale values = figure.values();
        return series.points().stream()
                .map(point -> new Point(
                        figure.base().place(point.at()) + shift,
                        Double.isFinite(point.value()) ? values.place(point.value()) : Double.NaN,
                        values.place(point.lower()),
                        values.place(point.upper())))
                .toList();
    }

    /** Keeps the picture small however many points there are. */
    private List<Point> thinned(List<Point> points) {
        double across = GRAIN * (figure.base().to() - figure.base().from());
        double up = GRAIN * (figure.values().to() - figure.values().from());
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            boolean hidden = i > 0
                    && i + 1 < points.size()
                    && isNear(point, kept.get(kept.size() - 1), across, up)
                    && isNear(point, points.get(i + 1), across, up);
            if (!hidden) {
                kept.add(point);
            }
        }
        return kept;
    }

    private static boolean isNear(Point one, Point other, double across, double up) {
        return Math.abs(one.at() - other.at()) < across
                && Math.abs(one.value() - other.value()) < up
                && Math.abs(one.lower() - other.lower()) < up
                && Math.abs(one.upper() - other.upper()) < up;
    }

    /** Each series has its symbols at other points, so that equal curves can both be seen. */
    private List<Point> spaced(List<Point> points, int look) {
        int count = figure.series().size();
        int stride = points.size() <= 2 * SYMBOLS ? 1 : Math.max(count, points.size() / SYMBOLS);
        List<Point> kept = new ArrayList<>();
        for (int i = look * stride / count; i < points.size(); i += stride) {
            kept.add(points.get(i));
        }
        return kept;
    }

    private LegendTitle legend() {
        LegendItemCollection items = new LegendItemCollection();
        figure.series().stream().filter(series -> !series.name().isEmpty()).forEach(series -> items.add(key(series)));
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setPosition(RectangleEdge.TOP);
        legend.setItemFont(LabelFont.START);
        legend.setItemPaint(theme.ink());
        legend.setItemLabelPadding(new RectangleInsets(3, 4, 3, 14));
        legend.setMargin(6, 8, 0, 8);
        return legend;
    }

    private LegendItem key(Series series) {
        int look = series.look();
        Style style = series.style();
        Shape shape = style == Style.BARS ? new Rectangle2D.Double(-8, -4, 16, 8) : Theme.symbol(look);
        boolean hasShape = style != Style.LINE;
        boolean hasLine = style == Style.LINE || style == Style.CURVE;
        Color colour = theme.colour(look);
        Shape line = hasLine ? new Line2D.Double(-16, 0, 16, 0) : shape;
        return new LegendItem(
                series.name(),
                null,
                null,
                null,
                hasShape,
                shape,
                true,
                theme.filling(look),
                true,
                colour,
                OUTLINE,
                hasLine,
                line,
                Theme.line(look),
                colour);
    }
}
