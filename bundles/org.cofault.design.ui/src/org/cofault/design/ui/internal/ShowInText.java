package org.cofault.design.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cofault.design.shapes.Outline;
import org.cofault.dsl.MssText;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.views.analysis.Locations;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The command that goes from a shape, an edge or a line of the table to its place in the text. */
public final class ShowInText extends AbstractHandler {
    private static final String TITLE = "Show in Text";

    @Override
    public Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        DiagramSession.selectedIn(editor).ifPresent(selected -> {
            // An imported part has no shape but its uses.
            boolean imported = Outline.isImported(selected)
                    && fileOf(Outline.partOf(selected)).isPresent();
            EObject element = imported ? Outline.partOf(selected) : selected;
            try {
                show(editor.getSite().getPage(), element, fileOf(element).orElseThrow());
            } catch (PartInitException e) {
                Notice.show(TITLE, e.getMessage());
            }
        });
        return null;
    }

    /** The same element in another reading of its file, or else the nearest one around it. */
    static Optional<EObject> twin(EObject element, Resource other) {
        for (EObject at = element; at != null && at.eContainer() != null; at = at.eContainer()) {
            EObject twin = find(other, at.eResource().getURIFragment(at));
            if (twin != null && twin.eClass() == at.eClass()) {
                return Optional.of(twin);
            }
        }
        return Optional.empty();
    }

    /** The file of an element, unless that is a component list or a library that is built in. */
    static Optional<Path> fileOf(EObject element) {
        return Optional.ofNullable(element.eResource())
                .map(resource -> CommonPlugin.resolve(resource.getURI()).toFileString())
                .map(Path::of)
                .filter(path -> element.eResource() instanceof SharedText
                        || Locations.isText(path.toUri()) && Files.isRegularFile(path));
    }

    private static EObject find(Resource resource, String fragment) {
        try {
            return resource.getEObject(fragment);
        } catch (IllegalArgumentException | IndexOutOfBoundsException otherShape) {
            return null;
        }
    }

    private static void show(IWorkbenchPage page, EObject element, Path file) throws PartInitException {
        OpenModel open = element.eResource() instanceof SharedText text
                ? OpenModel.of(IDE.openEditor(page, text.file(), OpenModel.EDITOR_ID))
                        .orElseThrow()
                : OpenModel.open(page, file.toUri());
        SystemModel typed = MssText.parse(file.toString(), open.text()).model();
        if (typed == null) {
            Optional.ofNullable(Systems.enclosing(element, NamedDeclaration.class))
                    .ifPresent(named -> open.reveal(named.getName()));
            return;
        }
        Optional<EObject> twin = element instanceof SystemModel ? Optional.of(typed) : twin(element, typed.eResource());
        twin.map(ShowInText::node)
                .ifPresentOrElse(
                        node -> open.editor().selectAndReveal(node.getOffset(), node.getLength()),
                        () -> Notice.show(TITLE, "The text does not have this element yet. Save the diagram first."));
    }

    private static INode node(EObject element) {
        List<INode> names = element instanceof NamedElement
                ? NodeModelUtils.findNodesForFeature(element, MssPackage.Literals.NAMED_ELEMENT__NAME)
                : List.of();
        return names.isEmpty() ? NodeModelUtils.findActualNodeFor(element) : names.get(0);
    }
}
