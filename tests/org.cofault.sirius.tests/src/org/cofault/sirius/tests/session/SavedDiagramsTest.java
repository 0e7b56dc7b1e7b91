package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.awt.event.KeyEvent;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Hands;
import org.cofault.sirius.tests.support.Sessions;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.GraphicalEditPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Shapes keep their places and sizes through opening, F9 and saving, also those that a release saved. */
@ExtendWith(Sessions.class)
class SavedDiagramsTest {
    private static final Path RELEASED = Path.of(System.getProperty("cofault.root"), "tests/released");
    private static final Dimension PICTURE = new Dimension(132, 132);
    private static final String TREE = """
            system S
            component a fixed(failure = 0.1)
            component b fixed(failure = 0.2)
            gate g = or(a, b)
            top g
            """;

    @ParameterizedTest
    @ValueSource(strings = {"feedwater", "solar-array"})
    void releasedDiagramsKeepTheirShapes(String name) throws Exception {
        Map<String, List<String>> released = shapes(Files.readString(RELEASED.resolve(name + ".aird")));
        assertFalse(released.isEmpty());
        DrawnModel drawn = drawReleased(name, UnaryOperator.identity());
        assertFalse(Drawings.editor().isDirty());
        String text = drawn.text();
        analyse(name.equals("feedwater") ? "C11" : "X12");
        assertFalse(Drawings.editor().isDirty());
        drawn.change(() -> Drawings.editor().getDiagram().setName("to be saved"));
        assertEquals(text, drawn.save());
        assertNotEquals(Files.readString(RELEASED.resolve(name + ".aird")), drawn.diagrams());
        assertEquals(released, shapes(drawn.diagrams()));
    }

    @Test
    void analysingLeavesTheEventsOfANewTreeTheirSize() throws Exception {
        DrawnModel drawn = Drawings.draw(Workbench.file("m.mss", TREE));
        drawn.change(() -> Drawings.shapes().get("b").setWidth(180));
        drawn.save();
        Map<String, List<String>> before = shapes(drawn.diagrams());
        assertEquals(PICTURE, sizeOnScreen("a"));
        analyse("a");
        assertEquals(PICTURE, sizeOnScreen("a"));
        drawn.save();
        assertEquals(before, shapes(drawn.diagrams()));
    }

    @Test
    void eventsThatWereSavedAsDotsGetTheirSizeBack() throws Exception {
        DrawnModel drawn = drawReleased(
                "solar-array", saved -> saved.replace("width=\"132\" height=\"132\"", "width=\"-10\" height=\"-10\""));
        assertEquals(PICTURE, sizeOnScreen("X12"));
        drawn.save();
        assertEquals(shapes(Files.readString(RELEASED.resolve("solar-array.aird"))), shapes(drawn.diagrams()));
    }

    @Test
    void resultsThatWereSavedGo() throws Exception {
        Map<String, List<String>> released = shapes(Files.readString(RELEASED.resolve("analysed.aird")));
        DrawnModel drawn = drawReleased("analysed", UnaryOperator.identity());
        assertEquals(PICTURE, sizeOnScreen("a"));
        Drawings.runOpenDiagram(drawn.file(), "BlockDiagram");
        assertFalse(Drawings.editor().isDirty());
        assertEquals(released, shapes(drawn.diagrams()));
        for (String trace : List.of("28.6", "event-", "withImportance", "shade", "'Results'")) {
            assertFalse(drawn.diagrams().contains(trace), trace);
        }
    }

    private static DrawnModel drawReleased(String name, UnaryOperator<String> damage) throws Exception {
        IFile model = Workbench.file(name + ".mss", Files.readString(RELEASED.resolve(name + ".mss")));
        Workbench.write(
                model.getProject().getFile(name + ".aird"),
                damage.apply(Files.readString(RELEASED.resolve(name + ".aird"))));
        return Drawings.draw(model);
    }

    /** Presses F9, and waits until the part shows its importance. */
    private static void analyse(String part) {
        Hands.takeWindow();
        Workbench.page().activate(Drawings.editor());
        Workbench.flush();
        Hands.press(KeyEvent.VK_F9);
        Workbench.waitUntil(() -> Drawings.importance(part).contains("FV"));
        Workbench.flush();
    }

    private static Dimension sizeOnScreen(String part) {
        var parts = Drawings.editor().getDiagramGraphicalViewer().getEditPartRegistry();
        return ((GraphicalEditPart) parts.get(Drawings.shapes().get(part).eContainer()))
                .getFigure()
                .getSize();
    }

    /** The x, y, width and height of each shape in the text of an {@code .aird} file, by the shape's identity. */
    private static Map<String, List<String>> shapes(String saved) throws Exception {
        NodeList all = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(saved)))
                .getElementsByTagName("layoutConstraint");
        Map<String, List<String>> shapes = new TreeMap<>();
        for (int i = 0; i < all.getLength(); i++) {
            Element bounds = (Element) all.item(i);
            String shape = ((Element) bounds.getParentNode()).getAttribute("element");
            // The view of a style has no bounds, and Sirius makes it anew when the style changes.
            if (!shape.isEmpty() && Stream.of("x", "y").anyMatch(bounds::hasAttribute)) {
                shapes.put(
                        shape,
                        Stream.of("x", "y", "width", "height")
                                .map(bounds::getAttribute)
                                .toList());
            }
        }
        return shapes;
    }
}
