package org.cofault.ui.editor.internal.commands;

import java.util.Optional;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.ui.editor.internal.Changes;
import org.cofault.ui.editor.internal.ModelEditor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;

/** Asks for a new name, and puts it wherever the name at the caret stands. */
public final class Rename extends EditorCommand {
    private static final String TITLE = "Rename";

    /** The name at an offset of one version of the text. */
    private record Target(ModelText text, int offset, String name) {
        static Optional<Target> at(ModelText text, int offset) {
            return text.wordAt(offset)
                    .map(word -> new Target(text, offset, text.text().substring(word.offset(), word.end())));
        }
    }

    @Override
    void run(ModelEditor editor, ITextSelection selection) {
        editor.ask(text -> Target.at(text, selection.getOffset()), found -> {
            if (found.isEmpty()) {
                editor.tell("There is no name at the caret.");
            } else if (found.get().text().hasSyntaxErrors()) {
                editor.tell("Mend the syntax errors first, or some uses of the name could be missed.");
            } else {
                askForName(editor, found.get(), found.get().name(), "");
            }
        });
    }

    private static void askForName(ModelEditor editor, Target target, String suggestion, String objection) {
        String prompt = LegacyActionTools.escapeMnemonics(objection + "New name for " + target.name() + ":");
        InputDialog dialog = new InputDialog(
                editor.getSite().getShell(), TITLE, prompt, suggestion, name -> name.isBlank() ? "Type a name." : null);
        if (dialog.open() != Window.OK || !editor.isOpen()) {
            return;
        }
        String name = dialog.getValue().strip();
        if (name.equals(target.name())) {
            return;
        }
        editor.ask(
                text -> Optional.of(text).filter(target.text()::equals).map(same -> same.rename(target.offset(), name)),
                outcome -> {
                    if (outcome.isEmpty()) {
                        editor.tell("The text changed meanwhile, so nothing was renamed.");
                    } else if (outcome.get().refusal().isPresent()) {
                        askForName(editor, target, name, outcome.get().refusal().get() + "\n\n");
                    } else {
                        editor.change(Changes.of(outcome.get().edits()));
                    }
                });
    }
}
