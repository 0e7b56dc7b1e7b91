package org.cofault.ui.editor.internal.text;

import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.Fix;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.ui.editor.internal.Changes;
import org.cofault.ui.editor.internal.Icons;
import org.cofault.ui.editor.internal.parsing.LiveText;
import org.cofault.ui.editor.internal.parsing.LiveText.Parse;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** Offers the fixes for the problems on the caret's line, the nearest first. */
public final class QuickFixes implements IQuickAssistProcessor {
    private record FixProposal(Fix fix, Parse parse, ITextViewer viewer) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            if (parse.isCurrent() && viewer.isEditable()) {
                Changes.apply(document, Changes.of(fix.edits()));
            }
        }

        @Override
        public Point getSelection(IDocument document) {
            // A fix may put its text far from the problem, so the caret goes there to show it.
            Edit first = fix.edits().get(0);
            return new Point(Math.min(first.offset() + first.text().length(), document.getLength()), 0);
        }

        @Override
        public String getDisplayString() {
            return fix.label();
        }

        @Override
        public Image getImage() {
            return Icons.named("fix");
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        LiveText live = LiveText.of(viewer.getDocument());
        int caret = context.getOffset();
        IRegion line;
        try {
            line = viewer.getDocument().getLineInformationOfOffset(caret);
        } catch (BadLocationException e) {
            return new ICompletionProposal[0];
        }
        // Eclipse wants the answer on the UI thread, which goes on handling events while it waits.
        CompletableFuture<ICompletionProposal[]> proposals = CompletableFuture.supplyAsync(() -> {
            Parse parse = live.parse();
            return parse.problems().stream()
                    .filter(problem -> problem.offset() <= line.getOffset() + line.getLength()
                            && line.getOffset() <= problem.offset() + problem.length())
                    .sorted(Comparator.comparingInt(problem -> distance(problem, caret)))
                    .flatMap(problem -> parse.text().fixes(problem).stream())
                    .distinct()
                    .map(fix -> new FixProposal(fix, parse, viewer))
                    .toArray(ICompletionProposal[]::new);
        });
        BusyIndicator.showWhile(proposals);
        return proposals.join();
    }

    private static int distance(TextProblem problem, int caret) {
        return Math.max(0, Math.max(problem.offset() - caret, caret - problem.offset() - problem.length()));
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
