package org.cofault.ui.views.commands;

import java.net.URI;
import java.util.Optional;
import org.cofault.ui.views.analysis.Analyses;
import org.cofault.ui.views.results.ResultsView;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Analyses a model and shows its results. */
public final class AnalyseHandler extends ModelHandler {
    @Override
    void run(IWorkbenchPage page, URI model) throws PartInitException {
        ResultsView.reveal(page, Optional.of(model));
        Analyses.start(model);
    }
}
