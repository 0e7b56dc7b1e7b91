package org.cofault.report.chart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.math.BigDecimal;
import java.text.AttributedCharacterIterator;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/**
 * Writes shapes and anchored text as SVG elements. Batik reduces all other drawing to these. Nothing is clipped, since
 * a {@link Scale} keeps every point inside the plot.
 */
final class SvgGraphics extends AbstractGraphics2D {
    private final StringBuilder out;

    SvgGraphics(StringBuilder out) {
        super(false);
        this.out = out;
        gc = new GraphicContext();
    }

    private SvgGraphics(SvgGraphics parent) {
        super(parent);
        out = parent.out;
    }

    static String escaped(String text) {
        return ChartLabels.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        startPath(shape);
        paint("stroke");
        attribute("stroke-width", number(stroke.getLineWidth()));
        if (stroke.getDashArray() != null) {
            StringBuilder dashes = new StringBuilder();
            for (float dash : stroke.getDashArray()) {
                dashes.append(number(dash)).append(' ');
            }
            attribute("stroke-dasharray", dashes.toString().strip());
        }
        out.append("/>\n");
    }

    @Override
    public void fill(Shape shape) {
        startPath(shape);
        paint("fill");
        out.append("/>\n");
    }

    @Override
    public void drawString(String text, float x, float y) {
        LabelFont font = (LabelFont) getFont();
        AffineTransform transform = getTransform();
        Point2D anchor = transform.transform(new Point2D.Double(x + font.offset(text), y), null);
        long angle = Math.round(Math.toDegrees(Math.atan2(transform.getShearY(), transform.getScaleX())));
        out.append("<text");
        attribute("x", number(anchor.getX()));
        attribute("y", number(anchor.getY()));
        if (angle != 0) {
            attribute("transform", "rotate(" + angle + " " + number(anchor.getX()) + " " + number(anchor.getY()) + ")");
        }
        attribute("text-anchor", font.anchor());
        paint("fill");
        out.append('>').append(escaped(text)).append("</text>\n");
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return LabelFont.fixedMetrics(font);
    }

    @Override
    public Graphics create() {
        return new SvgGraphics(this);
    }

    @Override
    public void dispose() {
        // It holds nothing to release.
    }

    private void startPath(Shape shape) {
        out.append("<path d=\"");
        double[] numbers = new double[6];
        for (PathIterator path = shape.getPathIterator(getTransform()); !path.isDone(); path.next()) {
            int segment = path.currentSegment(numbers);
            out.append("MLQCZ".charAt(segment));
            int count = segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, segment);
            for (int i = 0; i < count; i++) {
                out.append(i == 0 ? "" : " ").append(number(numbers[i]));
            }
        }
        out.append('"');
    }

    private void paint(String property) {
        Color colour = (Color) getPaint();
        attribute(property, String.format("#%06x", colour.getRGB() & 0xFFFFFF));
        double opacity = colour.getAlpha() / 255.0 * ((AlphaComposite) getComposite()).getAlpha();
        if (opacity < 1) {
            attribute("opacity", number(opacity));
        }
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static UnsupportedOperationException unused() {
        return new UnsupportedOperationException("Charts are made of shapes and plain text alone.");
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        throw unused();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unused();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unused();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unused();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unused();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unused();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unused();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw unused();
    }
}
