package org.cofault.report.chart;

import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws figures as SVG and PNG. */
final class Pictures {
    private static final double LARGEST_ZOOM = 2;
    private static final double TALLEST_ROWS = 1.3;

    private Pictures() {}

    static String svg(Figure figure) {
        StringBuilder out = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\""
                        + " role=\"img\" font-family=\"sans-serif\" font-size=\"%3$d\" fill=\"none\""
                        + " stroke-linejoin=\"round\">",
                Figure.WIDTH,
                figure.height(),
                ChartLabels.FONT_SIZE));
        out.append("<title>").append(SvgGraphics.escaped(figure.title())).append("</title>\n");
        out.append("<desc>").append(SvgGraphics.escaped(figure.caption())).append("</desc>\n");
        draw(figure, Theme.LIGHT, new SvgGraphics(out), Figure.WIDTH, figure.height());
        return out.append("</svg>").toString();
    }

    static byte[] png(Figure figure, int width, int height, boolean dark) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = withFonts(image);
        try {
            // A small picture keeps the size of its text for as long as the labels have room.
            double usual = Math.min((double) width / Figure.WIDTH, (double) height / figure.height());
            double cramped = Math.min((double) width / figure.leastWidth(), (double) height / figure.leastHeight());
            double zoom = Math.min(LARGEST_ZOOM, Math.max(usual, Math.min(1, cramped)));
            graphics.scale(zoom, zoom);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            Theme theme = dark ? Theme.DARK : Theme.LIGHT;
            graphics.setBackground(theme.paper());
            graphics.clearRect(0, 0, (int) Math.ceil(width / zoom), (int) Math.ceil(height / zoom));
            // A few bars do not swell to fill the picture.
            draw(
                    figure,
                    theme,
                    graphics,
                    width / zoom,
                    Math.min(height / zoom, figure.hasRows() ? TALLEST_ROWS * figure.height() : Double.MAX_VALUE));
        } finally {
            graphics.dispose();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static Graphics2D withFonts(BufferedImage image) {
        try {
            Graphics2D graphics = image.createGraphics();
            graphics.getFontMetrics(LabelFont.START).stringWidth("0");
            return graphics;
        } catch (RuntimeException | Error noFonts) {
            // Java has no one exception for this: some releases throw a plain Error.
            throw new ChartsUnavailableException(noFonts);
        }
    }

    private static void draw(Figure figure, Theme theme, Graphics2D graphics, double width, double height) {
        try {
            new Plotter(figure, theme).chart().draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        } catch (AWTError noDisplay) {
            throw new ChartsUnavailableException(noDisplay);
        }
    }
}
