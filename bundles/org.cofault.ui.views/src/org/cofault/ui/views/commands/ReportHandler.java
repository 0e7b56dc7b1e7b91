package org.cofault.ui.views.commands;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cofault.analysis.AnalysisException;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.HtmlReport;
import org.cofault.ui.views.analysis.Analyses;
import org.cofault.ui.views.analysis.ModelSource;
import org.cofault.ui.views.analysis.TypedRequest;
import org.eclipse.ui.IWorkbenchPage;

/** Writes the HTML report beside a model, for the question in the Results view, and opens it. */
public final class ReportHandler extends ModelHandler {
    @Override
    void run(IWorkbenchPage page, URI model) {
        TypedRequest question = Analyses.question(model);
        new OutputJob("Generating the report of ", page, model) {
            @Override
            Map<String, byte[]> produce(ModelSource source, ModelDocument document)
                    throws AnalysisException, IOException {
                HtmlReport report = HtmlReport.of(
                        document,
                        Map.of(source.file(), source.content()),
                        request(question),
                        question.sweep(),
                        step(0, 1));
                return Map.of("-report.html", report.html().getBytes(StandardCharsets.UTF_8));
            }

            @Override
            void written(List<Path> files) {
                if (!Pages.open(page, files.get(0))) {
                    note("The report is in " + files.get(0) + ". No browser could be started, so open it by hand.");
                }
            }
        }.schedule();
    }
}
