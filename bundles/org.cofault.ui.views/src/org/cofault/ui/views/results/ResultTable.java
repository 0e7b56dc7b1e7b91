package org.cofault.ui.views.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofault.report.internal.Cell;
import org.cofault.report.internal.Grid;
import org.cofault.ui.views.widgets.Actions;
import org.cofault.ui.views.widgets.Background;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A virtual table of results. A click on a heading sorts by it, in the background. */
final class ResultTable {
    private static final Grid EMPTY = new Grid("", List.of(), List.of());
    private static final int ROWS_MEASURED = 100;
    private static final int PADDING = 20;
    private static final int SORT_MARK = 20;
    private static final int NARROWEST_TEXT = 140;

    private final Table table;
    private final Runnable changed;
    private final Background<Grid> sorting;
    private Grid grid = EMPTY;
    private int[] widths = {};
    private int sortColumn = -1;
    private boolean descending;

    /** @param changed hears when other rows are shown */
    ResultTable(Composite parent, Runnable changed) {
        this.changed = changed;
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        sorting = new Background<>("Sorting results", table, this::display);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> ((TableItem) event.item)
                .setText(grid.rows().get(event.index).toArray(String[]::new)));
        table.addListener(SWT.Resize, event -> fitColumns());
        table.addListener(SWT.MouseHover, event -> table.setToolTipText(shortenedAt(new Point(event.x, event.y))));
    }

    Table control() {
        return table;
    }

    /** Keeps the order that the user chose while the columns are the same. */
    void show(Optional<Grid> content) {
        Grid next = content.orElse(EMPTY);
        if (content.isPresent() && sortColumn >= 0 && next.header().equals(grid.header())) {
            sort(next);
        } else {
            sorting.cancel();
            sortColumn = -1;
            display(next);
        }
    }

    /** All rows, in the order shown. */
    Grid shown() {
        return grid;
    }

    Grid selection() {
        return grid.with(Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(grid.lines()::get)
                .toList());
    }

    Optional<List<Cell>> selected() {
        int index = table.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(grid.lines().get(index));
    }

    /** The width at which no column is cut. */
    int neededWidth() {
        return IntStream.of(widths).sum() + PADDING / 2;
    }

    private void sort(Grid unsorted) {
        int column = sortColumn;
        boolean down = descending;
        sorting.compute(() -> unsorted.sortedBy(column, down));
    }

    private void sortBy(int column) {
        descending = column == sortColumn ? !descending : grid.isNumeric(column);
        sortColumn = column;
        sort(grid);
    }

    private void display(Grid next) {
        boolean sameColumns = next.header().equals(grid.header());
        table.removeAll();
        grid = next;
        if (!sameColumns) {
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            for (int index = 0; index < grid.header().size(); index++) {
                int column = index;
                TableColumn heading = new TableColumn(table, SWT.LEFT);
                heading.setText(Actions.literal(grid.header().get(column)));
                heading.addListener(SWT.Selection, event -> sortBy(column));
            }
        }
        table.setSortColumn(sortColumn < 0 ? null : table.getColumn(sortColumn));
        table.setSortDirection(sortColumn < 0 ? SWT.NONE : descending ? SWT.DOWN : SWT.UP);
        table.setItemCount(grid.lines().size());
        GC measure = new GC(table);
        widths = IntStream.range(0, grid.header().size())
                .map(column -> width(column, measure))
                .toArray();
        measure.dispose();
        changed.run();
        fitColumns();
    }

    /** Only the longest texts of a column are measured. */
    private int width(int column, GC measure) {
        measure.setFont(table.getFont());
        int longest = grid.lines().stream()
                .mapToInt(row -> row.get(column).text().length())
                .max()
                .orElse(0);
        int cells = grid.lines().stream()
                .map(row -> row.get(column).text())
                .filter(text -> text.length() > 0.8 * longest)
                .limit(ROWS_MEASURED)
                .mapToInt(text -> measure.stringExtent(text).x)
                .max()
                .orElse(0);
        // Headings are bold in some themes.
        measure.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return PADDING
                + Math.max(
                        cells,
                        measure.stringExtent(grid.header().get(column)).x + (column == sortColumn ? SORT_MARK : 0));
    }

    /** Without room for all, the widest column of names gives way, so that the numbers stay in sight. */
    private void fitColumns() {
        if (widths.length != table.getColumnCount()) {
            return;
        }
        int[] fitted = widths.clone();
        int excess = Math.max(0, IntStream.of(widths).sum() - table.getClientArea().width);
        IntStream.range(0, widths.length)
                .boxed()
                .filter(column -> widths[column] > NARROWEST_TEXT
                        && grid.lines().get(0).get(column).role() != Cell.Role.FIGURE
                        && !grid.isNumeric(column))
                .max(Comparator.comparingInt(column -> widths[column]))
                .ifPresent(column -> fitted[column] = Math.max(NARROWEST_TEXT, widths[column] - excess));
        for (int column = 0; column < fitted.length; column++) {
            table.getColumn(column).setWidth(fitted[column]);
        }
    }

    /** The whole text of a cell in a column that is cut, or null. */
    private String shortenedAt(Point place) {
        TableItem item = table.getItem(place);
        return item == null
                ? null
                : IntStream.range(0, widths.length)
                        .filter(column -> item.getBounds(column).contains(place)
                                && table.getColumn(column).getWidth() < widths[column])
                        .mapToObj(column -> Actions.literal(item.getText(column)))
                        .findFirst()
                        .orElse(null);
    }
}
