package org.cofault.sirius.tests.session;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.model.mss.Part;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Node;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/** What a user does around the diagram editors, and what they see. */
final class Drawings {
    private static final String COMMAND = "org.cofault.design.ui.open";

    private Drawings() {}

    /** Runs Open Diagram from the file's text editor. A kind of null leaves the choice to the command. */
    static IEditorPart runOpenDiagram(IFile file, String kind) throws Exception {
        IEditorPart text = IDE.openEditor(Workbench.page(), file, "org.cofault.ui.editor.mss");
        Workbench.flush();
        ParameterizedCommand command = ParameterizedCommand.generateCommand(
                text.getSite().getService(ICommandService.class).getCommand(COMMAND),
                kind == null ? Map.of() : Map.of("org.cofault.design.ui.kind", kind));
        text.getSite().getService(IHandlerService.class).executeCommand(command, null);
        Workbench.flush();
        return Workbench.page().getActiveEditor();
    }

    static DrawnModel draw(IFile file) throws Exception {
        DialectEditor editor = assertInstanceOf(DialectEditor.class, runOpenDiagram(file, null));
        return new DrawnModel(file, Session.of(editor.getRepresentation()).orElseThrow());
    }

    static DiagramEditor editor() {
        return Stream.of(Workbench.page().getEditorReferences())
                .map(reference -> reference.getEditor(true))
                .filter(DiagramEditor.class::isInstance)
                .map(DiagramEditor.class::cast)
                .findFirst()
                .orElseThrow();
    }

    static void save() {
        editor().doSave(new NullProgressMonitor());
        Workbench.flush();
    }

    /** The bounds of the shapes of components and of composites, by name. */
    static Map<String, Bounds> shapes() {
        Map<String, Bounds> shapes = new TreeMap<>();
        editor().getDiagram().eAllContents().forEachRemaining(content -> {
            if (content instanceof Node node
                    && node.isSetElement()
                    && node.getLayoutConstraint() instanceof Bounds bounds
                    && node.getElement() instanceof DSemanticDecorator shape
                    && shape.getTarget() instanceof Part part) {
                shapes.putIfAbsent(part.getName(), bounds);
            }
        });
        return shapes;
    }

    /** The words on the shape of a part. */
    static String label(String name) {
        return ((DDiagramElement) ((Node) shapes().get(name).eContainer()).getElement()).getName();
    }

    /** The words of the badge on the shape of a part; empty if it has none. */
    static String importance(String name) {
        Map<?, ?> owners = editor().getDiagramGraphicalViewer().getVisualPartMap();
        GraphicalEditPart part = part(name);
        return owners.entrySet().stream()
                .filter(owner -> owner.getValue() == part)
                .flatMap(owner -> ((IFigure) owner.getKey()).getChildren().stream())
                .map(figure -> figure instanceof org.eclipse.draw2d.Label badge
                        ? badge.getText().strip()
                        : "")
                .collect(Collectors.joining());
    }

    static GraphicalEditPart part(String name) {
        return (GraphicalEditPart) editor().getDiagramGraphicalViewer()
                .getEditPartRegistry()
                .get(shapes().get(name).eContainer());
    }

    static Map<String, Point> positions() {
        Map<String, Point> positions = new TreeMap<>();
        shapes().forEach((name, bounds) -> positions.put(name, new Point(bounds.getX(), bounds.getY())));
        return positions;
    }

    /** Waits for the dialog with that title, presses the button, and gives all that the dialog said. */
    static String answer(String title, String button) {
        Supplier<Optional<Shell>> dialog = () -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst();
        Workbench.waitUntil(() -> dialog.get().isPresent());
        List<Control> controls = within(dialog.get().orElseThrow()).toList();
        String said = controls.stream()
                .map(control -> control instanceof Label label ? label.getText() : "")
                .collect(Collectors.joining());
        controls.stream()
                .filter(control -> control instanceof Button push
                        && push.getText().replace("&", "").equals(button))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        Workbench.flush();
        return said;
    }

    static Stream<Control> within(Control control) {
        return control instanceof Composite parent
                ? Stream.concat(
                        Stream.of(control), Stream.of(parent.getChildren()).flatMap(Drawings::within))
                : Stream.of(control);
    }
}
