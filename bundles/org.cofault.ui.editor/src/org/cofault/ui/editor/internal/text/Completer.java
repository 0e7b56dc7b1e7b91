package org.cofault.ui.editor.internal.text;

import org.cofault.dsl.ide.services.ModelText;
import org.cofault.ui.editor.internal.LiveText;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Proposes names, keywords and templates. The Generic Editor asks for them off the UI thread. */
public final class Completer implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        if (document == null) {
            return new ICompletionProposal[0];
        }
        ModelText text = LiveText.of(document).parse().text();
        int caret = Math.min(offset, text.text().length());
        return text.completions(caret).stream()
                .map(completion -> new Proposal(completion, caret))
                .filter(proposal -> proposal.validate(document, caret, null))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
