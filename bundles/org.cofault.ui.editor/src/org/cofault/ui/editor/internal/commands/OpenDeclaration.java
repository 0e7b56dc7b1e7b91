package org.cofault.ui.editor.internal.commands;

import org.cofault.ui.editor.internal.ModelEditor;
import org.eclipse.jface.text.ITextSelection;

/** Selects the declaration of the name at the caret. */
public final class OpenDeclaration extends EditorCommand {
    @Override
    void run(ModelEditor editor, ITextSelection selection) {
        editor.ask(
                text -> text.declarationAt(selection.getOffset()),
                found -> found.ifPresentOrElse(
                        region -> editor.selectAndReveal(region.offset(), region.length()),
                        () -> editor.tell("There is no declared name at the caret.")));
    }
}
