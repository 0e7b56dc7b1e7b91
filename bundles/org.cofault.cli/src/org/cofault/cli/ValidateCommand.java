package org.cofault.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.cofault.analysis.Analyser;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;

final class ValidateCommand extends ModelCommand {
    private final Supplier<List<Path>> files = syntax.models("Model files.");

    ValidateCommand() {
        super("validate", "Check models without analysing them.");
    }

    @Override
    int run() {
        int exit = ExitCode.SUCCESS;
        for (Path file : files.get()) {
            ModelDocument document = ModelFiles.read(file, readOptionsForAnalysis());
            List<Problem> problems = Analyser.check(document);
            tell(problems);
            if (document.isSound()) {
                out().println(file + ": valid" + (problems.isEmpty() ? "" : ", with remarks"));
                out().flush();
            }
            exit = ExitCode.first(exit, ExitCode.of(document));
        }
        return exit;
    }
}
