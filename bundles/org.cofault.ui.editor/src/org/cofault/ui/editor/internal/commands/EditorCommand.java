package org.cofault.ui.editor.internal.commands;

import org.cofault.ui.editor.internal.ModelEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;

/** A command that works on the selection in the model editor. */
abstract class EditorCommand extends AbstractHandler {
    abstract void run(ModelEditor editor, ITextSelection selection) throws BadLocationException;

    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            try {
                run(editor, selection);
            } catch (BadLocationException e) {
                throw new ExecutionException("The selection is outside the text.", e);
            }
        }
        return null;
    }
}
