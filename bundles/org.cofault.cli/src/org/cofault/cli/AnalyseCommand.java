package org.cofault.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.internal.CaseProblems;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.ResultWriter;
import org.cofault.report.internal.Outlook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "analyse", aliases = "analyze", description = "Compute measures. Options override the analysis block.")
final class AnalyseCommand extends ModelCommand {

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "Model files, analysed one after another.")
    private List<Path> files;

    @Mixin
    private ResultOptions output;

    @Mixin
    private RequestOptions options;

    @Override
    public Integer call() throws IOException {
        Request given = options.request();
        Sweep sweep = options.sweep();
        Request request = output.shape(given, options);
        ResultWriter writer =
                switch (output.format()) {
                    case TEXT -> ResultWriter.text(out());
                    case CSV -> ResultWriter.csv(out());
                    case JSON -> ResultWriter.json(out());
                };
        int exit = ExitCode.SUCCESS;
        for (Path file : files) {
            int own = process(
                    file,
                    sweep,
                    options.showsProgress(),
                    (document, progress) -> analyse(document, request, sweep, progress, writer));
            if (own != ExitCode.SUCCESS) {
                writer.missing(file.toString());
            }
            exit = ExitCode.first(exit, own);
        }
        writer.finish();
        requireOutputWritten();
        return exit;
    }

    /** The cases of a sweep are written as they come, and their remarks told once at the end. */
    private void analyse(
            ModelDocument document, Request request, Sweep sweep, ProgressLine progress, ResultWriter writer)
            throws AnalysisException, IOException {
        CaseProblems remarks = new CaseProblems();
        try {
            PreparedAnalysis prepared = Analyser.prepare(document);
            boolean brief =
                    output.isBrief() && sweep.size() > 1 && request.sequence().isEmpty();
            Request own = brief ? request.withMeasures(Outlook.measuresOfSweep(document.model())) : request;
            prepared.sweep(own, sweep, progress, asked -> {
                Results results = output.completed(document, asked, prepared, progress);
                progress.wipe();
                if (sweep.size() == 1) {
                    tell(results.remarks());
                } else {
                    remarks.add(results.request(), results.remarks());
                }
                try {
                    writer.write(document, results);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } finally {
            progress.wipe();
            tell(remarks.all());
        }
    }
}
