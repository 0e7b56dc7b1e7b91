package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Optional;
import java.util.stream.Stream;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramGraphicalViewer;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Sessions.class)
class PropertiesViewTest {
    private static final String TEXT = """
            system S
            parameter q = 0.25
            component a   fixed(failure=0.1) // a pump
            gate g = or(a, a)
            top g
            """;

    @Test
    void editsTheProbabilityOfTheSelectedShape() throws Exception {
        DrawnModel drawn = Drawings.draw(Workbench.file("m.mss", TEXT));
        PropertySheet view = (PropertySheet) Workbench.page().showView(IPageLayout.ID_PROP_SHEET);
        Workbench.page().activate(Drawings.editor());
        IDiagramGraphicalViewer viewer = Drawings.editor().getDiagramGraphicalViewer();
        viewer.select(
                viewer.getEditPartRegistry().get(Drawings.shapes().get("a").eContainer()));
        Workbench.waitUntil(() -> line(view, "Failure").isPresent());
        Workbench.screenshot("properties");
        assertEquals(1, lines(view, "Failure").count());

        assertEquals("Write decimals with a point, and put a space after each comma of a list.", enter(view, "0,2"));
        assertNotNull(enter(view, "1.5"));
        assertEquals(TEXT, drawn.save());
        assertNull(enter(view, "q"));
        assertEquals("a\nfailure = q", Drawings.label("a"));
        assertEquals(TEXT.replace("0.1", "q"), drawn.save());
        drawn.undo();
        assertEquals(TEXT, drawn.save());
    }

    /** Types into the line's cell editor, and gives its complaint if it has one. */
    private static String enter(PropertySheet view, String value) {
        TreeItem line = line(view, "Failure").orElseThrow();
        IPropertySheetEntry entry = (IPropertySheetEntry) line.getData();
        CellEditor editor = entry.getEditor(line.getParent());
        ((Text) editor.getControl()).setText(value);
        String complaint = editor.getErrorMessage();
        entry.applyEditorValue();
        Workbench.flush();
        return complaint;
    }

    private static Optional<TreeItem> line(PropertySheet view, String label) {
        return lines(view, label).findFirst();
    }

    private static Stream<TreeItem> lines(PropertySheet view, String label) {
        return Drawings.within(view.getCurrentPage().getControl())
                .flatMap(control -> control instanceof Tree tree ? Stream.of(tree.getItems()) : Stream.empty())
                .flatMap(category -> Stream.concat(Stream.of(category), Stream.of(category.getItems())))
                .filter(item -> item.getText().equals(label));
    }
}
