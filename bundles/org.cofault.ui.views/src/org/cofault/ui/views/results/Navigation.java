package org.cofault.ui.views.results;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.cofault.analysis.Result;
import org.cofault.model.io.Location;
import org.cofault.ui.editor.api.OpenModel;
import org.cofault.ui.views.analysis.AnalysisOutcome;
import org.cofault.ui.views.analysis.Locations;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Leads from results to the text of their model. */
final class Navigation {
    private Navigation() {}

    /** An event has no declaration of its own, so it leads to its group. */
    static void toDeclaration(IWorkbenchPage page, AnalysisOutcome outcome, Result.Subject subject)
            throws PartInitException {
        String name = outcome.declarations().containsKey(subject.name()) ? subject.name() : subject.family();
        Location place = outcome.declarations().get(name);
        IEditorPart editor = open(
                page, place == null ? outcome.location() : Path.of(place.file()).toUri());
        Optional<OpenModel> model = OpenModel.of(editor);
        if (model.isPresent()) {
            model.get().reveal(name);
        } else if (place != null) {
            select(editor, place);
        }
    }

    static void toPlace(IWorkbenchPage page, URI location, Location place) throws PartInitException {
        select(open(page, location), place);
    }

    /** The default editor of a file may be an outside program, so a text editor is named. */
    private static IEditorPart open(IWorkbenchPage page, URI location) throws PartInitException {
        return IDE.openEditor(
                page,
                location,
                Locations.isText(location) ? OpenModel.EDITOR_ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID,
                true);
    }

    private static void select(IEditorPart part, Location place) {
        ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
        if (editor == null) {
            return;
        }
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        try {
            IRegion line = document.getLineInformation(place.line() - 1);
            editor.selectAndReveal(line.getOffset() + Math.min(place.column() - 1, line.getLength()), 0);
        } catch (BadLocationException shortenedSince) {
            editor.selectAndReveal(document.getLength(), 0);
        }
    }
}
