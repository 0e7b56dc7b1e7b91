package org.cofault.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.cofault.ui.editor.internal.ModelEditor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;

/** Turns the selected lines into comments, or back if they all are comments. */
public final class ToggleComment extends EditorCommand {
    private static final String PREFIX = "//";

    private record Line(int offset, String text) {
        int indent() {
            return text.length() - text.stripLeading().length();
        }

        ReplaceEdit uncomment() {
            boolean spaced = text.startsWith(PREFIX + " ", indent());
            return new ReplaceEdit(offset + indent(), PREFIX.length() + (spaced ? 1 : 0), "");
        }
    }

    @Override
    void run(ModelEditor editor, ITextSelection selection) throws BadLocationException {
        int first = selection.getStartLine();
        int last = selection.getEndLine();
        List<Line> lines = new ArrayList<>();
        for (int number = first; number <= last; number++) {
            IRegion region = editor.document().getLineInformation(number);
            String text = editor.document().get(region.getOffset(), region.getLength());
            if (!text.isBlank()) {
                lines.add(new Line(region.getOffset(), text));
            }
        }
        boolean commented = lines.stream().allMatch(line -> line.text().startsWith(PREFIX, line.indent()));
        int column = lines.stream().mapToInt(Line::indent).min().orElse(0);
        MultiTextEdit change = new MultiTextEdit();
        for (Line line : lines) {
            change.addChild(commented ? line.uncomment() : new InsertEdit(line.offset() + column, PREFIX + " "));
        }
        editor.change(change);
        if (last > first) {
            int start = editor.document().getLineOffset(first);
            IRegion end = editor.document().getLineInformation(last);
            editor.selectAndReveal(start, end.getOffset() + end.getLength() - start);
        }
    }
}
