package org.cofault.ui.views.commands;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.DerivedExport;
import org.cofault.model.io.ModelDocument;
import org.cofault.ui.views.analysis.Analyses;
import org.cofault.ui.views.analysis.ModelSource;
import org.cofault.ui.views.analysis.TypedRequest;
import org.cofault.ui.views.analysis.ViewProblems;
import org.eclipse.ui.IWorkbenchPage;

/** Solves a model for the question in the Results view, and writes the models that were solved beside it. */
public final class ExportDerivedHandler extends ModelHandler {
    @Override
    void run(IWorkbenchPage page, URI model) {
        TypedRequest question = Analyses.question(model);
        new OutputJob("Exporting the derived models of ", page, model) {
            private String shortfall = "";

            @Override
            Map<String, byte[]> produce(ModelSource source, ModelDocument document)
                    throws AnalysisException, IOException {
                DerivedExport export = DerivedExport.of(document, request(question), question.sweep(), step(0, 1));
                shortfall = export.shortfall()
                        .map(why -> " " + ViewProblems.reword(why).message())
                        .orElse("");
                return Map.of(".derived.xmi", export.xmi());
            }

            @Override
            void written(List<Path> files) {
                note("Wrote " + files.get(0).getFileName() + " beside the model." + shortfall);
            }
        }.schedule();
    }
}
