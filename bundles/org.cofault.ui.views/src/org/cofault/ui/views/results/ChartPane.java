package org.cofault.ui.views.results;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.ChartsUnavailableException;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Background;
import org.cofault.ui.views.widgets.Themes;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows a chart at the size that there is room for. It is made and drawn in the background. */
final class ChartPane {
    private static final int SMALLEST_WIDTH = 360;
    private static final int SMALLEST_HEIGHT = 190;
    private static final int LARGEST_SIDE = 4096;
    private static final int SPACING = 2;

    private final ScrolledComposite scroller;
    private final Composite content;
    private final Label title;
    private final Label picture;
    private final Label caption;
    private final Background<Optional<Chart>> making;
    private final Background<Drawing> drawing;
    private Chart chart;

    /** @param image null if the chart cannot be drawn, and then the caption says why */
    private record Drawing(ImageData image, String caption) {}

    /** @param presence hears whether there is a chart to make room for */
    ChartPane(Composite parent, Consumer<Boolean> presence) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        content = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, SPACING).applyTo(content);
        title = wrapping();
        picture = new Label(content, SWT.NONE);
        caption = wrapping();
        scroller.setContent(content);
        drawing = new Background<>("Drawing a chart", scroller, this::display);
        making = new Background<>("Making a chart", scroller, made -> {
            chart = made.orElse(null);
            presence.accept(chart != null);
            draw();
        });
        scroller.addListener(SWT.Resize, event -> draw());
        picture.addListener(SWT.Dispose, event -> replaceImage(null));
    }

    void show(Supplier<Optional<Chart>> source) {
        chart = null;
        drawing.cancel();
        content.setVisible(false);
        making.compute(source);
    }

    private Label wrapping() {
        Label label = new Label(content, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private void draw() {
        if (chart == null) {
            return;
        }
        Chart shown = chart;
        Point room = scroller.getSize();
        int width = Math.max(
                SMALLEST_WIDTH,
                Math.min(LARGEST_SIDE, room.x - scroller.getVerticalBar().getSize().x - 2));
        int lines = 3 * (title.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + SPACING);
        int height = Math.max(SMALLEST_HEIGHT, Math.min(width, room.y - lines));
        boolean dark = Themes.isDark(content);
        drawing.compute(() -> {
            try {
                return new Drawing(
                        new ImageData(new ByteArrayInputStream(shown.png(width, height, dark))), shown.caption());
            } catch (ChartsUnavailableException unavailable) {
                return new Drawing(null, unavailable.getMessage());
            }
        });
    }

    private void display(Drawing drawn) {
        title.setText(Actions.literal(chart.title()));
        caption.setText(Actions.literal(drawn.caption()));
        replaceImage(drawn.image() == null ? null : new Image(picture.getDisplay(), drawn.image()));
        content.setSize(content.computeSize(drawn.image() == null ? SMALLEST_WIDTH : drawn.image().width, SWT.DEFAULT));
        content.layout();
        content.setVisible(true);
    }

    private void replaceImage(Image image) {
        Image old = picture.getImage();
        picture.setImage(image);
        if (old != null) {
            old.dispose();
        }
    }
}
