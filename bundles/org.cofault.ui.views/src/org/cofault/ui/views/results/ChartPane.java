package org.cofault.ui.views.results;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import org.cofault.report.chart.Chart;
import org.cofault.report.chart.ChartsUnavailableException;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Background;
import org.cofault.ui.views.widgets.Themes;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Shows one of the charts of a tab, at the size that there is room for. It is drawn in the background. */
final class ChartPane {
    private static final int SMALLEST_SIDE = 40;
    private static final int LARGEST_SIDE = 4096;

    private final Composite pane;
    private final PaneTitle title;
    private final Label picture;
    private final Background<Drawing> drawing;
    private final Runnable changed;
    private List<Chart> charts = List.of();
    private String wanted = "";

    /** @param image null if the chart cannot be drawn, and then the fault says why */
    private record Drawing(ImageData image, String fault) {}

    /** @param changed hears when the user chooses another chart */
    ChartPane(Composite parent, Topic topic, Exports exports, Runnable changed, Runnable turn) {
        this.changed = changed;
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
        Runnable copy = () -> chosen().ifPresent(exports::copy);
        Runnable export = () -> chosen().ifPresent(chart -> exports.export(chart, topic));
        title = new PaneTitle(pane, this::choose, copy, export, turn);
        picture = new Label(pane, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(picture);
        drawing = new Background<>("Drawing a chart", picture, this::display);
        picture.addListener(SWT.Resize, event -> draw());
        picture.addListener(SWT.Dispose, event -> replaceImage(null));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> {
            manager.add(Actions.of("Copy Chart", copy));
            manager.add(Actions.of("Export Chart…", export));
            manager.add(new Separator());
            title.offerOthers(manager);
        });
        picture.setMenu(menu.createContextMenu(picture));
    }

    Control control() {
        return pane;
    }

    PaneTitle title() {
        return title;
    }

    /** Stays with the chart that the user chose, if there still is one of that title. */
    void show(List<Chart> all) {
        charts = all;
        drawing.cancel();
        replaceImage(null);
        title.show(all.stream().map(Chart::title).toList(), index());
        draw();
    }

    Optional<Chart> chosen() {
        return charts.isEmpty() ? Optional.empty() : Optional.of(charts.get(index()));
    }

    private int index() {
        return Math.max(0, charts.stream().map(Chart::title).toList().indexOf(wanted));
    }

    private void choose(int index) {
        wanted = charts.get(index).title();
        show(charts);
        changed.run();
    }

    private void draw() {
        int width = Math.min(LARGEST_SIDE, picture.getSize().x);
        int height = Math.min(width, picture.getSize().y);
        boolean dark = Themes.isDark(pane);
        chosen().filter(chart -> height >= SMALLEST_SIDE)
                .ifPresent(chart -> drawing.compute(() -> {
                    try {
                        return new Drawing(new ImageData(new ByteArrayInputStream(chart.png(width, height, dark))), "");
                    } catch (ChartsUnavailableException unavailable) {
                        return new Drawing(null, unavailable.getMessage());
                    }
                }));
    }

    private void display(Drawing drawn) {
        picture.setText(Actions.literal(drawn.fault()));
        if (drawn.image() != null) {
            replaceImage(new Image(picture.getDisplay(), drawn.image()));
        }
    }

    private void replaceImage(Image image) {
        Image old = picture.getImage();
        picture.setImage(image);
        if (old != null) {
            old.dispose();
        }
    }
}
