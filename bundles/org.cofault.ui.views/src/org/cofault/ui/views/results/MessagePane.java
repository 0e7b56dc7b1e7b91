package org.cofault.ui.views.results;

import java.util.List;
import java.util.function.Consumer;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** Shows refusals, warnings and notes in full. It takes no room when there are none. */
final class MessagePane {
    private static final int LINES_ABOVE_RESULTS = 3;

    /** What the margins, the scroll bar and the bold labels take of the width. */
    private static final int FRAME = 50;

    private final StyledText text;
    private final GridData place = GridDataFactory.fillDefaults()
            .grab(true, false)
            .hint(0, 0)
            .exclude(true)
            .create();
    private List<Problem> problems = List.of();

    MessagePane(Composite parent, Consumer<Location> opener) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setMargins(4, 2, 4, 2);
        text.setLayoutData(place);
        text.setVisible(false);
        text.setToolTipText("Double-click a message to go to its place.");
        text.setAlwaysShowScrollBars(false);
        parent.addListener(SWT.Resize, event -> measure());
        text.addListener(
                SWT.MouseDoubleClick,
                event -> opener.accept(problems.get(text.getLineIndex(event.y)).location()));
    }

    /** @param roomy whether there are no results to leave room for */
    void show(List<Problem> shown, boolean roomy) {
        place.grabExcessVerticalSpace = roomy;
        if (shown.equals(problems)) {
            return;
        }
        problems = shown;
        List<String> lines = shown.stream().map(MessagePane::line).toList();
        text.setText(String.join("\n", lines));
        StyleRange[] labels = new StyleRange[lines.size()];
        for (int line = 0; line < labels.length; line++) {
            Severity severity = shown.get(line).severity();
            Color color = severity.blocks() ? JFaceColors.getErrorText(text.getDisplay()) : null;
            labels[line] =
                    new StyleRange(text.getOffsetAtLine(line), severity.label().length(), color, null, SWT.BOLD);
        }
        text.setStyleRanges(labels);
        text.setVisible(!shown.isEmpty());
        place.exclude = shown.isEmpty();
        measure();
        text.getParent().layout();
    }

    /** Above results it has the height of its text, up to a few lines. */
    private void measure() {
        TextLayout wrapped = new TextLayout(text.getDisplay());
        wrapped.setFont(text.getFont());
        wrapped.setWidth(Math.max(1, text.getParent().getSize().x - FRAME));
        wrapped.setText(text.getText());
        place.heightHint = Math.min(LINES_ABOVE_RESULTS, wrapped.getLineCount()) * text.getLineHeight()
                + text.getTopMargin()
                + text.getBottomMargin();
        wrapped.dispose();
    }

    private static String line(Problem problem) {
        Location place = problem.location();
        boolean placed = !place.equals(Location.startOf(place.file()));
        return problem.severity().label() + (placed ? " in line " + place.line() : "") + ": "
                + problem.message().replaceAll("\\R", " ");
    }
}
