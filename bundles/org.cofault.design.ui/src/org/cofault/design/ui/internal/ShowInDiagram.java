package org.cofault.design.ui.internal;

import java.util.List;
import java.util.Optional;
import org.cofault.design.ModelPaths;
import org.cofault.dsl.MssText;
import org.cofault.model.mss.SystemModel;
import org.cofault.ui.editor.api.OpenModel;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.xtext.resource.EObjectAtOffsetHelper;
import org.eclipse.xtext.resource.XtextResource;

/** The command that selects a part in its diagram. Without parameters it takes what is at the text editor's caret. */
public final class ShowInDiagram extends AbstractHandler {
    static final String TITLE = "Show in Diagram";

    @Override
    public Object execute(ExecutionEvent event) {
        String path = event.getParameter("file");
        String part = event.getParameter("part");
        IFile file = path == null ? OpenDiagram.fileOf(event) : inWorkspace(path);
        Optional<OpenModel> editor =
                OpenModel.of(HandlerUtil.getActiveEditor(event)).filter(open -> path == null);
        OpenDiagram.withSession(TITLE, file, (session, text) -> {
            List<? extends EObject> wanted = part == null
                    ? editor.flatMap(open -> atCaret(open, text)).stream().toList()
                    : new ModelPaths(text.model()).follow(part);
            if (part != null && wanted.isEmpty()) {
                Notice.show(
                        TITLE,
                        file.getName() + " has no shape for '" + part
                                + "'. If the model has changed, analyse it again.");
            } else {
                Navigator.show(session, text, wanted);
            }
        });
        return null;
    }

    private static IFile inWorkspace(String path) {
        return ResourcesPlugin.getWorkspace().getRoot().findMember(path) instanceof IFile file ? file : null;
    }

    /** What the name at the caret refers to, or else the element around it. */
    private static Optional<EObject> atCaret(OpenModel open, SharedText text) {
        SystemModel typed = MssText.parse(text.file().getLocation().toOSString(), open.text())
                .model();
        if (typed == null || !(open.editor().getSelectionProvider().getSelection() instanceof ITextSelection caret)) {
            return Optional.empty();
        }
        XtextResource resource = (XtextResource) typed.eResource();
        EObjectAtOffsetHelper places = new EObjectAtOffsetHelper();
        EObject named = places.resolveCrossReferencedElementAt(resource, caret.getOffset());
        return ShowInText.twin(
                named != null && named.eResource() == resource
                        ? named
                        : places.resolveContainedElementAt(resource, caret.getOffset()),
                text);
    }
}
