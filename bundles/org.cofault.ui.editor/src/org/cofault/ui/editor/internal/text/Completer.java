package org.cofault.ui.editor.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cofault.dsl.ide.services.Completion;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.ui.editor.internal.parsing.LiveText;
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
        List<Completion> completions = text.completions(caret);
        Predicate<Completion> typedInFull = completion -> completion.replaced().length()
                        == completion.text().length()
                && text.text()
                        .startsWith(completion.text(), completion.replaced().offset());
        if (completions.stream().allMatch(typedInFull)) {
            return new ICompletionProposal[0];
        }
        Set<String> onOffer = completions.stream().map(Completion::text).collect(Collectors.toSet());
        // Enter takes the first proposal, which must not replace a finished word by a longer one.
        return completions.stream()
                .sorted(Comparator.comparing(typedInFull.negate()::test))
                .map(completion -> new Proposal(completion, caret, onOffer))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.'};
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
