package org.cofault.ui.editor.internal.commands;

import org.cofault.ui.editor.internal.ModelEditor;
import org.eclipse.jface.text.ITextSelection;

/** Selects the declaration of the name at the caret, or opens the import there. */
public final class OpenDeclaration extends EditorCommand {
    @Override
    void run(ModelEditor editor, ITextSelection selection) {
        editor.ask(
                text -> text.declarationAt(selection.getOffset()),
                found -> found.ifPresentOrElse(
                        editor::show, () -> editor.tell("There is no name at the caret that a file declares.")));
    }
}
