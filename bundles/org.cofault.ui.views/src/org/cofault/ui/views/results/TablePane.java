package org.cofault.ui.views.results;

import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Result;
import org.cofault.report.internal.Grid;
import org.cofault.ui.views.widgets.Actions;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;

/** Shows one of the tables of a tab, with its menu and its keys. */
final class TablePane {

    private final Composite pane;
    private final PaneTitle title;
    private final ResultTable table;
    private List<Grid> tables = List.of();
    private String wanted = "";
    private boolean folding = true;

    /** @param changed hears when another table is shown */
    TablePane(Composite parent, Topic topic, Exports exports, RowActions rows, Runnable changed, Runnable turn) {
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
        Runnable copy = () -> exports.copy(whole());
        Runnable export = () -> exports.export(whole(), topic);
        title = new PaneTitle(pane, this::choose, copy, export, turn);
        table = new ResultTable(pane, changed);
        Table control = table.control();
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(control);
        control.addListener(SWT.DefaultSelection, event -> table.selected().ifPresent(rows::open));
        Runnable copyRows = () -> exports.copy(control.getSelectionCount() == 0 ? whole() : table.selection());
        control.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copyRows.run();
            }
        });
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> {
            rows.offer(manager, table.selected());
            manager.add(new Separator());
            table.selected().ifPresent(row -> manager.add(Actions.of("Copy Rows", copyRows)));
            manager.add(Actions.of("Copy Table", copy));
            manager.add(Actions.of("Export Table…", export));
            manager.add(new Separator());
            if (chosen().filter(Grid::isFolded).isPresent()) {
                manager.add(Actions.toggle("Fold Like Instances", null, folding, this::fold));
            }
            title.offerOthers(manager);
        });
        control.setMenu(menu.createContextMenu(control));
    }

    Control control() {
        return pane;
    }

    PaneTitle title() {
        return title;
    }

    int neededWidth() {
        return table.neededWidth();
    }

    /** Stays with the table that the user chose, if there still is one of that title. */
    void show(List<Grid> all) {
        tables = all;
        title.show(all.stream().map(Grid::title).toList(), index());
        table.show(chosen().map(grid -> folding ? grid : grid.unfolded()));
    }

    Optional<Grid> chosen() {
        return tables.isEmpty() ? Optional.empty() : Optional.of(tables.get(index()));
    }

    /** Why the first value that the table lacks is missing. */
    Optional<String> reason() {
        return chosen().stream()
                .flatMap(grid -> grid.lines().stream())
                .flatMap(List::stream)
                .flatMap(cell -> cell.source().stream())
                .filter(result -> result.value().isEmpty() && !result.note().isEmpty())
                .map(Result::note)
                .findFirst();
    }

    private Grid whole() {
        return table.shown().unfolded();
    }

    private int index() {
        return Math.max(0, tables.stream().map(Grid::title).toList().indexOf(wanted));
    }

    private void choose(int index) {
        wanted = tables.get(index).title();
        show(tables);
    }

    private void fold(boolean folded) {
        folding = folded;
        show(tables);
    }
}
