package org.cofault.sirius.tests.tools;

import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Hands;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.emf.common.ui.viewer.IViewerProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** The open component table. A line is found by its name, and a column by its heading. */
final class Sheet {
    private final Tree tree;

    Sheet(DrawnModel model) {
        TreeViewer viewer = (TreeViewer) ((IViewerProvider) model.open("ComponentTable", model.model())).getViewer();
        tree = viewer.getTree();
        Canvas.fillScreen();
        Hands.takeWindow();
        // GTK lays the columns out in its next frame.
        AtomicBoolean painted = new AtomicBoolean();
        tree.addPaintListener(event -> painted.set(true));
        tree.redraw();
        Workbench.waitUntil(painted::get);
    }

    void click(String line, String column) {
        Rectangle cell = line(line).getBounds(column(column));
        Hands.click(tree.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2));
    }

    /** Clicks on the cell, presses F2, types, and presses Enter. */
    void enter(String line, String column, String text) {
        click(line, column);

        Hands.press(KeyEvent.VK_F2);

        Hands.type(text);
        Hands.press(KeyEvent.VK_ENTER);
    }

    String text(String line, String column) {
        return line(line).getText(column(column));
    }

    /** The field of the cell that is being edited. */
    Optional<Text> field() {
        return tree.getDisplay().getFocusControl() instanceof Text text && text.getParent() == tree
                ? Optional.of(text)
                : Optional.empty();
    }

    private int column(String heading) {
        return Stream.of(tree.getColumns()).map(TreeColumn::getText).toList().indexOf(heading);
    }

    private TreeItem line(String name) {
        return Stream.of(tree.getItems())
                .flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.getItems())))
                .filter(item -> item.getText(column("Name")).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No line " + name));
    }
}
