package org.cofault.ui.editor.internal.commands;

import org.cofault.ui.editor.internal.ModelEditor;
import org.cofault.ui.editor.internal.views.ReferencesView;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.ITextSelection;

/** Lists the places where the name at the caret stands. */
public final class FindReferences extends EditorCommand {
    @Override
    void run(ModelEditor editor, ITextSelection selection) {
        editor.ask(text -> text.references(selection.getOffset()), places -> {
            if (places.isEmpty()) {
                editor.tell("There is no name at the caret.");
            } else {
                SafeRunner.run(() ->
                        ((ReferencesView) editor.getSite().getPage().showView(ReferencesView.ID)).show(editor, places));
            }
        });
    }
}
