package org.cofault.ui.editor.internal.text;

import org.cofault.dsl.ide.services.Token;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** Colours the text with the colours of the theme. */
public final class Highlighter extends PresentationReconciler {
    private static final String COLOURS = "org.cofault.ui.editor.";

    private final IPropertyChangeListener themeListener = this::recolour;
    private ITextViewer viewer;

    /** Repairs the damaged lines of one kind of partition. */
    private abstract static class Painter extends DefaultDamagerRepairer {
        Painter() {
            super(new RuleBasedScanner());
        }

        static StyleRange style(int offset, int length, String colour, int font) {
            return new StyleRange(
                    offset, length, JFaceResources.getColorRegistry().get(COLOURS + colour), null, font);
        }
    }

    private static final class PlainPainter extends Painter {
        private final String colour;

        PlainPainter(String colour) {
            this.colour = colour;
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion region) {
            presentation.addStyleRange(style(region.getOffset(), region.getLength(), colour, SWT.NORMAL));
        }
    }

    private static final class CodePainter extends Painter {
        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion region) {
            String code;
            try {
                code = fDocument.get(region.getOffset(), region.getLength());
            } catch (BadLocationException e) {
                throw new IllegalArgumentException("The damage is outside the text.", e);
            }
            int start = region.getOffset();
            int painted = start;
            for (Token token : Token.split(code)) {
                boolean keyword = token.kind() == Token.Kind.KEYWORD;
                if (keyword || token.kind() == Token.Kind.NUMBER) {
                    reset(presentation, painted, start + token.offset());
                    presentation.addStyleRange(style(
                            start + token.offset(),
                            token.length(),
                            keyword ? "keyword" : "number",
                            keyword ? SWT.BOLD : SWT.NORMAL));
                    painted = start + token.end();
                }
            }
            reset(presentation, painted, start + code.length());
        }

        private static void reset(TextPresentation presentation, int start, int end) {
            if (start < end) {
                presentation.addStyleRange(new StyleRange(start, end - start, null, null));
            }
        }
    }

    public Highlighter() {
        setDocumentPartitioning(Partitions.ID);
        paint(IDocument.DEFAULT_CONTENT_TYPE, new CodePainter());
        paint(Partitions.QUOTED_NAME, new CodePainter());
        paint(Partitions.COMMENT, new PlainPainter("comment"));
        paint(Partitions.BLOCK_COMMENT, new PlainPainter("comment"));
        paint(Partitions.STRING, new PlainPainter("string"));
    }

    private void paint(String partition, Painter painter) {
        setDamager(painter, partition);
        setRepairer(painter, partition);
    }

    @Override
    public void install(ITextViewer textViewer) {
        super.install(textViewer);
        viewer = textViewer;
        JFaceResources.getColorRegistry().addListener(themeListener);
    }

    @Override
    public void uninstall() {
        JFaceResources.getColorRegistry().removeListener(themeListener);
        super.uninstall();
    }

    @Override
    protected void setDocumentToRepairers(IDocument document) {
        super.setDocumentToRepairers(document);
        // New partitions are painted at once, so the painters need their document first.
        Partitions.install(document);
    }

    private void recolour(PropertyChangeEvent event) {
        if (event.getProperty().startsWith(COLOURS)) {
            viewer.invalidateTextPresentation();
        }
    }
}
