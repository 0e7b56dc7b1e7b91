package org.cofault.ui.views.results;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.analysis.Result;
import org.cofault.ui.views.results.ResultSheet.Column;
import org.cofault.ui.views.results.ResultSheet.Row;
import org.cofault.ui.views.widgets.Background;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A virtual table of results. A click on a heading sorts by it, in the background. */
final class ResultTable {
    private static final int ROWS_MEASURED = 50;
    private static final int PADDING = 28;

    private final Table table;
    private final Background<ResultSheet> sorting;
    private ResultSheet sheet = ResultSheet.EMPTY;
    private String sortTitle;
    private boolean descending = true;

    ResultTable(Composite parent, Optional<String> ranking) {
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        sorting = new Background<>("Sorting results", table, this::display);
        sortTitle = ranking.orElse("");
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> ((TableItem) event.item)
                .setText(cells(sheet.rows().get(event.index))));
    }

    Table control() {
        return table;
    }

    /** Keeps the order that the user chose, if the column is still there. */
    void show(Supplier<ResultSheet> content) {
        display(ResultSheet.EMPTY);
        sort(content);
    }

    Optional<Result> selected() {
        int index = table.getSelectionIndex();
        return index < 0
                ? Optional.empty()
                : Optional.of(sheet.rows().get(index).first());
    }

    /** The headings and the selected rows, separated by tabs. */
    String selectedText() {
        Stream<String[]> rows = Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(index -> cells(sheet.rows().get(index)));
        return Stream.concat(
                        Stream.<String[]>of(
                                sheet.columns().stream().map(Column::title).toArray(String[]::new)),
                        rows)
                .map(cells -> String.join("\t", cells))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private void sort(Supplier<ResultSheet> content) {
        String title = sortTitle;
        boolean down = descending;
        sorting.compute(() -> {
            ResultSheet unsorted = content.get();
            return unsorted.column(title)
                    .map(column -> unsorted.sortedBy(column, down))
                    .orElse(unsorted);
        });
    }

    private void sortBy(Column column) {
        descending = column.title().equals(sortTitle) ? !descending : column.numeric();
        sortTitle = column.title();
        ResultSheet current = sheet;
        sort(() -> current);
    }

    private void display(ResultSheet next) {
        boolean sameColumns = next.columns().equals(sheet.columns());
        table.removeAll();
        sheet = next;
        if (!sameColumns) {
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            GC measure = new GC(table);
            // Headings are bold in some themes.
            measure.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            sheet.columns().forEach(column -> addColumn(column, measure));
            measure.dispose();
        }
        table.setSortColumn(Arrays.stream(table.getColumns())
                .filter(column -> column.getText().equals(sortTitle))
                .findFirst()
                .orElse(null));
        table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        table.setItemCount(sheet.rows().size());
    }

    private void addColumn(Column column, GC measure) {
        TableColumn heading = new TableColumn(table, SWT.LEFT);
        heading.setText(column.title());
        int step = Math.max(1, sheet.rows().size() / ROWS_MEASURED);
        Stream<String> samples = IntStream.iterate(
                        0, index -> index < sheet.rows().size(), index -> index + step)
                .mapToObj(index -> column.text().apply(sheet.rows().get(index)));
        heading.setWidth(PADDING
                + Stream.concat(Stream.of(column.title()), samples)
                        .mapToInt(text -> measure.stringExtent(text).x)
                        .max()
                        .orElseThrow());
        heading.addListener(SWT.Selection, event -> sortBy(column));
    }

    private String[] cells(Row row) {
        return sheet.columns().stream().map(column -> column.text().apply(row)).toArray(String[]::new);
    }
}
