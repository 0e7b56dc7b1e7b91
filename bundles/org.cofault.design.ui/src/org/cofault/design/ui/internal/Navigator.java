package org.cofault.design.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cofault.design.services.Destination;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.ui.internal.product.LinkedModels;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;

/** Which diagram shows an element, and opening it. */
final class Navigator {
    private static final String EVENTS = "EventTree";
    private static final Map<String, String> KINDS = Map.of(
            "BlockDiagram", "blocks", "FaultTree", "fault tree", EVENTS, "event trees", "ComponentTable", "components");

    private Navigator() {}

    /** Opens the diagram or table of that kind, or without a kind the one that suits the model. */
    static IEditorPart open(DiagramSession session, SharedText text, String wanted) {
        SystemModel model = text.model();
        if (wanted == null && model instanceof Library) {
            return open(session, text, startOf(model));
        }
        String kind = wanted == null ? Destination.of(model).kind() : wanted;
        return session.open(kind, model, OpenDiagram.stem(text.file()) + " " + KINDS.get(kind));
    }

    /**
     * Selects the shape of the last step of a path. If that lies in a library, its own file's diagram opens. One that
     * is
     * built in has none, so the step before it is taken.
     */
    static void show(DiagramSession session, SharedText text, List<? extends EObject> steps) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            EObject element = steps.get(i);
            // An imported part is drawn where the model uses it.
            if (element.eResource() == text
                    || element instanceof Part part && Outline.of(text.model()).endOf(part) != null) {
                showHere(session, text, element);
                return;
            }
            if (ShowInText.fileOf(element).isPresent()) {
                showInLibrary(element, ShowInText.fileOf(element).get());
                return;
            }
        }
        open(session, text, (String) null);
    }

    private static void showInLibrary(EObject element, Path file) {
        try {
            OpenDiagram.withSession(
                    ShowInDiagram.TITLE,
                    LinkedModels.fileFor(file),
                    (session, library) -> show(
                            session,
                            library,
                            ShowInText.twin(element, library).stream().toList()));
        } catch (CoreException | IOException e) {
            Notice.show(ShowInDiagram.TITLE, file.getFileName() + " cannot be opened. " + e.getMessage());
        }
    }

    /** A diagram that is open and has the shape goes before one that would have to open. */
    private static void showHere(DiagramSession session, SharedText text, EObject element) {
        DiagramView view = session.editors().stream()
                .flatMap(editor -> DiagramView.of(editor).stream())
                .filter(open -> open.isShowing() && open.shapeOf(element).isPresent())
                .max(Comparator.comparing(
                        open -> open.editor().getSite().getPage().isPartVisible(open.editor())))
                .orElseGet(() -> DiagramView.of(open(session, text, homeOf(element, text)))
                        .orElseThrow());
        view.editor().getSite().getPage().activate(view.editor());
        view.shapeNear(element).ifPresent(shape -> {
            view.select(List.of(shape));
            view.reveal(shape);
        });
    }

    private static Destination homeOf(EObject element, SharedText text) {
        EventTree tree = Systems.enclosing(element, EventTree.class);
        StateSpace states = Systems.enclosing(element.eContainer(), StateSpace.class);
        if (element.eResource() != text) {
            return Destination.structure(text.model());
        } else if (tree != null) {
            return new Destination(tree.eContainer() instanceof Library ? tree : tree.eContainer(), EVENTS);
        }
        return states == null ? Destination.structure(Scope.of(element)) : new Destination(states, "ComponentStates");
    }

    /** A library that holds just one subsystem or one event tree opens at that. Any other lists what it has. */
    private static Destination startOf(SystemModel library) {
        List<NamedDeclaration> drawn = Systems.declared(library, NamedDeclaration.class).stream()
                .filter(each -> each instanceof Part || each instanceof Subsystem || each instanceof EventTree)
                .toList();
        EObject only = drawn.size() == 1 ? drawn.get(0) : library;
        return only instanceof EventTree ? new Destination(only, EVENTS) : Destination.structure(Scope.of(only));
    }

    private static IEditorPart open(DiagramSession session, SharedText text, Destination destination) {
        return destination.shown() == text.model()
                ? open(session, text, destination.kind())
                : session.open(destination.kind(), destination.shown(), destination.title());
    }
}
