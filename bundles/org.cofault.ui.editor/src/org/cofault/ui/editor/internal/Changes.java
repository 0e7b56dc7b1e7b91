package org.cofault.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import org.cofault.dsl.ide.services.Edit;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies edits to documents. */
public final class Changes {
    /** From here on, it pays to stop redrawing between the edits. */
    private static final int MANY_EDITS = 50;

    private Changes() {}

    public static TextEdit of(List<Edit> edits) {
        MultiTextEdit change = new MultiTextEdit();
        edits.forEach(edit -> change.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
        return change;
    }

    /** One Undo takes all of the change back. */
    public static void apply(IDocument document, TextEdit change) {
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            if (change.getChildrenSize() < MANY_EDITS) {
                change.apply(document, TextEdit.NONE);
            } else {
                new RewriteSessionEditProcessor(document, change, TextEdit.NONE).performEdits();
            }
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("The change was made for another text.", e);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }
}
