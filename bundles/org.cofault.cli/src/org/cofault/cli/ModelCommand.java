package org.cofault.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.AnalysisException;
import org.cofault.analysis.Request;
import org.cofault.analysis.Results;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands that read a model share. */
abstract class ModelCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    ModelDocument read(Path file) {
        return ModelFiles.read(file);
    }

    void tell(List<Problem> problems) {
        problems.forEach(err()::println);
        err().flush();
    }

    /** Reads and analyses a model, tells of every problem, and hands the results on. Returns the exit code. */
    int analyse(Path file, Request request, boolean showProgress, Outlet outlet) throws IOException {
        ModelDocument document = read(file);
        tell(document.problems());
        if (!document.isSound()) {
            return ExitCode.of(document);
        }
        Results results;
        try (ProgressLine progress = new ProgressLine(err(), showProgress)) {
            results = Analyser.analyse(document, request, progress);
        } catch (AnalysisException refusal) {
            tell(refusal.problems());
            return ExitCode.of(refusal);
        }
        tell(results.remarks());
        outlet.accept(document, results);
        return ExitCode.SUCCESS;
    }

    /** Where results go. */
    interface Outlet {
        void accept(ModelDocument document, Results results) throws IOException;
    }
}
