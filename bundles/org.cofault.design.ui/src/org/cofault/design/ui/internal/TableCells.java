package org.cofault.design.ui.internal;

import org.eclipse.jface.util.Util;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationListener;
import org.eclipse.jface.viewers.ColumnViewerEditorDeactivationEvent;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;

/** Makes the cells of the component table behave as in a spreadsheet, where Sirius has no setting for that. */
final class TableCells extends ColumnViewerEditorActivationListener {

    private static final String MET = TableCells.class.getName();
    private static final int TEXT_INSET = 6;

    private final ColumnViewer table;

    private TableCells(ColumnViewer table) {
        this.table = table;
    }

    /** Sirius does not say when it makes a table, so each is met at the first key or click. */
    static void start() {
        Notice.later(() -> {
            Display.getCurrent().addFilter(SWT.KeyDown, TableCells::meet);
            Display.getCurrent().addFilter(SWT.MouseDown, TableCells::meet);
        });
    }

    private static void meet(Event event) {
        if (event.widget instanceof Tree tree && tree.getData(MET) == null) {
            tree.setData(MET, true);
            DiagramSession.all().stream()
                    .flatMap(session -> session.editors().stream())
                    .flatMap(editor -> DiagramSession.tableOf(editor).stream())
                    .filter(table -> table.getControl() == tree)
                    .forEach(table -> new TableCells(table).listen());
        }
    }

    private void listen() {
        table.getColumnViewerEditor().addEditorActivationListener(this);
        if (Util.isGtk()) {
            table.getControl().addListener(SWT.PaintItem, this::paintFocus);
        }
    }

    /** GTK would show the cell that has the focus in white on white. */
    private void paintFocus(Event event) {
        ViewerCell cell = table.getColumnViewerEditor().getFocusCell();
        if (cell == null || event.index == 0 || cell.getItem() != event.item || cell.getColumnIndex() != event.index) {
            return;
        }
        Rectangle bounds = cell.getBounds();
        GC gc = event.gc;
        gc.setBackground(cell.getBackground());
        gc.fillRectangle(bounds);
        gc.setForeground(cell.getForeground());
        gc.setFont(cell.getFont());
        int top = bounds.y + (bounds.height - gc.textExtent(cell.getText()).y) / 2;
        gc.drawText(cell.getText(), bounds.x + TEXT_INSET, top, true);
        gc.drawRectangle(bounds.x, bounds.y, bounds.width - 1, bounds.height - 1);
    }

    /** Selects the old value, or else a typed 5 would turn a 3 into 35. */
    @Override
    public void afterEditorActivated(ColumnViewerEditorActivationEvent event) {
        // Sirius can be set to open a cell at any letter, which is then the start of the new value.
        if (Character.isLetterOrDigit(event.character)) {
            return;
        }
        for (Control child : ((Tree) table.getControl()).getChildren()) {
            if (child instanceof Text text && text.getVisible()) {
                text.selectAll();
            }
        }
    }

    @Override
    public void beforeEditorActivated(ColumnViewerEditorActivationEvent event) {
        // There is no text yet.
    }

    @Override
    public void beforeEditorDeactivated(ColumnViewerEditorDeactivationEvent event) {
        // The selection goes with the editor.
    }

    /** The dialog that refuses a value would leave the focus nowhere, and the keyboard dead. */
    @Override
    public void afterEditorDeactivated(ColumnViewerEditorDeactivationEvent event) {
        Control tree = table.getControl();
        Notice.later(() -> {
            if (!tree.isDisposed() && tree.getDisplay().getFocusControl() == null) {
                tree.setFocus();
            }
        });
    }
}
