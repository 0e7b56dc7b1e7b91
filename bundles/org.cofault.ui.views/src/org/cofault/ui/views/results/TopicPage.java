package org.cofault.ui.views.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Background;
import org.cofault.ui.views.widgets.Labels;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** One tab: a table, a chart beside it, and lines that say how to read them or why they are missing. */
final class TopicPage {
    private static final int NARROWEST_CHART = 380;
    private static final int NARROWEST_TABLE = 440;

    private final Composite page;
    private final SashForm sash;
    private final TablePane table;
    private final ChartPane chart;
    private final Label legend;
    private final Background<Sheet> making;
    private Sheet sheet = Sheet.EMPTY;
    private List<?> inputs = List.of();
    /** Which of the two is shown where there is no room for both. */
    private boolean prefersChart;

    /** @param header makes what stands above the table */
    TopicPage(Composite parent, Topic topic, Exports exports, RowActions rows, Consumer<Composite> header) {
        page = new Composite(parent, SWT.NONE);
        page.setVisible(false);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 2)
                .extendedMargins(2, 2, 3, 2)
                .applyTo(page);
        header.accept(page);
        sash = new SashForm(page, SWT.HORIZONTAL);
        sash.setSashWidth(8);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
        table = new TablePane(sash, topic, exports, rows, this::arrange, this::turn);
        chart = new ChartPane(sash, topic, exports, this::arrange, this::turn);
        legend = Labels.wrapping(page);
        making = new Background<>("Arranging results", page, this::display);
        page.addListener(SWT.Resize, event -> arrange());
        Labels.setShown(sash, false);
    }

    Control control() {
        return page;
    }

    /** @param madeFrom what the content depends on. It is made anew, in the background, only if that differs. */
    void show(List<?> madeFrom, Supplier<Sheet> content) {
        if (!madeFrom.equals(inputs)) {
            // Numbers of another analysis must not stand under the new headline, even for a moment.
            if (inputs.isEmpty() || !madeFrom.get(0).equals(inputs.get(0))) {
                Labels.setShown(sash, false);
                legend.setText("");
                sheet = Sheet.EMPTY;
            }
            inputs = madeFrom;
            making.compute(content);
        }
    }

    /** Shows words in the place of results. */
    void say(String text) {
        inputs = List.of();
        making.cancel();
        display(Sheet.saying(List.of(text)));
    }

    private void display(Sheet next) {
        sheet = next;
        chart.show(sheet.charts());
        table.show(sheet.tables());
        arrange();
    }

    private void turn() {
        prefersChart = !prefersChart;
        arrange();
    }

    /** The table gets the width that it needs, and the chart the rest. */
    private void arrange() {
        boolean hasTable = !sheet.tables().isEmpty();
        boolean hasChart = !sheet.charts().isEmpty();
        int room = page.getSize().x - sash.getSashWidth();
        int left = Math.max(
                table.neededWidth(),
                Math.max(NARROWEST_TABLE, Math.min(room / 2, table.title().neededWidth())));
        boolean both = hasTable && hasChart && room - left >= NARROWEST_CHART;
        boolean onlyChart = hasChart && !both && (prefersChart || !hasTable);
        if (both) {
            sash.setWeights(left, room - left);
        }
        sash.setMaximizedControl(both ? null : onlyChart ? chart.control() : table.control());
        table.title().offer(hasChart && !both ? "Chart" : "");
        chart.title().offer(hasTable && !both ? "Table" : "");
        Labels.setShown(sash, hasTable || hasChart);
        List<String> lines = new ArrayList<>(sheet.legend());
        if (hasTable && !onlyChart) {
            table.reason().ifPresent(lines::add);
            table.chosen().ifPresent(grid -> lines.addAll(sheet.remarks().getOrDefault(grid.title(), List.of())));
        }
        chart.chosen().filter(own -> both || onlyChart).ifPresent(own -> lines.add("Chart: " + own.caption()));
        legend.setText(Actions.literal(String.join(" ", lines)));
        Labels.setShown(legend, !lines.isEmpty());
        page.layout(true, true);
    }
}
