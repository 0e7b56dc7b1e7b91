package org.cofault.ui.editor.internal.text;

import java.util.Set;
import org.cofault.dsl.ide.services.Completion;
import org.cofault.dsl.ide.services.Region;
import org.cofault.ui.editor.internal.Changes;
import org.cofault.ui.editor.internal.Icons;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** One completion. It stays on offer while the user types more of it. */
final class Proposal implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Completion completion;
    private final int start;
    private final int askedAt;
    private final Set<String> onOffer;
    private Point selection;

    Proposal(Completion completion, int askedAt, Set<String> onOffer) {
        this.completion = completion;
        this.start = completion.replaced().offset();
        this.askedAt = askedAt;
        this.onOffer = onOffer;
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            String typed = document.get(start, offset - start);
            String prefix = typed.replace("`", "");
            // The list opens as one types. It closes at a finished word, or Enter would swap that for a longer one.
            boolean justFinished = offset != askedAt && onOffer.contains(typed);
            return !justFinished
                    && completion.text().replace("`", "").regionMatches(true, 0, prefix, 0, prefix.length());
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public void apply(IDocument document) {
        insert(document, askedAt, indentAtStart(document));
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        String indent = indentAtStart(viewer.getDocument());
        insert(viewer.getDocument(), offset, indent);
        if (!completion.placeholders().isEmpty()) {
            try {
                offerFields(viewer, indent);
            } catch (BadLocationException e) {
                throw new IllegalStateException("A field is outside its template.", e);
            }
        }
    }

    private void insert(IDocument document, int caret, String indent) {
        String text = indented(completion.text(), indent);
        Changes.apply(document, new ReplaceEdit(start, completion.replaced().length() + caret - askedAt, text));
        selection = new Point(start + text.length(), 0);
    }

    private void offerFields(ITextViewer viewer, String indent) throws BadLocationException {
        LinkedModeModel fields = new LinkedModeModel();
        for (Region placeholder : completion.placeholders()) {
            int offset = start
                    + indented(completion.text().substring(0, placeholder.offset()), indent)
                            .length();
            LinkedPositionGroup field = new LinkedPositionGroup();
            field.addPosition(new LinkedPosition(viewer.getDocument(), offset, placeholder.length()));
            fields.addGroup(field);
        }
        fields.forceInstall();
        LinkedModeUI tabbing = new EditorLinkedModeUI(fields, viewer);
        tabbing.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
        tabbing.enter();
        IRegion first = tabbing.getSelectedRegion();
        selection = new Point(first.getOffset(), first.getLength());
    }

    private String indentAtStart(IDocument document) {
        try {
            int lineStart = document.getLineInformationOfOffset(start).getOffset();
            String before = document.get(lineStart, start - lineStart);
            return before.substring(0, before.length() - before.stripLeading().length());
        } catch (BadLocationException e) {
            throw new IllegalStateException("The proposal was made for another text.", e);
        }
    }

    private static String indented(String text, String indent) {
        return text.replaceAll("\\R", "$0" + indent);
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(completion.label()).append(" – " + completion.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getAdditionalProposalInfo() {
        return completion.kind() == Completion.Kind.TEMPLATE ? Markup.of(completion.text()) : null;
    }

    @Override
    public Image getImage() {
        return Icons.named(
                switch (completion.kind()) {
                    case NAME -> "component";
                    case FILE -> "model";
                    case KEYWORD -> "detail";
                    case TEMPLATE -> "template";
                });
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
