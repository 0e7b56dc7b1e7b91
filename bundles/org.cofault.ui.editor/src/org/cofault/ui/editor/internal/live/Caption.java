package org.cofault.ui.editor.internal.live;

import java.util.function.BooleanSupplier;
import org.cofault.dsl.ide.live.Hint;
import org.cofault.dsl.ide.live.HintLine;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The results of one line, drawn after its end. */
final class Caption extends LineContentCodeMining {
    static final String COLOURS = "org.cofault.ui.editor.result";

    private static final String GAP = "  ";
    private static final String MORE = " …";

    private final HintLine hint;
    private final BooleanSupplier edited;
    private Rectangle drawn = new Rectangle(0, 0, 0, 0);
    private int drawnAtPixel;

    /** The position is that of the line's delimiter. The colour follows an edit at once, before any new result. */
    Caption(HintLine hint, Position end, BooleanSupplier edited, ICodeMiningProvider provider) {
        super(end, true, provider);
        this.hint = hint;
        this.edited = edited;
        setLabel(hint.label());
    }

    HintLine hint() {
        return edited.getAsBoolean() ? hint.asStale() : hint;
    }

    boolean covers(StyledText widget, int x, int y) {
        return drawn.contains(x, y + widget.getTopPixel() - drawnAtPixel);
    }

    /** It claims no width: the text would get lines of varying height for it, and lose track of them. */
    @Override
    public Point draw(GC gc, StyledText widget, Color unused, int x, int y) {
        String colour = hint().stale() ? "Stale" : hint.tone() == Hint.Tone.CAUTION ? "Caution" : "";
        String label = fitted(gc, widget.getClientArea().width - widget.getRightMargin() - 1 - x);
        gc.setForeground(JFaceResources.getColorRegistry().get(COLOURS + colour));
        gc.drawString(label, x, y, true);
        Point size = gc.stringExtent(label);
        drawn = new Rectangle(x, y, size.x, size.y);
        drawnAtPixel = widget.getTopPixel();
        return new Point(0, size.y);
    }

    /** Whole words only, since a number that is cut off reads as another. */
    private String fitted(GC gc, int room) {
        String label = hint.label();
        String shown = GAP + label;
        for (int end = label.length(); end > 0 && gc.stringExtent(shown).x > room; ) {
            end = label.lastIndexOf(' ', end - 1);
            shown = end < 0 ? MORE : GAP + label.substring(0, end) + MORE;
        }
        return shown;
    }
}
