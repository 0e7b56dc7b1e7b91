package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.dsl.MssText;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.geometry.Insets;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.RollbackException;
import org.eclipse.emf.transaction.TransactionalCommandStack;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gmf.runtime.diagram.ui.actions.ActionIds;
import org.eclipse.gmf.runtime.diagram.ui.editparts.DiagramRootEditPart;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.editparts.ShapeCompartmentEditPart;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.eclipse.gmf.runtime.diagram.ui.requests.ArrangeRequest;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.DNodeListElement;
import org.eclipse.sirius.diagram.DragAndDropTarget;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.WorkspaceImage;
import org.eclipse.sirius.diagram.description.EdgeMapping;
import org.eclipse.sirius.diagram.description.tool.ReconnectionKind;
import org.eclipse.sirius.diagram.tools.api.command.DiagramCommandFactoryService;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.ui.tools.api.figure.FoldingToggleImageFigure;
import org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.SiriusWrapLabel;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.tool.AbstractToolDescription;
import org.eclipse.sirius.viewpoint.description.tool.SelectionWizardDescription;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.actions.ActionFactory;

/** An open diagram. Palette tools go through the requests that the mouse would send to its shapes. */
final class Canvas {
    private final DrawnModel model;
    private final DiagramEditor editor;
    private final DDiagram diagram;

    Canvas(DrawnModel model, String kind) {
        this(model, model.open(kind, model.model()));
    }

    Canvas(DrawnModel model, DialectEditor editor) {
        this.model = model;
        this.editor = (DiagramEditor) editor;
        this.diagram = (DDiagram) editor.getRepresentation();
    }

    static Canvas active(DrawnModel model) {
        return new Canvas(model, (DialectEditor) Workbench.page().getActiveEditor());
    }

    /** The saved text parses and holds these words, however they are spaced. */
    static void assertSaves(DrawnModel model, String words) throws IOException {
        String text = model.save();
        assertNotNull(MssText.parse("saved.mss", text).model(), text);
        assertTrue(text.replaceAll("\\s+", " ").contains(words), text);
    }

    void arrangeAll() {
        run(editor.getDiagramEditPart().getCommand(new ArrangeRequest(ActionIds.ACTION_ARRANGE_ALL)));
    }

    void assertNoOverlap() {
        List<DDiagramElement> shapes = diagram.getDiagramElements().stream()
                .filter(shape -> !(shape instanceof DEdge))
                .toList();
        for (DDiagramElement one : shapes) {
            for (DDiagramElement other : shapes) {
                if (one != other && one.eContainer() == other.eContainer()) {
                    assertFalse(bounds(one).intersects(bounds(other)), one.getName() + " on " + other.getName());
                }
            }
        }
    }

    /** No line of a group, a dependency or the like runs through a shape other than its own two. */
    void assertLinesAvoidShapes() {
        for (DEdge edge : diagram.getEdges()) {
            if (!Set.of("Input", "Chain", "WireIn", "WireOut")
                    .contains(edge.getMapping().getName())) {
                PointList line =
                        ((Connection) part(edge).getFigure()).getPoints().getCopy();
                part(edge).getFigure().translateToAbsolute(line);
                diagram.getNodes().stream()
                        .filter(node -> node != edge.getSourceNode() && node != edge.getTargetNode())
                        .forEach(node -> assertFalse(line.intersects(ink(node)), "A line crosses " + node.getName()));
            }
        }
    }

    /** The top of a picture is empty. */
    private Rectangle ink(DNode node) {
        return bounds(node).shrink(new Insets(node.getStyle() instanceof WorkspaceImage ? 40 : 0, 0, 0, 0));
    }

    static void screenshot(String name) {
        fillScreen();
        Workbench.screenshot(name);
    }

    /** Gives the active editor the whole screen, also where no window manager would maximise it. */
    static void fillScreen() {
        Workbench.page()
                .getWorkbenchWindow()
                .getShell()
                .setBounds(Display.getCurrent().getClientArea());
        if (!Workbench.page().isPageZoomed()) {
            Workbench.page().toggleZoom(Workbench.page().getActivePartReference());
        }
    }

    void undo() {
        editor.getDiagramEditDomain().getDiagramCommandStack().undo();
        Workbench.flush();
    }

    List<DSemanticDecorator> selection() {
        return List.copyOf(DialectUIManager.INSTANCE.getSelection((DialectEditor) editor));
    }

    DDiagram diagram() {
        return diagram;
    }

    /** The first shape whose label is these words or starts with them. */
    DDiagramElement shape(String label) {
        return diagram.getDiagramElements().stream()
                .filter(shape -> !(shape instanceof DEdge)
                        && shape.getName().strip().matches("(?s)(\\d+\\. )?" + Pattern.quote(label) + "(\\s.*)?"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No '" + label + "' among " + labels()));
    }

    DEdge edge(String from, String to) {
        return diagram.getEdges().stream()
                .filter(edge -> edge.getSourceNode() == shape(from) && edge.getTargetNode() == shape(to))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No edge from " + from + " to " + to));
    }

    List<String> labels() {
        return diagram.getDiagramElements().stream()
                .map(DDiagramElement::getName)
                .toList();
    }

    Rectangle bounds(EObject shape) {
        Rectangle bounds = part(shape).getFigure().getBounds().getCopy();
        part(shape).getFigure().translateToAbsolute(bounds);
        return bounds;
    }

    /** The words that the mouse brings up over the mark of a shape. */
    String markTooltip(String label) {
        if (shape(label) instanceof DNodeListElement line) {
            SiriusWrapLabel figure = (SiriusWrapLabel) part(line).getFigure();
            return figure.getIcon() == null ? "" : ((Label) figure.getToolTip()).getText();
        }
        IFigure marks = LayerManager.Helper.find(editor.getDiagramEditPart())
                .getLayer(DiagramRootEditPart.DECORATION_PRINTABLE_LAYER);
        Rectangle shape = bounds(shape(label));
        return Stream.concat(
                        within(marks),
                        within(LayerManager.Helper.find(editor.getDiagramEditPart())
                                .getLayer(DiagramRootEditPart.DECORATION_UNPRINTABLE_LAYER)))
                .filter(figure -> figure.getToolTip() != null)
                .filter(figure -> {
                    Rectangle mark = figure.getBounds().getCopy();
                    figure.translateToAbsolute(mark);
                    return shape.contains(mark.getCenter());
                })
                .flatMap(figure -> within(figure.getToolTip()))
                .map(figure -> figure instanceof Label words ? words.getText() : "")
                .collect(Collectors.joining());
    }

    private static Stream<IFigure> within(IFigure figure) {
        return Stream.concat(Stream.of(figure), figure.getChildren().stream().flatMap(Canvas::within));
    }

    void click(String tool, String label) {
        click(tool, shape(label));
    }

    void click(String tool) {
        click(tool, diagram);
    }

    void click(String tool, EObject place) {
        CreateRequest request = new CreateRequest();
        request.setFactory(factory(tool));
        request.setLocation(
                place == diagram ? new Point(300, 300) : bounds(place).getCenter());
        // Within a frame the mouse meets its compartment.
        EditPart hit = part(place);
        for (Object child : hit.getChildren()) {
            hit = child instanceof ShapeCompartmentEditPart inside ? inside : hit;
        }
        run(hit.getTargetEditPart(request).getCommand(request));
    }

    /** Clicks with a tool that asks for an element, and answers it. */
    void choose(String tool, String label, EObject chosen) {
        run(commands()
                .buildSelectionWizardCommandFromTool(
                        (SelectionWizardDescription) factory(tool).getNewObject(), shape(label), List.of(chosen)));
    }

    /** Presses the small button on a gate. */
    void fold(String label) {
        within(part(shape(label)).getFigure())
                .filter(FoldingToggleImageFigure.class::isInstance)
                .map(FoldingToggleImageFigure.class::cast)
                .findFirst()
                .orElseThrow()
                .trigger();
        Workbench.flush();
    }

    void draw(String tool, String from, String to) {
        CreateConnectionRequest request = new CreateConnectionRequest();
        request.setFactory(factory(tool));
        request.setType(RequestConstants.REQ_CONNECTION_START);
        request.setLocation(bounds(shape(from)).getCenter());
        EditPart source = part(shape(from)).getTargetEditPart(request);
        request.setTargetEditPart(source);
        assertNotNull(source.getCommand(request), tool);
        request.setSourceEditPart(source);
        request.setType(RequestConstants.REQ_CONNECTION_END);
        request.setLocation(bounds(shape(to)).getCenter());
        request.setTargetEditPart(part(shape(to)).getTargetEditPart(request));
        run(request.getTargetEditPart().getCommand(request));
    }

    void type(String label, String text) {
        type(shape(label), text);
    }

    void type(DDiagramElement shape, String text) {
        run(commands()
                .buildDirectEditLabelFromTool(
                        shape, shape.getDiagramElementMapping().getLabelDirectEdit(), text));
    }

    void delete(DDiagramElement shape) {
        run(commands().buildDeleteDiagramElement(shape));
    }

    /** Selects a shape and chooses Copy, Cut or Paste in the Edit menu. */
    void edit(ActionFactory action, String label) {
        Workbench.page().activate(editor);
        editor.getDiagramGraphicalViewer().select(part(shape(label)));
        Workbench.flush();
        editor.getEditorSite()
                .getActionBars()
                .getGlobalActionHandler(action.getId())
                .run();
        Workbench.flush();
    }

    void drop(String label, String frame) {
        var target = (DragAndDropTarget) (frame == null ? diagram : shape(frame));
        run(commands()
                .buildDropInContainerCommandFromTool(
                        target,
                        shape(label),
                        diagram.getDescription().getDropDescriptions().get(0)));
    }

    void reconnect(DEdge edge, boolean source, String label) {
        var tool = ((EdgeMapping) edge.getActualMapping())
                .getReconnections().stream()
                        .filter(each ->
                                source == (each.getReconnectionKind() == ReconnectionKind.RECONNECT_SOURCE_LITERAL))
                        .findFirst()
                        .orElseThrow();
        run(commands()
                .buildReconnectEdgeCommandFromTool(
                        tool, edge, source ? edge.getSourceNode() : edge.getTargetNode(), (EdgeTarget) shape(label)));
    }

    void doubleClick(String label) {
        run(commands()
                .buildDoubleClickOnElementCommandFromTool(
                        shape(label), shape(label).getDiagramElementMapping().getDoubleClickDescription()));
    }

    private IGraphicalEditPart part(EObject shape) {
        return Objects.requireNonNull(find(shape), "Not on the screen");
    }

    private IGraphicalEditPart find(EObject shape) {
        if (shape == diagram) {
            return editor.getDiagramEditPart();
        }
        for (Object each :
                editor.getDiagramGraphicalViewer().getEditPartRegistry().values()) {
            if (each instanceof IGraphicalEditPart part
                    && part.resolveSemanticElement() == shape
                    && !(part.getParent() instanceof IGraphicalEditPart parent
                            && parent.resolveSemanticElement() == shape)) {
                return part;
            }
        }
        return null;
    }

    private CreationFactory factory(String label) {
        AbstractToolDescription tool = diagram.getActivatedLayers().stream()
                .flatMap(layer -> layer.getAllTools().stream())
                .filter(each -> label.equals(each.getLabel()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No tool " + label));
        return new CreationFactory() {
            @Override
            public Object getNewObject() {
                return tool;
            }

            @Override
            public Object getObjectType() {
                return tool.getClass();
            }
        };
    }

    private IDiagramCommandFactory commands() {
        return DiagramCommandFactoryService.getInstance()
                .getNewProvider()
                .getCommandFactory(model.session().getTransactionalEditingDomain());
    }

    private void run(org.eclipse.gef.commands.Command command) {
        assertTrue(command != null && command.canExecute(), "The tool does not apply here");
        editor.getDiagramEditDomain().getDiagramCommandStack().execute(command);
        Workbench.flush();
    }

    private void run(Command command) {
        assertTrue(command.canExecute(), "The tool does not apply here");
        try {
            ((TransactionalCommandStack)
                            model.session().getTransactionalEditingDomain().getCommandStack())
                    .execute(command, null);
        } catch (RollbackException e) {
            throw new AssertionError(e.getMessage(), e.getStatus().getException());
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        Workbench.flush();
    }
}
