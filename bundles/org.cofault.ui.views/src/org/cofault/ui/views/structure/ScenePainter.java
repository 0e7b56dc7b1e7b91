package org.cofault.ui.views.structure;

import org.cofault.report.diagram.Colour;
import org.cofault.report.diagram.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;

/** Paints a scene once, with its corner at the origin. */
final class ScenePainter {
    /** Text is set in one large font and scaled, so that its width follows the zoom exactly. */
    private static final int FONT_POINTS = 48;

    private static final double POINTS_PER_INCH = 72;
    private static final double SMALLEST_TEXT = 3;
    private static final float[] DASHES = {5, 3};
    private static final int HALO = 3;

    private final GC gc;
    private final Point origin;
    private final double zoom;
    private final Palette palette;

    ScenePainter(GC gc, Point origin, double zoom, Palette palette) {
        this.gc = gc;
        this.origin = origin;
        this.zoom = zoom;
        this.palette = palette;
    }

    void paint(Scene scene, String selected) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(palette.of(Colour.PAPER));
        gc.fillRectangle(gc.getClipping());
        Font font = new Font(gc.getDevice(), "Arial", FONT_POINTS, SWT.NORMAL);
        try {
            gc.setFont(font);
            scene.shapes().forEach(this::draw);
            scene.hitsOf(selected).forEach(this::highlight);
        } finally {
            gc.setTransform(null);
            gc.setFont(null);
            font.dispose();
        }
    }

    private void draw(Scene.Shape shape) {
        if (shape instanceof Scene.Text text) {
            write(text);
            return;
        }
        place(0, 0, 1);
        Path path = new Path(gc.getDevice());
        try {
            if (shape instanceof Scene.Polyline line) {
                trace(path, line);
                ink(path, line.style());
            } else if (shape instanceof Scene.Rectangle box) {
                trace(path, box);
                ink(path, box.style());
            } else if (shape instanceof Scene.Ellipse oval) {
                path.addArc((float) oval.x(), (float) oval.y(), (float) oval.width(), (float) oval.height(), 0, 360);
                ink(path, oval.style());
            }
        } finally {
            path.dispose();
        }
    }

    private static void trace(Path path, Scene.Polyline line) {
        line.points().stream().limit(1).forEach(point -> path.moveTo((float) point.x(), (float) point.y()));
        line.points().stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
        if (line.closed()) {
            path.close();
        }
    }

    private static void trace(Path path, Scene.Rectangle box) {
        float corner = (float) Math.min(2 * box.radius(), Math.min(box.width(), box.height()));
        float left = (float) box.x();
        float top = (float) box.y();
        if (corner == 0) {
            path.addRectangle(left, top, (float) box.width(), (float) box.height());
            return;
        }
        float right = (float) (left + box.width() - corner);
        float bottom = (float) (top + box.height() - corner);
        path.addArc(right, top, corner, corner, 0, 90);
        path.addArc(left, top, corner, corner, 90, 90);
        path.addArc(left, bottom, corner, corner, 180, 90);
        path.addArc(right, bottom, corner, corner, 270, 90);
        path.close();
    }

    private void ink(Path path, Scene.Style style) {
        if (style.fill() != Colour.NONE) {
            gc.setBackground(palette.of(style.fill()));
            gc.fillPath(path);
        }
        if (style.stroke() != Colour.NONE) {
            gc.setForeground(palette.of(style.stroke()));
            gc.setLineAttributes(new LineAttributes(
                    (float) style.lineWidth(),
                    SWT.CAP_FLAT,
                    SWT.JOIN_ROUND,
                    style.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                    style.dashed() ? DASHES : null,
                    0,
                    10));
            gc.drawPath(path);
        }
    }

    private void write(Scene.Text text) {
        if (text.size() * zoom < SMALLEST_TEXT || text.text().isEmpty()) {
            return;
        }
        gc.setTransform(null);
        int width = Math.max(1, gc.stringExtent(text.text()).x);
        int ascent = gc.getFontMetrics().getAscent();
        double em = FONT_POINTS * gc.getDevice().getDPI().y / POINTS_PER_INCH;
        double scale = Math.min(text.size() / em, text.width() / width);
        if (scale > 0) {
            place(text.x(), text.y(), scale);
            gc.setForeground(palette.of(text.colour()));
            gc.drawString(text.text(), text.anchor() == Scene.Anchor.MIDDLE ? -width / 2 : 0, -ascent, true);
        }
    }

    private void highlight(Scene.Hit hit) {
        gc.setTransform(null);
        gc.setForeground(palette.selection());
        gc.setLineAttributes(new LineAttributes(HALO));
        gc.drawRoundRectangle(
                origin.x + (int) (hit.x() * zoom) - HALO,
                origin.y + (int) (hit.y() * zoom) - HALO,
                (int) (hit.width() * zoom) + 2 * HALO,
                (int) (hit.height() * zoom) + 2 * HALO,
                2 * HALO,
                2 * HALO);
    }

    /** Moves the pen's origin to a point of the scene. */
    private void place(double x, double y, double scale) {
        float size = (float) (zoom * scale);
        Transform transform = new Transform(
                gc.getDevice(), size, 0, 0, size, (float) (origin.x + x * zoom), (float) (origin.y + y * zoom));
        gc.setTransform(transform);
        transform.dispose();
    }
}
