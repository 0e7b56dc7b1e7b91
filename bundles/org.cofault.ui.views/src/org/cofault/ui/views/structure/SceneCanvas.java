package org.cofault.ui.views.structure;

import java.util.Optional;
import java.util.function.Consumer;
import org.cofault.report.diagram.Scene;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Themes;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * Shows a scene with zoom, scrolling and one selected name. Until the user zooms, it is fitted as far as it stays
 * legible.
 */
public final class SceneCanvas extends Canvas {
    static final double ZOOM_STEP = 1.25;

    private static final double LEAST_ZOOM = 0.02;
    private static final double LEGIBLE_ZOOM = 0.8;
    /** A picture that fits at this zoom is shown whole, though its text is small. */
    private static final double OVERVIEW_ZOOM = 0.55;

    private static final double MOST_ZOOM = 8;
    private static final int SCROLL_STEP = 24;
    private static final int DRAG_THRESHOLD = 3;

    private final Consumer<String> picked;
    private Scene scene;
    private String selected = "";
    private double zoom = 1;
    private boolean fitting = true;
    private boolean whole;
    /** Where the corner of the scene is in the canvas, in pixels. */
    private Point origin = new Point(0, 0);

    private Point grip;
    private boolean dragged;

    /** @param picked hears the name that the user clicks */
    SceneCanvas(Composite parent, Consumer<String> picked) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
        this.picked = picked;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::drag);
        addListener(SWT.MouseUp, this::release);
        addListener(
                SWT.MouseHover,
                event -> setToolTipText(nameAt(event).map(Actions::literal).orElse(null)));
        addListener(SWT.MouseVerticalWheel, this::wheel);
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        getHorizontalBar()
                .addListener(SWT.Selection, event -> moveTo(-getHorizontalBar().getSelection(), origin.y));
        getVerticalBar()
                .addListener(
                        SWT.Selection,
                        event -> moveTo(origin.x, -getVerticalBar().getSelection()));
    }

    public Optional<Scene> scene() {
        return Optional.ofNullable(scene);
    }

    /** The selected name, or empty text. */
    public String selected() {
        return selected;
    }

    /** Where a name is drawn, in the pixels of the canvas. */
    public Optional<Rectangle> boundsOf(String name) {
        return scene().flatMap(own -> own.hitsOf(name).stream().findFirst())
                .map(box -> new Rectangle(
                        origin.x + scaled(box.x()),
                        origin.y + scaled(box.y()),
                        scaled(box.width()),
                        scaled(box.height())));
    }

    /** Keeps the zoom and the position, so that typing does not move the picture. */
    void show(Scene newScene) {
        boolean first = scene == null;
        scene = newScene;
        arrange();
        if (first) {
            scrollToSelected();
        }
    }

    /** Marks the name, and scrolls to it if it is out of sight. */
    void select(String name) {
        if (name.equals(selected)) {
            return;
        }
        selected = name;
        scrollToSelected();
    }

    private void scrollToSelected() {
        Rectangle client = getClientArea();
        boundsOf(selected)
                .filter(box -> !client.contains(box.x + box.width / 2, box.y + box.height / 2))
                .ifPresent(box -> moveTo(
                        origin.x + (client.width - box.width) / 2 - box.x,
                        origin.y + (client.height - box.height) / 2 - box.y));
        redraw();
    }

    /** Forgets the scene, the zoom and the selection. */
    void clear() {
        scene = null;
        selected = "";
        origin = new Point(0, 0);
        fitting = true;
        whole = false;
        arrange();
    }

    void fit() {
        fitting = true;
        whole = true;
        arrange();
    }

    void zoomBy(double factor) {
        zoomAbout(factor, getClientArea().width / 2, getClientArea().height / 2);
    }

    private void zoomAbout(double factor, int x, int y) {
        double change = Math.max(Math.min(zoom, LEAST_ZOOM), Math.min(MOST_ZOOM, zoom * factor)) / zoom;
        fitting = false;
        zoom *= change;
        moveTo((int) Math.round(x - (x - origin.x) * change), (int) Math.round(y - (y - origin.y) * change));
    }

    private void arrange() {
        Rectangle client = getClientArea();
        if (fitting && scene != null && !client.isEmpty()) {
            double across = Math.min(1, client.width / scene.width());
            double all = Math.min(across, client.height / scene.height());
            zoom = whole || all >= OVERVIEW_ZOOM ? all : across >= OVERVIEW_ZOOM ? across : LEGIBLE_ZOOM;
        }
        moveTo(origin.x, origin.y);
    }

    private void moveTo(int x, int y) {
        Rectangle client = getClientArea();
        origin = new Point(
                scroll(getHorizontalBar(), x, scene == null ? 0 : scaled(scene.width()), client.width),
                scroll(getVerticalBar(), y, scene == null ? 0 : scaled(scene.height()), client.height));
        redraw();
    }

    /** Sets the bar, and gives the nearest offset that keeps the scene in view. A small scene is centred. */
    private static int scroll(ScrollBar bar, int wanted, int extent, int room) {
        int offset = extent <= room ? (room - extent) / 2 : Math.max(room - extent, Math.min(0, wanted));
        int thumb = Math.max(1, room);
        bar.setValues(Math.max(0, -offset), 0, Math.max(extent, thumb), thumb, SCROLL_STEP, thumb);
        return offset;
    }

    private int scaled(double length) {
        return (int) (length * zoom);
    }

    private Optional<String> nameAt(Event mouse) {
        return scene().flatMap(own -> own.hitAt((mouse.x - origin.x) / zoom, (mouse.y - origin.y) / zoom))
                .map(Scene.Hit::name);
    }

    private void press(Event event) {
        setFocus();
        grip = event.button == 1 ? new Point(event.x, event.y) : null;
        dragged = false;
    }

    private void drag(Event event) {
        if (grip != null && (dragged || Math.hypot(event.x - grip.x, event.y - grip.y) > DRAG_THRESHOLD)) {
            dragged = true;
            moveTo(origin.x + event.x - grip.x, origin.y + event.y - grip.y);
            grip = new Point(event.x, event.y);
        }
    }

    private void release(Event event) {
        if (grip != null && !dragged) {
            Optional<String> name = nameAt(event);
            selected = name.orElse("");
            redraw();
            name.ifPresent(picked);
        }
        grip = null;
    }

    private void wheel(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            zoomAbout(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y);
            event.doit = false;
        }
    }

    private void key(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoomBy(ZOOM_STEP);
            case '-' -> zoomBy(1 / ZOOM_STEP);
            case '0' -> fit();
            case '1' -> zoomBy(1 / zoom);
            case SWT.ARROW_LEFT -> moveTo(origin.x + SCROLL_STEP, origin.y);
            case SWT.ARROW_RIGHT -> moveTo(origin.x - SCROLL_STEP, origin.y);
            case SWT.ARROW_UP -> moveTo(origin.x, origin.y + SCROLL_STEP);
            case SWT.ARROW_DOWN -> moveTo(origin.x, origin.y - SCROLL_STEP);
            default -> {}
        }
    }

    private void paint(GC gc) {
        if (scene != null) {
            new ScenePainter(gc, origin, zoom, new Palette(Themes.isDark(getParent()))).paint(scene, selected);
        }
    }
}
