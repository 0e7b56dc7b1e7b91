package org.cofault.ui.editor.internal.live;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.ui.texteditor.ITextEditor;

/** Hands the platform what the editor's {@link LiveDisplay} has. */
public final class ResultMinings extends AbstractCodeMiningProvider {
    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        LiveDisplay display = Adapters.adapt(getAdapter(ITextEditor.class), LiveDisplay.class);
        return display == null ? CompletableFuture.completedFuture(List.of()) : display.minings(this);
    }
}
