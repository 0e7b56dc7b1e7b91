package org.cofault.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.PreparedAnalysis;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.internal.CaseProblems;
import org.cofault.exchange.ReadOptions;
import org.cofault.model.io.ModelDocument;
import org.cofault.report.ResultWriter;
import org.cofault.report.internal.Outlook;

final class AnalyseCommand extends ModelCommand {

    private final Supplier<List<Path>> files = syntax.models("Model files, analysed one after another.");
    private final ResultOptions output = new ResultOptions(syntax);
    private final RequestOptions options = new RequestOptions(syntax);
    private final Supplier<Boolean> watching =
            syntax.flag("--watch", "Analyse again whenever a model or one of its imports is saved. Ctrl-C ends it.");
    /** The files of this round; null without --watch. */
    private Watch watch;

    AnalyseCommand() {
        super("analyse", "Compute measures. Options override the analysis block.", "analyze");
    }

    @Override
    int run() throws IOException {
        Request given = options.request();
        Sweep sweep = options.sweep();
        Request request = output.shape(given, options);
        if (!watching.get()) {
            return analyseAll(request, sweep);
        }
        int exit;
        do {
            watch = new Watch();
            exit = round(request, sweep);
        } while (watch.awaitChange(err()));
        return exit;
    }

    @Override
    ReadOptions readOptions() {
        return watch == null ? super.readOptions() : super.readOptions().withObserver(watch::add);
    }

    @Override
    boolean isOutdated() {
        return watch != null && watch.hasChanged();
    }

    /** Only the loss of standard output ends the watch. */
    private int round(Request request, Sweep sweep) throws IOException {

        try {
            return analyseAll(request, sweep);

        } catch (RuntimeException | OutOfMemoryError fault) {
            return Main.fail(fault, err());
        } finally {
            out().flush();
        }
    }

    private int analyseAll(Request request, Sweep sweep) throws IOException {
        ResultWriter writer =
                switch (output.format()) {
                    case TEXT -> ResultWriter.text(out());
                    case CSV -> ResultWriter.csv(out());
                    case JSON -> ResultWriter.json(out());
                };
        int exit = ExitCode.SUCCESS;
        for (Path file : files.get()) {
            int own;
            try {
                own = process(
                        file,
                        sweep,
                        options.showsProgress(),
                        (document, progress) -> analyse(document, request, sweep, progress, writer));
            } catch (CancellationException outdated) {
                err().println(file + ": stopped early, since a file has changed");
                writer.missing(file.toString());
                continue;
            }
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
