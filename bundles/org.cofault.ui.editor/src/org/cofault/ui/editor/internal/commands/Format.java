package org.cofault.ui.editor.internal.commands;

import java.util.Optional;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.ui.editor.internal.Changes;
import org.cofault.ui.editor.internal.ModelEditor;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.TextEdit;

/** Lays the whole model out tidily. */
public final class Format extends EditorCommand {
    @Override
    void run(ModelEditor editor, ITextSelection selection) {
        editor.ask(
                text -> Optional.of(text)
                        .filter(parsed -> !parsed.hasSyntaxErrors())
                        .map(Format::changeFor),
                change -> change.ifPresentOrElse(editor::change, () -> editor.tell("Mend the syntax errors first.")));
    }

    /** Edits that change nothing would mark a tidy file as changed. */
    private static TextEdit changeFor(ModelText text) {
        return Changes.of(text.format().stream()
                .filter(edit ->
                        edit.length() != edit.text().length() || !text.text().startsWith(edit.text(), edit.offset()))
                .toList());
    }
}
