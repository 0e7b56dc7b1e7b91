package org.cofault.ui.views.commands;

import java.net.URI;
import java.util.Optional;
import org.cofault.ui.views.analysis.Locations;
import org.cofault.ui.views.results.ResultsView;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** A command on the model that is selected, shown in the Results view or open in the editor, in this order. */
abstract class ModelHandler extends AbstractHandler {
    abstract void run(IWorkbenchPage page, URI model) throws PartInitException;

    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Optional<URI> model = target(page);
        try {
            if (model.isPresent()) {
                run(page, model.get());
            } else {
                ResultsView.reveal(page, model);
            }
        } catch (PartInitException failure) {
            throw new ExecutionException("The Results view cannot be opened.", failure);
        }
        return null;
    }

    private static Optional<URI> target(IWorkbenchPage page) {
        Optional<URI> chosen = Optional.empty();
        if (page.getActivePart() instanceof ResultsView view) {
            chosen = view.location();
        } else if (page.getActivePart() instanceof IViewPart
                && page.getSelection() instanceof IStructuredSelection selection) {
            chosen = Optional.ofNullable(selection.getFirstElement()).flatMap(Locations::modelOf);
        }
        return chosen.or(() -> Optional.ofNullable(page.getActiveEditor())
                        .flatMap(editor -> Locations.modelOf(editor.getEditorInput())))
                .or(() ->
                        page.findView(ResultsView.ID) instanceof ResultsView view ? view.location() : Optional.empty());
    }
}
