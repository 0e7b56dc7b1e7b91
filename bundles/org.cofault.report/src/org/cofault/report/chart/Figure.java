package org.cofault.report.chart;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a chart shows. It knows nothing of AWT, so that titles and captions work on any Java.
 *
 * @param base the axis of times or demands, which runs across, or of rows, which runs down
 * @param figures for a chart of rows, the text to the right of each; else empty
 * @param marks places on the base axis that get a line
 */
record Figure(
        String title,
        String caption,
        AxisScale base,
        AxisScale values,
        List<Series> series,
        List<String> figures,
        List<Double> marks)
        implements Chart {
    static final int WIDTH = 720;
    private static final int LARGEST_SIDE = 8192;

    boolean hasRows() {
        return !figures.isEmpty();
    }

    boolean hasLegend() {
        return series.stream().anyMatch(one -> !one.name().isEmpty());
    }

    /** The least width at which its labels keep apart. */
    int leastWidth() {
        return hasRows()
                ? 330 + widest(base.ticks().stream().map(AxisScale.Tick::text)) + widest(figures.stream())
                : 460;
    }

    int leastHeight() {
        return (hasLegend() ? 28 : 0)
                + (hasRows()
                        ? 60 + 14 * figures.size()
                        : Math.max(70 + 15 * values.ticks().size(), 30 + ChartLabels.width(values.label())));
    }

    private static int widest(Stream<String> labels) {
        return labels.mapToInt(ChartLabels::width).max().orElse(0);
    }

    int height() {
        return hasRows() ? 68 + (hasLegend() ? 28 : 0) + figures.size() * (series.size() > 1 ? 28 : 24) : 360;
    }

    @Override
    public String svg() {
        return drawn(() -> Pictures.svg(this));
    }

    @Override
    public byte[] png(int width, int height, boolean dark) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
            throw new IllegalArgumentException("A chart cannot be " + width + " by " + height + " pixels.");
        }
        return drawn(() -> Pictures.png(this, width, height, dark));
    }

    @Override
    public byte[] png() {
        return png(2 * WIDTH, 2 * height(), false);
    }

    @Override
    public Chart against(Chart baseline) {
        return baseline instanceof Figure other ? Overlay.of(this, other) : this;
    }

    private static <T> T drawn(Supplier<T> drawing) {
        // AWT would otherwise open the display, which may be gone. In Eclipse, other plug-ins may want it.
        if (System.getProperty("osgi.framework") == null) {
            System.getProperties().putIfAbsent("java.awt.headless", "true");
        }
        try {
            return drawing.get();
        } catch (LinkageError | InternalError missing) {
            throw new ChartsUnavailableException(missing);
        }
    }
}
