package org.cofault.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class OpenDiagramMenuTest {
    private static final List<String> ENTRIES =
            List.of("Open Diagram", "Open Diagram As", "Block Diagram", "Fault Tree", "Component Table");

    @Test
    void isInTheEditorOfAModel() throws CoreException {
        assertEquals(
                ENTRIES,
                entries(Workbench.open(Workbench.file("m.mss", ""))
                        .getAdapter(Control.class)
                        .getMenu()));
    }

    @Test
    void isInTheProjectExplorerForModelsOnly() throws CoreException {
        assertEquals(ENTRIES, entries(explorerMenu(Workbench.file("m.mss", ""))));
        assertEquals(List.of(), entries(explorerMenu(Workbench.file("m.txt", ""))));
    }

    private static Menu explorerMenu(IFile file) throws CoreException {
        IViewPart explorer = Workbench.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Viewer viewer = (Viewer) explorer.getSite().getSelectionProvider();
        Workbench.waitUntil(() -> {
            viewer.setSelection(new StructuredSelection(file), true);
            return viewer.getSelection().equals(new StructuredSelection(file));
        });
        Workbench.flush();
        return viewer.getControl().getMenu();
    }

    private static List<String> entries(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> entries = new ArrayList<>();
        for (MenuItem item : menu.getItems()) {
            if (ENTRIES.contains(item.getText()) && item.isEnabled()) {
                entries.add(item.getText());
                entries.addAll(item.getMenu() == null ? List.of() : entries(item.getMenu()));
            }
        }
        menu.notifyListeners(SWT.Hide, new Event());
        return entries;
    }
}
