package org.cofault.ui.views.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.exchange.common.ChoiceNodes;
import org.cofault.model.io.TextFiles;
import org.cofault.model.io.UnreadableFileException;
import org.cofault.model.mss.SystemModel;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Gives the choices in the text of a model other values. Only a system has choices, so no import needs a change. */
public final class ChoiceEdit {
    private record Replacement(int offset, int length, String text) {}

    private final String before;
    /** From the end of the text to its start, so that none moves another. */
    private final List<Replacement> replacements;

    private ChoiceEdit(String before, List<Replacement> replacements) {
        this.before = before;
        this.replacements = replacements;
    }

    /** Empty if the model was not read from {@code .mss} text. Values that name no choice are left out. */
    static Optional<ChoiceEdit> of(SystemModel model, Map<String, BigDecimal> values) {
        return Optional.ofNullable(NodeModelUtils.getNode(model))
                .map(root -> new ChoiceEdit(
                        root.getRootNode().getText(),
                        ChoiceNodes.edits(model, values).entrySet().stream()
                                .map(edit -> new Replacement(
                                        edit.getKey().getOffset(), edit.getKey().getLength(), edit.getValue()))
                                .toList()));
    }

    /** Changes nothing, and says so, if the document is not the text that the edit is for. */
    public boolean applyTo(IDocument document) {
        if (!document.get().equals(before)) {
            return false;
        }
        try {
            for (Replacement next : replacements) {
                if (!document.get(next.offset, next.length).equals(next.text)) {
                    document.replace(next.offset, next.length, next.text);
                }
            }
            return true;
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    boolean isMadeIn(ModelSource source) {
        StringBuilder after = new StringBuilder(before);
        replacements.forEach(next -> after.replace(next.offset, next.offset + next.length, next.text));
        try {
            return TextFiles.decode(source.content()).text().contentEquals(after);
        } catch (UnreadableFileException notText) {
            return false;
        }
    }
}
