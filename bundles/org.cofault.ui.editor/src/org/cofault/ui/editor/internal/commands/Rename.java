package org.cofault.ui.editor.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.Renaming;
import org.cofault.ui.editor.internal.Changes;
import org.cofault.ui.editor.internal.ModelEditor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks for a new name, and puts it wherever the name at the caret stands. */
public final class Rename extends EditorCommand {
    private static final String TITLE = "Rename";

    /** The name at an offset of one version of the text. */
    private record Target(ModelText text, int offset, String name, Optional<String> obstacle) {
        static Optional<Target> at(ModelText text, int offset) {
            return text.wordAt(offset)
                    .map(word -> new Target(
                            text,
                            offset,
                            text.text().substring(word.offset(), word.end()),
                            text.renamingObstacle(offset)));
        }
    }

    @Override
    void run(ModelEditor editor, ITextSelection selection) {
        editor.ask(text -> Target.at(text, selection.getOffset()), found -> {
            if (found.isEmpty()) {
                editor.tell("There is no name at the caret.");
            } else if (found.get().obstacle().isPresent()) {
                editor.tell(found.get().obstacle().get());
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
                text -> Optional.of(text)
                        .filter(now -> now.text().equals(target.text().text()))
                        .map(same -> same.rename(target.offset(), name)),
                outcome -> {
                    if (outcome.isEmpty()) {
                        editor.tell("The text changed meanwhile, so nothing was renamed.");
                    } else if (outcome.get().refusal().isPresent()) {
                        askForName(editor, target, name, outcome.get().refusal().get() + "\n\n");
                    } else {
                        apply(editor, outcome.get());
                    }
                });
    }

    /** Changes all files or none. The others open in editors, so that the user sees and saves each. */
    private static void apply(ModelEditor editor, Renaming renaming) {
        Map<ModelEditor, List<Edit>> changes = new LinkedHashMap<>(Map.of(editor, renaming.edits()));
        for (Renaming.FileEdits other : renaming.elsewhere()) {
            ITextEditor opened = editor.openOther(other.file(), false);
            editor.getSite().getPage().activate(editor);
            if (!(opened instanceof ModelEditor user) || !user.document().get().equals(other.text())) {
                editor.tell(
                        "Nothing was renamed, because " + other.file() + " has changed or is not in a model editor.");
                return;
            }
            changes.put(user, other.edits());
        }
        for (ModelEditor user : changes.keySet()) {
            if (!user.validateEditorInputState() || !user.isEditable()) {
                editor.tell("Nothing was renamed, because " + user.getTitle() + " is read-only.");
                return;
            }
        }
        changes.forEach((user, edits) -> user.change(Changes.of(edits)));
        if (changes.size() > 1) {
            editor.advise("Renamed in " + changes.size() + " files. File > Save All saves them.");
        }
    }
}
