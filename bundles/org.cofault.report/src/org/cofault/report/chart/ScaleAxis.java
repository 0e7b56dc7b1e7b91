package org.cofault.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** Shows a {@link AxisScale} on one edge of a plot. */
final class ScaleAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final int GAP = 4;

    private final transient List<NumberTick> ticks;

    /** The margin is a share of the scale that is added at each end, so that symbols there are whole. */
    ScaleAxis(AxisScale scale, RectangleEdge edge, double margin, Theme theme) {
        super(scale.label().isEmpty() ? null : scale.label());
        boolean across = edge == RectangleEdge.BOTTOM;
        boolean left = edge == RectangleEdge.LEFT;
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : left ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        ticks = scale.ticks().stream()
                .map(tick -> new NumberTick(tick.place(), tick.text(), anchor, anchor, 0))
                .toList();
        double extra = margin * (scale.to() - scale.from());
        setRange(scale.from() - extra, scale.to() + extra);
        setTickLabelFont(across ? LabelFont.MIDDLE : left ? LabelFont.END : LabelFont.START);
        setTickLabelInsets(new RectangleInsets(4, 6, 2, 6));
        setLabelFont(LabelFont.MIDDLE);
        setLabelPaint(theme.ink());
        setTickLabelPaint(theme.ink());
        setAxisLinePaint(theme.ink());
        setTickMarkPaint(theme.ink());
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        if (edge != RectangleEdge.BOTTOM) {
            return ticks;
        }
        // Long names can leave the plot too narrow for every label.
        List<NumberTick> spaced = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (NumberTick tick : ticks) {
            double middle = valueToJava2D(tick.getValue(), area, edge);
            double half = ChartLabels.width(tick.getText()) / 2.0;
            if (middle - half >= free) {
                spaced.add(tick);
                free = middle + half + GAP;
            }
        }
        return spaced;
    }

    /** JFreeChart would draw a turned label as the outlines of its letters, not as text. */
    @Override
    protected AxisState drawLabel(
            String label,
            Graphics2D graphics,
            Rectangle2D plotArea,
            Rectangle2D area,
            RectangleEdge edge,
            AxisState state) {
        if (label == null || edge != RectangleEdge.LEFT) {
            return super.drawLabel(label, graphics, plotArea, area, edge, state);
        }
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.setFont(getLabelFont());
        turned.setPaint(getLabelPaint());
        turned.translate(state.getCursor() - GAP, area.getCenterY());
        turned.rotate(-Math.PI / 2);
        TextUtils.drawAlignedString(label, turned, 0, 0, TextAnchor.BOTTOM_CENTER);
        turned.dispose();
        return state;
    }
}
